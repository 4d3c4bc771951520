"""Changes a strip's colour settings or its dimmer, wholly or not at all."""

from __future__ import annotations

from ._frame.threads import with_send_lock
from ._settings import checked_dimmer, color_settings

TYPE_CHECKING = False
if TYPE_CHECKING:
    from collections.abc import Sequence
    from typing import Any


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
        return line.revised(dimmer=checked_dimmer(value))
    wanted = {key: getattr(line.settings, key) for key in ("gamma", "white_balance", "dither")}
    wanted[name] = value
    try:
        return line.revised(**color_settings(line, auto_white=line.settings.auto_white, **wanted))
    finally:
        if wanted["white_balance"]:
            from ._plan import unload

            unload()


def _ignore_variant(value: Any) -> None:
    from . import _plan

    try:
        _plan.warn(
            f"variant={value} is ignored, since the waveform is chosen as a strip is made: "
            + "deinit() the strip, and make a new one with that variant"
        )
    finally:
        _plan.unload()
