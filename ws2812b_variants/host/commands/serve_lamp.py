"""What `--web` adds to `serve`: a lamp, its page, and perhaps WLED's API."""

from __future__ import annotations

import argparse
import socket
from collections.abc import Callable
from contextlib import ExitStack
from typing import Any

from animations import Layout

from ...driver import WS2812B
from ..display.placement import Points, in_rows
from ..display.tap import Tap
from ..files import state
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
        say: Callable[[str], None],
    ) -> None:
        self._n, self._points = n, points
        # Lamps on one computer cannot share a pin, so the pin names the settings file.
        line = "".join(filter(str.isalnum, (args.pin or "").removeprefix("board."))).upper()
        store = Store(state.folder() / f"lamp-{line or 'simulator'}.json", say)
        self._lamp = stack.enter_context(Lamp(store))
        panel = LampPanel(self._lamp)
        self._feed = Feed(f"{socket.gethostname().partition('.')[0]} LEDs", panel)
        self._feed.note = panel.note
        wled = [Wled(self._lamp, self._feed, n, line).routes] if args.wled else []
        stack.enter_context(page.served(args, self._feed, *wled))
        if args.wled:
            but = "" if args.web == _WLED_PORT else ", but most of its clients need --web 80"
            say(f"It answers WLED's JSON API{but}.")
        say(f"The settings are kept in {store.path}.")

    def watching(self, pin: Any) -> Tap:
        self._tap = Tap(pin, self._points or in_rows(self._n))
        return self._tap

    def player(self, pixels: WS2812B) -> Player:
        budget_ma = pixels.max_current_ma  # the player lowers it to dim
        self._feed.snapshot = lambda: self._tap.snapshot(pixels, budget_ma)
        layout = Layout(self._points) if self._points else Layout.line(self._n)
        return Player(self._lamp, pixels, layout)
