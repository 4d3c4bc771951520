"""How the board at hand would drive a chain, and whether it is set up. It changes nothing."""

from __future__ import annotations

from collections.abc import Callable
from typing import Any

from ..._plan import blinka_boards
from ..._plan import native as native_plan
from ..._plan import spi as spi_plan
from ...transports.choice import Chain
from ...transports.linux import blinka, rp1_pio
from ...transports.linux import checks as linux_checks
from ..commands import options
from .findings import Finding, Way
from .named_boards import NAMES


def way(chain: Chain, pin_name: str | None) -> Way:
    pins = options.board(f"Name one with --board: {', '.join(NAMES)}.")
    found = Way(pins.board_id, pin_name or "MOSI")
    pin, board = options.pin(found.pin), blinka_boards.detect()
    port = blinka.spi_port(pin, board)
    try:
        if blinka.has_pio(board):
            found.timing = rp1_pio.plan(chain)[1]
        elif port and board.linux:
            _check_spidev(found, chain, board, port[0])
        elif port and (by_spi := spi_plan.plan(chain, board.spi)).fits(board.spi.max_bytes):
            found.timing = by_spi.timing
        elif port and not board.has_native:
            spi_plan.require_fit(chain, board.spi, by_spi)
        elif refusal := blinka.native_refusal(pin, board):
            raise refusal
        else:
            found.timing = native_plan.with_cure(chain, board)
    except (ValueError, OSError) as error:
        found.findings.append(Finding("chain", "fault", str(error)))
    return found


def _check_spidev(found: Way, chain: Chain, board: blinka_boards.Board, number: Any) -> None:
    def check(topic: str, require: Callable[[], None], good: str) -> None:
        try:
            require()
            found.findings.append(Finding(topic, "ok", good))
        except (ValueError, OSError) as error:
            found.findings.append(Finding(topic, "fault", str(error)))

    device = linux_checks.device(number)
    check("SPI", lambda: linux_checks.require_device(number, board), f"{device} may be used.")
    chosen, clock_fault = linux_checks.plan(chain, board, number)
    found.timing = chosen.timing
    check(
        "bufsiz",
        lambda: linux_checks.require_bufsiz(chain, board, chosen),
        f"{linux_checks.bufsiz()} holds the frame's {chosen.size} bytes.",
    )
    if clock_fault:
        found.findings.append(Finding("core clock", "fault", "The {}. {}".format(*clock_fault)))
    elif board.core_mhz:
        steady = f"Steady at {board.spi.parents[0] // 1_000_000} MHz."
        found.findings.append(Finding("core clock", "ok", steady))
