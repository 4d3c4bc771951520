"""Gamma, white balance and the white die in 256ths of a level, for dither on a board."""

from __future__ import annotations

from array import array

from .tables import look_up

TYPE_CHECKING = False
if TYPE_CHECKING:
    from collections.abc import Callable, Sequence

_FULL = 255 * 256
_GAIN_BITS = 14  # a product then fits the 30 bits that the smallest builds have


def exact_levels(
    out: array, gains: Sequence[float], gamma: float, white_at: int | None
) -> Callable[[bytearray], None]:
    """A function that fills `out` from a frame, in the order of steps that `color` has."""
    if white_at is None:
        curves = _curves(gains, gamma)
        return lambda frame: look_up(curves, frame, out)
    from .white import white_extractor

    curves, extract_white = _curves([1], gamma), white_extractor(out, white_at, _FULL)
    factors = [(at, round(gain * (1 << _GAIN_BITS))) for at, gain in enumerate(gains) if gain < 1]

    def work_out(frame: bytearray) -> None:
        look_up(curves, frame, out)
        extract_white()
        for channel, factor in factors:
            for at in range(channel, len(out), 4):
                out[at] = out[at] * factor >> _GAIN_BITS

    return work_out


def _curves(gains: Sequence[float], gamma: float) -> list[array]:
    return [
        array("H", (round(_FULL * gain * (byte / 255) ** gamma) for byte in range(256)))
        for gain in (gains[:1] if min(gains) == max(gains) else gains)
    ]
