"""The PIO program and clock for a chain. No I/O."""

from __future__ import annotations

from array import array

from .solver import divisors, judge, solve

TYPE_CHECKING = False
if TYPE_CHECKING:
    from typing import Any

    from .._values.timing import Timing
    from ..transports.choice import Chain
    from .solver import Pattern

_QUEUED_BYTES = 9  # the FIFO and the shift register, still to go when a write seems done
# With one side-set bit, which is the data line. Bits 8 to 11 hold the extra cycles.
_OUT_X_LOW = 0x6021
_JUMP_TO_4_IF_X_IS_0_HIGH = 0x1024
_NOP_HIGH = 0xB042
_JUMP_TO_0_LOW = 0x0000
_NOP_LOW = 0xA042


def plan(
    chain: Chain, system_hz: int, queued: int = _QUEUED_BYTES, exact: bool = False
) -> tuple[Pattern, Timing, int]:
    """The pattern, its report, and the µs to wait between the end of a write and the next.

    Dividers are whole, since a fraction jitters. `exact` asks for a whole number of Hz as well.
    """
    clocks = (
        (divider, system_hz / divider, system_hz / divider)
        for divider in divisors(chain.variant, system_hz)
        if not (exact and system_hz % divider)
    )
    pattern = solve(chain.variant, clocks, chain.fast)
    reset_us = int(chain.variant.reset_us) + 10
    drain_us = int(queued * 8 * max(pattern.spans[2][1], pattern.spans[5][1]) / 1000) + 1
    return pattern, judge("PIO", chain, pattern, reset_us, reset_us + drain_us), reset_us + drain_us


def program(pattern: Pattern) -> array:
    """Five instructions. The first is a low that 0 and 1 share, and where an empty FIFO stalls."""
    (high0, low0), (high1, low1) = pattern.zero, pattern.one
    shared = min(low0, low1) - 1
    steps = (
        (_OUT_X_LOW, shared),
        (_JUMP_TO_4_IF_X_IS_0_HIGH, high0),
        (_NOP_HIGH, high1 - high0),
        (_JUMP_TO_0_LOW, low1 - shared),
        (_NOP_LOW, low0 - shared),
    )
    return array("H", [instruction | (cycles - 1) << 8 for instruction, cycles in steps])


def state_machine(module: Any, pattern: Pattern, pin: Any, frequency: int, **more: Any) -> Any:
    return module.StateMachine(
        program(pattern),
        frequency=frequency,
        first_sideset_pin=pin,
        auto_pull=True,
        pull_threshold=8,
        out_shift_right=False,
        **more,
    )
