"""Layers, transitions, palettes and effects on top of Adafruit's LED animation library.

scene = Scene(pixels, layout=Layout.grid(16, 16, serpentine=True))
scene.add(Plasma(scene.layer(), palette=palettes.LAVA))
while True:
    scene.animate()
"""

from __future__ import annotations

from ._kit import ON_BOARD as _ON_BOARD
from ._kit import np, wave

TYPE_CHECKING = False
if TYPE_CHECKING:
    from typing import Any

    from . import palettes
    from .effect import Effect
    from .layer import Layer
    from .layout import Layout
    from .palette import Palette
    from .playlist import Playlist
    from .scene import Scene

__all__ = ["Effect", "Layer", "Layout", "Palette", "Playlist", "Scene", "np", "palettes", "wave"]


def __getattr__(name: str) -> Any:
    """Loads each name when it is first used, so that a board pays for no others."""
    if name not in __all__:
        raise AttributeError(f"module 'animations' has no attribute {name!r}")
    module = __import__(f"{__name__}.{name.lower()}", None, None, (name,))
    return module if name.islower() else getattr(module, name)


if _ON_BOARD:
    from ._base.star_import import offer as _offer

    _offer([name for name in __all__ if name not in globals()], __getattr__)
else:

    def __dir__() -> list[str]:
        return sorted(set(globals()).union(__all__))
