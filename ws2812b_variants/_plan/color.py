"""The gains for white balance, from a sheet's intensities and wavelengths."""

from __future__ import annotations

from math import exp

TYPE_CHECKING = False
if TYPE_CHECKING:
    from collections.abc import Sequence

    from .._values import Variant

_D65_XYZ = (0.9505, 1.0, 1.0888)
# No sheet gives a spectrum. These half-height widths are usual for AlInGaP red and InGaN dies.
_WIDTH_NM = (20, 35, 25)
# The CIE 1931 observer as sums of two-sided Gaussians (Wyman, Sloan and Shirley, 2013):
# height, centre, and the deviation below and above it.
_OBSERVER = (
    ((1.056, 599.8, 37.9, 31.0), (0.362, 442.0, 16.0, 26.7), (-0.065, 501.1, 20.4, 26.2)),
    ((0.821, 568.8, 46.9, 40.5), (0.286, 530.9, 16.3, 31.1)),
    ((1.217, 437.0, 11.8, 36.0), (0.681, 459.0, 26.0, 13.8)),
)


def gains(variant: Variant, order: str) -> list[float]:
    """What white balance multiplies each channel by, in wire order."""
    each = white_gains(variant) + [1]
    return [each["RGBW".index(channel)] for channel in order]


def white_gains(variant: Variant) -> list[float]:
    """The shares of red, green and blue that mix to D65; the largest is 1."""
    red, green, blue = _primaries(variant)
    whole = _determinant(red, green, blue) or 1
    gains = [  # Cramer's rule
        _determinant(_D65_XYZ, green, blue) / whole,
        _determinant(red, _D65_XYZ, blue) / whole,
        _determinant(red, green, _D65_XYZ) / whole,
    ]
    if min(gains) <= 0:
        raise ValueError(
            f"{variant}'s colours cannot mix to white: give intensity_mcd and wavelength_nm "
            + "in the order red, green, blue"
        )
    return [gain / max(gains) for gain in gains]


def chromaticity(variant: Variant, rgb: Sequence[float]) -> tuple[float, float]:
    """CIE 1931 x and y of a pixel that is sent these levels."""
    primaries = _primaries(variant)
    x, y, z = (sum(level * xyz[axis] for level, xyz in zip(rgb, primaries)) for axis in range(3))
    return x / (x + y + z), y / (x + y + z)


def _primaries(variant: Variant) -> list[list[float]]:
    """CIE XYZ of each die at full level, with Y in mcd."""
    if not (variant.intensity_mcd and variant.wavelength_nm):
        raise ValueError(
            f"white_balance needs the part's colours, and {variant} has none: name the part, "
            + "or give intensity_mcd and wavelength_nm with replace()"
        )
    primaries = []
    for mcd, centre, width in zip(variant.intensity_mcd, variant.wavelength_nm, _WIDTH_NM):
        samples = [(centre + width * step / 5, _emission(step / 5)) for step in range(-12, 13)]
        xyz = [sum(power * _response(lobes, nm) for nm, power in samples) for lobes in _OBSERVER]
        primaries.append([value * mcd / (xyz[1] or 1) for value in xyz])
    return primaries


def _emission(widths: float) -> float:
    """An LED's power this far from its peak: a Gaussian with wider skirts (Ohno, 2005)."""
    skirt = exp(-widths * widths)
    return (skirt + 2 * skirt**5) / 3


def _response(lobes: Sequence[Sequence[float]], nm: float) -> float:
    return sum(
        height * _bell((nm - centre) / (below if nm < centre else above))
        for height, centre, below, above in lobes
    )


def _bell(deviations: float) -> float:
    return exp(-deviations * deviations / 2)


def _determinant(a: Sequence[float], b: Sequence[float], c: Sequence[float]) -> float:
    return sum(a[i] * (b[i - 2] * c[i - 1] - b[i - 1] * c[i - 2]) for i in range(3))
