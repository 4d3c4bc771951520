"""Colours by hue, by temperature and by mixing. Each is (red, green, blue), from 0 to 255."""

from __future__ import annotations

from . import _checks as checks
from ._math import clip, fraction, np

TYPE_CHECKING = False
if TYPE_CHECKING:
    from typing import Any

    from ._checks import Color

# The light of a black body, by temperature in kelvins: Planck's law, in sRGB's primaries.
_BLACK_BODY = (
    (1000, 0xFF0700),
    (1400, 0xFF1F00),
    (1900, 0xFF3E00),
    (2300, 0xFF560A),
    (2700, 0xFF6C19),
    (3300, 0xFF8A37),
    (4000, 0xFFA861),
    (5000, 0xFFCBA1),
    (6500, 0xFFF1FD),
    (8000, 0xC3CDFF),
    (12000, 0x87A2FF),
    (40000, 0x587AFF),
)


def hsv(h: Any, s: Any = 1, v: Any = 1) -> Any:
    """A colour by hue, saturation and value: `hsv(1 / 3)` is green.

    The hue counts turns from red, and the others run from 0 to 1. If any is an array, so are the
    red, green and blue, which `paint` can return.
    """
    if any(isinstance(each, np.ndarray) for each in (h, s, v)):
        s, v = (np.clip(e, 0.0, 1.0) if isinstance(e, np.ndarray) else clip(e) for e in (s, v))
        sixths = (fraction(h) if isinstance(h, np.ndarray) else np.array([h % 1])) * 6
        lacks = 2 - abs(sixths - 3), abs(sixths - 2) - 1, abs(sixths - 4) - 1
        return tuple((1 - np.clip(lack, 0.0, 1.0) * s) * (v * 255) for lack in lacks)
    sixths, full = checks.number("h", h) % 1 * 6, clip(checks.number("v", v)) * 255
    depth, full = clip(checks.number("s", s)) * full, full + 0.5
    return (
        int(full - depth * clip(2 - abs(sixths - 3))),
        int(full - depth * clip(abs(sixths - 2) - 1)),
        int(full - depth * clip(abs(sixths - 4) - 1)),
    )


def kelvin(temperature: float) -> Any:
    """The white of a colour temperature, from 1,000 to 40,000: `kelvin(2700)` is a warm one."""
    temperature = checks.number("the temperature in kelvins", temperature, 1000, 40_000)
    for (cooler, before), (hotter, after) in zip(_BLACK_BODY, _BLACK_BODY[1:]):
        if temperature <= hotter:
            # The colour changes evenly with the reciprocal of the temperature.
            return mix(before, after, (1 / cooler - 1 / temperature) / (1 / cooler - 1 / hotter))


def mix(a: Color, b: Color, share: float) -> Any:
    """A colour between two: `a` at a share of 0, and `b` at 1. A white LED's level is kept."""
    share = clip(checks.number("share", share))
    one, other, rest = checks.packed(a, False), checks.packed(b, False), 1 - share
    mixed = (
        int((one >> 16) * rest + (other >> 16) * share + 0.5),
        int((one >> 8 & 255) * rest + (other >> 8 & 255) * share + 0.5),
        int((one & 255) * rest + (other & 255) * share + 0.5),
    )
    if not (_white(a) or _white(b)):
        return mixed
    return mixed + (int(sum(_white(a)) * rest + sum(_white(b)) * share + 0.5),)


def _white(color: Any) -> Any:
    """Its fourth number, in a sequence that may be empty."""
    return () if isinstance(color, int) else tuple(color[3:])
