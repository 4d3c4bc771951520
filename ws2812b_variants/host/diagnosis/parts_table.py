"""The parts side by side."""

from __future__ import annotations

from collections.abc import Callable
from typing import Any

from ..._values import Variant
from ..._values.variant_rules import figure_names
from ...variants import PARTS

_WIDTH = 80


def as_data() -> dict[str, dict[str, Any]]:
    return {
        part.name: {figure: getattr(part, figure) for figure in figure_names()} for part in PARTS
    }


def as_text() -> str:
    """Parts with the same figures share a column."""
    columns: dict[tuple[str, ...], list[str]] = {}
    for part in PARTS:
        columns.setdefault(tuple(cell(part) for cell in _ROWS.values()), []).append(part.name)
    depth = max(map(len, columns.values()))
    table = [[""] * depth + list(_ROWS)]
    table += [[""] * (depth - len(names)) + names + list(cells) for cells, names in columns.items()]
    heads, *columns_left = ([cell.ljust(max(map(len, each))) for cell in each] for each in table)
    blocks = [[heads]]
    for column in columns_left:
        if sum(len(each[0]) + 2 for each in blocks[-1]) + len(column[0]) > _WIDTH:
            blocks.append([heads])
        blocks[-1].append(column)
    texts = ("\n".join("  ".join(row).rstrip() for row in zip(*block)) for block in blocks)
    note = "* The sheet gives no upper limit, so this one is assumed."
    return "\n\n".join([*(text.lstrip("\n") for text in texts), note])


def _range(limits: tuple[float, float | None] | None) -> str:
    if not limits:
        return "-"
    return f"from {limits[0]:g}" if limits[1] is None else f"{limits[0]:g}-{limits[1]:g}"


def _pulse(name: str) -> Callable[[Variant], str]:
    return lambda part: _range(getattr(part, name)) + "*" * (name in part.assumed)


def _logic_high(part: Variant) -> str:
    if not part.logic_high:
        return "-"
    share, volts = part.logic_high
    return f"{share:g} × VDD" if share else f"{volts:g} V"


_ROWS: dict[str, Callable[[Variant], str]] = {
    "T0H, ns": _pulse("t0h"),
    "T1H, ns": _pulse("t1h"),
    "T0L, ns": _pulse("t0l"),
    "T1L, ns": _pulse("t1l"),
    "Period, ns": _pulse("period"),
    "Reset, us": lambda part: f"{part.reset_us:g}",
    "mA a channel": lambda part: f"{part.channel_ma:g}",
    "Idle mA": lambda part: f"{part.idle_ma:g}",
    "Supply, V": lambda part: _range(part.supply_v),
    "Logic high": _logic_high,
    "PWM, Hz": lambda part: f"{part.pwm_hz:g}" if part.pwm_hz else "-",
}
