"""Turns floats into whole numbers, in place. `convert_cpython` says what each function means."""

from __future__ import annotations

from struct import pack_into

from .._memory import collect
from . import FLOAT, TURN, floats, fraction, np
from .frames_ulab import Int16Buffer, workspace
from .nodes_ulab import SIGNED, Node

TYPE_CHECKING = False
if TYPE_CHECKING:
    from typing import Any

    from . import Array

_MANY_PIXELS = 400
_FLOAT_SIZE = np.zeros(1).itemsize
# Adding this to a float leaves the nearest whole number in its lowest bits.
_ROUNDER = 1.5 * 2.0 ** (23 if _FLOAT_SIZE == 4 else 52)


def still(numbers: Array, is_level: bool = False, low: float = 0, span: float = 1) -> Node:
    _tidy(numbers)
    node, room = Node((), is_level), _room(numbers)
    room -= low
    if is_level:
        node.give(_add_rounded(np.zeros(len(numbers), dtype=np.uint8), room, 255 / span))
    else:
        node.give(Int16Buffer(len(numbers)))
        _add_rounded(node.value.values, room, SIGNED / span)
    return node


def standing_waves(turns: Array) -> Any:
    _tidy(turns)
    pair = []
    for function in np.cos, np.sin:
        angles = _room(turns)
        angles *= TURN
        function(angles, out=angles)
        pair.append(_add_rounded(np.zeros(len(turns), dtype=np.int8), angles, 127))
    return pair


def summand(numbers: Array, unit: int, low: float, span: float) -> Array:
    _tidy(numbers)
    room = _room(numbers)
    room -= low
    return _add_rounded(np.zeros(len(numbers), dtype=np.uint16), room, unit / span)


def for_shader(node: Node) -> Node:
    return node


def places(numbers: Array) -> Any:
    buffer = Int16Buffer.shared(1, len(numbers))
    _add_rounded(buffer.load(), _room(numbers), 32768)
    return buffer


def levels(numbers: Array) -> Any:
    buffer = Int16Buffer.shared(2, len(numbers))
    _add_rounded(buffer.load(), _within(numbers, 1.0), 65500)
    return buffer


def to_channel(channel: Array, numbers: Array) -> None:
    _add_rounded(channel, _within(numbers, 255.0), 1)


def to_floats(node: Node) -> Array:
    if node.is_level:
        return floats(node.value.high) / 255
    kind = np.uint16 if node.unit > SIGNED else np.int16
    return floats(np.frombuffer(node.value.values, dtype=kind)) / node.unit


def _tidy(numbers: Array) -> None:
    """Call it before making what lasts. Amid dead arrays of floats, that would split every hole."""
    if len(numbers) >= _MANY_PIXELS:
        collect()


def _within(numbers: Array, most: float) -> Array:
    room = _room(numbers)
    return np.clip(room, 0.0, most) if np.min(room) < 0 or np.max(room) > most else room


def _room(numbers: Array) -> Array:
    """A copy of the numbers, as floats in the workspace."""
    count = len(numbers)
    room = np.frombuffer(workspace("spare", _FLOAT_SIZE * count), dtype=FLOAT, count=count)
    pack_into(f"{_FLOAT_SIZE * count}s", room, 0, b"")
    room += numbers
    return room


def _add_rounded(target: Array, room: Array, unit: float) -> Array:
    """Add floats × unit to whole numbers, which wrap round. It overwrites the floats."""
    room *= unit
    if max(np.max(room), -np.min(room)) > 4e6:  # too large for the rounder
        room = fraction(room / 65536) * 65536
    room += _ROUNDER
    target += np.frombuffer(room, dtype=np.uint16)[:: _FLOAT_SIZE // 2]
    return target
