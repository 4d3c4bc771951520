"""Picks the transport, for the driver and for `ws2812b doctor` alike."""

from __future__ import annotations

TYPE_CHECKING = False
if TYPE_CHECKING:
    from typing import Any

    from .chain import Chain
    from .pio import Block
    from .ports import Port
    from .spi import Controller


class Offer:
    """The transports that can drive a pin. At least one is given."""

    def __init__(
        self, pio: Block | None = None, spi: Controller | None = None, native: Port | None = None
    ) -> None:
        self.pio = pio
        self.spi = spi
        self.native = native


def pick(chain: Chain, offer: Offer) -> Any:
    """The plan for PIO, else for SPI, unless `neopixel_write` is nearer to the sheet.

    A transport that cannot carry so long a chain is skipped; if none is left, that is a ValueError.
    Each planner is imported only if it is needed, to save a board time and memory.
    """
    chosen: Any = None
    if offer.pio:
        from . import pio

        chosen = pio.Plan(chain, offer.pio)
        if not chosen.refusal:
            return chosen
    if offer.spi:
        from . import spi

        chosen = spi.plan(chain, offer.spi)
    if offer.native:
        from . import native

        fixed = native.Plan(chain, offer.native)
        if not chosen or chosen.refusal or fixed.is_nearer_than(chosen.pattern):
            if chosen and chosen.refusal:
                fixed.timing.notes.append(f"SPI was not taken: {chosen.refusal}.")
            if fixed.timing.faults:
                fixed.timing._cure = native.cure(chain, offer.native)
            return fixed
    if chosen.refusal:
        raise ValueError(chosen.refusal)
    return chosen
