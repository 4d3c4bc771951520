"""How much is left of full white, after the settings and the limit."""

from __future__ import annotations

from . import warn

TYPE_CHECKING = False
if TYPE_CHECKING:
    from collections.abc import Sequence
    from typing import Any

_FEW = 4  # with no more levels than this above black, most colours cannot be told apart
UNSEEN = 0.02  # dithered, this lights one pixel in fifty


def white_level(lines: Sequence[Any], budget_ma: float | None) -> float:
    """The level that the darkest line sends for all white: a whole number, unless it dithers."""
    whites = [_white(line) for line in lines]

    def sent(level: float) -> list[list[float]]:
        return [
            [
                byte * level / 256 if line.settings.dither else byte * int(level) // 256
                for byte in white
            ]
            for line, white in zip(lines, whites)
        ]

    def fits(level: float) -> bool:
        draw_ma = 0.0
        for line, pixel in zip(lines, sent(level)):
            weights = line.weigh.weights if line.weigh else [1] * len(pixel)
            total = sum(a * b for a, b in zip(pixel, weights)) * (line.size // len(pixel))
            if line.settings.budget_ma is not None and total > line.settings.allowance:
                return False
            draw_ma += line.draw_ma(total)
        return budget_ma is None or draw_ma <= budget_ma

    level, step = 0.0, 256.0
    while step > 0.001 and level < 256:
        level += step * fits(level + step)
        step /= 2
    lit = [max(pixel) for line, pixel in zip(lines, sent(level)) if line.brightness]
    return min(lit) if lit else 255


def warn_once(lines: Sequence[Any], budget_ma: float | None) -> None:
    message = complaint(lines, budget_ma)
    if message and not any(line.is_warned for line in lines):
        for line in lines:
            line.note_warning()
        warn(message)


def complaint(lines: Sequence[Any], budget_ma: float | None) -> str | None:
    """The text of a warning, if white is nearly black. A brightness of 0 counts as deliberate."""
    level = white_level(lines, budget_ma)
    dithers = all(line.settings.dither for line in lines)
    if level > (UNSEEN if dithers else _FEW):
        return None
    causes, cures = [], [] if dithers else ["give dither=True"]
    line = min(
        lines, key=lambda line: line.brightness**line.settings.gamma if line.brightness else 1
    )
    if line.brightness < 1:
        causes.append(f"brightness={line.brightness:g}")
        cures.append("raise the brightness")
        if line.settings.gamma > 1:
            causes.append(f"gamma={line.settings.gamma:g}")
            cures.append("lower the gamma")
    if level < max(_white(line)):
        own = [each.settings.budget_ma for each in lines if each.settings.budget_ma is not None]
        causes.append(f"max_current_ma={min(own) if budget_ma is None else budget_ma:g}")
        cures += ["raise max_current_ma if the supply allows", "light fewer pixels at once"]
    return (
        f"With {' and '.join(causes)}, full white on every pixel {outcome(level, dithers)}: "
        + f"{', or '.join(cures)}."
    )


def outcome(level: float, dithers: bool) -> str:
    if level <= UNSEEN:
        return "is sent as black"
    if dithers:
        return f"is sent at level {level:.3g} of 255, on average"
    return f"is left with {int(level)} of 255 levels"


def _white(line: Any) -> list[float]:
    """A white pixel before the limit, in wire order."""
    if line.settings.dither:
        full = 255 * line.brightness**line.settings.gamma
    else:
        full = 255 * (int(255 * line.brightness) / 255) ** line.settings.gamma
    if len(line.order) == 4:  # PixelBuf sends a grey to the white die
        gains = [float(channel == "W") for channel in line.order]
    elif line.settings.white_balance:
        from .color import gains as balanced

        gains = balanced(line.settings.variant, line.order)
    else:
        gains = [1] * 3
    return [full * gain if line.settings.dither else int(full * gain + 0.5) for gain in gains]
