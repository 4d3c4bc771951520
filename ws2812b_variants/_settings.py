"""Changes to a strip's colour settings and its dimmer. A board loads this only if it has some."""

from __future__ import annotations

from ._frame.threads import with_send_lock
from .errors import require_number

TYPE_CHECKING = False
if TYPE_CHECKING:
    from collections.abc import Sequence
    from typing import Any


def first_settings(
    line: Any,
    gamma: Any = 1.0,
    white_balance: Any = False,
    dither: Any = False,
    auto_white: Any = False,
    dimmer: Any = None,
) -> Any:
    """The settings of a strip that is being made. The caller unloads `_plan`."""
    if auto_white and "W" not in line.order:
        raise ValueError(
            f"auto_white needs a white die, and these pixels are {line.order}: "
            + "give bpp=4 if they are RGBW, or leave it out"
        )
    changes = _color(line, gamma, white_balance, dither, auto_white)
    return line.revised(dimmer=1.0 if dimmer is None else _checked_dimmer(dimmer), **changes)


def assign(pixels: Any, name: str, value: Any) -> None:
    """Set a property of a strip, or of all the strips of a MultiStrip."""
    if _belongs_to_subclass(pixels, name, value):
        pixels._subclass_values = pixels._subclass_values or {}
        pixels._subclass_values[name] = value
        return
    if name == "variant":
        _ignore_variant(value)
        return
    strips = pixels._row.strips if hasattr(pixels._line, "lines") else [pixels]
    with_send_lock(pixels._line, _change_all, strips, name, value)
    if pixels.auto_write:
        pixels.show()
    if name != "dimmer":  # a dimmer is turned low on purpose
        pixels._warn_if_too_dim()


def _belongs_to_subclass(pixels: Any, name: str, value: Any) -> bool:
    """Whether a subclass means an attribute of its own, which only shares the setting's name."""
    own = pixels._subclass_values
    if not hasattr(pixels, "_line") or (own and name in own):
        return True
    is_plain_value = isinstance(value, (int, float, str)) or hasattr(value, "__float__")
    is_off = value is None and name in ("white_balance", "dither")
    return own is not None and name != "variant" and not (is_plain_value or is_off)


def _change_all(strips: Sequence[Any], name: str, value: Any) -> None:
    """Change all the strips or none. All that needs memory is built before any of them changes."""
    steps = [
        (strip, strip._line.settings, _revised(strip._line, name, value), strip.auto_write)
        for strip in strips
    ]
    try:
        for strip, old, new, auto_write in steps:
            _swap(strip, old, new, auto_write)
    except BaseException:
        for strip, old, new, auto_write in steps:
            _swap(strip, new, old, auto_write)
        raise


def _swap(strip: Any, old: Any, new: Any, auto_write: bool) -> None:
    strip._line.use(new)
    if bool(old.dither) != bool(new.dither):  # dither applies the brightness in PixelBuf's place
        strip.auto_write = False
        strip._sync_scaling()
        strip.auto_write = auto_write


def _revised(line: Any, name: str, value: Any) -> Any:
    if name == "dimmer":
        return line.revised(dimmer=_checked_dimmer(value))
    wanted = {key: getattr(line.settings, key) for key in ("gamma", "white_balance", "dither")}
    wanted[name] = value
    try:
        return line.revised(**_color(line, auto_white=line.settings.auto_white, **wanted))
    finally:
        if wanted["white_balance"]:
            from ._plan import unload

            unload()


def _color(
    line: Any, gamma: Any, white_balance: Any, dither: Any, auto_white: Any
) -> dict[str, Any]:
    """These settings and the stages that apply them, for `Line.revised`."""
    require_number("gamma", gamma, positive=True)
    if dither not in (False, True, "time", None):
        raise ValueError(f'dither must be False, True or "time", not {dither!r}')
    gains: Sequence[float] = [1] * len(line.order)
    if white_balance:
        from ._plan.color import gains as balanced

        gains = balanced(line.settings.variant, line.order)
    white_at = line.order.index("W") if auto_white else None
    correct: Any = None
    limiter: Any = None if line.settings.dither else line.settings.limiter
    if dither:
        from ._frame.dither import Ditherer

        limiter = Ditherer(line, gains, gamma, white_at, dither == "time")
    elif gamma != 1 or white_balance or auto_white:
        from ._frame.color import correction

        correct = correction(line.size, gains, gamma, white_at)
    return {
        "gamma": gamma,
        "white_balance": white_balance,
        "dither": dither,
        "auto_white": auto_white,
        "correct": correct,
        "limiter": limiter,
    }


def _checked_dimmer(value: Any) -> float:
    if require_number("dimmer", value) > 1:
        raise ValueError(f"dimmer must be from 0 to 1, not {value}: divide by your knob's highest")
    return float(value)


def _ignore_variant(value: Any) -> None:
    from . import _plan

    try:
        _plan.warn(
            f"variant={value} is ignored, since the waveform is chosen as a strip is made: "
            + "deinit() the strip, and make a new one with that variant"
        )
    finally:
        _plan.unload()
