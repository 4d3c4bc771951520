"""The ways from one playlist entry to the next, other than the plain fade."""

from __future__ import annotations

from .._math import frames, np

TYPE_CHECKING = False
if TYPE_CHECKING:
    from collections.abc import Callable
    from typing import Any

    from .._math import Array
    from .._math.frames_cpython import Frame
    from .._math.mixer_cpython import Mixer

    # It turns the old frame toward the new one, in place, as far as it is done.
    Transition = Callable[[Mixer, Frame, Frame, float], None]

_DIRECTIONS = {"": (1, 0), "right": (1, 0), "down": (0, 1), "left": (-1, 0), "up": (0, -1)}


def make(name: str, layout: Any, random: Callable[[], Any]) -> Transition:
    if name == "fade_through_black":
        return _fade_through_black
    shape = layout.geometry
    if name == "dissolve":
        return _reveal(random().array(len(layout)), 0.1)
    if name == "clock":
        return _reveal(shape.toward(0) if shape.is_line else layout.angle, 0.05)
    if name == "iris":
        # All of a ring is equally far from its centre, so there the iris opens from the top.
        return _reveal(1 - abs(shape.toward(0) * 2 - 1) if shape.is_ring else layout.radius, 0.2)
    kind, _, direction = name.partition("_")
    right, down = _DIRECTIONS[direction]
    if kind == "push":
        from .._layouts.lattice import canvas_cells

        cells = canvas_cells(layout)
        # Cells that have no pixel would slide across as black holes, so such a layout is wiped.
        if cells.is_grid() and cells.width * cells.height == len(layout):
            return _push(cells, right, down)
    if shape.is_area:
        if direction and (extent := shape.width if right else shape.height):
            # `toward` would lean the edge in a volume.
            return _reveal(
                ((layout.x if right else layout.y) - 0.5) * ((right + down) / extent) + 0.5, 0.15
            )
        return _reveal(shape.toward(90 * down if down else 90 - 90 * right), 0.15)
    return _reveal(shape.toward(0) if right - down > 0 else 1 - shape.toward(0), 0.15)


def _fade_through_black(tools: Mixer, old: Frame, new: Frame, done: float) -> None:
    if done >= 0.5:
        old.copy(new)
    # Squared, since the eye would take an even ramp of light for a blink at the bottom.
    tools.scale(old, round((2 * done - 1) ** 2 * 255))


def _reveal(order: Array, edge: float) -> Transition:
    """Pixels change in their order, from 0 to 1, behind a soft edge."""
    from .._build.formulas import formula_for
    from .._build.sources import drift, outputs_of

    front = drift(order, -1 - edge)  # its `t` is how far it is done
    formula = formula_for(list(outputs_of([((0, 0, 0), front.ramp(0, -edge))], True)), len(order))
    weights = np.frombuffer(bytearray(len(order)), dtype=np.uint8)

    def reveal(tools: Mixer, old: Frame, new: Frame, done: float) -> None:
        formula.evaluate(done)
        for _, level in formula.lights():
            weights[:] = level.to_bytes()  # on a board, mixing overwrites the field's buffers
        tools.mix(old, new, weights)

    return reveal


def _push(cells: Any, right: int, down: int) -> Transition:
    """The new picture slides in, and the old one slides out ahead of it."""
    from .raster import Raster

    moved = frames.Frame.shared("over", len(cells.xs))
    if cells.height == 1 and down:
        right, down = -down, 0
    elif cells.width == 1 and right:
        right, down = 0, -right
    raster, length = Raster(cells), cells.width if right else cells.height

    def push(tools: Mixer, old: Frame, new: Frame, done: float) -> None:
        gone = round(done * length)
        moved.copy(new)
        raster.scroll(moved, right * (gone - length), down * (gone - length))
        raster.scroll(old, right * gone, down * gone)
        old.bytes += moved.bytes

    return push
