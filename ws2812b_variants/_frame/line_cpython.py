"""A line that any thread may use."""

from __future__ import annotations

from collections.abc import Callable
from typing import Any

from . import Line
from .threads_cpython import WRITE_LOCK, SendLock, with_send_lock, with_write_lock


class LockedLine(Line):
    def __init__(self, variant: Any, n: int, order: str) -> None:
        super().__init__(variant, n, order)
        self.send_lock = SendLock()

    def share_lock(self, send_lock: SendLock) -> None:
        """Take a group's lock in place of this line's own."""
        with_send_lock(self, setattr, self, "send_lock", send_lock)

    def set_budget(self, budget_ma: float | None) -> None:
        with_send_lock(self, super().set_budget, budget_ma)

    def corrected(self, settings: Any) -> bytearray:
        # A copy, so that the bytes which the limiter has summed are those that go out.
        with WRITE_LOCK:
            return settings.correct(self.picture) if settings.correct else self.picture.copy()

    def close(self, blank: Callable[[], None]) -> None:
        with_send_lock(self, with_write_lock, super().close, blank)

    def _show_alone(self) -> None:
        with_send_lock(self, self._show_in_lock)

    def _show_in_lock(self) -> None:
        if self.show_group:  # it was joined to others while this thread waited
            self.show_group()
        else:
            super()._show_alone()
