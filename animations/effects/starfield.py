"""A flight through the stars."""

from __future__ import annotations

from animations import Effect, fields, np, palettes

TYPE_CHECKING = False
if TYPE_CHECKING:
    from typing import Any

    from animations import Layout

_STARS_ON_A_STRIP = 2.5  # on each side, for each unit of detail
_STREAK = 0.24  # of the way from one star to the next
_HEAD = 0.06


class Starfield(Effect):
    """Stars that stream out from the centre, faster and brighter as they pass.

    Starfield(pixels, period=0.5)
    """

    default_palette = palettes.STARLIGHT
    default_period = 1.5
    flat_color = True

    def prepare(self, at: Layout) -> Any:
        shape, random = at.geometry, self.random
        if shape.is_area:
            outward, rays = at.radius, max(4, int(2.4 / shape.pitch))
            bearings, stars = at.angle, 0.6
        else:
            bearings, rays = shape.toward(0), 2
            outward, stars = abs(bearings * 2 - 1), _STARS_ON_A_STRIP * shape.detail
        # The pixels of a ray share its luck, so its stars pass along them.
        ray, luck = np.floor(bearings * rays), random.array(rays + 1)
        luck = np.interp(ray, np.linspace(0, rays, rays + 1), luck)
        ahead = fields.drift(np.sqrt(outward) * stars + luck * 37, luck * -0.7 - 0.5).wrap()
        streak = ahead.ramp(1 - _STREAK, 1 - _HEAD) ** 2 * ahead.ramp(1, 1 - _HEAD)
        return luck * 0.6 + 0.4, streak * np.clip(outward * outward * 2 + 0.15, 0.0, 1.0)
