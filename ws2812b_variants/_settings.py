"""Checks a strip's colour settings and its dimmer, and makes the stages that apply them."""

from __future__ import annotations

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
    changes = color_settings(line, gamma, white_balance, dither, auto_white)
    return line.revised(dimmer=1.0 if dimmer is None else checked_dimmer(dimmer), **changes)


def color_settings(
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


def checked_dimmer(value: Any) -> float:
    if require_number("dimmer", value) > 1:
        raise ValueError(f"dimmer must be from 0 to 1, not {value}: divide by your knob's highest")
    return float(value)
