"""Reads the forms that WLED's JSON API allows for a number, a switch and a colour."""

from __future__ import annotations

import random
import re
import reprlib
from collections.abc import Sequence
from typing import Any

from animations import colors

from ..lamp.settings import COLOR, LONGEST_SECONDS, SWITCH, between, require
from ..lamp.state import Unavailable

# "r", "~", "~-", "~10", "~-10" or "w~10", perhaps after a range such as "1~5"
_STEP = re.compile(
    r"(?:(?P<least>\d{1,3})~(?P<most>\d{1,3}))?(?:r|(?P<wrap>w?)~(?P<sign>-?)(?P<size>\d{0,3}))"
)


def number(name: str, value: Any, now: int, choices: Sequence[int] = range(256)) -> int:
    """A number up to 255, or a step from `now` through the choices."""
    if isinstance(value, str) and (step := _STEP.fullmatch(value)):
        if step["least"]:
            choices = [each for each in choices if int(step["least"]) <= each <= int(step["most"])]
        if not choices:
            raise Unavailable(f"{name} has nothing to step through with {value!r}")
        return _stepped(step, now, choices)
    if isinstance(value, str) and re.fullmatch("[0-9]{1,3}", value):
        value = int(value)
    is_good, wanted = between(0, 255)
    return round(require(name, value, (is_good, f'{wanted}, or a step such as "~10"')))


def _stepped(step: re.Match[str], now: int, choices: Sequence[int]) -> int:
    if step["sign"] is None:
        return random.choice([each for each in choices if each != now] or choices)
    size = int(step["size"] or 1)
    if step["sign"]:
        choices, ahead = choices[::-1], [each for each in reversed(choices) if each < now]
    else:
        ahead = [each for each in choices if each > now]
    if size and ahead:
        return ahead[:size][-1]
    wraps = step["wrap"] or not step["size"]
    return choices[0] if wraps and size else now


def switch(name: str, value: Any, now: bool) -> bool:
    return not now if value == "t" else bool(require(name, value, SWITCH))


def seconds(name: str, tenths: Any) -> float:
    return float(require(name, tenths, between(0, 10 * LONGEST_SECONDS)) / 10)


def color(name: str, value: Any, now: Sequence[int]) -> tuple[int, ...]:
    """Red, green and blue. A fourth level, for a white LED, is left out."""
    if value == "r":
        return tuple(colors.hsv(random.random()))
    if isinstance(value, str) and re.fullmatch("([0-9A-Fa-f]{2}){3,4}", value):
        return tuple(bytes.fromhex(value)[:3])
    if isinstance(value, dict):
        value = [value.get(channel, level) for channel, level in zip("rgb", now)]
    if isinstance(value, list) and len(value) in (3, 4):
        return tuple(require(f"a colour in {name}", value[:3], COLOR))
    raise ValueError(
        f'a colour in {name} must be like [255, 80, 0] or "FF5000", not {reprlib.repr(value)}'
    )


def fields(name: str, value: Any) -> dict[str, Any]:
    return dict(require(name, value, (lambda each: isinstance(each, dict), "an object")))


def items(name: str, value: Any) -> list[Any]:
    return list(require(name, value, (lambda each: isinstance(each, list), "a list")))
