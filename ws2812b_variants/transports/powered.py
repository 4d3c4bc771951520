"""A board's own pixels, which may have a pin that switches their power."""

from __future__ import annotations

import board
import digitalio

TYPE_CHECKING = False
if TYPE_CHECKING:
    from .protocol import Transport


class Powered:
    """Keeps the power on for as long as the transport is open."""

    def __init__(self, transport: Transport) -> None:
        self.send = transport.send
        self._transport = transport
        self._switch = None
        inverted = getattr(board, "NEOPIXEL_POWER_INVERTED", None)
        pin = inverted or getattr(board, "NEOPIXEL_POWER", None)
        if pin:
            try:
                self._switch = digitalio.DigitalInOut(pin)
            except ValueError:
                return  # the program holds that pin itself
            self._switch.switch_to_output(value=not inverted)

    def finish(self) -> None:
        if hasattr(self._transport, "finish"):
            self._transport.finish()

    def close(self) -> None:
        try:
            self._transport.close()
        finally:
            if self._switch:
                self._switch.deinit()
