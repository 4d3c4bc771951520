"""First light: a dot runs along the chain."""

import time

import board

from ws2812b_variants import WS2812B, XL_1615

# Change these to suit your board.
# Put your data pin on the next line, as in PIN = board.IO5. It is GP0 on a Pico, else MOSI.
PIN = getattr(board, "GP0", None) or getattr(board, "MOSI", None)
COUNT = 8
PART = XL_1615

with WS2812B(PIN, COUNT, variant=PART, max_current_ma=500, auto_write=False) as pixels:
    print(pixels.timing)
    while True:
        for at in range(COUNT):
            pixels.fill((0, 0, 8))
            pixels[at] = (255, 80, 0)
            pixels.show()
            time.sleep(0.1)
