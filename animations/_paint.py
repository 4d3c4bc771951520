"""Effects in floats: runs a user's `paint`, and gives a formula's picture to `super().paint`."""

from __future__ import annotations

import math

from . import _checks as checks
from ._math import FLOAT, clip, convert, floats, np
from .layer import Layer, LayerContext
from .palette import Palette

TYPE_CHECKING = False
if TYPE_CHECKING:
    from typing import Any

    from ._math.frames_cpython import Frame


class Painter:
    needs_table, has_many_lights, still_places = True, False, None

    def __init__(self, effect: Any) -> None:
        self._effect, self._count = effect, len(effect.layout)
        self._source = f"{type(effect).__name__}.paint()"
        self._painted: Any = None

    def evaluate(self, t: float) -> None:
        self._painted = None  # so that a board need not hold two pictures
        painted = self._effect.paint(self._effect.layout, t)
        if not isinstance(painted, tuple):
            painted = painted, 1.0
        if len(painted) not in (2, 3):
            raise ValueError(
                f"{self._source} gave {len(painted)} things: "
                + "return a place, (place, level) or (red, green, blue)"
            )
        names = ("place", "level") if len(painted) == 2 else ("red", "green", "blue")
        self._painted = list(map(self._checked, names, painted))

    def draw(self, frame: Frame, mapper: Any) -> None:
        shader, painted = mapper.shader, self._painted
        shader.begin(frame)
        if len(painted) == 2:
            place, level = painted
            place = place if isinstance(place, float) else convert.places(place)
            mapper.shade(place, clip(level) if isinstance(level, float) else convert.levels(level))
        elif all(isinstance(each, float) for each in painted):
            shader.add([round(255 * clip(each / 255)) for each in painted], 1.0)
        else:
            for channel, numbers in zip(frame.channels, painted):
                convert.to_channel(channel, _spread(numbers, self._count))
        shader.end()

    def _checked(self, what: str, numbers: Any) -> Any:
        if not isinstance(numbers, np.ndarray):
            if isinstance(numbers, float) and math.isfinite(numbers):
                return float(numbers)
            if checks.length(numbers) and not isinstance(numbers, str):
                raise TypeError(
                    f"the {what} from {self._source} is a {type(numbers).__name__}: "
                    + "it must be a number, or an array such as np.array() makes"
                )
            return checks.number(f"the {what} from {self._source}", numbers)
        if numbers.shape != (self._count,):
            raise ValueError(
                f"{self._source} gave a {what} of shape {numbers.shape}: "
                + f"it needs one number for each of the {self._count} pixels"
            )
        if numbers.dtype != FLOAT:
            numbers = floats(numbers)
        if not math.isfinite(np.dot(numbers, numbers)):  # the quickest way to visit them all
            raise ValueError(
                f"{self._source} gave a {what} that is NaN or infinite: "
                + "look for a division by 0, or the root or log of a negative number"
            )
        return numbers


class FloatSteps:
    """It draws with a palette whose red is the level, and whose green is that times the place."""

    def __init__(self, effect: Any, kind: Any) -> None:
        self._effect, self._step, self._probe = effect, kind.step, Palette([0xFF0000, 0xFFFF00])
        self._canvas = Layer(LayerContext(None, "RGB"), len(effect.layout), effect.layout)
        self._canvas._open_canvas()  # a board's stack has no room for this inside `paint`
        self._canvas._open()
        if start := getattr(kind, "start", None):
            next(effect._run_alone(self._probe, start, self._canvas))

    def at(self, t: float) -> Any:
        next(self._effect._run_alone(self._probe, self._step, self._canvas, t))
        reds, greens = (floats(each) for each in self._canvas._picture().channels[:2])
        return greens / np.maximum(reds, 1.0), reds / 255


class FloatFormula:
    """Where there are several lights, each pixel gets the place of its brightest."""

    def __init__(self, formula: Any, has_level: bool, count: int) -> None:
        self._formula, self._has_level, self._count = formula, has_level, count

    def at(self, t: float) -> Any:
        self._formula.evaluate(t)
        places = levels = brightest = None
        for part in self._formula.lights():
            place, level = (_floats_of(each) for each in part[:2])
            if len(part) > 2:
                place = place * part[2].value + part[3].value
            if places is None:
                places, levels, brightest = place, level, level
            else:
                level = _spread(level, self._count)
                places = places + (level > brightest) * (place - places)
                levels, brightest = np.minimum(level + levels, 1), np.maximum(level, brightest)
        if places is None:
            places, levels = 0.0, _spread(0.0, self._count)
        if not isinstance(levels, float):
            places = _spread(places, self._count)
        return (places, levels) if self._has_level else places


def _floats_of(source: Any) -> Any:
    if hasattr(source, "is_level"):
        return convert.to_floats(source)
    return 0.0 if isinstance(source.value, tuple) else float(source.value)  # a colour has no place


def _spread(numbers: Any, count: int) -> Any:
    return np.full(count, numbers, dtype=FLOAT) if isinstance(numbers, float) else numbers
