"""Serves the page from a thread, so that no client can hold the LEDs up."""

from __future__ import annotations

import asyncio
import errno
import logging
import os
import socket
import threading
from collections.abc import Callable, Sequence
from contextlib import suppress
from importlib.resources import files
from ipaddress import IPv4Address, IPv4Network
from typing import Any

from aiohttp import web
from aiohttp.http import HttpProcessingError

from .feed import Feed
from .guard import Guard
from .live import Live
from .sockets import LARGEST_BODY, Sockets

_TYPES = {
    ".html": "text/html",
    ".css": "text/css",
    ".js": "text/javascript",
    ".svg": "image/svg+xml",
}
_SWEEP_SECONDS = 1
_CLIENTS_FAULTS = (HttpProcessingError, web.RequestPayloadError, ConnectionError)

_log = logging.getLogger(__name__)
_log.addFilter(lambda record: not isinstance((record.exc_info or [0, 0])[1], _CLIENTS_FAULTS))


class Server:
    """Serves inside a `with` block. `more_routes` returns any routes besides the page's."""

    def __init__(
        self,
        feed: Feed,
        address: IPv4Address,
        port: int,
        allow: Sequence[IPv4Network] = (),
        more_routes: Callable[[Sockets], list[web.RouteDef]] = lambda _: [],
    ) -> None:
        self._address, self._allow = address, allow
        self._guard = guard = Guard(allow)
        sockets = Sockets(guard)
        self._app = web.Application(middlewares=[guard.check], client_max_size=LARGEST_BODY)
        self._app.on_response_prepare.append(guard.add_headers)
        self._app.add_routes([*_files(), web.get("/live", Live(feed, sockets).serve)])
        self._app.add_routes(more_routes(sockets))
        self._socket = _listening(str(address), port)
        self.port: int = self._socket.getsockname()[1]
        self._loop, self._closing = asyncio.new_event_loop(), asyncio.Event()
        self._thread = threading.Thread(target=self._run, daemon=True)

    def describe(self) -> str:
        """Say what the page's address is, and who can reach it."""
        host = str(self._address)
        if self._address.is_unspecified:
            host = socket.gethostname().partition(".")[0] + ".local"
        if self._address.is_loopback:
            who = "Only this computer can reach it: --bind 0.0.0.0 opens it to others"
        elif self._allow:
            who = f"It has no password, and answers only {', '.join(map(str, self._allow))}"
        else:
            who = "It has no password: anyone on the network can use it. --allow limits who"
        return f"The page is at http://{host}{'' if self.port == 80 else f':{self.port}'}/\n{who}."

    def __enter__(self) -> Server:
        self._thread.start()
        return self

    def __exit__(self, *exception: object) -> None:
        self._loop.call_soon_threadsafe(self._closing.set)
        self._thread.join()
        self._loop.close()

    def _run(self) -> None:
        with self._socket:
            self._loop.run_until_complete(self._serve())

    async def _serve(self) -> None:
        runner = web.AppRunner(
            self._app, access_log=None, logger=_log, auto_decompress=False, shutdown_timeout=0.2
        )
        await runner.setup()
        listening = await self._loop.create_server(
            lambda: _Admission(self._guard, runner.server), sock=self._socket
        )
        while not self._closing.is_set():
            with suppress(asyncio.TimeoutError):
                await asyncio.wait_for(self._closing.wait(), _SWEEP_SECONDS)
            self._guard.sweep()
        listening.close()
        self._guard.sweep(everything=True)
        await runner.cleanup()


class _Admission(asyncio.Protocol):
    """Lets the guard limit connections, since aiohttp has no cap and no time-out for them."""

    def __init__(self, guard: Guard, new_handler: Any) -> None:
        self._guard, self._new_handler = guard, new_handler

    def connection_made(self, transport: asyncio.BaseTransport) -> None:
        if self._guard.admit(transport):
            transport.set_protocol(handler := self._new_handler())
            handler.connection_made(transport)


def _files() -> list[web.RouteDef]:
    def route(name: str, body: bytes) -> web.RouteDef:
        async def send(request: web.Request) -> web.Response:
            kind = _TYPES[os.path.splitext(name)[1]]
            return web.Response(body=body, content_type=kind, charset="utf-8")

        return web.get("/" + name.removesuffix("index.html"), send)

    folder = files(__package__) / "static"
    return [route(f.name, f.read_bytes()) for f in folder.iterdir() if f.name.endswith((*_TYPES,))]


def _listening(address: str, port: int) -> socket.socket:
    try:
        return socket.create_server((address, port))
    except OSError as error:
        cure = {
            errno.EADDRINUSE: "stop the program that has it, or give --web another port",
            errno.EACCES: "give --web a port from 1024 up, or use the manual's systemd unit",
        }.get(error.errno or 0, "give --bind an address of this computer, or 0.0.0.0")
        cause = os.strerror(error.errno or 0)
        raise OSError(f"Cannot serve the page on {address}:{port} ({cause}): {cure}") from None
