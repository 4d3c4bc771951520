"""Layers, transitions, palettes and effects on top of Adafruit's LED animation library.

scene = Scene(pixels, layout=Layout.grid(16, 16, serpentine=True))
scene.add(Plasma(scene.layer(), palette=palettes.LAVA))
while True:
    scene.animate()
"""

# On a board, `import *` takes only names that are loaded. So these always are, and each of them
# loads its larger parts when they are first needed. `_memory` is first, since it grows the heap.
from . import _memory, palettes  # noqa: F401
from ._math import np, wave
from .effect import Effect
from .effect import Option as Option
from .layer import Layer
from .layout import Layout
from .palette import Palette
from .playlist import Playlist
from .scene import Scene

__all__ = ["Effect", "Layer", "Layout", "Palette", "Playlist", "Scene", "np", "palettes", "wave"]
