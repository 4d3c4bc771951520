"""What a strip needs of its way onto the wire. It is imported only for types."""

from typing import Protocol

from .._values import Timing


class Transport(Protocol):
    """One that the user gives as the pin also has `open(chain) -> Timing`, which gets it ready,
    or raises and holds nothing. One whose `send` waits for the wire sets `blocks = True`:
    MultiStrip gives it a thread. One that sends in the background has `finish()`, which waits.
    """

    def send(self, frame: bytearray) -> None:
        """Send the bytes, which are in wire order. They may change once this returns."""

    def close(self) -> None:
        """Let the last frame finish, and free what was taken."""


Opened = tuple[Transport, Timing]
