"""Opens SPI or `neopixel_write` on a microcontroller: for a bus, or where there is no PIO."""

from __future__ import annotations

import sys

TYPE_CHECKING = False
if TYPE_CHECKING:
    from typing import Any

    from .._plan.chain import Chain
    from .._plan.ports import Port
    from .._plan.spi import Controller
    from .protocol import Opened

_PROBE_HZ = 200_000_000  # its even divisors give cells 10 ns apart


def connect(pin: Any, chain: Chain) -> Opened:
    import board

    from .._plan.route import Offer, pick

    if hasattr(pin, "try_lock"):
        return _on_bus(pin, chain)
    offer, bus, notes = Offer(native=_port()), None, []
    if pin is getattr(board, "MOSI", None) and hasattr(board, "SCK"):
        try:
            import busio

            bus = busio.SPI(board.SCK, MOSI=pin)
        except (ImportError, ValueError) as error:
            notes.append(f"SPI was not taken: {error}.")
    try:
        if bus:
            offer.spi = _probe(bus, chain)
        plan = pick(chain, offer)
        if plan.kind == "SPI":
            from .spi import SPI

            transport, bus = SPI(bus, plan, owned=True), None
            return transport, plan.timing
    finally:
        if bus:
            bus.deinit()
    plan.timing.notes += notes
    try:
        from .native import Native
    except ImportError:
        raise RuntimeError("This board has no neopixel_write: pass a busio.SPI in place of the pin")
    try:
        return Native(pin, plan), plan.timing
    except ValueError as error:
        raise ValueError(f"{error}: deinit() what holds the pin, or choose another")


def _on_bus(bus: Any, chain: Chain) -> Opened:
    from .._plan.route import Offer, pick
    from .spi import SPI

    plan = pick(chain, Offer(spi=_probe(bus, chain)))
    return SPI(bus, plan), plan.timing


def _probe(bus: Any, chain: Chain) -> Controller:
    """The port's controller, with the rates that this bus reports."""
    from .._plan.solver import Clock, divisors
    from .._plan.spi import Controller
    from .spi import lock

    requests = {}
    lock(bus)
    try:
        for divisor in divisors(chain.variant, _PROBE_HZ, 2):
            bus.configure(baudrate=_PROBE_HZ // divisor, polarity=0, phase=0, bits=8)
            requests[bus.frequency] = _PROBE_HZ // divisor
    finally:
        bus.unlock()
    controller = _port().spi or Controller()
    controller.parents = ()
    controller.rates = [Clock(requests[hz], hz, hz) for hz in sorted(requests)]
    return controller


def _port() -> Port:
    import os

    from .._plan.ports import find

    return find(getattr(sys, "platform", "") + (os.uname()[0] if hasattr(os, "uname") else ""))
