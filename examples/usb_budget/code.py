"""Fills a chain with white, one pixel at a time, and never asks more of USB than it gives."""

import time

import board

from ws2812b_variants import WS2812B, XL_1615

# Change these to suit your board.
# Put your data pin on the next line, as in PIN = board.IO5. It is GP0 on a Pico, else MOSI.
PIN = getattr(board, "GP0", None) or getattr(board, "MOSI", None)
COUNT = 64
PART = XL_1615
USB_MA = 500
BOARD_MA = 100  # what the board itself takes from the same supply

# With dither, the limit dims smoothly and leaves none of the budget unused.
with WS2812B(PIN, COUNT, variant=PART, max_current_ma=USB_MA - BOARD_MA, dither=True) as pixels:
    while True:
        pixels.fill(0)
        for at in range(COUNT):
            pixels[at] = (255, 255, 255)
            print(f"{at + 1} white: {pixels.current_ma:.0f} mA")
            time.sleep(0.1)
