"""Makes whatever a command prints safe for any console.

Names of files, pins and parts may hold characters that a terminal would obey, and a code page may
lack some of ours.
"""

from __future__ import annotations

import codecs
import re
import sys
import time
from collections.abc import Iterator
from contextlib import contextmanager, redirect_stderr, redirect_stdout
from typing import Any

_LOOK_ALIKES = {"×": "x", "µ": "u", "–": "-", "−": "-", "▀": " "}
_UNUSUAL = re.compile(r"[^\n\t -~]")
_PATIENCE_SECONDS = 1
_STANDARD_OUTPUT, _STANDARD_ERROR = -11, -12
_VIRTUAL_TERMINAL = 0x4


class Safe:
    """A text stream that escapes control characters."""

    def __init__(self, stream: Any) -> None:
        self.unguarded = stream

    def write(self, text: str) -> int:
        self.unguarded.write(_encodable(self.unguarded, inert(text)))
        return len(text)

    def __getattr__(self, name: str) -> Any:
        return getattr(self.unguarded, name)


class Progress:
    """Call it with the share that is done. It prints only if the work takes over a second."""

    def __init__(self, what: str, at_once: bool = False) -> None:
        self._what, self._due = inert(what), time.monotonic() + _PATIENCE_SECONDS * (not at_once)
        self._has_printed = False

    def __call__(self, done: float) -> None:
        if time.monotonic() < self._due:
            return
        if not self._has_printed:
            write(sys.stderr, f"{self._what}...\n")
        if sys.stderr.isatty():
            write(sys.stderr, f"{done:4.0%}\r")
        self._has_printed, self._due = True, time.monotonic() + 0.1


@contextmanager
def made_safe() -> Iterator[None]:
    if sys.platform == "win32":
        _obey_escape_codes()
    with redirect_stdout(Safe(sys.stdout)), redirect_stderr(Safe(sys.stderr)):
        yield


def write(stream: Any, text: str) -> None:
    """Write and flush without escaping, for our pictures and a program's own prints."""
    while isinstance(stream, Safe):
        stream = stream.unguarded
    stream.write(_encodable(stream, text))
    stream.flush()


def inert(text: str) -> str:
    """Escape each character that a terminal would obey or hide, except new lines and tabs."""
    return _UNUSUAL.sub(_spelled, text)


def _spelled(found: re.Match[str]) -> str:
    return found[0] if found[0].isprintable() else ascii(found[0])[1:-1]


def _encodable(stream: Any, text: str) -> str:
    encoding = getattr(stream, "encoding", None) or "utf-8"
    return text.encode(encoding, __name__).decode(encoding)


def _look_alike(error: Any) -> tuple[str, int]:
    return _LOOK_ALIKES.get(error.object[error.start], "?"), error.start + 1


def _obey_escape_codes() -> None:
    """Turn on escape codes in Windows' older console. On a pipe these calls fail harmlessly."""
    import ctypes

    kernel = vars(ctypes)["windll"].kernel32
    for number in (_STANDARD_OUTPUT, _STANDARD_ERROR):
        handle, mode = kernel.GetStdHandle(number), ctypes.c_ulong()
        if kernel.GetConsoleMode(handle, ctypes.byref(mode)):
            kernel.SetConsoleMode(handle, mode.value | _VIRTUAL_TERMINAL)


codecs.register_error(__name__, _look_alike)
