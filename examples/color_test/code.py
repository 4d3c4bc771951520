"""Finds a chain's colour order and its length. Watch the LEDs, and read what it prints."""

import time

import board

from ws2812b_variants import WS2812B, XL_1615

# Change these to suit your board.
# Put your data pin on the next line, as in PIN = board.IO5. It is GP0 on a Pico, else MOSI.
PIN = getattr(board, "GP0", None) or getattr(board, "MOSI", None)
COUNT = 100  # more than you think there are
PART = XL_1615

RED, GREEN, BLUE = (40, 0, 0), (0, 40, 0), (0, 0, 40)

# With "RGB" the bytes go out as they are given, so the LEDs show their own order.
with WS2812B(PIN, COUNT, variant=PART, max_current_ma=500, pixel_order="RGB") as pixels:
    while True:
        print("Three colours follow. Their initials are your pixel_order: green, red, blue is GRB.")
        for color in (RED, GREEN, BLUE):
            pixels.fill(color)
            time.sleep(1.5)
        print("Now count: every tenth pixel is white, and the rest are dim.")
        pixels[:] = [(40, 40, 40) if at % 10 == 9 else (0, 0, 4) for at in range(COUNT)]
        time.sleep(8)
