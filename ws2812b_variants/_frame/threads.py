"""Lets the same code mind CPython's threads, and run on a board, which has none."""

from __future__ import annotations

import sys

TYPE_CHECKING = False
if TYPE_CHECKING or sys.implementation.name == "cpython":
    from collections.abc import Callable
    from threading import local as ThreadLocal
    from typing import Any

    from .threads_cpython import Turn, alone, while_writing
else:

    class Turn:
        pass

    ThreadLocal = Turn

    def alone(owner: Any, work: Callable[..., Any], *arguments: Any) -> Any:
        return work(*arguments)

    def while_writing(work: Callable[..., Any], *arguments: Any) -> Any:
        return work(*arguments)
