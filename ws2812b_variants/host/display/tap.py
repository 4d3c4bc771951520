"""Copies the frames that go to real LEDs, so that the page can show them."""

from __future__ import annotations

from typing import TYPE_CHECKING, Any

from ..._frame import Line
from ...transports.connect import connect
from .channels import as_rgb
from .eye import Drive, load_of
from .meter import Meter
from .placement import Points
from .snapshot import Snapshot

if TYPE_CHECKING:
    from ..._plan.chain import Chain
    from ..._values import Timing
    from ...driver import WS2812B


class Tap:
    """A transport that passes each frame on to a pin or another transport, and keeps a copy."""

    def __init__(self, pin: Any, points: Points) -> None:
        self._pin, self._strips, self._meter = pin, [points], Meter()

    def open(self, chain: Chain) -> Timing:
        self._order, self._frame = chain.order, bytes(chain.size)
        self._model = Line(chain.variant, chain.n, chain.order)
        self._transport, timing = connect(self._pin, chain)
        return timing

    def send(self, frame: bytearray) -> None:
        self._transport.send(frame)
        self._frame = bytes(frame)
        self._meter.count(0)

    def close(self) -> None:
        self._transport.close()

    def snapshot(self, pixels: WS2812B, budget_ma: float | None) -> Snapshot:
        frame, model = self._frame, self._model
        # The load must be that of this very frame, while another thread sends the next.
        load = load_of(model.draw_ma((model.weigh or sum)(frame)), model.idle_ma, budget_ma)
        rgb, name = as_rgb(frame, self._order), f"{len(pixels)} × {pixels.variant}"
        figures = self._meter.fps, pixels.current_ma, budget_ma
        return Snapshot(self._strips, rgb, name, *figures, Drive(load, pixels.dimmer))
