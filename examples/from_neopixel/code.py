"""A `neopixel` program, moved over. Only the import and the line that makes the strip differ."""

import time

import board
from rainbowio import colorwheel

from ws2812b_variants import WS2812B, XL_1615  # was: import neopixel

# Change these to suit your board.
# Put your data pin on the next line, as in PIN = board.IO5. It is GP0 on a Pico, else MOSI.
PIN = getattr(board, "GP0", None) or getattr(board, "MOSI", None)
COUNT = 30
PART = XL_1615

# was: pixels = neopixel.NeoPixel(PIN, COUNT, brightness=0.3, auto_write=False)
pixels = WS2812B(PIN, COUNT, brightness=0.3, auto_write=False, variant=PART, max_current_ma=500)

while True:
    for shift in range(256):
        for at in range(COUNT):
            pixels[at] = colorwheel((at * 256 // COUNT + shift) % 256)
        pixels.show()
        time.sleep(0.02)
