"""The page's websocket.

To the page go frames, as RGB bytes, and JSON with whichever of `places`, `status` and `controls`
has changed, any new `prints`, and the `gain` to draw the next frames with.

The page sends {"set": name, "to": value, "id": n}. It gets {"done": n} after the controls that
resulted, so it knows which states are older than its change. It also sends {"seen": n} for n frames
drawn, and {"alive": true}, which is echoed.
"""

from __future__ import annotations

import asyncio
import json
from contextlib import suppress
from typing import Any

from aiohttp import web

from ..display.eye import Eye
from ..display.placement import in_space
from ..display.snapshot import Snapshot
from .feed import Feed
from .sockets import Socket, Sockets

_TICK_SECONDS = 1 / 60
_SLOW_SECONDS = 0.25  # figures and prints would be a blur if they came more often
_STILL_SECONDS = 0.1  # how often a still frame is sent again while its gain changes
_MOST_UNSEEN = 4  # frames; a browser queues them without limit for a sleeping tab


class Live:
    def __init__(self, feed: Feed, sockets: Sockets) -> None:
        self._feed, self._sockets = feed, sockets
        self._values: dict[str, Any] = {}
        self._texts: dict[str, str] = {}  # the values as messages, made once for all pages
        self._eye, self._rgb, self._gain = Eye(), b"", 1.0
        self._strips: object = None
        self._next_poll = self._next_slow_poll = self._next_exposure = 0.0

    async def serve(self, request: web.Request) -> Socket:
        page = _Page(self, self._feed)
        try:
            return await self._sockets.serve(request, page.send_updates, page.on_message)
        finally:
            page.release_buttons()

    def newest(self) -> tuple[dict[str, str], bytes, float]:
        now = asyncio.get_running_loop().time()
        if now >= self._next_poll:
            self._next_poll = now + _TICK_SECONDS / 2
            snapshot = self._feed.snapshot()
            if snapshot:
                self._take_frame(snapshot, now)
            else:  # an earlier run's picture must not stay
                self._rgb = bytes(len(self._rgb))
            self._put("controls", self._feed.panel.controls())
            if now >= self._next_slow_poll:
                self._next_slow_poll = now + _SLOW_SECONDS
                self._put("status", self._status(snapshot))
        return dict(self._texts), self._rgb, self._gain

    def look_again(self) -> None:
        """Make `newest` ask the command afresh, since a control has changed."""
        self._next_poll = 0.0

    def _take_frame(self, snapshot: Snapshot, now: float) -> None:
        if snapshot.strips is not self._strips:
            self._strips = snapshot.strips
            self._put("places", in_space(snapshot.strips).round(2).tolist())
        if snapshot.rgb != self._rgb or now >= self._next_exposure:
            self._rgb, self._gain = snapshot.rgb, self._eye.gain(now, snapshot.rgb, snapshot.drive)
            self._next_exposure = now + _STILL_SECONDS

    def _status(self, snapshot: Snapshot | None) -> dict[str, Any]:
        status: dict[str, Any] = {"title": self._feed.title, "note": self._feed.note()}
        status["stopped"] = self._feed.stopped
        if snapshot:
            status |= {
                "name": snapshot.name,
                "fps": round(snapshot.fps),
                "current": round(snapshot.current_ma, 1),
                "budget": snapshot.budget_ma,
                "parts": snapshot.parts,
            }
        return status

    def _put(self, name: str, value: Any) -> None:
        if name not in self._values or value != self._values[name]:
            self._values[name], self._texts[name] = value, json.dumps({name: value})


class _Page:
    def __init__(self, live: Live, feed: Feed) -> None:
        self._live, self._panel = live, feed.panel
        self._log, self._printed, self._next_prints = feed.log, 0, 0.0
        self._done: int | None = None  # the id of the last change, until the page is told
        self._unseen, self._is_asked = 0, False
        self._held: set[str] = set()

    async def send_updates(self, socket: Socket) -> None:
        sent: dict[str, str] = {}
        shown, exposed = b"", 1.0
        while True:
            done, self._done = self._done, None
            texts, rgb, gain = self._live.newest()
            for name, text in texts.items():
                if sent.get(name) is not text:
                    await socket.send_str(text)
            if done is not None:
                await socket.send_json({"done": done})
            await self._send_prints(socket)
            if rgb and (rgb, gain) != (shown, exposed) and self._unseen < _MOST_UNSEEN:
                if gain != exposed:
                    await socket.send_json({"gain": gain})
                shown, exposed, self._unseen = rgb, gain, self._unseen + 1
                await socket.send_bytes(rgb)
            if self._is_asked:
                self._is_asked = False
                await socket.send_json({"alive": True})
            sent = texts
            # All pages wake together, so that they share one snapshot.
            await asyncio.sleep(_TICK_SECONDS - asyncio.get_running_loop().time() % _TICK_SECONDS)

    async def _send_prints(self, socket: Socket) -> None:
        now = asyncio.get_running_loop().time()
        if now >= self._next_prints:
            pieces, self._printed = self._log.since(self._printed)
            if pieces:
                self._next_prints = now + _SLOW_SECONDS
                await socket.send_json({"prints": pieces})

    def on_message(self, message: dict[str, Any]) -> None:
        name, value, seen = message.get("set"), message.get("to"), message.get("seen")
        if type(seen) is int and seen > 0:
            self._unseen = max(0, self._unseen - seen)
        elif "alive" in message:
            self._is_asked = True
        elif isinstance(name, str):
            if type(message.get("id")) is int:
                self._done = message["id"]
            self._live.look_again()
            self._set(name, value)
        else:
            raise ValueError('send {"set": name, "to": value}')

    def _set(self, name: str, value: Any) -> None:
        self._panel.change(name, value)
        buttons = [each["name"] for each in self._panel.controls() if each["kind"] == "button"]
        if value and name in buttons:
            self._held.add(name)
        else:
            self._held.discard(name)

    def release_buttons(self) -> None:
        """Release the buttons that this page held when it disconnected."""
        for name in self._held:
            with suppress(ValueError):
                self._panel.change(name, False)
