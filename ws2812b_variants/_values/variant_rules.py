"""Checking, copying and combining variants' figures. A board imports this on demand."""

from __future__ import annotations

from ..errors import TimingError, is_order, require_number
from .figures import Figures

TYPE_CHECKING = False
if TYPE_CHECKING:
    from typing import Any

    from .figures import Limits

_PULSES = ("t0h", "t1h", "t0l", "t1l", "period")
_LEAST_NS = 50  # no transport makes a pulse so short
_TUPLE_LENGTHS = (
    ("supply_v", 2),
    ("logic_high", 2),
    ("logic_low", 2),
    ("intensity_mcd", 3),
    ("wavelength_nm", 3),
    ("resistor_ohms", 3),
    ("fast_limits", 3),
    ("preferred_limits", 3),
)


def figure_names() -> list[str]:
    return sorted(name for name in dir(Figures) if name[0] != "_")


def check(variant: Any, given: dict[str, Any]) -> None:
    names = figure_names()
    if not isinstance(variant.name, str):
        raise TypeError(f"A variant's name must be text, not {variant.name!r}")
    for figure in given:
        if figure not in names:
            raise TypeError(f"A variant has no {figure!r}. Its figures are {', '.join(names)}.")
    for figure in _PULSES:
        _check_limits(figure, getattr(variant, figure))
    for figure, length in _TUPLE_LENGTHS:
        values = getattr(variant, figure)
        if values is not None and not (isinstance(values, (tuple, list)) and len(values) == length):
            raise ValueError(f"{figure} must be None or hold {length} values, not {values!r}")
        for value in values or ():
            (_check_limits if figure.endswith("_limits") else require_number)(figure, value)
    for name, narrow in zip(("t0h", "t1h", "t0l"), variant.preferred_limits or ()):
        if _overlap(narrow, getattr(variant, name)) != tuple(narrow):
            raise ValueError(f"preferred_limits must lie inside t0h, t1h and t0l, unlike {narrow}")
    for figure in ("reset_us", "latch_us"):
        require_number(figure, getattr(variant, figure), positive=True)
    _check_currents(variant.channel_ma)
    require_number("idle_ma", variant.idle_ma)
    if variant.order is not None and not is_order(variant.order):
        raise ValueError(f'order must be None or such as "GRB", not {variant.order!r}')
    if variant.t0h[1] is None or variant.t1h[1] is None or variant.t0h[1] > variant.t1h[0]:
        raise ValueError(
            f"t0h {variant.t0h} and t1h {variant.t1h} each need an upper limit, "
            + "and t0h must end below t1h, or just there: the high time tells 0 from 1"
        )


def _check_limits(figure: str, limits: Any) -> None:
    if not isinstance(limits, (tuple, list)) or len(limits) != 2:
        raise ValueError(f"{figure} must be (least, most) in ns, not {limits!r}")
    require_number(figure, limits[0])
    if limits[1] is not None and require_number(figure, limits[1]) < limits[0]:
        raise ValueError(f"{figure} must be (least, most) in ns, but {limits!r} is the other way")
    least, most = limits
    if 0 < (least if most is None else most) < _LEAST_NS or (0 < least < 2 and least % 1):
        in_ns = tuple(each and (round(each * 1000) if each < 100 else each) for each in limits)
        raise ValueError(f"{figure}={limits!r} seems to be in µs: give it in ns, as {in_ns}")


def _check_currents(channel_ma: Any) -> None:
    is_each = isinstance(channel_ma, (tuple, list))
    if is_each and len(channel_ma) not in (3, 4):
        raise ValueError(
            "channel_ma must be one number, or (red, green, blue) with white if there is one, "
            + f"not {channel_ma!r}"
        )
    for ma in channel_ma if is_each else (channel_ma,):
        require_number("channel_ma", ma, positive=True)


def _each_die(channel_ma: Any) -> list[float]:
    if not isinstance(channel_ma, (tuple, list)):
        return [channel_ma] * 4
    return (list(channel_ma) + [max(channel_ma)])[:4]


def replaced(variant: Any, changes: dict[str, Any]) -> dict[str, Any]:
    figures = {figure: getattr(variant, figure) for figure in figure_names()}
    if any(pulse in changes for pulse in _PULSES):
        figures["lenient"] = False  # a user who gives limits wants a warning if they are missed
        figures["preferred_limits"] = None
        figures["assumed"] = tuple(pulse for pulse in variant.assumed if pulse not in changes)
    figures.update(changes)
    return figures


def combined(a: Any, b: Any) -> dict[str, Any]:
    if not hasattr(b, "fast_limits"):
        raise TypeError(f"& joins two variants, such as XL_1615 & XL_3332, not {b!r}")
    names = figure_names()
    figures = {name: getattr(a, name) for name in names if getattr(a, name) == getattr(b, name)}
    for pulse in _PULSES:
        figures[pulse] = _overlap(getattr(a, pulse), getattr(b, pulse))
        if figures[pulse] is None:
            raise TimingError(
                f"{a} and {b} cannot share a line: their {pulse.upper()} limits, "
                + f"{getattr(a, pulse)} and {getattr(b, pulse)} ns, do not overlap. "
                + "Give each part a data line of its own, and join them with MultiStrip."
            )
    if a.fast_limits or b.fast_limits:
        each = [part.fast_limits or (part.t0l, part.t1l, part.period) for part in (a, b)]
        shared = tuple(_overlap(first, second) for first, second in zip(*each))
        figures["fast_limits"] = shared if all(shared) else None
    if any(getattr(a, pulse) != getattr(b, pulse) for pulse in _PULSES):
        figures["preferred_limits"] = None
    for figure in ("reset_us", "idle_ma"):
        figures[figure] = max(getattr(a, figure), getattr(b, figure))
    dies = tuple(map(max, _each_die(a.channel_ma), _each_die(b.channel_ma)))
    figures["channel_ma"] = dies if min(dies) < max(dies) else dies[0]
    for figure in ("supply_v", "ambient_c"):
        if getattr(a, figure) and getattr(b, figure):
            figures[figure] = _overlap(getattr(a, figure), getattr(b, figure))
    for figure, strictest in (("logic_high", max), ("logic_low", min)):
        levels = [getattr(part, figure) for part in (a, b)]
        if all(levels):
            figures[figure] = strictest(levels, key=lambda level: level[0] * 5 + level[1])
    if a.order and b.order and a.order != b.order:
        raise ValueError(f"{a} is {a.order} and {b} is {b.order}: give each a data line of its own")
    figures["order"] = a.order or b.order
    figures["latch_us"] = min(a.latch_us, b.latch_us)
    figures["resistor_ohms"] = a.resistor_ohms or b.resistor_ohms
    figures["needs_capacitor"] = a.needs_capacitor or b.needs_capacitor
    figures["assumed"] = tuple(
        pulse
        for part in (a, b)
        for pulse in part.assumed
        if getattr(part, pulse)[1] == figures[pulse][1]
    )
    return figures


def _overlap(a: Limits, b: Limits) -> Limits | None:
    least = max(a[0], b[0])
    ceilings = [most for _, most in (a, b) if most is not None]
    most = min(ceilings) if ceilings else None
    return (least, most) if most is None or least <= most else None
