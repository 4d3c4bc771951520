"""A numbered picture of a chain, to hold beside the board."""

from __future__ import annotations

import math
from itertools import pairwise, product
from statistics import median

import numpy as np
from PIL import Image, ImageDraw, ImageFont

from .errors import inert
from .model import Chain, Point

FIRST, LAST, OTHER = "#8fe39a", "#ffa8a0", "#e8eef7"
FAULTY = "#d81b1b"
_PAPER, _INK, _WIRE, _JUMP = "white", "#16202c", "#3d72b8", "#b4c8e4"

# In pixels.
_RADIUS = 16
_PITCH = 60  # between neighbours: room for two discs, an arrow and a reference
_MARGIN = 48
_CAPTION_WIDTH = 560
_SMALLEST_SIDE = 700
_LARGEST_SIDE = 16_000
_LARGEST_AREA = 16_000_000
_LARGEST_SMOOTHED_AREA = 4_000_000

_NEIGHBOUR_SAMPLES = 512
_LONGEST_REFERENCE = 10


def draw(chain: Chain) -> tuple[Image.Image, int]:
    """Return the picture, and how many LEDs are too crowded in it to carry their number."""
    points = np.array(chain.points, dtype=float)
    points -= points.min(axis=0)
    points /= points.max() or 1
    spacing = _spacing(points)
    scale = _scale(points, spacing)
    width, height = (points.max(axis=0) * scale + 2 * _MARGIN).astype(int).tolist()
    centres = [(x, y) for x, y in (points * scale + _MARGIN).tolist()]
    canvas = _Canvas(max(width, _CAPTION_WIDTH), height + _MARGIN // 2)

    usual_step = median([math.dist(*step) for step in pairwise(centres)] or [0])
    for (start, end), (a, b) in zip(pairwise(centres), pairwise(chain.leds)):
        if a.run == b.run:
            canvas.wire(start, end, is_jump=math.dist(start, end) > 2.5 * max(usual_step, _PITCH))
    faulty = [centre for centre, led in zip(centres, chain.leds) if led.is_faulty]
    for centre in faulty:
        canvas.disc(centre, _RADIUS + 7, FAULTY)
    numbered = _uncrowded(centres)
    for index in set(range(len(centres))) - set(numbered):
        canvas.disc(centres[index], 3, _INK)
    for index in numbered:
        x, y = centres[index]
        canvas.disc((x, y), _RADIUS, {len(centres) - 1: LAST, 0: FIRST}.get(index, OTHER))
        canvas.text((x, y), str(index), {4: 12, 5: 10}.get(len(str(index)), 15))
        if spacing * scale > 3 * _RADIUS:
            reference = inert(chain.leds[index].reference)[-_LONGEST_REFERENCE:]
            canvas.text((x, y + _RADIUS + 8), reference, 11, halo=2)
    caption = "Data enters at the green LED, pixels[0], and follows the arrows to the red one."
    if faulty:
        caption = "A red ring marks a fault in the wiring. Data follows the arrows."
    canvas.text((_CAPTION_WIDTH / 2, height + 4), caption, 14)
    return canvas.finished(), len(centres) - len(numbered)


def _spacing(points: np.ndarray) -> float:
    """Return the distance between close neighbours, leaving out the few that nearly coincide."""
    nearest = []
    for x, y in points[:: math.ceil(len(points) / _NEIGHBOUR_SAMPLES)]:
        distances = np.hypot(points[:, 0] - x, points[:, 1] - y)
        nearest.append(distances.min(where=distances > 1e-9, initial=1))
    return float(max(min(nearest), np.median(nearest) / 4))


def _scale(points: np.ndarray, spacing: float) -> float:
    """Return the length of the longer side, in pixels."""
    width, height = points.max(axis=0)
    scale = min(max(_PITCH / spacing, _SMALLEST_SIDE), _LARGEST_SIDE)
    return min(scale, math.sqrt(_LARGEST_AREA / (width * height or 1e-9)))


def _uncrowded(centres: list[Point]) -> list[int]:
    """Return the LEDs whose discs fit without overlap. The chain's ends have priority."""
    reach = 2 * _RADIUS
    taken: dict[tuple[int, int], list[Point]] = {}
    numbered = []
    for index in dict.fromkeys([0, len(centres) - 1, *range(len(centres))]):
        centre = centres[index]
        column, row = int(centre[0] // reach), int(centre[1] // reach)
        squares = product(range(column - 1, column + 2), range(row - 1, row + 2))
        if all(math.dist(centre, other) >= reach for s in squares for other in taken.get(s, ())):
            taken.setdefault((column, row), []).append(centre)
            numbered.append(index)
    return numbered


class _Canvas:
    """Draws at twice the size where memory allows, since Pillow does not smooth its shapes."""

    def __init__(self, width: int, height: int) -> None:
        self._zoom = 2 if width * height <= _LARGEST_SMOOTHED_AREA else 1
        self._image = Image.new("RGB", (width * self._zoom, height * self._zoom), _PAPER)
        self._pen = ImageDraw.Draw(self._image)
        self._fonts = {size: ImageFont.load_default(size * self._zoom) for size in range(10, 16)}

    def wire(self, start: Point, end: Point, is_jump: bool) -> None:
        """Draw an arrow. A long jump is faint, so as not to hide the rows that it crosses."""
        colour, width = (_JUMP, 1) if is_jump else (_WIRE, 2)
        self._pen.line(self._zoomed(start, end), colour, width * self._zoom)
        length = math.dist(start, end)
        if length > 2 * _RADIUS + 8:
            dx, dy = (end[0] - start[0]) / length, (end[1] - start[1]) / length
            x, y = (start[0] + end[0]) / 2, (start[1] + end[1]) / 2
            corners = ((6, 0), (-5, 5), (-5, -5))
            head = ((x + a * dx - b * dy, y + a * dy + b * dx) for a, b in corners)
            self._pen.polygon(self._zoomed(*head), colour)

    def disc(self, centre: Point, radius: int, colour: str) -> None:
        x, y = centre
        box = self._zoomed((x - radius, y - radius), (x + radius, y + radius))
        self._pen.ellipse(box, colour, _INK, self._zoom)

    def text(self, centre: Point, text: str, size: int, halo: int = 0) -> None:
        self._pen.text(
            self._zoomed(centre)[0],
            text,
            _INK,
            self._fonts[size],
            anchor="mm",
            stroke_width=halo * self._zoom,
            stroke_fill=_PAPER,
        )

    def finished(self) -> Image.Image:
        return self._image.reduce(self._zoom)

    def _zoomed(self, *points: Point) -> list[Point]:
        return [(x * self._zoom, y * self._zoom) for x, y in points]
