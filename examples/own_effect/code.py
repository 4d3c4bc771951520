"""An effect of your own: one function of position and time, with no loop over the pixels."""

import board

from animations import Effect, Layout, palettes, wave
from ws2812b_variants import WS2812B, XL_1615

# Change these to suit your board.
# Put your data pin on the next line, as in PIN = board.IO5. It is GP0 on a Pico, else MOSI.
PIN = getattr(board, "GP0", None) or getattr(board, "MOSI", None)
LAYOUT = Layout.grid(8, 8, serpentine=True)
PART = XL_1615


class Tunnel(Effect):
    def paint(self, at, t):
        place = at.angle + t / 4  # where each pixel is in the palette
        level = wave(at.radius * 2 - t) ** 2  # rings of light that move outward
        return place, level


with WS2812B(PIN, len(LAYOUT), variant=PART, max_current_ma=500) as pixels:
    tunnel = Tunnel(pixels, speed=1 / 60, palette=palettes.NEON, period=2, layout=LAYOUT)

    while True:
        tunnel.animate()
        tunnel.wait()
