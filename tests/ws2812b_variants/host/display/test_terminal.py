import io
import re

import numpy as np
import pytest
from rich.console import Console
from rich.text import Text

from tests.animations.support import LAYOUTS
from ws2812b_variants.host.display import terminal
from ws2812b_variants.host.display.placement import in_pitches, in_rows

from .test_picture import CORNER, RED_BLUE_DARK, letters


def dots(points, rgb, columns, rows, true_color=True):
    """The colours that a terminal would show: two rows for each line."""
    console, found = Console(), []
    for line in terminal.render(in_pitches(points), rgb, columns, rows, true_color):
        text = Text.from_ansi(line)
        styles = [text.get_style_at_offset(console, at) for at in range(len(text))]
        uppers = [s.color if c == "▀" else s.bgcolor for s, c in zip(styles, text.plain)]
        for colors in (uppers, [style.bgcolor for style in styles]):
            found.append([color.get_truecolor() for color in colors])
    return np.array(found)


@pytest.mark.parametrize(
    ("columns", "rows", "reference"),
    [
        (6, 9, ["RR.BB", "RR.BB", ".....", "...oo", "...oo", "....."]),
        (80, 2, ["RRBB", "RRBB", "..oo", "..oo"]),
        (2, 1, ["RB", ".o"]),
    ],
)
def test_the_picture_is_as_large_as_fits(columns, rows, reference):
    assert letters(dots(CORNER, RED_BLUE_DARK, columns, rows)) == reference


def test_the_pixels_of_a_strip_can_be_counted():
    assert letters(dots(in_rows(3), RED_BLUE_DARK, 6, 9)) == ["R.B.o."] * 2


def test_one_lit_led_among_many_is_not_lost():
    rgb = bytes(3 * 2500) + b"\xff\0\0" + bytes(3 * 2499)
    assert "".join(letters(dots(in_rows(5000), rgb, 20, 5))).count("R") == 1


@pytest.mark.parametrize("name", LAYOUTS)
@pytest.mark.parametrize(("columns", "rows"), [(1, 1), (0, -3), (13, 5), (79, 18)])
def test_any_layout_fits_any_terminal(name, columns, rows):
    layout = LAYOUTS[name]
    height, width, _ = dots(layout.points, bytes(3 * len(layout)), columns, rows).shape
    assert width <= max(1, columns) and height <= 2 * max(1, rows)


def test_256_colours_tell_dim_from_dark():
    dark, dim, full = dots(in_rows(3), bytes([0, 0, 0, 1, 0, 0, 0, 255, 0]), 3, 1, False)[0]
    assert 0 < dark[0] == dark[1] < dim[0] and dim[1] == 0
    assert full.tolist() == [0, 255, 0]


class Screen(io.TextIOBase):
    """As much of a terminal as the footer uses. `lines` includes those that scrolled away."""

    def __init__(self, height):
        self.height = height
        self.lines = [""] * height
        self.row = self.column = 0  # in what is visible

    def isatty(self):
        return True

    @property
    def text(self):
        return "\n".join(self.lines).rstrip().split("\n")

    def write(self, text):
        for code in re.findall(r"\x1b\[[\d;?]*.|\x1b.|.", text, re.DOTALL):
            self._obey(code, len(self.lines) - self.height + self.row)
        return len(text)

    def _obey(self, code, at):
        line = self.lines[at]
        if code in ("\r", "\n"):
            self.column = 0
        if code in ("\n", "\x1bD"):
            self.lines += [""] * (self.row == self.height - 1)
            self.row = min(self.row + 1, self.height - 1)
        elif code == "\x1b[A":
            self.row = max(0, self.row - 1)
        elif code == "\x1b7":
            self.saved = self.row, self.column
        elif code == "\x1b8":
            self.row, self.column = self.saved
        elif code in ("\x1b[K", "\x1b[J"):
            self.lines[at] = line[: self.column]
            if code == "\x1b[J":
                self.lines[at + 1 :] = [""] * (len(self.lines) - at - 1)
        elif code.isprintable():
            self.lines[at] = line[: self.column].ljust(self.column) + code + line[self.column + 1 :]
            self.column += 1


def test_prints_scroll_by_above_the_footer(monkeypatch):
    screen, lines = Screen(4), ["picture", "status"]
    monkeypatch.setattr("sys.stdout", screen)
    monkeypatch.setattr(terminal, "_REDRAW_SECONDS", 3600)
    footer = terminal.Footer(lambda: list(lines))
    footer.open()
    for number in "123":
        print(number)
        footer.draw()
    print("name? ", end="")
    footer.draw()
    assert screen.text == ["1", "2", "3", "name? ", "picture", "status"]
    screen.write("Ada\n")  # the terminal's own echo
    lines[:] = ["small"]
    footer.draw()
    assert screen.text[3:] == ["name? Ada", "", "small"]
    print("last")
    footer.close()
    print("after")
    assert screen.text[3:] == ["name? Ada", "last", "", "small", "after"]
