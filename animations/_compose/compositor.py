"""Blends layers into one frame. A layer costs what it covers."""

from __future__ import annotations

from .._math import frames, mixer

TYPE_CHECKING = False
if TYPE_CHECKING:
    from typing import Any

    from .._math.frames_cpython import Frame


class Compositor:
    def __init__(self, count: int, context: Any) -> None:
        self.context, self.target = context, Target(count)
        self.masking: Any = None
        self.mixers: dict[int, Any] = {}
        self.frames: dict[str, dict[int, Frame]] = {}

    def prepare(self, layers: list[Any]) -> None:
        """Take the memory for these layers ahead of their first frame."""
        for layer in layers:
            if layer._blending:
                count = layer._map.count if layer._map else len(layer)
                self.mixer(count)
                self.frame("blended", count)
            if layer._mask:
                self.masker()

    def release(self) -> None:
        frames.recycle(self.target.whole.pixels)

    def blend(self, layers: list[Any], masks: list[Any]) -> Frame:
        """All but the masks, from first to last, over black. It holds until the next call."""
        seen, target, is_black = [], self.target, True
        target.frame.fill()
        for layer in reversed(layers):
            if (weight := layer._weight()) and layer not in masks:
                if weight == 255 and layer._hides_all_under():
                    target.frame.copy(layer._picture())
                    is_black = False
                    break
                seen.append((layer, weight))
        while seen:
            layer, weight = seen.pop()
            if layer._map:
                layer._map.follow(layer)
            if layer._mask or layer._alpha:
                weight, is_black = self.masker().weights(layer, weight), False
            # A layer that is clear has only its trails to show, and their black must hide nothing.
            blending = layer._trails.blending if layer._is_clear else layer._blending
            self.lay(layer, target, blending, weight, is_black)
            is_black = False
        return target.frame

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

    def lay(self, layer: Any, target: Target, blending: Any, weight: Any, is_black: bool) -> None:
        """`weight` is from 0 to 255, or an array of such. `is_black` says that the target is."""
        pixel_map = layer._map
        targets, sources = (pixel_map.targets, pixel_map.sources) if pixel_map else (None, None)
        is_opaque = weight.__class__ is int and weight == 255
        over = self.over(layer) if layer._trails or layer._brightness < 1 else layer._picture()
        if not (blending or targets) and (is_opaque or is_black):
            under = target.part(pixel_map.start, pixel_map.count) if pixel_map else target.frame
            if sources:
                sources.frame(under, over)
            else:
                under.copy(over)
            if not is_opaque:
                self.mixer(under.count).scale(under, weight)
            return
        if sources:
            over = self.gather(layer, over)
        if blending or not is_opaque:
            under, tools = self.under(layer, target), self.mixer(over.count)
            if blending:
                blended = under if is_opaque else self.frame("blended", over.count)
                if not is_opaque:
                    blended.copy(under)
                function, takes_light = blending
                if takes_light and self.context.white:
                    self.context.white.blend(function, tools, blended, over)
                else:
                    function(tools, blended, over)
                over = blended
            if not is_opaque:
                tools.mix(under, over, weight)
            over = under
        if targets:
            mixer.put(target.whole.pixels, over.pixels, targets)

    def over(self, layer: Any) -> Frame:
        """Its picture, with its trails and its brightness."""
        picture, count = layer._picture(), layer._count
        if layer._trails:
            picture = layer._trails.follow(self.mixer(count), picture, self.context.clock.read())
        if layer._brightness < 1:
            use = "blended" if layer._map and layer._map.sources else "over"
            shown, picture = picture, self.frame(use, count)
            picture.copy(shown)
            self.mixer(count).scale(picture, round(layer._brightness * 255))
        return picture

    def gather(self, layer: Any, picture: Frame) -> Frame:
        """A picture of the layer's own pixels, as it lies on those that it covers."""
        if not (layer._map and layer._map.sources):
            return picture
        over = self.frame("over", layer._map.count)
        layer._map.sources.frame(over, picture)
        return over

    def under(self, layer: Any, target: Target) -> Frame:
        """The pixels that it covers: a view of them if they are a run, and else a copy."""
        pixel_map = layer._map
        if not pixel_map:
            return target.frame
        if not pixel_map.targets:
            return target.part(pixel_map.start, pixel_map.count)
        under = self.frame("under", pixel_map.count)
        mixer.pick(under.pixels, target.whole.pixels, pixel_map.targets)
        return under

    def masker(self) -> Any:
        if not self.masking:
            from .masks import Masking

            self.masking = Masking(self, Target(self.target.frame.count))
        return self.masking

    def mixer(self, count: int) -> Any:
        if count not in self.mixers:
            self.mixers[count] = mixer.Mixer(count)
        return self.mixers[count]

    def frame(self, use: str, count: int) -> Frame:
        by_count = self.frames[use] = self.frames.get(use) or {}
        if count not in by_count:
            by_count[count] = frames.Frame.shared(use, count)
        return by_count[count]


class Target:
    """A `frame` to lay layers on. The `whole` has one more pixel, for what lies off its edge."""

    def __init__(self, count: int) -> None:
        self.whole = frames.Frame(count + 1)
        self.frame = self.whole.part(0, count)
        self.parts: dict[tuple[int, int], Frame] = {}

    def part(self, start: int, count: int) -> Frame:
        if (start, count) not in self.parts:
            if len(self.parts) > 64:  # layers that come and go must not fill the heap
                self.parts = {}
            self.parts[start, count] = self.frame.part(start, count)
        return self.parts[start, count]
