"""Tells the command how the program's strips are joined, and what limits they have."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any

from ... import _hooks_cpython
from ..display.limits import Limit
from . import link

# Each with its pins. A strip that is shut stays until another takes its pin, as its LEDs do.
_made: list[tuple[tuple[str, ...], Any]] = []
_told: list[Limit] | None = None


def watch() -> None:
    _hooks_cpython.on_made.append(_note)


def pins_of(pixels: Any) -> tuple[str, ...]:
    """The pins of a WS2812B or a MultiStrip, in order. Other transports have none."""
    return next((pins for pins, each in _made if each is pixels), ())


def tell_limits() -> None:
    global _told
    limits = [
        Limit(pins, float(strip.max_current_ma))
        for pins, strip in _made
        if strip.max_current_ma is not None
    ]
    if limits != _told:
        _told = limits
        link.tell("limits", limits)


def _note(pixels: Any, joined: Sequence[Any]) -> None:
    names = (getattr(strip.pin, "data_pin_name", "") for strip in joined or [pixels])
    pins = tuple(filter(None, names))
    if not pins:
        return
    if joined:
        link.tell("joined", pins)
    else:
        _made[:] = [each for each in _made if pins[0] not in each[0]]
    _made.append((pins, pixels))
    tell_limits()
