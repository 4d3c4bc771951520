import numpy as np
import pytest
from PIL import Image, ImageSequence

from tests.animations.conftest import clock  # noqa: F401
from ws2812b_variants import WS2812B, MultiStrip
from ws2812b_variants.host.display import terminal
from ws2812b_variants.host.display.viewer import Viewer

from .test_terminal import Screen

RED, BLUE, UNLIT = [255, 0, 0], [0, 0, 255], [32, 32, 32]


@pytest.fixture(autouse=True)
def plain_environment(monkeypatch):
    monkeypatch.delenv("FORCE_COLOR", raising=False)
    monkeypatch.setenv("TERM", "xterm-256color")


def played(path):
    """For each frame of a GIF: its milliseconds, and the colours down its first column of LEDs."""
    with Image.open(path) as gif:
        return [
            (frame.info["duration"], np.array(frame.convert("RGB"))[20::40, 20].tolist())
            for frame in ImageSequence.Iterator(gif)
        ]


def test_a_gif_keeps_time_and_a_late_strip_is_dark_until_made(tmp_path, clock):  # noqa: F811
    with Viewer(tmp_path / "a.gif") as viewer:
        WS2812B(viewer.chain(), 1).fill(0xFF0000)
        clock.advance(0.51)
        WS2812B(viewer.chain(), 1).fill(0x0000FF)
        clock.advance(0.25)
    assert played(tmp_path / "a.gif") == [(500, [RED, UNLIT]), (250, [RED, BLUE])]


def test_a_strip_may_be_made_again_with_another_length(tmp_path, clock):  # noqa: F811
    with Viewer(tmp_path / "a.gif") as viewer:
        first = viewer.chain()
        WS2812B(first, 3).fill(0xFF0000)
        WS2812B(viewer.chain(), 1).fill(0x0000FF)
        clock.advance(0.11)
        WS2812B(first, 1).fill(0)
    assert [colors for _, colors in played(tmp_path / "a.gif")] == [[RED, BLUE], [UNLIT, BLUE]]


def test_a_gif_stops_at_a_minute_and_white_adds_to_the_colours(tmp_path, clock, capsys):  # noqa: F811
    with Viewer(tmp_path / "a.gif") as viewer:
        pixels = WS2812B(viewer.chain(), 1, bpp=4)
        pixels.fill((200, 0, 0, 128))
        clock.advance(70)
        pixels.fill(0)
    assert played(tmp_path / "a.gif") == [(60_000, [[255, 188, 188]])]
    assert "the first 60 s" in capsys.readouterr().out


def test_a_strip_that_is_never_shown_draws_its_idle_current(tmp_path, capsys):
    with Viewer(tmp_path / "a.gif") as viewer:
        WS2812B(viewer.chain(), 8)
    assert not (tmp_path / "a.gif").exists()
    assert capsys.readouterr().out.endswith("No frame was shown. Current: peak 8 mA, mean 8 mA.\n")


def test_the_lines_of_a_multi_strip_make_one_frame(clock, capsys):  # noqa: F811
    with Viewer() as viewer:
        pixels = MultiStrip(WS2812B(viewer.chain(), 1), WS2812B(viewer.chain(), 1))
        for colors in ([0xFF, 0], [0, 0xFF]) * 5:
            pixels[:] = colors
            clock.advance(0.01)
    assert "10 frames in 0.1 s (100 frames/s). Current: peak 22 mA" in capsys.readouterr().out


def test_strips_that_are_shown_in_turn_count_while_both_are_lit(clock, capsys):  # noqa: F811
    with Viewer() as viewer:
        a, b = WS2812B(viewer.chain(), 1), WS2812B(viewer.chain(), 1)
        for strip, color in ((a, 0), (b, 0xFF), (a, 0xFF), (b, 0)):
            strip.fill(color)
            clock.advance(1)
    assert "peak 42 mA, mean 22 mA" in capsys.readouterr().out


def test_points_must_match_their_strip():
    with pytest.raises(ValueError, match="1 points and the strip 2 pixels"):
        WS2812B(Viewer().chain([(0, 0)]), 2)


def test_the_picture_follows_the_size_of_the_terminal(monkeypatch):
    screen = Screen(24)
    monkeypatch.setattr("sys.stdout", screen)
    monkeypatch.setattr(terminal, "_REDRAW_SECONDS", 3600)
    with Viewer() as viewer:
        WS2812B(viewer.chain([(at % 16, at // 16) for at in range(256)]), 256).fill(0xFF)
        for columns, rows, height in ((80, 24, 16), (20, 24, 8), (80, 10, 4)):
            viewer._console.size = columns, rows
            viewer._footer.draw()
            assert len(screen.text) == 1 + height + 1
            assert screen.text[-1] == "0 frames/s, 5376 mA: 256 × GENERIC"[: columns - 1]
        viewer._console.size = 50, 10
    assert screen.text[5:] == [
        "256 × GENERIC: 1 frame in 0.0 s.",
        "Current: peak 5376 mA, mean 5376 mA.",
    ]
