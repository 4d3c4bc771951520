"""The lamp's page in the user's hand: on a bad link, on a phone, and with a colour picker."""

import re

import pytest
from playwright.sync_api import expect

from .check_page import CENTRE, SERVE, until

# Each way takes `link.delay` ms. While `link.isCut`, what the page sends is lost.
BAD_LINK = """
window.link = { delay: 0, isCut: false };
window.WebSocket = class extends WebSocket {
  send(data) {
    link.socket = this;
    if (!link.isCut) setTimeout(() => super.send(data), link.delay);
  }
  set onmessage(take) {
    super.onmessage = take && ((event) => setTimeout(take, link.delay, event));
  }
};
"""


@pytest.fixture
def lamp(start):
    return start(f"{SERVE} --layout 33x9 --max-current-ma 800")


@pytest.fixture
def other(browser, lamp):
    """A second page, which shows what the lamp really has."""
    with browser.new_context() as context:
        other = context.new_page()
        other.goto(lamp.url)
        yield other


@pytest.fixture
def sign(page, lamp):
    page.add_init_script(BAD_LINK)
    page.goto(lamp.url)
    page.get_by_role("radio", name="Text").check()
    text(page).fill("")
    return page


def text(page):
    return page.get_by_role("textbox", name="Text", exact=True)


def brightness(page):
    return page.get_by_role("slider", name="Brightness", exact=True)


def light(page):
    return page.get_by_role("switch", name="Light", exact=True)


def test_no_letter_is_lost_on_a_slow_link(sign, other):
    sign.evaluate("() => link.delay = 700")
    text(sign).press_sequentially("Open 9-5", delay=650)
    light(sign).focus()
    assert text(sign).input_value() == "Open 9-5"
    expect(text(other)).to_have_value("Open 9-5")
    expect(text(sign)).to_have_value("Open 9-5")


def test_a_switch_does_not_jump_back_while_its_change_is_on_the_way(sign, other):
    sign.evaluate("() => link.delay = 1500")
    brightness(other).fill("30")
    light(sign).uncheck()
    expect(sign.locator("#link")).to_have_text("Sending…")
    expect(brightness(sign)).to_have_value("30")
    assert not light(sign).is_checked()
    expect(sign.locator("#link")).to_have_text("Live")


def test_anothers_text_waits_until_the_field_is_left(sign, other):
    text(sign).fill("mine")
    expect(text(other)).to_have_value("mine")
    text(other).fill("theirs")
    brightness(other).fill("30")
    expect(brightness(sign)).to_have_value("30")
    assert text(sign).input_value() == "mine"
    text(sign).blur()
    expect(text(sign)).to_have_value("theirs")


def test_a_lost_change_is_said_and_lost_words_are_sent_again(sign, other):
    sign.evaluate("() => link.isCut = true")
    light(sign).uncheck()
    text(sign).fill("Back soon")
    expect(sign.locator("#note")).to_contain_text("Light may not have changed")
    sign.evaluate("() => link.isCut = false")
    expect(light(sign)).to_be_checked()
    expect(text(other)).to_have_value("Back soon", timeout=30_000)
    expect(sign.locator("#note")).not_to_contain_text("Text")
    light(sign).uncheck()
    expect(sign.locator("#note")).to_be_hidden()


def test_the_focus_and_the_typing_outlast_a_restart(sign, lamp, start):
    sign.keyboard.type("be")
    lamp.terminate()
    lamp.wait()
    expect(sign.locator("#link")).to_have_text("Reconnecting…")
    sign.keyboard.type("fo")
    expect(sign.locator("#note")).to_contain_text("Text is not sent yet")
    start(f"{SERVE} --layout 33x9", lamp.port)
    expect(sign.locator("#note")).to_be_hidden()
    sign.keyboard.type("re")
    expect(text(sign)).to_have_value("before")


def test_a_scroll_leaves_a_slider_alone_and_a_drag_or_a_tap_moves_it(phone, touch, lamp, other):
    phone.goto(lamp.url)
    touch.down(brightness(phone), 0.1)
    touch.move(15, -100)
    touch.up()
    until(phone, lambda: phone.locator("aside").evaluate("box => box.scrollTop") > 50)
    phone.wait_for_timeout(1000)
    assert brightness(phone).input_value() == brightness(other).input_value() == "60"
    brightness(phone).scroll_into_view_if_needed()
    phone.wait_for_timeout(500)  # a touch in mid-scroll only stops the scroll
    touch.down(brightness(phone), 0.6)
    touch.move(140, -10)
    touch.up()
    expect(brightness(other)).to_have_value("100")
    brightness(phone).tap(position={"x": 90, "y": 16})
    expect(brightness(other)).to_have_value(re.compile(r"^2\d$"))


def test_the_leds_and_a_notice_stay_in_sight_and_shift_nothing(phone, lamp):
    phone.goto(lamp.url)
    last = phone.get_by_role("radio", name="Traffic")
    last.scroll_into_view_if_needed()
    before = last.bounding_box()
    lamp.terminate()
    expect(phone.locator("#link")).to_have_text("Reconnecting…")
    last.tap(force=True)
    for part in ("#note", "#leds"):
        expect(phone.locator(part)).to_be_in_viewport(ratio=1)
    assert last.bounding_box() == before
    expect(last).not_to_be_checked()


@pytest.mark.parametrize(("key", "palette"), [("Escape", "Lava"), ("Enter", "One colour")])
def test_cancelling_the_colour_picker_keeps_the_palette(page, lamp, other, key, palette):
    def palette_on(page, name):
        return page.get_by_role("radio", name=name, exact=True)

    page.goto(lamp.url)
    palette_on(page, "Lava").check()
    expect(palette_on(other, "Lava")).to_be_checked()
    color = page.get_by_label("Colour", exact=True)
    first = color.input_value()
    color.click()
    page.wait_for_timeout(1000)  # nothing tells when the browser's own picker is open
    page.keyboard.press("ArrowLeft")
    expect(palette_on(other, "One colour")).to_be_checked()
    page.keyboard.press(key)
    page.wait_for_timeout(500)
    expect(palette_on(other, palette)).to_be_checked()
    assert (other.get_by_label("Colour", exact=True).input_value() == first) == (key == "Escape")


def test_a_white_lamp_at_its_limit_looks_white_and_less_so_when_dimmed(page, lamp):
    def darkest():
        return min(map(int, page.evaluate(CENTRE).split(",")))

    page.goto(lamp.url)
    page.get_by_role("radio", name="Solid").check()
    page.get_by_label("Colour", exact=True).fill("#ffffff")
    brightness(page).fill("100")
    until(page, lambda: darkest() > 215)
    brightness(page).fill("40")
    until(page, lambda: 150 < darkest() < 212)
