"""The weights of a layer that has a mask, or whose picture is transparent in places."""

from __future__ import annotations

TYPE_CHECKING = False
if TYPE_CHECKING:
    from typing import Any


class Masking:
    """Masks are drawn on its `stencil`, which is one of the compositor's targets."""

    def __init__(self, compositor: Any, stencil: Any) -> None:
        self.compositor, self.stencil = compositor, stencil

    def weights(self, layer: Any, weight: int) -> Any:
        """Its opacity, times its picture's own and its mask's, for each pixel that it covers."""
        compositor, stencil, chain, opening = self.compositor, self.stencil, [layer], None
        while chain[-1]._mask:
            chain.append(chain[-1]._mask)
            if chain[-1]._map:
                chain[-1]._map.follow(chain[-1])
        while len(chain) > 1:  # a mask may have a mask of its own
            mask = chain.pop()
            stencil.frame.fill()
            compositor.lay(mask, stencil, None, self.product(mask, mask._weight(), opening), False)
            lit = compositor.under(chain[-1], stencil)
            opening = compositor.mixer(lit.count).brightest(lit)
        return self.product(layer, weight, opening)

    def product(self, layer: Any, weight: int, opening: Any) -> Any:
        """`opening` is how much its mask lets through, or None."""
        alpha, compositor = layer._alpha, self.compositor
        if not alpha and (opening is None or weight == 255):
            return weight if opening is None else opening
        count = layer._map.count if layer._map else len(layer)
        levels, tools = compositor.frame("under", count), compositor.mixer(count)
        if alpha:
            if layer._trails:
                now_us = compositor.context.clock.read()
                alpha = layer._trails.of_alpha().follow(compositor.mixer(len(layer)), alpha, now_us)
            levels.copy(compositor.gather(layer, alpha))
        else:
            levels.fill(255)
        for factor in (opening, weight if weight < 255 else None):
            if factor is not None:
                tools.scale(levels, factor)
        return tools.brightest(levels)
