"""How the board at hand would drive a chain, and whether it is set up. It changes nothing."""

from __future__ import annotations

from collections.abc import Callable
from importlib import import_module
from typing import Any

from ..._plan.chain import Chain
from ..._plan.route import pick
from ..._plan.spi import Plan
from ...transports.linux import blinka, checks
from ..commands import options
from . import libraries
from .findings import Diagnosis, Finding
from .named_boards import NAMES


def diagnose(chain: Chain, pin_name: str | None) -> Diagnosis:
    pins = options.board(f"Name one with --board: {', '.join(NAMES)}.")
    found = Diagnosis(pins.board_id, pin_name or "MOSI")
    pin = options.pin(found.pin)
    try:
        outlet = blinka.Outlet(pin)
        plan = found.plan = pick(chain, outlet.offer)
        if plan.kind == "SPI" and outlet.port and outlet.board.linux:
            _check_spidev(found, chain, outlet, outlet.port.number, plan)
    except (ValueError, OSError) as error:
        found.findings.append(Finding("chain", "fault", str(error)))
    try:
        import_module("numpy")
    except ImportError as error:
        found.findings.append(Finding("numpy", "note", libraries.cure(error)))
    return found


def _check_spidev(
    found: Diagnosis, chain: Chain, outlet: blinka.Outlet, number: Any, plan: Plan
) -> None:
    def check(topic: str, require: Callable[[], None], good: str) -> None:
        try:
            require()
            found.findings.append(Finding(topic, "ok", good))
        except (ValueError, OSError) as error:
            found.findings.append(Finding(topic, "fault", str(error)))

    board, device = outlet.board, checks.device(number)
    check("SPI", lambda: checks.require_device(number, board), f"{device} may be used.")
    check(
        "bufsiz",
        lambda: checks.require_bufsiz(chain, board, plan),
        f"{checks.bufsiz()} holds the frame's {plan.size} bytes.",
    )
    if clock_fault := outlet.clock_fault:
        found.findings.append(Finding("core clock", "fault", "The {}. {}".format(*clock_fault)))
    elif board.core_mhz:
        steady = f"Steady at {board.spi.parents[0] // 1_000_000} MHz."
        found.findings.append(Finding("core clock", "ok", steady))
