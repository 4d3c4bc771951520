import inspect
import subprocess
import sys

import adafruit_pixelbuf
import numpy as np
import pytest

from tests.wire import Tap
from ws2812b_variants import GRBW, WS2812B, XL_1615

NAN = float("nan")


def test_it_has_neopixels_arguments_and_attributes(linux, monkeypatch):
    linux("agnostic")
    import neopixel

    theirs = inspect.signature(neopixel.NeoPixel).parameters.values()
    ours = inspect.signature(WS2812B).parameters
    assert all((ours[p.name].kind, ours[p.name].default) == (p.kind, p.default) for p in theirs)
    assert {name for name in dir(neopixel.NeoPixel) if name[0] != "_"} <= set(dir(WS2812B))
    assert issubclass(WS2812B, adafruit_pixelbuf.PixelBuf)


@pytest.mark.parametrize(
    "options",
    [{}, {"bpp": 4}, {"pixel_order": GRBW}, {"pixel_order": (1, 0, 2, 3)}, {"brightness": 0.1}],
)
def test_the_same_calls_give_neopixels_bytes(linux, monkeypatch, options):
    board = linux("agnostic").board
    import neopixel

    theirs, tap = [], Tap()
    monkeypatch.setattr(neopixel, "neopixel_write", lambda pin, data: theirs.append(bytes(data)))
    strips = neopixel.NeoPixel(board.NEOPIXEL, 3, **options), WS2812B(tap, 3, **options)
    for strip in strips:
        strip.fill((255, 80, 3))
        strip[-1] = 0x404040
    assert tap.frames == theirs
    assert len({(repr(strip), strip.n, strip.bpp, strip.byteorder) for strip in strips}) == 1


@pytest.mark.parametrize(
    ("n", "options", "message"),
    [
        (0, {}, "from 1 to 65535, not 0"),
        (65_536, {}, "from 1 to 65535"),
        (2.5, {}, "whole number"),
        (8, {"variant": "XL-1616"}, "known ones are XL_1615"),
        (8, {"variant": 1615}, "Variant or a part's name"),
        (8, {"max_current_ma": 7}, "draw 8 mA when dark"),
        (8, {"max_current_ma": NAN}, "max_current_ma=nan"),
        (8, {"max_current_ma": -1}, "max_current_ma=-1"),
        (8, {"max_current_ma": "500"}, "give a number"),
        (8, {"brightness": NAN}, "brightness must be"),
        (8, {"brightness": -0.1}, "brightness must be"),
        (8, {"gamma": 0}, "gamma must be a finite number above 0"),
        (8, {"gamma": NAN}, "gamma must be"),
        (8, {"bpp": 5}, "bpp must be 3"),
        (8, {"pixel_order": "GGB"}, "pixel_order must be"),
        (8, {"variant": XL_1615, "bpp": 4}, "XL_1615 is GRB, not GRBW"),
        (8, {"variant": XL_1615, "pixel_order": "RGBW"}, "use GENERIC"),
    ],
)
def test_bad_input_is_refused_before_the_pin_is_touched(n, options, message):
    tap = Tap()
    tap.open = lambda chain: pytest.fail("the pin was taken")
    with pytest.raises((TypeError, ValueError), match=message):
        WS2812B(tap, n, **options)


@pytest.mark.parametrize("pin", [18, "MOSI", None, Tap, object()])
def test_what_is_no_pin_is_refused(pin):
    with pytest.raises(TypeError, match=r"such as board\.MOSI|set PIN to"):
        WS2812B(pin, 8)


def test_numpy_numbers_are_numbers():
    strip = WS2812B(Tap(), np.int64(8), brightness=np.float32(0.5), max_current_ma=np.int32(50))
    strip.fill(0xFFFFFF)
    assert strip.n == 8 and 48 < strip.current_ma <= 50


def test_a_nan_brightness_changes_nothing():
    strip = WS2812B(Tap(), 1, brightness=0.5)
    with pytest.raises(ValueError, match="not nan"):
        strip.brightness = NAN
    assert strip.brightness == 0.5


def test_ctrl_c_in_a_with_blanks_and_frees():
    tap = Tap()
    with pytest.raises(KeyboardInterrupt), WS2812B(tap, 2) as strip:
        strip.fill(0xFFFFFF)
        raise KeyboardInterrupt
    strip.deinit()
    assert (tap.frames, tap.closed) == ([b"\xff" * 6, bytes(6)], 1)
    with pytest.raises(ValueError, match=r"shut with deinit\(\)"):
        strip.show()


def test_the_pin_is_freed_even_if_blanking_fails():
    tap = Tap()
    strip = WS2812B(tap, 2)
    tap.error = OSError("gone")
    with pytest.raises(OSError, match="gone"):
        strip.deinit()
    assert tap.closed == 1


def test_importing_loads_no_board_and_nothing_heavy():
    code = "import sys, ws2812b_variants; print(*sys.modules)"
    loaded = subprocess.run([sys.executable, "-c", code], capture_output=True, text=True).stdout
    assert "ws2812b_variants.driver" in loaded.split()
    assert {"numpy", "rich", "PIL", "board", "ws2812b_variants.host"}.isdisjoint(loaded.split())
