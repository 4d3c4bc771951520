"""The parts that the driver knows: one for each entry in `_plan/sheets.py`."""

from __future__ import annotations

from ._values import Variant

TYPE_CHECKING = False
if TYPE_CHECKING:
    from typing import Any

    GENERIC: Variant


class _Known(Variant):
    """Looks each figure up at its first use, so that a board keeps only the figures in use."""

    def __getattr__(self, name: str) -> Any:
        if name[0] != "_":
            for sheet in _sheets():
                if sheet["name"] == self.name and name in sheet:
                    setattr(self, name, sheet[name])
                    return sheet[name]
        return super().__getattr__(name)


def find(name: str) -> Variant:
    """The part with this name or catalogue name, in any letter case and punctuation."""
    from ._plan.names import look_up

    return look_up(name, PARTS)


def _sheets() -> tuple[dict, ...]:
    from ._plan.sheets import SHEETS  # a board unloads it once a strip is made

    return SHEETS


PARTS = tuple(_Known(sheet["name"]) for sheet in _sheets())
globals().update({part.name: part for part in PARTS})
