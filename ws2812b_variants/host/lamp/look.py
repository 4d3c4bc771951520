"""What a lamp shows on one layer: an effect with its settings, or a still picture."""

from __future__ import annotations

from contextlib import suppress
from typing import Any

from animations import Effect, Layer, Layout, Option, Scene, colors, palettes
from animations._paced import observers
from animations.effects.text import Text

from .catalog import Catalog, EffectError, Maker
from .settings import LOOK, ONE_COLOR, OWN_PALETTE, SOLID, TEXT, Settings

# The intensity scales the first of these options that an effect has, or else its contrast.
_AMOUNTS = ("intensity", "count", "density", "stripes", "arms", "points", "repeats")
_LONGEST_PALETTE_FADE = 1  # seconds; an effect's own is short, so a longer one needs two layers
_FONT_COLUMNS, _FONT_ROWS = 3, 5
_FEWEST_SCATTERED = 100  # LEDs that can form letters though they are not on a grid
# The light that a screen gives for each of its levels, by sRGB.
_LIGHT_OF = bytes(
    round(level / 12.92 if level < 11 else 255 * ((level / 255 + 0.055) / 1.055) ** 2.4)
    for level in range(256)
)


def color_of(settings: Settings) -> tuple[int, ...]:
    """The lamp's one colour, as levels of light."""
    if settings.kelvin:
        return tuple(colors.kelvin(settings.kelvin))
    return tuple(_LIGHT_OF[level] for level in settings.color)


def new_look(layer: Layer, settings: Settings, catalog: Catalog) -> Look:
    if settings.painted:
        return Look(layer, settings, bytes.fromhex(settings.painted).translate(_LIGHT_OF))
    return _EffectLook(layer, settings, catalog)


class Look:
    """A still picture."""

    takes_pace_and_palette = True

    def __init__(self, layer: Layer, settings: Settings, rgb: bytes) -> None:
        self.layer, self.settings = layer, settings
        layer.blit(rgb.ljust(3 * len(layer), b"\0")[: 3 * len(layer)])

    def follow(self, settings: Settings, seconds: float) -> bool:
        """Take changed settings, or return False if they need a new look."""
        return settings.only(LOOK) == self.settings.only(LOOK)

    def draw(self) -> None:
        """A still picture stays on its layer."""


class _EffectLook(Look):
    """It has a scene of its own, so that an error or a freeze stops nothing else."""

    def __init__(self, layer: Layer, settings: Settings, catalog: Catalog) -> None:
        super().__init__(layer, settings, b"")
        self._strip = _ContrastStrip(layer)
        layout = _mirrored(layer.layout) if settings.reverse else layer.layout
        self._scene = Scene(self._strip, layout, fps=None)
        canvas = self._scene.layer()
        made, self._effects = _make(catalog.maker(settings.effect), canvas)
        self._animation, self.takes_pace_and_palette = made, bool(self._effects)
        if not hasattr(made, "animate"):
            raise TypeError("it must return a scene. Begin a helper's name with _ to hide it")
        if isinstance(made, Text) and settings.effect == TEXT:
            _require_room_for_text(canvas)
            made.text = settings.text
            made.reset()
        self._amount = next((name for name in _AMOUNTS if _has_option(made, name)), None)
        self._own_amount = getattr(made, self._amount) if self._amount else 1
        self._own_colors = [(each.palette, each.color) for each in self._effects]
        self._pace = 1.0
        if _colors(settings) != OWN_PALETTE:
            self._set_colors(settings)
        self._set_motion(settings)
        self._scene.add(made)

    def follow(self, settings: Settings, seconds: float) -> bool:
        fixed = ["effect", "reverse", "painted"] + ["text"] * (settings.effect == TEXT)
        if settings.only(fixed) != self.settings.only(fixed):
            return False
        before, after = _colors(self.settings), _colors(settings)
        if before != after:
            if isinstance(before, tuple) and isinstance(after, tuple):
                self._scene.tween(self._animation, "color", after, seconds)
            elif isinstance(self._animation, Effect) and 0 < seconds <= _LONGEST_PALETTE_FADE:
                self._set_colors(settings)
            else:
                return False
        if (settings.pace, settings.intensity) != (self.settings.pace, self.settings.intensity):
            self._set_motion(settings)
        if not settings.frozen:
            self._scene.resume()
        self.settings = settings
        return True

    def draw(self) -> None:
        if self._scene.animate() and self.settings.frozen:
            self._scene.freeze()

    def _set_colors(self, settings: Settings) -> None:
        wanted = _colors(settings)
        if isinstance(wanted, tuple):
            self._animation.color = wanted
        elif wanted == OWN_PALETTE:
            for effect, (palette, color) in zip(self._effects, self._own_colors):
                effect.palette, effect.color = palette, color
        else:
            # An effect of one colour is usually a mask or an accent, so it keeps that colour.
            for effect in [each for each in self._effects if not each.color] or self._effects:
                effect.palette = getattr(palettes, wanted)

    def _set_motion(self, settings: Settings) -> None:
        if settings.pace != self._pace:
            for effect in self._effects:
                effect.period = max(0.001, effect.period * self._pace / settings.pace)
            self._pace = settings.pace
        if self._amount:
            _scale_option(self._animation, self._amount, self._own_amount, settings.intensity)
        elif settings.effect != SOLID:
            self._strip.set_gamma(settings.intensity**0.5)


class _ContrastStrip:
    """A strip for a scene, which passes each frame through a curve and on to a layer."""

    bpp = 3

    def __init__(self, layer: Layer) -> None:
        self._layer, self.fill, self.show = layer, layer.fill, layer.show
        self.set_gamma(1)

    def __len__(self) -> int:
        return len(self._layer)

    def set_gamma(self, gamma: float) -> None:
        self._curve = bytes(round(255 * (level / 255) ** gamma) for level in range(256))

    def blit(self, rgb: Any) -> None:
        self._layer.blit(bytes(rgb).translate(self._curve))


def _make(maker: Maker, canvas: Layer) -> tuple[Any, list[Effect]]:
    """The animation, and all the effects in it, however deep its scenes and playlists nest."""
    parts: list[Any] = []
    observers.append(parts.append)
    try:
        made = maker(canvas)
    finally:
        observers.remove(parts.append)
    effects = [each for each in parts if isinstance(each, Effect)]
    return made, [made] if isinstance(made, Effect) else effects


def _colors(settings: Settings) -> str | tuple[int, ...]:
    """A palette's name, or one colour."""
    is_one = settings.effect == SOLID or settings.palette == ONE_COLOR
    return color_of(settings) if is_one else settings.palette


def _has_option(animation: Any, name: str) -> bool:
    is_option = isinstance(getattr(type(animation), name, None), Option)
    return is_option and type(getattr(animation, name)) in (int, float)


def _scale_option(effect: Any, name: str, own: float, factor: float) -> None:
    """Go as far towards `own` times `factor` as the option's limits allow."""
    for tenths in range(10, -1, -1):
        value = own * factor ** (tenths / 10)
        with suppress(ValueError):
            setattr(effect, name, max(1, round(value)) if isinstance(own, int) else value)
            return


def _mirrored(layout: Layout) -> Layout:
    """Left and right change places, and so do the ends of an upright line."""
    y = 1 - layout.y if layout.geometry.is_line else layout.y
    axes = (1 - layout.x, y, layout.z) if (layout.z != 0.5).any() else (1 - layout.x, y)
    return Layout(list(zip(*(axis.tolist() for axis in axes))))


def _require_room_for_text(canvas: Layer) -> None:
    width, height = canvas.width, canvas.height
    is_dense = len(canvas) >= _FEWEST_SCATTERED or _is_grid(canvas)
    if width < _FONT_COLUMNS or height < _FONT_ROWS or not is_dense:
        raise EffectError(
            f"Text needs a grid of at least {_FONT_ROWS} rows. If these LEDs are one, "
            "start the lamp with its size, such as --layout 32x8,serpentine."
        )


def _is_grid(canvas: Layer) -> bool:
    try:
        canvas[0, 0]
    except ValueError:
        return False
    return True
