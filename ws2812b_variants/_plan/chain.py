"""`Chain`: what a transport is told of its LEDs."""

from __future__ import annotations

TYPE_CHECKING = False
if TYPE_CHECKING:
    from .._values import Variant


class Chain:
    """The LEDs on one data line, and whether to use the fast timing."""

    def __init__(self, variant: Variant, n: int, order: str = "GRB", fast: bool = False) -> None:
        self.variant = variant
        self.n = n
        self.order = order
        self.fast = fast
        self.size = n * len(order)  # the bytes in a frame
