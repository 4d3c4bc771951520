"""Checks what a playlist is given, and makes its entries and their transitions."""

from __future__ import annotations

from .. import _checks as checks
from .parts import new_player

TYPE_CHECKING = False
if TYPE_CHECKING:
    from typing import Any

_TRANSITIONS = (
    "cut fade fade_through_black wipe dissolve iris clock wipe_left wipe_right wipe_up wipe_down "
    + "push_left push_right push_up push_down"
)


def new_entry(rotation: Any, animation: Any, seconds: Any, cycles: Any, name: Any) -> Any:
    """Its player, its transition, and its length in microseconds or in cycles."""
    stage = rotation.stage
    taken = [layer for player in stage._players for layer in player.layers]
    player = new_player(stage, animation, [each for each in stage._layers if each not in taken])
    way_in = transition(rotation, name or rotation.name)
    length_us = None if seconds is None else checks.microseconds("seconds", seconds, 0.001)
    cycles = None if cycles is None else checks.whole("cycles", cycles, 1)
    if cycles and seconds:
        raise ValueError("give an entry seconds or cycles, not both")
    if cycles and not player.counts_cycles():
        raise ValueError(f"this {type(animation).__name__} has no cycles: give it seconds")
    if not player.layers or any(layer in taken for layer in player.layers):
        raise ValueError("each entry needs a layer of its own: give it a new playlist.layer()")
    return player, way_in, length_us, cycles


def transition(rotation: Any, name: str) -> Any:
    """It is worked out ahead, so that its first frame is not late."""
    made = rotation.transitions
    if checks.choice("transition", name, _TRANSITIONS.split()) not in made:
        from .._compose import transitions

        made[name] = transitions.make(name, rotation.stage.layout, rotation.random)
    return made[name]
