"""What `--web` adds to `serve`: a lamp, its page, and perhaps WLED's API."""

from __future__ import annotations

import argparse
import socket
from collections.abc import Callable
from contextlib import ExitStack
from typing import Any

from animations import Layout

from ...driver import WS2812B
from ..display.placement import Points
from ..display.tap import Tap
from ..files import state
from ..lamp.catalog import Catalog
from ..lamp.grid import Grid
from ..lamp.player import Player
from ..lamp.state import Lamp
from ..lamp.store import Store
from ..web.feed import Feed
from ..web.lamp_panel import LampPanel
from ..web.wled import Wled
from . import page

_WLED_PORT = 80


class ServedLamp:
    """Binds the page's port when it is made, and gets the LEDs later. `stack` closes it."""

    def __init__(
        self,
        args: argparse.Namespace,
        stack: ExitStack,
        n: int,
        points: Points | None,
        grid: Grid | None,
        say: Callable[[str], None],
    ) -> None:
        self._n, self._points, self._say, self._dither = n, points, say, args.dither
        # Lamps on one computer cannot share a pin, so the pin names the settings file.
        line = "".join(filter(str.isalnum, (args.pin or "").removeprefix("board."))).upper()
        store = Store(state.folder() / f"lamp-{line or 'simulator'}.json", say)
        self._lamp = stack.enter_context(Lamp(store, Catalog(args.effects, say)))
        panel = LampPanel(self._lamp)
        self._feed = Feed(f"{socket.gethostname().partition('.')[0]} LEDs", panel)
        self._feed.note = panel.note
        wled = [Wled(self._lamp, self._feed, n, line, grid).routes] if args.wled else []
        stack.enter_context(page.served(args, self._feed, *wled))
        if args.wled:
            but = "" if args.web == _WLED_PORT else ", but most of its clients need --web 80"
            say(f"It answers WLED's JSON API{but}.")
        say(f"The settings are kept in {store.path}.")

    def watching(self, pin: Any, drawn_at: Points) -> Tap:
        self._tap = Tap(pin, drawn_at)
        return self._tap

    def player(self, pixels: WS2812B) -> Player:
        self._feed.snapshot = lambda: self._tap.snapshot(pixels, pixels.max_current_ma)
        layout = Layout(self._points) if self._points else Layout.line(self._n)
        return Player(self._lamp, pixels, layout, self._say, self._dither)
