"""`ws2812b run` takes pixels as real firmware does."""

import pytest

from tests import pico
from ws2812b_variants.host.cli import main
from ws2812b_variants.host.desktop.strips import Strips

CALLS = """
pixels.fill((255 / 2, 0.9, 300.5))
pixels[0] = (256, -1, 511)
pixels[1] = (-3.5, 1e3, 1)
pixels[2] = 0x1FF8001
pixels[2] = -2
pixels[3] = 70000.7
pixels[0] = [1, 2, 3, 4]
pixels[0] = (1, 2, 3, 0.5)
pixels[-1] = (77, 77, 77)
pixels[0:2] = tuple(range(250, 250 + 2 * pixels.bpp))
pixels[:] = bytes(range(6 * pixels.bpp))
pixels[::2] = (255, 0, 9)
pixels[4:] = [(1.5, 2, 300), 0x030303]
pixels[1:2] = [8, 7, 6, 5][: pixels.bpp]
pixels[:] = [1, 2]
pixels[6] = 0
pixels[0] = (1, 2)
pixels[0] = ("1", 2, 3)
pixels.brightness = 0.1
pixels.fill(0xFFFE80)
pixels.brightness = 2
"""


@pytest.mark.parametrize("options", ["", "brightness=0.3", "bpp=4, brightness=0.7"])
def test_the_same_calls_print_and_send_the_same(options, tmp_path, capsys, monkeypatch):
    program = f"""import board
from ws2812b_variants import WS2812B
pixels = WS2812B(board.GP0, 6, auto_write=False, {options})
for call in {CALLS.strip().splitlines()}:
    try:
        exec(call)
    except Exception as error:
        print(type(error).__name__)
    pixels.show()
    print(pixels[:], pixels[0], round(100 * pixels.brightness))
"""
    frames = []
    monkeypatch.setattr(Strips, "send", lambda self, pin, frame: frames.append(frame))
    (tmp_path / "code.py").write_text(program)
    assert main(["run", str(tmp_path / "code.py")]) == 0
    here = capsys.readouterr()
    there = pico.run(program)
    assert here.out.splitlines()[:-1] == there.printed and "A board raises" not in here.err
    assert frames == [frame.data for frame in there.pins[0]]
