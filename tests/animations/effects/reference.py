"""The effects' reference pictures. After a change that is meant, remake them and look:

python -m tests.animations.effects.reference
"""

from pathlib import Path
from types import SimpleNamespace

import numpy as np
import pytest
from PIL import Image

from animations import effects

from ..support import LAYOUTS, Clock, Strip, seeded

NAMES = """Aurora BouncingBalls Breathe Candle Clouds Fire Fireworks Gradient LavaLamp Meteors Meter
    Ocean Plasma Radar Ripple Spiral Twinkle Wave"""
KINDS = [getattr(effects, name) for name in NAMES.split()]  # the first, which had a `paint`
EVERY_KIND = [getattr(effects, name) for name in effects.__all__]
_GIVEN = {
    "ClockFace": {"now": lambda: (2030, 1, 1, 10, 8, 35)},
    "Spectrum": {"sound": SimpleNamespace(bands=[band * 7 % 16 / 15 for band in range(16)])},
}
_FRAMES, _WIDTH = 6, 97


def path(kind):
    return Path(__file__).parent / "references" / f"{kind.__name__}.png"


def picture(kind, clock):
    """The matrix's frames side by side, over a row for each frame of each other layout."""
    bands = []
    for name in "matrix", "line", "ring", "badge":
        layout = LAYOUTS[name]
        strip = Strip(len(layout))
        effect = seeded(kind, strip, layout=layout, period=1, **_GIVEN.get(kind.__name__, {}))
        clock.play(effect, 0.23 * (_FRAMES - 1), 0.23)
        band = np.array(strip.frames, np.uint8)
        if name == "matrix":
            by_rows = np.lexsort((layout.x, layout.y))
            band = np.hstack(band[:, by_rows].reshape(-1, 16, 16, 3))
        bands.append(np.pad(band, ((0, 1), (0, _WIDTH - band.shape[1]), (0, 0))))
    return np.vstack(bands)


if __name__ == "__main__":
    with pytest.MonkeyPatch.context() as patch:
        clock = Clock()
        clock.install(patch.setattr)
        for kind in EVERY_KIND:
            Image.fromarray(picture(kind, clock)).save(path(kind), optimize=True)
