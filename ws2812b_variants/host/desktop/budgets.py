"""Tells the command what the program's strips may draw together."""

from __future__ import annotations

import weakref
from typing import Any

from ... import _hooks_cpython
from ...multi_strip import MultiStrip
from . import link

_made: list[weakref.ref[Any]] = []
_told: float | None = None


def watch() -> None:
    _hooks_cpython.on_made.append(_note)


def tell() -> None:
    global _told
    _made[:] = [each for each in _made if _is_open(each())]
    strips = [each() for each in _made]
    joined = {id(member) for strip in strips for member in _members(strip)}
    budget = _sum([strip for strip in strips if strip is not None and id(strip) not in joined])
    if budget != _told:
        _told = budget
        link.tell("budget", budget)


def _note(pixels: Any) -> None:
    _made.append(weakref.ref(pixels))
    tell()


def _members(strip: Any) -> list[Any]:
    return list(strip._row.strips) if isinstance(strip, MultiStrip) else []


def _is_open(strip: Any) -> bool:
    return strip is not None and any(each._line.transport for each in _members(strip) or [strip])


def _sum(strips: list[Any]) -> float | None:
    """None if any of them has no limit."""
    budgets = [each.max_current_ma or _sum(_members(each)) for each in strips]
    return sum(filter(None, budgets)) if budgets and all(budgets) else None
