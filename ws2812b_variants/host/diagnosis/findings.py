"""The results of a diagnosis."""

from __future__ import annotations

from dataclasses import dataclass, field
from typing import Any, Literal

from ..._values import Timing


@dataclass
class Finding:
    topic: str
    status: Literal["ok", "note", "fault"]  # a note is for the user to check
    text: str


@dataclass
class Diagnosis:
    """How a board would drive a chain. `plan` is None if it cannot."""

    board: str
    pin: str
    plan: Any = None
    findings: list[Finding] = field(default_factory=list)
    longest: int | None = None  # pixels, where the transport sets a limit

    @property
    def timing(self) -> Timing | None:
        return self.plan.timing if self.plan else None
