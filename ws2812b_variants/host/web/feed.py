"""What a command shows on the page. The command writes it, and the server's thread reads it."""

from __future__ import annotations

import re
from collections.abc import Callable
from typing import Any, Protocol

from ..display.console import inert
from ..display.snapshot import Snapshot

Control = dict[str, Any]  # `name`, `kind`, `label`, `value`, and what its kind needs
_MOST_PRINTED = 12_000  # characters
_TERMINAL_CODES = re.compile(r"\x1b\[[0-9;?]*[A-Za-z]|\r")


class Panel(Protocol):
    def controls(self) -> list[Control]: ...

    def change(self, name: str, value: Any) -> None:
        """Set a control. For a bad name or value, raise ValueError and change nothing."""


class Feed:
    def __init__(self, title: str, panel: Panel) -> None:
        self.title, self.panel = title, panel
        self.snapshot: Callable[[], Snapshot | None] = lambda: None
        self.note: Callable[[], str] = lambda: ""
        self.prints = ""

    def print(self, text: str) -> None:
        plain = inert(_TERMINAL_CODES.sub("", text[-_MOST_PRINTED:]))
        self.prints = (self.prints + plain)[-_MOST_PRINTED:]
