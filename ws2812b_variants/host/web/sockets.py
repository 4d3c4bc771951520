"""A websocket that is sent only the newest state, so that a slow client has no queue."""

from __future__ import annotations

import asyncio
import json
from collections.abc import Awaitable, Callable
from contextlib import suppress
from typing import Any

from aiohttp import WSMsgType, web

from .guard import Guard

MOST_SOCKETS = 24
LARGEST_BODY = 16_384
_HEARTBEAT_SECONDS = 10

Socket = web.WebSocketResponse


class Sockets:
    def __init__(self, guard: Guard) -> None:
        self._guard, self.count = guard, 0

    async def serve(
        self,
        request: web.Request,
        send_updates: Callable[[Socket], Awaitable[None]],
        on_message: Callable[[dict[str, Any]], None],
    ) -> Socket:
        """`send_updates` runs until the client leaves. `on_message` may raise ValueError."""
        if self.count >= MOST_SOCKETS:
            raise web.HTTPServiceUnavailable(text=f"{MOST_SOCKETS} pages are open: close one.")
        socket = Socket(
            heartbeat=_HEARTBEAT_SECONDS, max_msg_size=LARGEST_BODY, compress=False, autoping=False
        )
        self.count += 1
        try:
            await socket.prepare(request)
            self._guard.keep(request)
            sending = asyncio.ensure_future(_until_gone(send_updates(socket)))
            try:
                await _until_gone(self._listen(socket, on_message))
            finally:
                sending.cancel()
        finally:
            self.count -= 1
        return socket

    async def _listen(self, socket: Socket, on_message: Callable[[dict[str, Any]], None]) -> None:
        async for message in socket:
            if message.type is WSMsgType.PING:
                await socket.pong(message.data)
            elif message.type is WSMsgType.TEXT:
                try:
                    on_message(json_object(message.data))
                except ValueError as error:
                    await socket.send_json({"error": str(error)})
            await asyncio.sleep(0.002 * self.count)  # so that a flood cannot starve the LEDs


def json_object(data: str | bytes) -> dict[str, Any]:
    try:
        found = json.loads(data)
    except (ValueError, RecursionError) as error:
        raise ValueError(f"that is not JSON ({error})") from None
    if not isinstance(found, dict):
        raise ValueError('send a JSON object, such as {"on": true}')
    return found


async def _until_gone(work: Awaitable[None]) -> None:
    with suppress(ConnectionError):
        await work
