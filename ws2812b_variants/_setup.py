"""The steps of making a strip. Boards unload this code once the strip is made."""

from __future__ import annotations

import sys

from ._frame.bulk import mapper
from ._plan.arguments import require_length, require_number, require_order
from ._values.variant import Variant
from .transports.choice import Chain, connect

TYPE_CHECKING = False
if TYPE_CHECKING:
    from collections.abc import Callable
    from typing import Any

    from ._values.timing import Timing
    from .transports import Transport

_ONLY_FOR_SETUP = "_setup _checks _variant_rules _explain color timing variants"
_ONLY_FOR_CHOOSING = "_choice circuitpython ports pio_plan spi_plan native_plan"


def describe(
    n: Any, bpp: int, pixel_order: Any, variant: Any, brightness: Any, gamma: Any, fast: bool
) -> Chain:
    """The chain that these arguments stand for; bad ones are refused."""
    if not isinstance(variant, Variant):
        from .variants import find

        variant = find(variant)
    require_number("brightness", brightness)
    require_number("gamma", gamma, positive=True)
    return Chain(variant, require_length(n), require_order(pixel_order, bpp, variant), fast)


def correction(
    chain: Chain, gamma: float, white_balance: bool
) -> Callable[[bytearray], bytearray] | None:
    if gamma == 1 and not white_balance:
        return None
    from ._plan.color import tables

    return mapper(chain.size, tables(chain.variant, chain.order, gamma, white_balance))


def start(pin: Any, chain: Chain, strict: bool) -> tuple[Transport, Timing]:
    """Take the pin, and speak up if the sheet cannot be met on it."""
    transport, timing = connect(pin, chain)
    try:
        if timing.faults:
            from ._plan.report import object_to

            object_to(timing, strict)
    except BaseException:
        transport.close()
        raise
    return transport, timing


def unload() -> None:
    """Give a board back the memory of the modules that no frame needs."""
    if sys.implementation.name == "cpython":
        return
    root = __name__[: __name__.rfind(".")]
    for package, names in ((root, _ONLY_FOR_SETUP), (root + ".transports", _ONLY_FOR_CHOOSING)):
        for name in names.split():
            if sys.modules.pop(package + "." + name, None):
                sys.modules[package]._names.pop(name, None)
