"""Turns floats into the forms that nodes and shaders take. In numpy, those are floats too."""

from __future__ import annotations

from typing import TYPE_CHECKING, Any

from . import TURN, floats, np
from .nodes_cpython import Node

if TYPE_CHECKING:
    from . import Array

_ZERO, _HALF, _ONE = floats(0), floats(0.5), floats(1)


def still(numbers: Array, is_level: bool = False, low: float = 0, span: float = 1) -> Node:
    """A node that never changes: `(numbers - low) / span`."""
    node = Node((), is_level)
    node.give(floats((numbers - low) / span))
    return node


def standing_waves(turns: Array) -> Any:
    """A wave that travels is a mix of two that stand still. So its cosines are taken only once."""
    return np.cos(turns * TURN), np.sin(turns * TURN)


def summand(numbers: Array, unit: int, low: float, span: float) -> Array:
    """`(numbers - low) / span`, as a `Sum` with this unit can include it."""
    return floats((numbers - low) / span)


def for_shader(node: Any) -> Node:
    """A sum that wraps, which from now on only a shader reads."""
    node.keep_turns()
    return node


def places(numbers: Array) -> Any:
    """For a shader. On a board they hold until the next frame."""
    return numbers * _HALF


def levels(numbers: Array) -> Any:
    """The same, held between 0 and 1."""
    return np.minimum(np.maximum(numbers, _ZERO), _ONE)


def to_channel(channel: Array, numbers: Array) -> None:
    """Put them into a dark channel, held between 0 and 255."""
    channel[:] = np.clip(numbers, 0, 255) + _HALF


def to_floats(node: Node) -> Array:
    return node.value.copy()
