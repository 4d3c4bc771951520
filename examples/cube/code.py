"""Effects that fill a cube."""

import board

from animations import Layout, Playlist
from animations.effects import Fire, Plasma, Ripple
from ws2812b_variants import WS2812B, XL_1615

# Change these to suit your board.
# Put your data pin on the next line, as in PIN = board.IO5. It is GP0 on a Pico, else MOSI.
PIN = getattr(board, "GP0", None) or getattr(board, "MOSI", None)
SIDE = range(5)
# In the order of the chain. X goes right, Y down, and Z away from you.
LAYOUT = Layout([(x, y, z) for y in SIDE for z in SIDE for x in SIDE])

with WS2812B(PIN, len(LAYOUT), variant=XL_1615, max_current_ma=500, dither=True) as pixels:
    playlist = Playlist(pixels, LAYOUT, fps=30)
    for effect in (Plasma, Ripple, Fire):
        playlist.add(effect(playlist.layer()), seconds=10)

    while True:
        playlist.animate()
        playlist.wait()
