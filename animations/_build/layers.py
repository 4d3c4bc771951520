"""Makes the layers of a scene or a playlist, and the players that run animations on them."""

from __future__ import annotations

from .. import _checks as checks
from .._paced import Paced, Player
from ..layer import Layer

TYPE_CHECKING = False
if TYPE_CHECKING:
    from typing import Any


def new_layer(stage: Any, cover: Any, fold: Any, mask: Any, trails: float) -> Layer:
    """`cover` is (start, count, area, pixels), and `fold` is (mirror, tile, along, reverse)."""
    if mask is not None and mask not in stage._layers:
        raise ValueError(f"mask must be a layer of the same {type(stage).__name__}")
    pixel_map, count, layout, fading = None, len(stage.layout), stage.layout, None
    if cover[0] or fold[0] or fold[3] or any(each is not None for each in cover[1:] + fold[1:3]):
        from .covers import pixel_map_for

        pixel_map, count, layout = pixel_map_for(layout, cover, fold)
    if checks.number("trails", trails, 0):
        from .._compose.trails import Trails

        fading = Trails(count, trails)
    return Layer(stage._context, count, layout, pixel_map, mask, fading)


def new_player(stage: Any, animation: Any, spare: Any = ()) -> Player:
    """A user's own wrapper hides its layers. It is then taken to have the `spare`."""
    kind, name = type(stage).__name__.lower(), type(animation).__name__
    if isinstance(animation, type) or not hasattr(animation, "animate"):
        raise TypeError(f"add() takes an animation such as Fire(scene.layer()), not {animation}")
    if any(player.animation is animation for player in stage._players):
        raise ValueError(f"this {name} is in the {kind} already")
    used, members = [], [animation]
    while members:
        member = members.pop()
        members += list(getattr(member, "_members", ()))  # of Adafruit's groups and sequences
        chain: list[Any] = [getattr(member, "pixel_object", None)]
        while not isinstance(chain[-1], Layer) and hasattr(getattr(chain[-1], "_pixels", 0), "show"):
            chain.append(chain[-1]._pixels)  # what an Adafruit map or grid is of
        used.append(chain[-1])
        is_astray = isinstance(chain[-1], Layer) or any(e is stage.pixel_object for e in chain)
        if is_astray and chain[-1] not in stage._layers:
            raise ValueError(
                f"this {name} does not draw on a layer of the {kind}: "
                + f"give it {kind}.layer() as its pixels"
            )
    layers = [layer for layer in stage._layers if layer in used] or list(spare)
    if isinstance(animation, Paced):
        return Player(animation, stage._context, layers)
    from .._compose.adafruit_player import AdafruitPlayer

    return AdafruitPlayer(animation, stage._context, layers)
