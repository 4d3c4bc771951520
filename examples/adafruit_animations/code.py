"""Adafruit's animations, unchanged, on this driver. They need no ulab."""

import board
from adafruit_led_animation.animation.chase import Chase
from adafruit_led_animation.animation.comet import Comet
from adafruit_led_animation.animation.rainbow import Rainbow
from adafruit_led_animation.color import AMBER, JADE
from adafruit_led_animation.sequence import AnimationSequence

from ws2812b_variants import WS2812B, XL_1615

# Change these to suit your board.
# Put your data pin on the next line, as in PIN = board.IO5. It is GP0 on a Pico, else MOSI.
PIN = getattr(board, "GP0", None) or getattr(board, "MOSI", None)
COUNT = 30
PART = XL_1615

with WS2812B(PIN, COUNT, variant=PART, max_current_ma=500, auto_write=False) as pixels:
    sequence = AnimationSequence(
        Comet(pixels, speed=0.03, color=JADE, bounce=True),
        Chase(pixels, speed=0.1, color=AMBER),
        Rainbow(pixels, speed=0.02, period=3),
        advance_interval=5,
    )
    while True:
        sequence.animate()
