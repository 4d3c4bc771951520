"""What a command shows on the page. The command writes it, and the server's thread reads it."""

from __future__ import annotations

from collections.abc import Callable
from typing import Any, Protocol

from ..display.snapshot import Snapshot
from .log import Log

Control = dict[str, Any]  # `name`, `kind`, `label`, `value`, and what its kind needs


class Panel(Protocol):
    def controls(self) -> list[Control]: ...

    def change(self, name: str, value: Any) -> None:
        """Set a control. For a bad name or value, raise ValueError and change nothing."""


class Feed:
    def __init__(self, title: str, panel: Panel) -> None:
        self.title, self.panel = title, panel
        self.snapshot: Callable[[], Snapshot | None] = lambda: None
        self.note: Callable[[], str] = lambda: ""  # a notice in each line
        self.stopped = ""  # what the page says in place of "Live", such as "Failed"
        self.log = Log()
