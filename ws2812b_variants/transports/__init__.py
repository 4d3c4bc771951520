"""The ways onto the wire. Each is imported only when it is chosen."""

_names = globals()  # for `_setup.unload`

TYPE_CHECKING = False
if TYPE_CHECKING:
    from typing import Protocol

    from .._values.timing import Timing
    from .choice import Chain

    class Transport(Protocol):
        """What a strip needs of its way onto the wire.

        One whose `send` waits for the wire sets `blocks = True`: MultiStrip gives it a thread.
        """

        def open(self, chain: Chain) -> Timing:
            """Get ready for this chain, or raise and hold nothing."""

        def send(self, frame: bytearray) -> None:
            """Send the bytes, which are in wire order. They may change once this returns."""

        def close(self) -> None:
            """Let the last frame finish, and free what was taken."""
