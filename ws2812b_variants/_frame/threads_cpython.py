"""The two locks. A thread that needs both takes the send lock first.

Both are reentrant, so a signal handler may blank the strip.
"""

from __future__ import annotations

import threading
from collections.abc import Callable
from typing import Any

WRITE_LOCK = threading.RLock()  # held for the moment in which pixels are written or copied


class SendLock:
    """Held from the copy of a picture until it is sent. The lines of a MultiStrip share one."""

    def __init__(self) -> None:
        self.lock: Any = threading.RLock()
        self.queue = threading.RLock()


def with_send_lock(owner: Any, work: Callable[..., Any], *arguments: Any) -> Any:
    """Do the work while holding `owner.send_lock`."""
    send_lock = owner.send_lock
    if not send_lock.lock._is_owned():
        # Python's locks are unfair: a thread that shows without a pause would keep others out.
        # So whoever waits holds the queue, and the thread that has just sent must wait for that.
        with send_lock.queue, send_lock.lock:
            pass
    with send_lock.lock:
        if send_lock is owner.send_lock:
            return work(*arguments)
    return with_send_lock(owner, work, *arguments)  # it was given a group's lock meanwhile


def with_write_lock(work: Callable[..., Any], *arguments: Any) -> Any:
    with WRITE_LOCK:
        return work(*arguments)
