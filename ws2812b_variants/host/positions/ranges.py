"""Lists of whole numbers, written as 0-7,15-8,16."""

from __future__ import annotations

import re
from collections.abc import Iterable
from typing import TypeVar

from .errors import LayoutError, brief

Item = TypeVar("Item")

_RANGE = re.compile(r"\s*([0-9]{1,9})\s*(?:-\s*([0-9]{1,9})\s*)?")


def parse(text: str, flag: str) -> list[range]:
    """Return a range for each item. Both ends count, and a range may run downwards."""
    ranges = []
    for item in text.split(","):
        match = _RANGE.fullmatch(item)
        if not match:
            raise LayoutError(
                f"{flag} takes numbers and ranges such as 3,8-12, and '{brief(item)}' is neither."
            )
        first, last = int(match[1]), int(match[2] or match[1])
        step = 1 if first <= last else -1
        ranges.append(range(first, last + step, step))
    return ranges


def pick(items: list[Item], text: str, flag: str) -> list[Item]:
    """Return the items with these numbers, which count from 1, in the order given."""
    spans = parse(text, flag)
    if not all(1 <= end <= len(items) for span in spans for end in (span[0], span[-1])):
        raise LayoutError(f"{flag} takes numbers from 1 to {len(items)} for this file.")
    numbers = [number for span in spans for number in span]
    if len(set(numbers)) < len(numbers):
        raise LayoutError(f"{flag} has a number twice. Give each once.")
    return [items[number - 1] for number in numbers]


def spell(numbers: Iterable[int], prefix: str = "") -> list[str]:
    """Return the numbers in rising order, with each unbroken run as one item."""
    runs: list[list[int]] = []
    for number in sorted(set(numbers)):
        if runs and runs[-1][-1] == number - 1:
            runs[-1][1:] = [number]
        else:
            runs.append([number])
    return ["-".join(f"{prefix}{end}" for end in run) for run in runs]
