"""Plays a lamp's settings on its LEDs, and lets a stream take them over."""

from __future__ import annotations

import itertools
import time
from collections.abc import Callable
from contextlib import suppress

from animations import Layer, Layout, Scene

from ...driver import WS2812B
from ..network.listener import Listener
from .catalog import EffectError
from .look import Look, color_of, new_look
from .settings import Settings
from .state import Goal, Lamp

FRAME_SECONDS = 1 / 30
_SILENT_SECONDS = 2.5
_REFRESH_SECONDS = 1


class Player:
    """The lamp's own light is always dithered. A stream is only if `dither_streams`."""

    def __init__(
        self,
        lamp: Lamp,
        pixels: WS2812B,
        layout: Layout,
        say: Callable[[str], None] = print,
        dither_streams: bool = False,
    ) -> None:
        pixels.auto_write = False
        self._lamp, self._pixels, self._say = lamp, pixels, say
        self._dither_streams = dither_streams
        self._scene = Scene(pixels, layout, fps=None)
        self._look = Look(self._scene.layer(), lamp.settings, b"")
        self._leaving: Look | None = None  # under the look, until that has faded in
        self._loads: int | None = None  # the catalog's count when the look was made
        self._stream_frame = b""
        self._due = self._next_refresh = self._heard_at = time.monotonic()
        self._choices_when_heard = 0
        self._set_streaming(False)

    def run(self, listener: Listener, seconds: float) -> None:
        end = time.monotonic() + seconds
        while (now := time.monotonic()) < end:
            if self._is_stream_abandoned(now):
                listener.forget_stream()
            frame = listener.poll() if self._is_streaming else listener.poll(self._due - now)
            self.step(frame, listener.showing)

    def step(self, frame: bytes | None, stream: str | None) -> None:
        """Show the stream's frame just as it is, or else the lamp's own if one is due."""
        now, lamp = time.monotonic(), self._lamp
        lamp.note_stream(stream)
        if frame:
            self._stream_frame, self._heard_at, self._choices_when_heard = frame, now, lamp.choices
        was_streaming = self._is_streaming
        if lamp.shows_stream != was_streaming:
            self._set_streaming(not was_streaming)
        if self._is_streaming and (frame or not was_streaming):
            self._pixels.blit(self._stream_frame)
            self._pixels.show()
        if now >= self._next_refresh:
            self._next_refresh = now + _REFRESH_SECONDS
            lamp.catalog.refresh()
        if now >= self._due:
            self._due = max(self._due + FRAME_SECONDS, now)
            goal = lamp.advance()
            if not self._is_streaming:
                self._draw()
                self._follow(goal)  # after the frame, since a tween does not move as it starts

    def _is_stream_abandoned(self, now: float) -> bool:
        """Whether the user wants the LEDs back from a stream whose last frame is being held."""
        lamp = self._lamp
        is_lamp_wanted = lamp.choices != self._choices_when_heard or not lamp.shows_stream
        return is_lamp_wanted and now - self._heard_at > _SILENT_SECONDS

    def _set_streaming(self, is_streaming: bool) -> None:
        self._is_streaming = is_streaming
        self._light: tuple[float, float] = 0, 0  # the dimmer's goal, and its fade's seconds
        self._scene.tween(self._pixels, "dimmer", float(is_streaming), 0)  # it ends any fade
        self._pixels.dimmer = float(is_streaming)
        self._pixels.dither = self._dither_streams or not is_streaming

    def _draw(self) -> None:
        if self._pixels.dimmer or self._light[0]:
            if self._leaving:
                self._leaving = self._drawn(self._leaving)
            self._look = self._drawn(self._look)
        self._scene.animate()

    def _drawn(self, look: Look) -> Look:
        """Draw the look and return it, or after an error its stand-in."""
        try:
            with self._lamp.catalog.guarded(f"{look.settings.effect} stopped"):
                look.draw()
        except EffectError as error:
            return self._stand_in(look.layer, look.settings, error)
        return look

    def _follow(self, goal: Goal) -> None:
        settings, light = goal.settings, (goal.settings.level, goal.light_seconds)
        seconds = goal.look_seconds if self._pixels.dimmer else 0
        if light != self._light:
            self._light = light
            self._scene.tween(self._pixels, "dimmer", *light)
        if self._leaving and self._look.layer.opacity == 1:
            self._scene.remove(self._leaving.layer)
            self._leaving = None
        catalog = self._lamp.catalog
        if self._loads == catalog.loads:
            with suppress(EffectError), catalog.guarded("The effect refused a setting"):
                if self._look.follow(settings, seconds):
                    return
        self._loads = catalog.loads
        self._fade_to(settings, seconds)

    def _fade_to(self, settings: Settings, seconds: float) -> None:
        if self._leaving:  # a fade that is cut short leaves as a still picture, so none pile up
            self._scene.remove(self._leaving.layer)
            self._look = Look(self._look.layer, settings, bytes(itertools.chain(*self._pixels[:])))
            self._look.layer.opacity = 1
        self._leaving, layer = self._look, self._scene.layer(opacity=0)
        try:
            with self._lamp.catalog.guarded(f"{settings.effect} did not start"):
                self._look = new_look(layer, settings, self._lamp.catalog)
            self._lamp.trouble = ""
        except EffectError as error:
            self._look = self._stand_in(layer, settings, error)
        self._lamp.takes_pace_and_palette = self._look.takes_pace_and_palette
        layer.fade(1, seconds)

    def _stand_in(self, layer: Layer, settings: Settings, error: EffectError) -> Look:
        """The lamp's one colour, in place of an effect that cannot play."""
        if str(error) != self._lamp.trouble:
            self._lamp.trouble = str(error)
            self._say(self._lamp.trouble)
        return Look(layer, settings, bytes(color_of(settings)) * len(layer))
