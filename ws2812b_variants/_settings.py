"""Changes to a strip's colour settings. A board loads this only if it has some."""

from __future__ import annotations

from ._frame.threads import alone
from .errors import require_number

TYPE_CHECKING = False
if TYPE_CHECKING:
    from collections.abc import Sequence
    from typing import Any


def change(pixels: Any, name: str, value: Any) -> None:
    """Set a property of a strip, or of all the strips of a MultiStrip."""
    from . import _plan

    strips = pixels._row.strips if hasattr(pixels, "_row") else [pixels]
    try:
        if name == "variant":
            _plan.warn(
                f"variant={value} is ignored, since the waveform is chosen as a strip is made: "
                + "deinit() the strip, and make a new one with that variant"
            )
            return
        alone(pixels._line, _change_all, strips, name, value)
    finally:
        _plan.unload()
    pixels._mind_the_dark(True)
    if pixels.auto_write:
        pixels.show()


def set_color(pixels: Any, gamma: Any, white_balance: bool, dither: Any) -> None:
    """Nothing changes if it raises. The caller unloads `_plan`."""
    line = pixels._line
    gains = _checked_gains(line, gamma, white_balance, dither)
    correct = None
    limiter: Any = None if line.dither else line.limiter
    if dither:
        from ._frame.dither import Ditherer

        limiter = Ditherer(line, gains, gamma, dither == "time")
    elif gamma != 1 or white_balance:
        from ._frame.color import mapper
        from ._plan.color import table

        correct = mapper(line.size, [table(gain, gamma) for gain in gains])
    if bool(dither) != bool(line.dither):  # a ditherer applies the brightness in PixelBuf's place
        auto_write, pixels.auto_write = pixels.auto_write, False
        pixels._scaling = 1.0 if dither else line.brightness
        pixels.auto_write = auto_write
    line.gamma, line.white_balance, line.dither = gamma, white_balance, dither
    was_limited, line.correct, line.limiter = line.limiter, correct, limiter
    if was_limited or dither:
        line.set_budget(line.budget_ma)


def _change_all(strips: Sequence[Any], name: str, value: Any) -> None:
    wanted = []
    for strip in strips:
        each = {key: getattr(strip, key) for key in ("gamma", "white_balance", "dither")}
        each[name] = value
        _checked_gains(strip._line, **each)  # so that no strip changes if one would refuse
        wanted.append(each)
    for strip, each in zip(strips, wanted):
        set_color(strip, **each)


def _checked_gains(line: Any, gamma: Any, white_balance: bool, dither: Any) -> list[float]:
    require_number("gamma", gamma, positive=True)
    if dither not in (False, True, "time", None):
        raise ValueError(f'dither must be False, True or "time", not {dither!r}')
    if not white_balance:
        return [1] * len(line.order)
    from ._plan.color import gains

    return gains(line.variant, line.order)
