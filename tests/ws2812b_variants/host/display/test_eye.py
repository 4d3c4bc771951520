import numpy as np
import pytest
from PIL import Image

from tests.animations.conftest import clock  # noqa: F401
from ws2812b_variants import WS2812B, XL_1615
from ws2812b_variants.host.display import terminal
from ws2812b_variants.host.display.eye import Drive, Eye
from ws2812b_variants.host.display.picture import as_seen
from ws2812b_variants.host.display.placement import in_rows
from ws2812b_variants.host.display.tap import Tap
from ws2812b_variants.host.display.viewer import Viewer
from ws2812b_variants.simulator import Simulator

from .test_terminal import Screen

WARM = (255, 103, 20)  # a screen shows it as (255, 170, 80)


@pytest.fixture
def lamp():
    """Call it for the mean colour of 256 LEDs on 500 mA, as the page draws them."""
    tap, eye = Tap(Simulator(), in_rows(256)), Eye()
    pixels = WS2812B(tap, 256, variant=XL_1615, max_current_ma=500, dither=True)

    def lamp(color, dimmer=1.0, seconds=0):
        pixels.dimmer = dimmer
        pixels.fill(color)
        snapshot = tap.snapshot(pixels, 500)
        gain = eye.gain(seconds, snapshot.rgb, snapshot.drive)
        return as_seen(snapshot.rgb, gain).mean(axis=0)

    return lamp


@pytest.mark.parametrize("color", [WARM, (255, 255, 255)])
def test_a_lamp_at_its_limit_is_drawn_in_nearly_its_full_colour(lamp, color):
    share = lamp(color) / as_seen(bytes(color))[0]
    assert share.min() > 0.88 and share.max() < 1


def test_each_step_of_the_dimmer_looks_dimmer_at_once_and_stays_so(lamp):
    dimmers = [1, 0.8, 0.6, 0.4, 0.2, 0.1, 0.03, 0.01]
    at_once = [lamp(WARM, dimmer)[0] for dimmer in dimmers]
    assert max(np.diff(at_once)) < -6 and at_once[4] > 170
    later = [lamp(WARM, dimmer, seconds=10 * at)[0] for at, dimmer in enumerate(dimmers, 1)]
    assert later == pytest.approx(at_once, abs=4)


def test_with_no_limit_a_lower_brightness_looks_dimmer_but_not_dark():
    frames = [bytes([level] * 3) for level in (255, 128, 25, 5, 1)]
    looks = [int(as_seen(rgb, Eye().gain(0, rgb, Drive()))[0, 0]) for rgb in frames]
    assert looks[0] == 255 and max(np.diff(looks)) < -15 and looks[2] > 170


def test_a_blinking_led_does_not_make_its_neighbour_blink():
    eye, frames = Eye(), [bytes([255, 0, 0, 9, 9, 9]), bytes([0, 0, 0, 9, 9, 9])]
    assert {eye.gain(at / 10, frames[at // 10 % 2], Drive()) for at in range(100)} == {1}


def test_the_eye_gets_used_to_a_dim_picture_and_is_never_dazzled():
    eye, dim, bright = Eye(), bytes([9] * 3), bytes([255] * 3)
    gains = [eye.gain(at / 10, dim if at else bright, Drive()) for at in range(80)]
    assert gains == sorted(gains) and gains[-1] == Eye().gain(0, dim, Drive())
    assert eye.gain(8, bright, Drive()) == 1


def test_the_terminal_and_a_gif_are_exposed_as_the_page_is(lamp, tmp_path, monkeypatch):
    monkeypatch.setenv("TERM", "xterm-256color")
    monkeypatch.setattr("sys.stdout", Screen(24))
    drawn, dots = [], terminal._dots
    monkeypatch.setattr(terminal, "_dots", lambda *given: drawn.append(given[1]) or dots(*given))
    with Viewer(tmp_path / "a.gif") as viewer:
        pixels = WS2812B(viewer.chain(), 256, variant=XL_1615, max_current_ma=500, dither=True)
        viewer.follow(pixels)
        pixels.fill(WARM)
    with Image.open(tmp_path / "a.gif") as gif:
        in_gif = np.array(gif.convert("RGB"))[10, 10]
    for color in (drawn[-1].mean(axis=0), in_gif):
        assert color == pytest.approx(lamp(WARM), abs=12)
