"""Chooses a transport on a microcontroller: PIO, else SPI on MOSI, else `neopixel_write`."""

from __future__ import annotations

import sys

from .choice import opened

TYPE_CHECKING = False
if TYPE_CHECKING:
    from typing import Any

    from .._plan.ports import Port
    from .choice import Chain, Opened


def on_pin(pin: Any, chain: Chain) -> Opened:
    try:
        __import__("rp2pio")
    except ImportError:
        return _without_pio(pin, chain)
    from .pio import PIO

    try:
        return opened(PIO(pin), chain)
    except ValueError as error:
        raise _in_use(error)
    except RuntimeError as error:
        # neopixel_write needs a state machine too, and does nothing without one.
        raise RuntimeError(f"{error}: deinit() something that uses PIO, or pass a busio.SPI")


def on_bus(bus: Any, chain: Chain, owned: bool = False) -> Opened:
    try:
        from .spi import SPI

        transport = SPI(bus, _probe(bus, chain), owned)
    except BaseException:
        if owned:
            bus.deinit()
        raise
    return opened(transport, chain)


def _without_pio(pin: Any, chain: Chain) -> Opened:
    import board

    from .._plan import native as native_plan

    port = _port()
    timing = native_plan.plan(chain, port)
    if pin is getattr(board, "MOSI", None) and hasattr(board, "SCK"):
        try:
            import busio

            transport, by_spi = on_bus(busio.SPI(board.SCK, MOSI=pin), chain, owned=True)
        except (ImportError, ValueError) as error:
            timing.notes.append(f"SPI was not taken: {error}.")
        else:
            if not native_plan.is_nearer(timing, by_spi):
                return transport, by_spi
            transport.close()
    if timing.faults:
        timing._cure = native_plan.cure(chain, port)
    try:
        from .native import Native
    except ImportError:
        raise RuntimeError("This board has no neopixel_write: use board.MOSI or a busio.SPI")
    try:
        return opened(Native(pin, timing), chain)
    except ValueError as error:
        raise _in_use(error)


def _probe(bus: Any, chain: Chain) -> Any:
    """The port's controller, with the rates that this bus reports."""
    from .._plan.solver import divisors
    from .._plan.spi import Controller
    from .spi import lock

    requests = {}
    lock(bus)
    try:
        for divisor in divisors(chain.variant, 200_000_000, 2):  # cells 10 ns apart
            bus.configure(baudrate=200_000_000 // divisor, polarity=0, phase=0, bits=8)
            requests[bus.frequency] = 200_000_000 // divisor
    finally:
        bus.unlock()
    controller = _port().spi or Controller()
    controller.parents = ()
    controller.rates = [(requests[hz], hz, hz) for hz in sorted(requests)]
    return controller


def _port() -> Port:
    import os

    from .._plan.ports import find

    return find(getattr(sys, "platform", "") + (os.uname()[0] if hasattr(os, "uname") else ""))


def _in_use(error: Exception) -> ValueError:
    return ValueError(f"{error}: deinit() what holds the pin, or choose another")
