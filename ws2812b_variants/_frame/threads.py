"""CPython's locks, and versions that do nothing for boards, which have no threads."""

from __future__ import annotations

import sys

TYPE_CHECKING = False
if TYPE_CHECKING or sys.implementation.name == "cpython":
    from collections.abc import Callable
    from threading import local as ThreadLocal
    from typing import Any

    from .threads_cpython import with_send_lock, with_write_lock
else:

    class ThreadLocal:
        pass

    def with_send_lock(owner: Any, work: Callable[..., Any], *arguments: Any) -> Any:
        return work(*arguments)

    def with_write_lock(work: Callable[..., Any], *arguments: Any) -> Any:
        return work(*arguments)
