"""`Chain`: what a transport is told of its LEDs, from a strip's arguments once they are checked."""

from __future__ import annotations

from ..errors import is_order, require_number

TYPE_CHECKING = False
if TYPE_CHECKING:
    from typing import Any

    from .._values import Variant

MAX_PIXELS = 65_535


class Chain:
    """The LEDs on one data line, and whether to use the fast timing."""

    def __init__(self, variant: Variant, n: int, order: str = "GRB", fast: bool = False) -> None:
        self.variant = variant
        self.n = n
        self.order = order
        self.fast = fast
        self.size = n * len(order)  # the bytes in a frame


def describe(
    pin: Any, n: Any, bpp: int, pixel_order: Any, variant: Variant, brightness: Any, fast: bool
) -> Chain:
    """The chain that these arguments stand for."""
    require_pin(pin)
    require_number("brightness", brightness)
    return Chain(variant, require_length(n), require_order(pixel_order, bpp, variant), fast)


def require_pin(pin: Any) -> None:
    if pin is None:
        raise TypeError(
            "pin is None: set PIN to your LEDs' data pin, from those in dir(board). "
            + "On a desktop, try `ws2812b run code.py`."
        )
    if isinstance(pin, (int, float, str, type)):
        raise TypeError(
            "pin must be a board pin such as board.MOSI, a busio.SPI, or a transport such as "
            + f"Simulator(), not {pin!r}"
        )


def require_length(n: Any) -> int:
    if isinstance(n, bool) or not (isinstance(n, int) or hasattr(n, "__index__")):
        raise TypeError(f"The number of pixels must be a whole number, not {n!r}")
    if not 1 <= n <= MAX_PIXELS:
        raise ValueError(f"The number of pixels must be from 1 to {MAX_PIXELS}, not {n}")
    return int(n)


def require_order(pixel_order: Any, bpp: int, variant: Variant) -> str:
    """The channels in wire order, such as "GRB", from `neopixel`'s two arguments."""
    if bpp not in (3, 4):
        raise ValueError(f"bpp must be 3 for RGB or 4 for RGBW, not {bpp!r}")
    order = pixel_order or (variant.order if bpp == 3 else None) or "GRBW"[:bpp]
    if isinstance(order, tuple) and all(channel in (0, 1, 2, 3) for channel in order):
        order = "".join("RGBW"[channel] for channel in order)
    if not is_order(order):
        raise ValueError(f'pixel_order must be such as "GRB" or "GRBW", not {pixel_order!r}')
    if variant.order and len(order) != len(variant.order):
        raise ValueError(
            f"{variant} is {variant.order}, not {order}: leave out bpp and pixel_order, "
            + "or use GENERIC, which takes RGB and RGBW"
        )
    return str(order)


def subclass_values(pixels: Any, base: type, dimmer: float | None) -> dict[str, Any] | None:
    """A subclass's own attributes that share a setting's name, or None if it is no subclass."""
    if type(pixels) is base:
        return None
    own = pixels._subclass_values or {}  # what it set before calling our `__init__`
    own.pop("variant", None)
    if dimmer is not None:
        own.pop("dimmer", None)
    elif type(pixels).__init__ is not base.__init__:  # type: ignore[misc]
        own.setdefault("dimmer", 1.0)
    return own
