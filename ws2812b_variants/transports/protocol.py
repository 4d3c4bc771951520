"""The interface of a transport. It is imported only for types."""

from typing import Protocol

from .._values import Timing


class Transport(Protocol):
    """Sends frames to the LEDs. These members are optional:

    open(chain) -> Timing   if the user gives it as the pin. If this raises, it holds nothing.
    blocks = True           if `send` waits for the wire. MultiStrip then gives it a thread.
    finish()                if it sends in the background. This waits for the last frame.
    is_off                  true while its LEDs have no power.
    """

    def send(self, frame: bytearray) -> None:
        """Send the bytes, which are in wire order. They may change once this returns."""

    def close(self) -> None:
        """Let the last frame finish, and free what was taken."""


Opened = tuple[Transport, Timing]
