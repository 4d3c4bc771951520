"""The two locks. A thread that needs both takes its turn first.

Each can be taken again by the thread that holds them, so a signal handler may blank the strip.
"""

from __future__ import annotations

import threading
from collections.abc import Callable
from typing import Any

WRITING = threading.RLock()  # for the moment in which pixels are written or copied


class Turn:
    """Held from the copy of a picture until it is sent. The lines of a MultiStrip share one."""

    def __init__(self) -> None:
        self.lock: Any = threading.RLock()
        self.queue = threading.RLock()


def alone(owner: Any, work: Callable[..., Any], *arguments: Any) -> Any:
    """Do the work in the owner's `turn`."""
    turn = owner.turn
    if not turn.lock._is_owned():
        # Python's locks are unfair: a thread that shows without a pause would keep others out.
        # So whoever waits holds the queue, and the thread that has just sent must wait for that.
        with turn.queue, turn.lock:
            pass
    with turn.lock:
        if turn is owner.turn:
            return work(*arguments)
    return alone(owner, work, *arguments)  # it was joined to others meanwhile


def while_writing(work: Callable[..., Any], *arguments: Any) -> Any:
    with WRITING:
        return work(*arguments)
