"""What `ws2812b demo` plays."""

from __future__ import annotations

import importlib
import math
import pkgutil
from collections.abc import Callable
from typing import Any

from adafruit_led_animation.animation.comet import Comet
from adafruit_led_animation.animation.sparkle import Sparkle

import animations.effects
from animations import Effect, Layer, Layout, Playlist, Scene, palettes
from animations.effects.aurora import Aurora
from animations.effects.bouncing_balls import BouncingBalls
from animations.effects.breathe import Breathe
from animations.effects.clouds import Clouds
from animations.effects.fire import Fire
from animations.effects.fireworks import Fireworks
from animations.effects.gradient import Gradient
from animations.effects.heartbeat import Heartbeat
from animations.effects.juggle import Juggle
from animations.effects.lava_lamp import LavaLamp
from animations.effects.life import Life
from animations.effects.meteors import Meteors
from animations.effects.meter import Meter
from animations.effects.ocean import Ocean
from animations.effects.plasma import Plasma
from animations.effects.ripple import Ripple
from animations.effects.spectrum import Spectrum
from animations.effects.spiral import Spiral
from animations.effects.text import Text
from animations.effects.twinkle import Twinkle
from animations.effects.wave import Wave

from .tune import Tune

_SEED = 1  # so that a recording of the show can be made again


def build(pixels: Any, layout: Layout, effect: str | None = None) -> Playlist | Scene:
    """The whole show, or the one effect of that name. Call its `animate()` and `wait()` in turn."""
    pixels.dimmer = 1
    if effect is not None:
        scene = Scene(pixels, layout)
        layer, is_breathe = scene.layer(), effect_class(effect) is Breathe
        scene.add(_BreatheByTheDimmer(layer, pixels) if is_breathe else alone(effect, layer))
        return scene
    playlist = Playlist(pixels, layout, seed=_SEED)
    for compose, seconds, transition in _PROGRAMME:
        scene = Scene(playlist.layer())
        compose(scene)
        playlist.add(scene, seconds, transition=transition)
    return playlist


def alone(name: str, pixels: Any) -> Effect:
    """The effect of that name, with something to show if it needs that."""
    kind = effect_class(name)
    if kind is Text:
        return Text(pixels, text="Hello, world!", palette=palettes.RAINBOW)
    return {Meter: _MeterWithABeat, Spectrum: _SpectrumOfATune}.get(kind, kind)(pixels)


def effect_names() -> list[str]:
    """The names that `build` takes."""
    return sorted(module.name for module in pkgutil.iter_modules(animations.effects.__path__))


def class_names() -> list[str]:
    """The effects' class names, such as `LavaLamp`."""
    return [_class_name(name) for name in effect_names()]


def effect_class(name: str) -> type[Effect]:
    """The effect of a name, written as `lava_lamp`, `lava-lamp` or `LavaLamp`."""
    for known in effect_names():
        if _letters(known) == _letters(name):
            module = importlib.import_module(f"animations.effects.{known}")
            return getattr(module, _class_name(known))
    raise ValueError(f"unknown effect {name!r}: use one of {', '.join(effect_names())}")


def _class_name(module_name: str) -> str:
    return module_name.title().replace("_", "")


def _letters(name: str) -> str:
    return "".join(filter(str.isalnum, name.lower()))


class _BreatheByTheDimmer(Breathe):
    """The current limit would hold the top of each breath flat. The dimmer acts after it."""

    def __init__(self, layer: Layer, strip: Any) -> None:
        self._strip = strip
        super().__init__(layer)

    def paint(self, at: Layout, t: float) -> Any:
        place, level = super().paint(at, t)
        self._strip.dimmer = min(float(level), 1)
        return place


class _MeterWithABeat(Meter):
    """A meter shows nothing until it is fed."""

    def paint(self, at: Layout, t: float) -> Any:
        self.value = (0.7 + 0.25 * math.sin(t * math.tau / 5)) * (1 - 0.8 * (t % 1))
        return super().paint(at, t)


class _SpectrumOfATune(Spectrum):
    def __init__(self, pixels: Any) -> None:
        self._tune = Tune()
        super().__init__(pixels, sound=self._tune)

    def paint(self, at: Layout, t: float) -> Any:
        self._tune.play_until(t * self.period)
        return super().paint(at, t)


def _folded(scene: Scene, blend: str = "normal", trails: float = 0, **fold: Any) -> Layer:
    """A layer with this fold, or with a plain mirror where the layout cannot take that."""
    try:
        return scene.layer(blend, trails=trails, **fold)
    except ValueError:
        return scene.layer(blend, trails=trails, mirror=True)


def _kaleidoscope(scene: Scene) -> None:
    scene.add(Gradient(_folded(scene, along="radius"), palette=[0x000018, 0x140010], period=2))
    scene.add(Juggle(_folded(scene, "screen", mirror="xy"), count=3))


def _burning_heart(scene: Scene) -> None:
    heart = scene.layer()
    scene.add(Heartbeat(heart, color=0xFFFFFF))
    scene.add(Plasma(scene.layer(mask=heart), palette=palettes.TROPICAL, period=3, seed=_SEED))


def _carpet(scene: Scene) -> None:
    scene.add(Life(_folded(scene, trails=0.8, mirror="xy"), seed=_SEED))


def _beacon(scene: Scene) -> None:
    for along, color in ("radius", 0x0028FF), ("angle", 0xFF3200):
        layer = _folded(scene, "add", 1, along=along)
        scene.add(Comet(layer, 1.2 / len(layer), color, tail_length=2, ring=True))


def _whirl(scene: Scene) -> None:
    scene.add(Plasma(scene.layer(opacity=0.05), palette=palettes.NEON, seed=_SEED))
    scene.add(Spiral(scene.layer("screen"), period=2.5))


def _bonfire(scene: Scene) -> None:
    scene.add(Fire(scene.layer(), seed=_SEED))
    scene.add(Twinkle(scene.layer("add", 0.6), color=0xFF5000, density=0.04, period=0.6, seed=2))


def _northern_night(scene: Scene) -> None:
    scene.add(Twinkle(scene.layer(opacity=0.3), density=0.08, seed=_SEED))
    scene.add(Aurora(scene.layer("screen"), period=5, seed=_SEED))
    scene.add(Meteors(scene.layer("add"), count=1, period=1.5, seed=_SEED))


def _festival(scene: Scene) -> None:
    scene.add(Clouds(scene.layer(opacity=0.06), palette=palettes.TWILIGHT, seed=_SEED))
    scene.add(Fireworks(scene.layer("add"), period=2.2, seed=_SEED))


def _rain_at_sea(scene: Scene) -> None:
    scene.add(Ocean(scene.layer(opacity=0.6), seed=_SEED))
    scene.add(Ripple(scene.layer("screen"), color=0xC8F0FF, seed=_SEED))


def _glitter(scene: Scene) -> None:
    if len(scene.layout) > 1:  # Adafruit's Sparkle refuses a single pixel
        sparkles = 1 + len(scene.layout) // 100
        scene.add(Sparkle(scene.layer(), speed=0.02, color=0xFFFFFF, num_sparkles=sparkles))
        scene.layer("subtract").fill(0x404040)  # the glow that it leaves behind
    scene.add(Plasma(scene.layer("screen"), palette=palettes.SUNSET, period=5, seed=_SEED))


def _stained_wax(scene: Scene) -> None:
    wax = scene.layer()
    scene.add(LavaLamp(wax, palette=[0, 0, 0xFFFFFF, 0xFFFFFF], period=7, seed=_SEED))
    scene.add(Gradient(scene.layer(mask=wax)))


def _playground(scene: Scene) -> None:
    scene.add(Wave(scene.layer(opacity=0.3), palette=palettes.NEON, period=3))
    scene.add(BouncingBalls(scene.layer("add"), count=4, seed=_SEED))


# The first scenes are short, so that a few seconds give a taste of several.
_PROGRAMME: list[tuple[Callable[[Scene], None], float, str]] = [
    (_whirl, 1.8, "fade"),
    (_kaleidoscope, 2.6, "clock"),
    (_bonfire, 2.2, "push_up"),
    (_burning_heart, 4, "iris"),
    (_northern_night, 5, "wipe"),
    (_beacon, 5, "push_left"),
    (_festival, 8, "fade"),
    (_carpet, 6, "wipe_down"),
    (_rain_at_sea, 8, "dissolve"),
    (_glitter, 6, "iris"),
    (_stained_wax, 8, "fade_through_black"),
    (_playground, 8, "wipe"),
]
