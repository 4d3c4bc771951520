"""Plays a lamp's settings on its LEDs, and lets a stream take them over."""

from __future__ import annotations

import time
from typing import Any

from animations import Effect, Layout, Scene, palettes
from animations._pictures import light
from animations.effects.text import Text

from ...driver import WS2812B
from ..network.listener import Listener
from ..playing import show
from .settings import ONE_COLOR, OWN_PALETTE, SOLID, TEXT, Settings
from .state import Lamp

FRAME_SECONDS = 1 / 30
_FADE_SECONDS = 0.5


class Player:
    def __init__(self, lamp: Lamp, pixels: WS2812B, layout: Layout) -> None:
        pixels.auto_write = False
        self._lamp, self._pixels, self._dimmer = lamp, pixels, _Dimmer(pixels)
        self._scene = Scene(pixels, layout, fps=None)
        self._playing = _Playing(self._scene, lamp.settings, 1)
        self._leaving: _Playing | None = None
        self._due = time.monotonic()

    def run(self, listener: Listener, seconds: float) -> None:
        end = time.monotonic() + seconds
        while (now := time.monotonic()) < end:
            frame = listener.poll() if self._lamp.stream else listener.poll(self._due - now)
            self.step(frame, listener.showing)

    def step(self, frame: bytes | None, stream: str | None) -> None:
        """Show the stream's frame just as it is, or else the lamp's own if one is due."""
        now, self._lamp.stream = time.monotonic(), stream
        if frame:  # the last of a stream is dark, so the lamp rises from there
            self._dimmer.jump(1)
            self._pixels.blit(frame)
            self._pixels.show()
        if frame and not stream:
            self._dimmer.jump(0)
        elif not stream and now >= self._due:
            self._due = max(self._due + FRAME_SECONDS, now)
            self._draw(self._lamp.settings, now)

    def _draw(self, settings: Settings, now: float) -> None:
        if self._leaving and self._playing.layer.opacity == 1:
            self._scene.remove(self._leaving.layer)
            self._leaving = None
        if self._playing.suits(settings):
            self._playing.follow(settings)
        elif not self._leaving:  # one fade at a time, however fast the changes come
            self._leaving, self._playing = self._playing, _Playing(self._scene, settings, 0)
        self._dimmer.approach(settings.brightness * settings.on, now)
        if self._pixels.dimmer:
            self._scene.animate()
        else:
            self._pixels.show()


class _Playing:
    """An effect on a layer of its own, which fades in from `opacity`."""

    def __init__(self, scene: Scene, settings: Settings, opacity: float) -> None:
        self.layer = scene.layer(opacity=opacity)
        self.layer.fade(1, _FADE_SECONDS)
        if settings.effect == TEXT:
            effect: Effect = Text(self.layer, text=settings.text)
        else:
            effect = show.effect_class(settings.effect)(self.layer)
        self._effect = scene.add(effect)
        self._own_period, self._own_palette = effect.period, effect.palette
        self._take(settings)

    def suits(self, settings: Settings) -> bool:
        is_same_text = settings.effect != TEXT or settings.text == self._settings.text
        return settings.effect == self._settings.effect and is_same_text

    def follow(self, settings: Settings) -> None:
        if settings != self._settings:
            self._take(settings)

    def _take(self, settings: Settings) -> None:
        self._settings, effect = settings, self._effect
        effect.period = self._own_period / settings.pace
        color: Any = tuple(round(255 * light(level / 255)) for level in settings.color)
        if settings.effect == SOLID:
            effect.palette = [color]
        elif settings.palette == ONE_COLOR:
            effect.color = color
        elif settings.palette == OWN_PALETTE:
            effect.palette = self._own_palette
        else:
            effect.palette = getattr(palettes, settings.palette)


class _Dimmer:
    """Fades the strip's dimmer, which also dims a lamp that is at its current limit."""

    def __init__(self, pixels: WS2812B) -> None:
        self._pixels, self._began = pixels, 0.0
        self.jump(0)

    def jump(self, level: float) -> None:
        self._pixels.dimmer = self._start = self._goal = level

    def approach(self, goal: float, now: float) -> None:
        if goal != self._goal:
            self._start, self._goal, self._began = self._pixels.dimmer, goal, now - FRAME_SECONDS
        left = max(0, 1 - (now - self._began) / _FADE_SECONDS)
        self._pixels.dimmer = goal + (self._start - goal) * left
