"""A chain of LEDs in software."""

from __future__ import annotations

from ._frame import Line
from ._plan import spi
from ._values import Variant
from .transports.decoder import decode
from .transports.spi_encoder import encoder
from .variants import GENERIC, find

TYPE_CHECKING = False
if TYPE_CHECKING:
    from ._plan.chain import Chain
    from ._values import Timing

_PARENT_HZ = 200_000_000  # a Raspberry Pi 5's


class Simulator:
    """A transport that decodes the real SPI waveform as the part would, and keeps what it latches.

    chain = Simulator()
    WS2812B(chain, 2, variant=XL_1615).fill((255, 80, 0))
    assert chain.pixels == [(255, 80, 0)] * 2 and not chain.faults

    :param part: The LEDs that are fitted, if they are not those that the strip is told of.
    :param history: How many of the latest frames to keep.
    """

    def __init__(self, part: Variant | str | None = None, *, history: int = 100) -> None:
        if not isinstance(history, int) or history < 0:
            raise ValueError(f"history must be a number of frames, from 0, not {history!r}")
        self.faults: list[str] = []
        self.frame_count = 0
        self._fitted = part if part is None or isinstance(part, Variant) else find(part)
        self._history = history
        self._past: list[bytes] = []
        self._latched = b""
        self._order = "GRB"
        self._part = GENERIC

    @property
    def pixels(self) -> list[tuple[int, ...]]:
        """What the LEDs show now: (red, green, blue) for each, and white if they have it."""
        return self._colors(self._latched)

    @property
    def frames(self) -> list[list[tuple[int, ...]]]:
        """The latest frames, oldest first, each in the form of `pixels`."""
        return [self._colors(frame) for frame in self._past]

    @property
    def current_ma(self) -> float:
        """What the LEDs draw now, by the part's model."""
        line = Line(self._part, len(self._latched) // len(self._order), self._order)
        return line.draw_ma((line.weigh or sum)(self._latched))

    def open(self, chain: Chain) -> Timing:
        self._part = self._fitted or chain.variant
        self._fast = chain.fast
        self._order = self._part.order or chain.order
        self._latched = bytes(chain.n * len(self._order))
        plan = spi.plan(chain, spi.Controller((_PARENT_HZ,)))
        self._clock_hz = plan.pattern.clock.slowest_hz
        self._waveform = bytearray(plan.size)
        self._encode = encoder(plan, self._waveform)
        plan.timing.transport = "the simulator"
        return plan.timing

    def send(self, frame: bytearray) -> None:
        self._encode(frame)
        bursts, faults = decode(self._waveform, self._clock_hz, self._part, self._fast)
        self.faults += [fault for fault in faults if fault not in self.faults]
        for burst in bursts:
            # A pixel that gets too few bits keeps its colour; bits past the last one leave.
            size = min(len(self._latched), len(burst) - len(burst) % len(self._order))
            self._latched = burst[:size] + self._latched[size:]
            self.frame_count += 1
            self._past.append(self._latched)
            if len(self._past) > self._history:
                self._past.pop(0)

    def close(self) -> None:
        """The LEDs keep what they show."""

    def _colors(self, frame: bytes) -> list[tuple[int, ...]]:
        step = len(self._order)
        offsets = [self._order.index(channel) for channel in "RGBW"[:step]]
        return [tuple(frame[at + each] for each in offsets) for at in range(0, len(frame), step)]
