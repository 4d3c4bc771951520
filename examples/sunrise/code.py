"""A slow sunrise in a dark room. Dither keeps it smooth, and keeps its orange from turning red."""

import time

import board

from ws2812b_variants import WS2812B, XL_1615

# Change these to suit your board.
# Put your data pin on the next line, as in PIN = board.IO5. It is GP0 on a Pico, else MOSI.
PIN = getattr(board, "GP0", None) or getattr(board, "MOSI", None)
COUNT = 64
PART = XL_1615
DARKEST, BRIGHTEST = 0.05, 0.3
STEPS = 400

with WS2812B(
    PIN, COUNT, variant=PART, max_current_ma=500, brightness=DARKEST, gamma=2.2, dither=True
) as pixels:
    pixels.fill((255, 160, 40))
    while True:
        for step in range(STEPS):
            pixels.brightness = DARKEST + (BRIGHTEST - DARKEST) * step / STEPS
            time.sleep(0.05)
