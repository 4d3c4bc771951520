"""The page of `ws2812b run`, as a program is pressed, fails and is mended."""

import re

import pytest
from playwright.sync_api import expect

from .check_page import CENTRE, until

HEAD = """import time, board, digitalio, keypad, microcontroller
from ws2812b_variants import WS2812B, MultiStrip
"""
RED = "WS2812B(board.GP0, 1).fill(0xFF0000)\n"
STAY = "time.sleep(99)\n"


@pytest.fixture
def save(tmp_path):
    def save(program):
        (tmp_path / "draft").write_text(HEAD + program)
        (tmp_path / "draft").replace(tmp_path / "code.py")

    return save


def test_a_busy_program_gets_every_key_in_order(page, start, save, tmp_path):
    save("""import os
keys = keypad.Keys((board.GP2, board.GP3), value_when_pressed=False)
while not os.path.exists("go"):
    time.sleep(0.05)
print([each.key_number for each in iter(keys.events.get, None) if each.pressed])
""")
    page.goto(start("run code.py").url)
    for pin in (2, 2, 3, 2, 2, 2, 3):
        page.get_by_role("button", name=f"GP{pin}").click()
    page.wait_for_timeout(500)
    (tmp_path / "go").touch()
    expect(page.locator("#prints")).to_contain_text("[0, 0, 1, 0, 0, 0, 1]")


@pytest.mark.parametrize(("rows", "columns"), [(4, 4), (2, 6)])
def test_a_key_matrix_has_its_own_rows_and_columns(phone, start, save, rows, columns):
    pins = [f"board.GP{number}" for number in range(rows + columns)]
    save(f"keypad.KeyMatrix([{', '.join(pins[:rows])}], [{', '.join(pins[rows:])}])\n{STAY}")
    phone.goto(start("run code.py").url)
    keys = phone.get_by_role("button", name="GP0 key")
    expect(keys).to_have_count(rows * columns)
    boxes = [key.bounding_box() for key in keys.all()]
    xs, ys = (sorted({box[axis] for box in boxes}) for axis in "xy")
    places = [(ys.index(box["y"]), xs.index(box["x"])) for box in boxes]
    assert places == [divmod(number, columns) for number in range(rows * columns)]


@pytest.mark.parametrize("ending", ["1 / 0", "microcontroller.reset()"])
def test_a_touch_that_outlasts_its_program_does_not_stick(phone, touch, start, save, ending):
    program = f"""button = digitalio.DigitalInOut(board.GP1)
while button.value:
    time.sleep(0.01)
{ending}
"""
    save(program)
    phone.goto(start("run code.py --watch").url)
    button = phone.get_by_role("button", name="GP1")
    touch.down(button)
    expect(phone.locator("#prints")).to_contain_text(re.compile("ZeroDivisionError|Run 2"))
    touch.up()
    save(f"print('up:', digitalio.DigitalInOut(board.GP1).value)\n{STAY}")
    expect(phone.locator("#prints")).to_contain_text("up: True")
    expect(button).to_have_attribute("aria-pressed", "false")


def test_a_control_has_the_focus_again_after_a_save(page, start, save):
    program = "digitalio.DigitalInOut(board.GP1)\n" + STAY
    save(program)
    page.goto(start("run code.py --watch").url)
    page.get_by_role("button", name="GP1").focus()
    save("print('second')\ntime.sleep(0.3)\n" + program)
    expect(page.locator("#prints")).to_contain_text("second")
    expect(page.get_by_role("button", name="GP1")).to_be_focused()


def test_a_refused_save_is_said_and_leaves_no_old_picture(page, start, save):
    save(RED + STAY)
    page.goto(start("run code.py --watch").url)
    until(page, lambda: page.evaluate(CENTRE) == "255,0,0")
    save("a\0b")
    expect(page.locator("#note")).to_contain_text("is not the text of a program")
    expect(page.locator("#link")).to_have_text("Stopped")
    until(page, lambda: page.evaluate(CENTRE) == "34,34,34")
    save(RED + STAY)
    expect(page.locator("#link")).to_have_text("Live")
    expect(page.locator("#note")).to_be_hidden()


def test_a_mended_program_does_not_end_in_its_old_traceback(page, start, save):
    save("1 / 0")
    page.goto(start("run code.py --watch").url)
    expect(page.locator("#note")).to_contain_text("has failed. ZeroDivisionError")
    save(RED + STAY)
    expect(page.locator("#prints > :not(.earlier)")).to_have_text([re.compile("Run 2, at ")])
    expect(page.locator("#note")).to_be_hidden()


@pytest.mark.parametrize(
    ("program", "option", "words"),
    [
        ("import pwmio", "", "pwmio is not simulated"),
        (RED, "--layout=2x2", "The layout has 4 points and the strip 1"),
        ("WS2812B(board.GP0, 30)", "--max-current-ma=20", "draw 30 mA when dark"),
        ("WS2812B(board.GP0, 1, variant='xl1615').fill(85)", "--variant=WS2812B_2020_V6", "T1L"),
    ],
)
def test_the_commands_errors_and_warnings_reach_the_page(page, start, save, program, option, words):
    save(f"{program}\n{STAY}")
    page.goto(start(f"run code.py {option}").url)
    expect(page.locator("#note")).to_contain_text(words)
    page.get_by_role("button", name="Dismiss").click()
    expect(page.locator("#note")).to_be_hidden()


@pytest.mark.parametrize(
    ("more", "current"),
    [("", "721 mA"), ("MultiStrip(a, b, max_current_ma=300).show()", r"\d+ of 300 mA")],
)
def test_a_limit_on_one_strip_is_shown_as_its_own(page, start, save, more, current):
    save(f"""a, b = WS2812B(board.GP0, 1, max_current_ma=21), WS2812B(board.GP1, 100)
a.fill(0xFF)
b[:30] = [0xFF] * 30
{more}
{STAY}""")
    page.goto(start("run code.py").url)
    expect(page.locator("#current")).to_have_text(re.compile(f"^{current}$"))
    expect(page.locator("#parts")).to_have_text(re.compile(r"^GP0: \d+ of 21 mA$"))


@pytest.mark.parametrize("reading", ["scroll", "select"])
def test_prints_stand_still_while_they_are_read(page, start, save, reading):
    save("""import sys
for n in range(10**6):
    print(f"line{n} " * 9, file=sys.stderr)  # nothing reads the command's standard output
    time.sleep(0.001)
""")
    page.goto(start("run code.py").url)
    prints, latest = page.locator("#prints"), page.get_by_role("button", name="Show the latest")
    expect(prints).to_contain_text(re.compile(r"line[2-9]\d{3} "))
    prints.hover()
    if reading == "scroll":
        page.mouse.wheel(0, -900)
    else:
        prints.dblclick(position={"x": 30, "y": 60})
    expect(latest).to_be_visible()
    page.wait_for_timeout(500)
    view = "box => [box.scrollTop, box.textContent, String(getSelection())]"
    before = prints.evaluate(view)
    page.wait_for_timeout(1000)
    assert prints.evaluate(view) == before and ("line" in before[2]) == (reading == "select")
    latest.click()
    until(page, lambda: prints.evaluate(view)[1] != before[1])
    expect(latest).to_be_hidden()
    assert len(prints.evaluate(view)[1]) <= 100_000
