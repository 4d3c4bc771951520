"""Rain on the sea, on a matrix. The same effects run on any layout."""

import board

from animations import Layout, Scene
from animations.effects.ocean import Ocean
from animations.effects.ripple import Ripple
from ws2812b_variants import WS2812B, XL_1615

# Change these to suit your board.
# Put your data pin on the next line, as in PIN = board.IO5. It is GP0 on a Pico, else MOSI.
PIN = getattr(board, "GP0", None) or getattr(board, "MOSI", None)
LAYOUT = Layout.grid(16, 8, serpentine=True)  # or Layout.ring(24), or Layout.load("layout.json")
PART = XL_1615

# So many pixels run dim on USB power. Dither keeps their colours.
with WS2812B(PIN, len(LAYOUT), variant=PART, max_current_ma=500, dither=True) as pixels:
    scene = Scene(pixels, layout=LAYOUT)
    scene.add(Ocean(scene.layer(opacity=0.5)))
    scene.add(Ripple(scene.layer(blend="screen"), color=0xC8F0FF, count=2))

    while True:
        scene.animate()
        scene.wait()
