"""Two kinds of LED on one data line, with a waveform that suits both."""

import time

import board

from ws2812b_variants import WS2812B

# Change these to suit your board.
# Put your data pin on the next line, as in PIN = board.IO5. It is GP0 on a Pico, else MOSI.
PIN = getattr(board, "GP0", None) or getattr(board, "MOSI", None)
FIRST_COUNT, SECOND_COUNT = 12, 4
PARTS = "XL_1615 & XL_3332"  # raises TimingError if no waveform suits both

with WS2812B(PIN, FIRST_COUNT + SECOND_COUNT, variant=PARTS, max_current_ma=500) as pixels:
    print(pixels.timing)
    first, second = (255, 80, 0), (0, 80, 255)
    while True:
        pixels[:] = [first] * FIRST_COUNT + [second] * SECOND_COUNT
        first, second = second, first
        time.sleep(1)
