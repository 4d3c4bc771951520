"""The PIO program and clock for a chain."""

from __future__ import annotations

from array import array
from collections import namedtuple

from .report import judge
from .solver import Clock, divisors, solve

TYPE_CHECKING = False
if TYPE_CHECKING:
    from .chain import Chain
    from .solver import Pattern

# `queued` bytes may be still to go when a write seems done. `exact` allows only dividers that
# give a whole number of Hz. `max_bytes` is the longest write, or 0.
Block = namedtuple("Block", "system_hz queued exact max_bytes")

# With one side-set bit, which is the data line. Bits 8 to 11 hold the extra cycles.
_OUT_X_LOW = 0x6021
_JUMP_TO_4_IF_X_IS_0_HIGH = 0x1024
_NOP_HIGH = 0xB042
_JUMP_TO_0_LOW = 0x0000
_NOP_LOW = 0xA042


def rp2(system_hz: int) -> Block:
    """The PIO of an RP2040 or RP2350, whose FIFO and shift register hold 9 bytes."""
    return Block(system_hz, 9, False, 0)


class Plan:
    """`StateMachine`'s program and settings, and the wait between one write's end and the next."""

    kind = "PIO"

    def __init__(self, chain: Chain, block: Block) -> None:
        hz = block.system_hz
        clocks = [  # whole dividers, since a fraction jitters
            Clock(divider, hz / divider, hz / divider)
            for divider in divisors(chain.variant, hz)
            if not (block.exact and hz % divider)
        ]
        self.pattern = pattern = solve(chain.variant, clocks, chain.fast)
        divider = pattern.clock.request
        frequency = hz // divider
        if not block.exact:  # rp2pio rounds its divider up to a 256th: aim half a step above
            frequency += frequency // (512 * divider)
        self.program = _program(pattern)
        self.settings = {
            "frequency": frequency,
            "auto_pull": True,
            "pull_threshold": 8,
            "out_shift_right": False,
        }
        self.frame_size = chain.size
        self.longest = block.max_bytes // len(chain.order) or None
        reset_us = int(chain.variant.reset_us) + 10
        bit_ns = max(pattern.zero.times.period.most, pattern.one.times.period.most)
        self.pause_us = reset_us + int(block.queued * 8 * bit_ns / 1000) + 1
        self.timing = judge("PIO", chain, pattern, reset_us, self.pause_us)
        self.refusal = None
        if self.longest and chain.n > self.longest:
            self.refusal = (
                f"PIO on the Pi 5 sends at most {self.longest} pixels, not {chain.n}: "
                + "split the chain, and join the parts with MultiStrip"
            )


def _program(pattern: Pattern) -> array:
    """Five instructions. The first is a low that 0 and 1 share, and where an empty FIFO stalls."""
    zero, one = pattern.zero, pattern.one
    shared = min(zero.low_cells, one.low_cells) - 1
    steps = (
        (_OUT_X_LOW, shared),
        (_JUMP_TO_4_IF_X_IS_0_HIGH, zero.high_cells),
        (_NOP_HIGH, one.high_cells - zero.high_cells),
        (_JUMP_TO_0_LOW, one.low_cells - shared),
        (_NOP_LOW, zero.low_cells - shared),
    )
    return array("H", [instruction | (cycles - 1) << 8 for instruction, cycles in steps])
