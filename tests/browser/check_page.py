import json
import re

import pytest
from playwright.sync_api import expect

from tests.ws2812b_variants.host.served import ANY_PORTS, Served
from tests.ws2812b_variants.host.web.client import ask

SERVE = " ".join(["serve", *ANY_PORTS])
MARKUP = "<img src=x onerror=document.title=1>"
PROGRAM = f"""
import time, analogio, board, digitalio, keypad, touchio
from ws2812b_variants import WS2812B
pixels = WS2812B(board.GP0, 1, max_current_ma=80)
pixels.fill(0)
button = digitalio.DigitalInOut(board.GP1)
button.pull = digitalio.Pull.UP
keys = keypad.Keys([board.GP2], value_when_pressed=False)
pad, knob = touchio.TouchIn(board.GP3), analogio.AnalogIn(board.A0)
print({MARKUP!r})
said = None
while True:
    now = f"down={{not button.value}} touched={{pad.value}} knob={{knob.value}}"
    if now != said:
        print(said := now)
        pixels.fill(0 if button.value else 0x00FF00)
    if event := keys.events.get():
        print(event)
    time.sleep(0.01)
"""
CENTRE = """() => {
    const canvas = document.getElementById("leds");
    const dot = canvas.getContext("2d").getImageData(canvas.width / 2, canvas.height / 2, 1, 1);
    return String(dot.data.slice(0, 3));
}"""
PICTURE = "() => document.getElementById('leds').toDataURL()"


def until(page, is_so):
    """`wait_for_function` needs `eval`, which the page forbids."""
    for _ in range(400):
        if is_so():
            return
        page.wait_for_timeout(50)
    pytest.fail("It never came to be so.")


def lamp(process):
    return ask(int(process.port), "/json/state").json


@pytest.fixture
def prints(page, start, tmp_path):
    (tmp_path / "<i>.py").write_text(PROGRAM)
    page.goto(start("run <i>.py").url)
    expect(page.locator("#prints")).to_contain_text("down=False touched=False knob=32768")
    return page.locator("#prints")


def test_a_press_reaches_the_program_and_its_answer_the_page(page, prints):
    page.get_by_role("button", name="GP1").hover()
    page.mouse.down()
    expect(prints).to_contain_text("down=True")
    until(page, lambda: page.evaluate(CENTRE) == "0,255,0")
    expect(page.locator("#current")).to_have_text(re.compile(r"\d\d of 80 mA"))
    page.mouse.up()
    until(page, lambda: page.evaluate(CENTRE) != "0,255,0")


def test_every_kind_of_input_works_from_the_keyboard(page, prints):
    for key in ("Tab", "Space", "Tab", "Enter", "Tab", "Space", "Tab", "End"):
        page.keyboard.press(key)
    for words in ("down=True", "0 pressed", "0 released", "touched=True", "knob=65535"):
        expect(prints).to_contain_text(words)


def test_prints_and_names_stay_text(page, prints):
    expect(prints).to_contain_text(MARKUP)
    expect(page.get_by_role("heading", level=1)).to_have_text("<i>.py")
    assert page.locator("img, i").count() == 0


def test_a_chosen_colour_reaches_the_wire(page, monkeypatch):
    served, shown = Served(monkeypatch), []

    def choose():
        page.goto(f"http://127.0.0.1:{served.ports['page']}/")
        page.get_by_role("radio", name="Solid").check()
        page.get_by_label("Colour", exact=True).fill("#ff8000")
        page.get_by_role("slider", name="Brightness").press("End")
        expect(page.get_by_text("100%")).to_be_visible()

    steps = [choose, *[served.waiting(0.1)] * 20, lambda: shown.extend(served.wire.pixels)]
    served.run("--pin MOSI --pixels 3 --variant xl1615 --web 0", *steps)
    assert shown == [(255, 55, 0)] * 3 and not served.wire.faults


def test_a_signs_text_goes_to_every_page_as_text(page, start):
    url, other = start(f"{SERVE} --layout 32x8").url, page.context.new_page()
    other.goto(url)
    page.goto(url)
    page.get_by_role("radio", name="Text").check()
    page.get_by_role("textbox", name="Text").fill(MARKUP)
    expect(other.get_by_role("textbox", name="Text")).to_have_value(MARKUP)
    assert other.locator("img").count() == 0


def test_it_reconnects_by_itself(page, start):
    first = start(f"{SERVE} --pixels 5")
    page.goto(first.url)
    expect(page.locator("#name")).to_contain_text("5 ×")
    first.terminate()
    first.wait()
    expect(page.locator("#link")).to_have_text("Reconnecting…")
    expect(page.get_by_role("switch", name="Light", exact=True)).to_be_disabled()
    second = start(f"{SERVE} --pixels 7 --wled", first.port)
    expect(page.locator("#name")).to_contain_text("7 ×")
    page.get_by_role("switch", name="Light", exact=True).uncheck()
    until(page, lambda: not lamp(second)["on"])


def test_the_demo_plays_the_effect_that_is_picked(page, start):
    def is_red():
        red, _, blue = json.loads(f"[{page.evaluate(CENTRE)}]")
        return red > blue + 60

    page.goto(start("demo --effect clouds --layout 9x9").url)
    expect(page.get_by_role("radio", name="Clouds")).to_be_checked()
    assert not is_red()
    page.get_by_role("radio", name="Fire", exact=True).check()
    until(page, is_red)


def test_a_cube_turns_by_key_and_by_hand(page, start, tmp_path):
    corners = [[x, y, z] for x in (0, 1) for y in (0, 1) for z in (0, 1)]
    (tmp_path / "cube.json").write_text(json.dumps(corners))
    (tmp_path / "code.py").write_text(
        "import board, neopixel\nneopixel.NeoPixel(board.D1, 8).fill(99)"
    )
    page.goto(start("run code.py --layout cube.json").url)
    expect(page.locator("#note")).to_have_text("The program has ended.")
    stage = page.get_by_role("img", name="The arrow keys turn them")
    for turn in (lambda: stage.press("ArrowLeft"), lambda: stage.drag_to(page.locator("#name"))):
        before = page.evaluate(PICTURE)
        turn()
        until(page, lambda before=before: page.evaluate(PICTURE) != before)


@pytest.mark.parametrize("width", [320, 1280])
def test_nothing_is_wider_than_the_screen(page, start, width):
    page.set_viewport_size({"width": width, "height": 700})
    page.goto(start(f"{SERVE} --layout 64x8").url)
    expect(page.get_by_role("radio", name="Solid")).to_be_attached()
    assert page.evaluate("() => document.documentElement.scrollWidth") <= width


def test_a_page_of_another_site_cannot_open_the_socket(page, start):
    ours, other = start(f"{SERVE} --wled"), start("demo")
    session = page.context.new_cdp_session(page)
    session.send("Page.setBypassCSP", {"enabled": True})  # such a site would have no policy
    page.goto(other.url)
    try_to_switch_off = """async (url) => {
        await fetch(url + "json/state", {method: "POST", mode: "no-cors", body: '{"on": false}'})
            .catch(() => {});
        const socket = new WebSocket(url.replace("http", "ws") + "live");
        return new Promise((done) => (socket.onopen = socket.onerror = ({type}) => done(type)));
    }"""
    assert page.evaluate(try_to_switch_off, other.url) == "open"
    assert page.evaluate(try_to_switch_off, ours.url) == "error" and lamp(ours)["on"]
