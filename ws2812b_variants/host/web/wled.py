"""The part of WLED's JSON API that Home Assistant, the phone apps, LedFx and Hyperion use."""

from __future__ import annotations

import asyncio
import hashlib
import socket
import time
from collections.abc import Callable
from pathlib import Path
from typing import Any

from aiohttp import web

from ..lamp.grid import Grid
from ..lamp.settings import PALETTES
from ..lamp.state import Lamp
from .feed import Feed
from .panels import display_name
from .sockets import Socket, Sockets, json_object
from .wled_request import carry_out
from .wled_state import CAPABILITIES, presets_of, state_of

# Clients choose their features by these. They give the API's version, not this program's.
_API_VERSION, _API_BUILD = "0.15.0", 2412100
_TICK_SECONDS = 0.05
_FIGURES_SECONDS = 10  # Home Assistant stops polling while its socket is open
_MACHINE_ID = Path("/etc/machine-id")

Answer = Callable[[web.Request], Any]


class Wled:
    """Serves the API. `line` identifies this lamp among those on the same computer."""

    def __init__(
        self, lamp: Lamp, feed: Feed, count: int, line: str, grid: Grid | None = None
    ) -> None:
        self._lamp, self._feed, self._count, self._grid = lamp, feed, count, grid
        self._mac, self._began = _mac(line), time.monotonic()
        self._presets, self._presets_time = lamp.presets, int(time.time())

    def routes(self, sockets: Sockets) -> list[web.RouteDef]:
        self._sockets = sockets
        changing: dict[str, Answer] = {
            "/json": lambda request: self._both(request) | self._lists(),
            "/json/state": lambda _: self._state(),
            "/json/si": self._both,
        }
        fixed: dict[str, Answer] = {
            "/json/info": self._info,
            "/json/effects": lambda _: self._lists()["effects"],
            "/json/eff": lambda _: self._lists()["effects"],
            "/json/palettes": lambda _: self._lists()["palettes"],
            "/json/pal": lambda _: self._lists()["palettes"],
            "/json/cfg": lambda _: {"id": {"name": self._feed.title}},
            "/presets.json": lambda _: presets_of(self._lamp),
        }
        routes = [web.get("/ws", self._socket)]
        for slash in ("", "/"):
            routes += [web.get(path + slash, _answer(f)) for path, f in (changing | fixed).items()]
            for method in (web.post, web.put):
                routes += [method(path + slash, self._change) for path in changing]
        return routes

    async def _change(self, request: web.Request) -> web.Response:
        try:
            warning = self._take(json_object(await request.read()))
        except ValueError as error:
            return web.json_response({"error": str(error)}, status=400)
        answer = self._state() if "/state" in request.path else self._both(request)
        return web.json_response(answer | {"warning": warning} if warning else answer)

    async def _socket(self, request: web.Request) -> Socket:
        sent: object = None

        async def send_updates(socket: Socket) -> None:
            nonlocal sent
            effects = self._lamp.catalog.names
            while True:
                lamp, state = self._lamp, self._state()
                del state["nl"]["rem"]  # clients count it down by themselves
                now = state, lamp.presets, lamp.shows_stream, self._uptime // _FIGURES_SECONDS
                # A client that is listening fetches no lists, and fails on an `fx` that it lacks.
                lists = self._lists() if effects != lamp.catalog.names else {}
                if now != sent or lists:
                    sent, effects = now, lamp.catalog.names
                    await socket.send_json(self._both(request) | lists)
                await asyncio.sleep(_TICK_SECONDS)

        def on_message(state: dict[str, Any]) -> None:
            nonlocal sent
            self._take(state)
            sent = None  # each message gets an answer

        return await self._sockets.serve(request, send_updates, on_message)

    def _take(self, state: dict[str, Any]) -> str:
        """Carry out a request, and return what was left undone."""
        with self._lamp.request():
            carry_out(state, self._lamp, self._grid.leds if self._grid else range(self._count))
            return self._lamp.warning

    @property
    def _uptime(self) -> int:
        return int(time.monotonic() - self._began)

    def _presets_changed_at(self) -> int:
        """Clients fetch the presets again when it differs, so two changes never share a second."""
        if self._presets is not self._lamp.presets:
            self._presets = self._lamp.presets
            self._presets_time = max(self._presets_time + 1, int(time.time()))
        return self._presets_time

    def _lists(self) -> dict[str, list[str]]:
        return {
            "effects": [*map(display_name, self._lamp.catalog.names)],
            "palettes": [*map(display_name, PALETTES)],
        }

    def _both(self, request: web.Request) -> dict[str, Any]:
        return {"state": self._state(), "info": self._info(request)}

    def _state(self) -> dict[str, Any]:
        return state_of(self._lamp, self._count)

    def _info(self, request: web.Request) -> dict[str, Any]:
        snapshot, grid = self._feed.snapshot(), self._grid
        return {
            "name": self._feed.title,
            "brand": "ws2812b",
            "product": "ws2812b serve",  # so that no client offers a WLED firmware update
            "arch": "python",
            "ver": _API_VERSION,
            "vid": _API_BUILD,
            "mac": self._mac,
            "ip": request.get_extra_info("sockname", [""])[0],
            "uptime": self._uptime,
            "leds": {
                "count": self._count,
                "fps": round(snapshot.fps) if snapshot else 0,
                "pwr": round(snapshot.current_ma) if snapshot else 0,
                "maxpwr": round(snapshot.budget_ma or 0) if snapshot else 0,
                "maxseg": 1,
                "seglc": [CAPABILITIES],
                "lc": CAPABILITIES,
                "rgbw": False,
                "wv": 0,
                "cct": True,
                **({"matrix": {"w": grid.width, "h": grid.height}} if grid else {}),
            },
            "live": self._lamp.shows_stream,
            "lm": self._lamp.stream or "",
            "lip": "",
            "ws": self._sockets.count,
            "fxcount": len(self._lamp.catalog.names),
            "palcount": len(PALETTES),
            "wifi": {"bssid": "", "rssi": 0, "signal": 0, "channel": 0},
            "fs": {"u": 0, "t": 1, "pmt": self._presets_changed_at()},
        }


def _answer(make: Answer) -> Callable[[web.Request], Any]:
    async def answer(request: web.Request) -> web.Response:
        return web.json_response(make(request))

    return answer


def _mac(line: str) -> str:
    """A made-up, locally administered MAC address. It is stable, since clients use it as an ID."""
    try:
        machine = _MACHINE_ID.read_bytes().strip()
    except OSError:
        machine = b""
    seed = (machine or socket.gethostname().encode()) + f" ws2812b {line}".encode()
    return "02" + hashlib.sha256(seed).hexdigest()[:10]
