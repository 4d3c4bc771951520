"""Access control and rate limits for the page's server."""

from __future__ import annotations

import asyncio
import math
import re
import socket
from collections.abc import Awaitable, Callable, Sequence
from ipaddress import IPv4Address, IPv4Network
from typing import Any

from aiohttp import web

MOST_CONNECTIONS = 64
IDLE_SECONDS = 10
PAUSE_SECONDS = 0.004  # after each request or message, so that a flood cannot starve the LEDs
_HOST = re.compile(r"([a-z0-9_.-]+?)\.?(:\d{1,5})?")
_ADDRESS = re.compile(r"\d+\.\d+\.\d+\.\d+")
# These are not in the public DNS, so they cannot be used for DNS rebinding.
_HOME_DOMAINS = (".local", ".localhost", ".localdomain", ".lan", ".home", ".home.arpa", ".internal")


class Guard:
    def __init__(self, allow: Sequence[IPv4Network]) -> None:
        self._allow = allow
        self._own_name = socket.gethostname().lower()
        self._deadlines: dict[Any, float] = {}  # of each connection's transport
        self._turn = asyncio.Lock()

    def admit(self, transport: Any) -> bool:
        """When full, drop a client that --allow does not list, or else the longest idle one."""
        self.sweep()
        self._deadlines[transport] = _now() + IDLE_SECONDS
        if len(self._deadlines) > MOST_CONNECTIONS:
            self._drop(min(self._deadlines, key=lambda t: (self._allows(t), self._deadlines[t])))
        return transport in self._deadlines

    def sweep(self, everything: bool = False) -> None:
        now = _now()
        for transport, deadline in list(self._deadlines.items()):
            has_ended = transport.is_closing() and not transport.get_write_buffer_size()
            if everything or has_ended or now > deadline:
                self._drop(transport)

    def keep(self, request: web.Request, seconds: float = math.inf) -> None:
        if request.transport in self._deadlines:
            self._deadlines[request.transport] = _now() + seconds

    async def pause(self) -> None:
        async with self._turn:
            await asyncio.sleep(PAUSE_SECONDS)

    @web.middleware
    async def check(
        self, request: web.Request, handler: Callable[[web.Request], Awaitable[web.StreamResponse]]
    ) -> web.StreamResponse:
        await self.pause()
        if refusal := self._refusal(request):
            raise web.HTTPForbidden(text=refusal)
        self.keep(request, IDLE_SECONDS)
        try:
            return await handler(request)
        finally:
            self.keep(request, IDLE_SECONDS)

    async def add_headers(self, request: web.Request, response: web.StreamResponse) -> None:
        response.headers.update(
            {
                "Server": "ws2812b",
                "Cache-Control": "no-cache",
                "Content-Security-Policy": "default-src 'self'; frame-ancestors 'none'",
                "Cross-Origin-Resource-Policy": "same-origin",
                "X-Content-Type-Options": "nosniff",
            }
        )

    def _refusal(self, request: web.Request) -> str | None:
        if not self._allows(request.transport):
            return "--allow does not list your address."
        host = request.headers.get("Host", "").lower()
        if not self._is_ours(host):
            return "This server does not go by that name: use its address, or its .local name."
        origin = request.headers.get("Origin", f"http://{host}").lower()
        if origin not in (f"http://{host}", f"https://{host}"):
            return "Another web site may not use this server: open its own page."
        return None

    def _is_ours(self, host: str) -> bool:
        if not (found := _HOST.fullmatch(host)):
            return False
        name = found[1]
        is_at_home = "." not in name or name.endswith(_HOME_DOMAINS) or name == self._own_name
        return is_at_home or bool(_ADDRESS.fullmatch(name))

    def _allows(self, transport: Any) -> bool:
        peer = transport.get_extra_info("peername") if transport else None
        return not self._allow or any(peer and IPv4Address(peer[0]) in each for each in self._allow)

    def _drop(self, transport: Any) -> None:
        del self._deadlines[transport]
        transport.abort()


def _now() -> float:
    return asyncio.get_running_loop().time()
