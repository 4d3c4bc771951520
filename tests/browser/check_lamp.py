"""The lamp's own controls."""

import pytest
from playwright.sync_api import expect

from tests.ws2812b_variants.host.served import ANY_PORTS
from tests.ws2812b_variants.host.web.client import ask

from .check_editing import BAD_LINK

SERVE = " ".join(["serve", *ANY_PORTS, "--wled"])
MARKUP = "<img src=x onerror=document.title=1>"


@pytest.fixture
def api(page, start):
    """The page is open. Call it to read or change the same lamp through WLED's API."""
    process = start(SERVE)
    page.goto(process.url)
    return lambda state=None: ask(int(process.port), "/json/state", state).json


def unfold(page, summary):
    page.locator("summary", has_text=summary).click()


def preset(page, name):
    return page.get_by_role("group", name="Presets", exact=True).get_by_role("button", name=name)


def save(page, effect, name):
    page.get_by_role("radio", name=effect, exact=True).first.check()
    page.get_by_label("New preset's name").fill(name)
    page.keyboard.press("Enter")
    expect(preset(page, name)).to_have_attribute("aria-pressed", "true")


def test_a_preset_is_saved_applied_renamed_and_deleted_and_its_name_stays_text(page, api):
    unfold(page, "Presets and playlists")
    save(page, "Fire", MARKUP)
    save(page, "Snow", "Winter")
    preset(page, MARKUP).click()
    expect(page.get_by_role("radio", name="Fire", exact=True).first).to_be_checked()
    assert api()["ps"] == 1 and page.locator("img").count() == 0
    page.get_by_label("Name of Winter").fill("Cold")
    page.keyboard.press("Enter")
    expect(preset(page, "Cold")).to_be_visible()
    page.once("dialog", lambda dialog: dialog.dismiss())
    page.get_by_role("button", name=f"Delete {MARKUP}").click()
    page.once("dialog", lambda dialog: dialog.accept())
    page.get_by_role("button", name="Delete Cold").click()
    expect(preset(page, "")).to_have_text([MARKUP])


def test_a_playlist_is_made_stepped_and_stopped(page, api):
    for number in (1, 2, 3):
        api({"psave": number, "seg": {"fx": number}})
    unfold(page, "Presets and playlists")
    page.get_by_role("checkbox", name="Preset 2").uncheck()
    page.get_by_label("seconds each").fill("600")
    page.get_by_label("New playlist's name").fill("Evening")
    page.get_by_role("button", name="Play", exact=True).click()
    expect(preset(page, "Evening")).to_have_attribute("aria-pressed", "true")
    page.get_by_role("button", name="Next").click()
    expect(preset(page, "Preset 3")).to_have_attribute("aria-pressed", "true")
    page.get_by_role("button", name="Stop playlist").click()
    expect(preset(page, "Evening")).to_have_attribute("aria-pressed", "false")
    assert (api()["ps"], api()["pl"]) == (3, -1)


def test_news_from_the_server_spares_a_name_that_is_being_typed(page, api):
    api({"psave": 2})
    unfold(page, "Presets and playlists")
    page.get_by_label("New preset's name").fill("New")
    page.get_by_label("Name of Preset 2").fill("Half a na")
    api({"psave": 1})
    api({"psave": 2, "n": "Other"})
    expect(preset(page, "Other")).to_be_visible()
    expect(page.locator(":focus")).to_have_value("Half a na")
    expect(page.get_by_label("New preset's name")).to_have_value("New")


def test_a_new_name_that_did_not_arrive_is_kept_and_can_be_sent_again(page, api):
    api({"psave": 1})
    page.add_init_script(BAD_LINK)
    page.reload()
    unfold(page, "Presets and playlists")
    name = page.get_by_label("Name of Preset 1")
    name.fill("Reading")
    page.evaluate("() => link.isCut = true")
    name.press("Enter")
    page.evaluate("() => (link.isCut = false, link.socket.close())")
    expect(page.locator("#note")).to_contain_text("Presets may not have changed")
    expect(page.locator("#link")).to_have_text("Live")
    name.press("Enter")
    expect(preset(page, "Reading")).to_be_visible()


def test_a_name_that_was_not_edited_follows_a_change_from_elsewhere(page, api):
    api({"psave": 1})
    unfold(page, "Presets and playlists")
    page.get_by_label("Name of Preset 1").focus()
    api({"psave": 1, "n": "Other"})
    page.get_by_label("Name of Other").blur()
    expect(page.get_by_label("Name of Other")).to_have_value("Other")


def test_the_page_needs_no_more_files_once_it_connects(page, start):
    """A browser never asks again for a script that a broken link has lost."""
    page.add_init_script(BAD_LINK + "link.delay = 500;")
    page.goto(start(SERVE).url)
    page.route("**/*", lambda route: route.abort())
    unfold(page, "Presets and playlists")
    expect(page.locator(".presets")).to_have_css("display", "grid")


def test_a_sunrise_is_started_and_counts_down(page, api):
    page.get_by_role("switch", name="Light", exact=True).uncheck()
    unfold(page, "Night light")
    page.get_by_role("radio", name="Sunrise or sunset").check()
    page.get_by_role("slider", name="Length").fill("20")
    page.get_by_role("switch", name="Running").check()
    expect(page.locator("#note")).to_have_text("Sunrise: 20 min left.")
    expect(page.get_by_role("switch", name="Light", exact=True)).to_be_checked()
    assert api()["nl"]["mode"] == 3


def test_the_other_controls_reach_the_lamp(page, api):
    unfold(page, "More")
    page.get_by_role("slider", name="White").fill("2000")
    page.get_by_role("slider", name="Intensity").press("End")
    page.get_by_role("switch", name="Reverse").check()
    page.get_by_role("switch", name="Freeze").check()
    page.get_by_role("radio", name="Ignore all").check()
    page.get_by_role("slider", name="Changes take").press("End")
    expect(page.get_by_text("30 min")).to_be_visible()
    state = api()
    assert [state["seg"][0][key] for key in ("cct", "ix", "rev", "frz")] == [0, 255, True, True]
    assert (state["lor"], state["transition"]) == (2, 18000)


def test_an_error_in_an_own_effect_is_shown_as_text_until_it_is_mended(page, start, tmp_path):
    file = tmp_path / "mine.py"
    file.write_text(f"def glow(layer):\n    raise ValueError({MARKUP!r})")
    page.goto(start(f"{SERVE} --effects mine.py").url)
    page.get_by_role("radio", name="Glow").check()
    expect(page.locator("#note")).to_contain_text(f"line 2 of mine.py. ValueError: {MARKUP}")
    assert page.locator("img").count() == 0
    file.write_text("from animations.effects import Fire\ndef glow(layer): return Fire(layer)")
    expect(page.locator("#note")).to_have_text("")


def test_long_names_fit_a_narrow_phone(page, api):
    page.set_viewport_size({"width": 320, "height": 700})
    for number in (1, 2):
        api({"psave": number, "n": "W" * 64})
    for summary in ("Presets and playlists", "Night light", "More"):
        unfold(page, summary)
    expect(preset(page, "W")).to_have_count(2)
    right_edges = "(all) => all.map((each) => each.getBoundingClientRect().right)"
    assert max(page.locator("aside *").evaluate_all(right_edges)) <= 320
