"""Blends layers into one frame. A layer costs what it covers."""

from __future__ import annotations

from .._math import frames, mixer
from .blends import BLENDS

TYPE_CHECKING = False
if TYPE_CHECKING:
    from typing import Any

    from .._math.frames_cpython import Frame


class Compositor:
    def __init__(self, count: int, context: Any) -> None:
        self._context, self._result = context, _Canvas(count)
        self._stencil: Any = None  # masks are drawn on it
        self._mixers: dict[int, Any] = {}
        self._frames: dict[str, dict[int, Frame]] = {"over": {}, "under": {}, "blended": {}}

    def prepare(self, layers: list[Any]) -> None:
        """Take the memory for these layers ahead of their first frame."""
        for layer in layers:
            count = layer._map.count if layer._map else len(layer)
            self._mixer(count)
            if layer._blend != "normal":
                self._frame("blended", count)
            if layer._mask:
                self._stencil = self._stencil or _Canvas(self._result.frame.count)

    def blend(self, layers: list[Any], masks: list[Any]) -> Frame:
        """All but the masks, from first to last, over black. It holds until the next call."""
        seen, result = [], self._result
        result.frame.fill()
        for layer in reversed(layers):
            if (weight := layer._weight()) and layer not in masks:
                if weight == 255 and not layer._map and layer._hides_all_under():
                    result.frame.copy(layer._picture())
                    break
                seen.append((layer, weight))
        while seen:
            layer, weight = seen.pop()
            _place(layer)
            opening = self._opening(layer) if layer._mask else None
            # A layer that is clear has only its trails to show, and their black must hide nothing.
            blend = "screen" if layer._is_clear else layer._blend
            self._lay(layer, result, blend, weight, opening)
        return result.frame

    def unseen(self, layers: list[Any], masks: list[Any], players: list[Any]) -> list[Any]:
        """The players whose one layer cannot be seen, and is not read."""
        hidden, is_covered = [], False
        for layer in reversed(layers) if players else ():
            if layer._is_read or layer._is_clear or layer in masks:
                continue
            if is_covered or not layer._weight():
                hidden.append(layer)
            else:
                is_covered = layer._hides_all_under()
        return hidden and [p for p in players if len(p.layers) == 1 and p.layers[0] in hidden]

    def _opening(self, layer: Any) -> Any:
        """How much its mask lets through, for each pixel that it covers."""
        chain = [layer]
        while chain[-1]._mask:
            chain.append(chain[-1]._mask)
            _place(chain[-1])
        self._stencil = stencil = self._stencil or _Canvas(self._result.frame.count)
        opening = None
        for index in range(len(chain) - 1, 0, -1):
            stencil.frame.fill()
            self._lay(chain[index], stencil, "normal", chain[index]._weight(), opening)
            lit = self._under(chain[index - 1], stencil)
            opening = self._mixer(lit.count).brightest(lit)
        return opening

    def _lay(self, layer: Any, canvas: _Canvas, blend: str, weight: Any, opening: Any) -> None:
        pixel_map = layer._map
        targets, sources = (pixel_map.targets, pixel_map.sources) if pixel_map else (None, None)
        is_even = opening is None and not layer._alpha
        if not is_even:
            weight = self._weights(layer, weight, opening)
        is_opaque = is_even and weight == 255
        over = self._over(layer) if layer._trails or layer._brightness < 1 else layer._picture()
        if blend == "normal" and is_opaque and not targets:
            under = canvas.run(pixel_map.start, pixel_map.count) if pixel_map else canvas.frame
            if sources:
                sources.frame(under, over)
            else:
                under.copy(over)
            return
        if sources:
            over = self._gathered(layer, over)
        if blend != "normal" or not is_opaque:
            over = self._combined(self._under(layer, canvas), over, blend, weight, is_opaque)
        if targets:
            mixer.put(canvas.padded.pixels, over.pixels, targets)

    def _combined(
        self, under: Frame, over: Frame, blend: str, weight: Any, is_opaque: bool
    ) -> Frame:
        """It overwrites `under`, and returns it."""
        tools = self._mixer(over.count)
        if blend != "normal":
            blended = under if is_opaque else self._frame("blended", over.count)
            if not is_opaque:
                blended.copy(under)
            function, takes_light = BLENDS[blend]
            if takes_light and self._context.white:
                self._context.white.blend_with_white_as_grey(function, tools, blended, over)
            else:
                function(tools, blended, over)
            over = blended
        if not is_opaque:
            tools.mix(under, over, weight)
        return under

    def _over(self, layer: Any) -> Frame:
        """Its picture, with its trails and its brightness."""
        picture, count = layer._picture(), layer._count
        if layer._trails:
            picture = layer._trails.follow(self._mixer(count), picture, self._context.clock.read())
        if layer._brightness < 1:
            shown, picture = picture, self._frame("blended" if _gathers(layer) else "over", count)
            picture.copy(shown)
            self._mixer(count).scale(picture, round(layer._brightness * 255))
        return picture

    def _gathered(self, layer: Any, picture: Frame) -> Frame:
        """A picture of the layer's own pixels, as it lies on those that it covers."""
        if not _gathers(layer):
            return picture
        over = self._frame("over", layer._map.count)
        layer._map.sources.frame(over, picture)
        return over

    def _under(self, layer: Any, canvas: _Canvas) -> Frame:
        """The pixels that it covers: a view of them if they are a run, and else a copy."""
        pixel_map = layer._map
        if not pixel_map:
            return canvas.frame
        if not pixel_map.targets:
            return canvas.run(pixel_map.start, pixel_map.count)
        under = self._frame("under", pixel_map.count)
        mixer.pick(under.pixels, canvas.padded.pixels, pixel_map.targets)
        return under

    def _weights(self, layer: Any, weight: int, opening: Any) -> Any:
        """Its opacity, times its picture's own and its mask's, for each pixel that it covers."""
        if not layer._alpha and weight == 255:
            return opening
        count = layer._map.count if layer._map else len(layer)
        levels, tools = self._frame("under", count), self._mixer(count)
        if layer._alpha:
            alpha = layer._alpha
            if layer._trails:
                now_us = self._context.clock.read()
                alpha = layer._trails.of_alpha().follow(self._mixer(len(layer)), alpha, now_us)
            levels.copy(self._gathered(layer, alpha))
        else:
            levels.fill(255)
        for factor in (opening, weight if weight < 255 else None):
            if factor is not None:
                tools.scale(levels, factor)
        return tools.brightest(levels)

    def _mixer(self, count: int) -> Any:
        if count not in self._mixers:
            self._mixers[count] = mixer.Mixer(count)
        return self._mixers[count]

    def _frame(self, use: str, count: int) -> Frame:
        by_count = self._frames[use]
        if count not in by_count:
            by_count[count] = frames.Frame.shared(use, count)
        return by_count[count]


class _Canvas:
    """A frame, and after it one more pixel, for the parts of layers that lie on none."""

    def __init__(self, count: int) -> None:
        self.padded = frames.Frame(count + 1)
        self.frame = self.padded.part(0, count)
        self._runs: dict[tuple[int, int], Frame] = {}

    def run(self, start: int, count: int) -> Frame:
        if (start, count) not in self._runs:
            if len(self._runs) > 64:  # layers that come and go must not fill the heap
                self._runs = {}
            self._runs[start, count] = self.frame.part(start, count)
        return self._runs[start, count]


def _place(layer: Any) -> None:
    """Move an area to where its `position` says."""
    if layer._map and layer._map.corner:
        layer._map.move_to(layer.position)


def _gathers(layer: Any) -> bool:
    return bool(layer._map and layer._map.sources)
