"""The latest prints, which each page reads on from where it stopped."""

from __future__ import annotations

import re
import threading
from collections import deque
from itertools import groupby, islice
from typing import Literal

from ..display.console import inert

Kind = Literal["print", "traceback", "command", "run", "gap"]
_MOST_KEPT = 20_000  # characters
_TERMINAL_CODES = re.compile(r"\x1b\[[0-9;?]*[A-Za-z]|\r")


class Log:
    def __init__(self) -> None:
        self._lock = threading.Lock()
        self._pieces: deque[tuple[Kind, str]] = deque()
        self._size = self._count = 0

    def add(self, kind: Kind, text: str) -> None:
        """All but the program's own prints start a line."""
        plain = inert(_TERMINAL_CODES.sub("", text[-_MOST_KEPT:]))[-_MOST_KEPT:]
        if not plain:
            return
        with self._lock:
            if kind != "print" and self._pieces and not self._pieces[-1][1].endswith("\n"):
                self._append("print", "\n")
            self._append(kind, plain)

    def since(self, count: int) -> tuple[list[tuple[Kind, str]], int]:
        """What came after the first `count` pieces, and the count to ask with next time."""
        with self._lock:
            missed, total = self._count - count, self._count
            pieces = list(islice(reversed(self._pieces), missed))[::-1]
        gap: list[tuple[Kind, str]] = [("gap", "")] if len(pieces) < missed else []
        runs = groupby(pieces, key=lambda piece: piece[0])
        return gap + [(kind, "".join(text for _, text in run)) for kind, run in runs], total

    def _append(self, kind: Kind, text: str) -> None:
        self._pieces.append((kind, text))
        self._size, self._count = self._size + len(text), self._count + 1
        while self._size > _MOST_KEPT:
            self._size -= len(self._pieces.popleft()[1])
