"""Sends messages from the program's process to the command, as pickled (kind, *arguments)."""

from __future__ import annotations

import io
import os
import pickle
import sys
import threading
import time
from functools import cache
from typing import BinaryIO, NoReturn

# A message that fits in the buffer is never cut in two by Ctrl-C.
_BUFFER_BYTES = 1 << 20
_LONGEST_TEXT = _BUFFER_BYTES // 8

_pipe: BinaryIO


def connect() -> None:
    """Use standard output as the message pipe, and send the program's prints as messages."""
    global _pipe
    _pipe = os.fdopen(os.dup(1), "wb", _BUFFER_BYTES)
    os.dup2(2, 1)
    sys.stdout, sys.stderr = _Stream("stdout"), _Stream("stderr")
    threading.Thread(target=_end_with, args=(os.getppid(),), daemon=True).start()


def tell(*message: object) -> None:
    try:
        _pipe.write(pickle.dumps(message))
        _pipe.flush()
    except OSError:  # the command has gone
        os._exit(1)


@cache
def warn_once(text: str) -> None:
    tell("warning", text)


def restart() -> NoReturn:
    """Run the program again from its start."""
    tell("restart")
    os._exit(0)


def _end_with(parent: int) -> None:
    while os.getppid() == parent:
        time.sleep(0.5)
    os._exit(1)


class _Stream(io.TextIOBase):
    encoding = "utf-8"

    def __init__(self, name: str) -> None:
        self._name = name

    def write(self, text: str) -> int:
        if not isinstance(text, str):  # a board's console takes bytes too
            text = str(text, "utf-8", "replace")
        for at in range(0, len(text), _LONGEST_TEXT):
            tell("print", self._name, text[at : at + _LONGEST_TEXT])
        return len(text)
