"""A line that any thread may use."""

from __future__ import annotations

from typing import Any

from . import line
from .threads_cpython import WRITING, Turn, alone, while_writing


class Line(line.Line):
    def __init__(self, variant: Any, n: int, order: str) -> None:
        super().__init__(variant, n, order)
        self.turn = Turn()

    def frame(self) -> bytearray:
        # A copy, so that the bytes which the limit has summed are those that go out.
        with WRITING:
            return self.correct(self.picture) if self.correct else self.picture.copy()

    def show(self) -> None:
        if self.divert:
            self.divert()
        else:
            alone(self, super().show)

    def set_budget(self, budget_ma: float | None) -> None:
        alone(self, super().set_budget, budget_ma)

    def shut(self, pixels: Any) -> None:
        alone(self, while_writing, super().shut, pixels)
