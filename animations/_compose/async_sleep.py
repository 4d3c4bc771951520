"""The package's one coroutine. It is apart, since a file with `async` code cannot be compiled."""

from __future__ import annotations

import asyncio  # a separate library on boards

TYPE_CHECKING = False
if TYPE_CHECKING:
    from collections.abc import Callable


async def sleep(seconds: Callable[[], float]) -> None:
    await asyncio.sleep(seconds())
