"""The readers' error, and helpers that quote a file's text safely."""

from __future__ import annotations

import shlex
from collections.abc import Sequence
from typing import Any

_LONGEST_QUOTE = 60
_LONGEST_LIST = 6


class LayoutError(ValueError):
    """A file that cannot be read, or that can be read in more than one way.

    `details` are further lines of the message. `option` is an option that would resolve it.
    """

    def __init__(
        self, problem: str, line: int | None = None, option: str = "", details: Sequence[str] = ()
    ) -> None:
        super().__init__(problem)
        self.problem = problem
        self.line = line
        self.option = option
        self.details = details
        self.path = ""
        self.advice = ""
        self.partial: Any = None  # a `Chain` of what was found, for a picture of the problem

    def __str__(self) -> str:
        place = ", ".join(filter(None, [self.path, f"line {self.line}" if self.line else ""]))
        lines = [f"{place}: {self.problem}" if place else self.problem, *self.details, self.advice]
        return "\n".join(inert(line) for line in lines if line)


def inert(text: str) -> str:
    """Escape each character that a terminal would obey or hide."""
    return "".join(char if char.isprintable() else ascii(char)[1:-1] for char in text)


def brief(text: str) -> str:
    return text if len(text) <= _LONGEST_QUOTE else text[:_LONGEST_QUOTE] + "..."


def some(items: Sequence[str], most: int = _LONGEST_LIST) -> str:
    """List the first few items, and count the rest."""
    listed = ", ".join(brief(item) for item in items[:most])
    return f"{listed} and {len(items) - most} more" if len(items) > most else listed


def counted(count: int, noun: str) -> str:
    return f"{count} {noun}" if count == 1 else f"{count} {noun}s"


def shell_word(text: str) -> str:
    """Quote text for a command that the user may paste."""
    return shlex.quote(inert(text))
