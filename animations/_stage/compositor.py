"""Blends layers into one frame, in buffers that are made once."""

from __future__ import annotations

from .._kit import Mixer, blank, spread
from . import blends

TYPE_CHECKING = False
if TYPE_CHECKING:
    from .._kit import Array
    from .surface import Setting, Surface


class _Part:
    """The tools for a run of pixels of one length."""

    def __init__(self, size: int) -> None:
        self.mixer, self._size = Mixer(size), size
        self._frames: dict[str, Array] = {}

    def frame(self, use: str) -> Array:
        if use not in self._frames:
            self._frames[use] = blank(self._size)
        return self._frames[use]


class Compositor:
    def __init__(self, setting: Setting) -> None:
        self._count, self._width = setting.count, setting.width
        self._blends = setting.white or blends
        self._parts: dict[int, _Part] = {}
        self._whole = self._part(setting.count)

    def blend(self, surfaces: list[Surface]) -> Array:
        """All but the masks, from first to last, over black. It holds until the next call."""
        canvas, is_first = self._whole.frame("canvas"), True
        for surface in surfaces:
            if surface.is_plain():
                self._whole.mixer.copy(canvas, surface.picture())
            elif not surface.is_mask:
                if is_first:
                    canvas -= canvas
                self._lay(surface, canvas)
            else:
                continue
            is_first = False
        if is_first:
            canvas -= canvas
        for surface in surfaces:
            surface.flash = None
        return canvas

    def _part(self, count: int) -> _Part:
        if count not in self._parts:
            self._parts[count] = _Part(self._width * count)
        return self._parts[count]

    def _lay(self, surface: Surface, canvas: Array) -> None:
        part, weight = self._part(surface.span), self._weight(surface)
        if isinstance(weight, int) and not weight:
            return
        under, over = self._under(surface, canvas), self._placed(surface)
        is_opaque = isinstance(weight, int) and weight == 255
        if is_opaque or surface.blend != "normal":
            blended = under if is_opaque else part.frame("blended")
            if not is_opaque:
                part.mixer.copy(blended, under)
            getattr(self._blends, surface.blend)(part.mixer, blended, over, part.frame("spare"))
            over = blended
        if not is_opaque:
            part.mixer.mix(under, over, weight)

    def _under(self, surface: Surface, frame: Array) -> Array:
        """The part of a whole frame that it covers."""
        if surface.span == self._count:
            return frame
        return frame[self._width * surface.start : self._width * (surface.start + surface.span)]

    def _placed(self, surface: Surface) -> Array:
        """The picture as it lies on the pixels that the layer covers."""
        picture, count, span = surface.picture(), surface.count, surface.span
        if surface.flash is not None or surface.brightness < 1:
            own = self._part(count)
            shown, picture = picture, own.frame("dimmed")
            own.mixer.copy(picture, shown)
            if surface.flash is not None:
                blends.lighten(own.mixer, picture, surface.flash, own.frame("spare"))
            if surface.brightness < 1:
                own.mixer.multiply(picture, round(surface.brightness * 255))
        if not (surface.reverse or surface.area) and count == span:
            return picture
        placed = self._part(span).frame("placed")
        placed -= placed
        if surface.area:
            surface.area.place(placed, picture)
            return placed
        source, rows = (
            picture.reshape((count, self._width)).transpose(),
            placed.reshape((span, self._width)).transpose(),
        )
        first = rows[:, :count]
        first += source[:, ::-1] if surface.reverse else source
        if span > count:
            mirrored = rows[:, count:]
            mirrored += rows[:, : span - count][:, ::-1]
        return placed

    def _weight(self, surface: Surface) -> Array | int:
        weight, mask = round(surface.opacity() * 255), surface.window or surface.mask
        if mask is None:
            return weight
        mask_part, mask_weight = self._part(mask.span), self._weight(mask)
        lit = mask_part.frame("lit")
        spread(lit, self._blends.brightest_channel(self._placed(mask)))
        mask_part.mixer.multiply(lit, mask_weight)
        opening = self._whole.frame("opening")
        opening -= opening
        mask_part.mixer.copy(self._under(mask, opening), lit)
        opening = self._under(surface, opening)
        if weight < 255:
            self._part(surface.span).mixer.multiply(opening, weight)
        return opening
