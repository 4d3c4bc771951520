"""A status light over a moving background, which dims while there is an alarm."""

import time

import board
from adafruit_led_animation.color import GREEN, RED

from animations import Scene
from animations.effects.breathe import Breathe
from animations.effects.ocean import Ocean
from ws2812b_variants import WS2812B, XL_1615

# Change these to suit your board.
# Put your data pin on the next line, as in PIN = board.IO5. It is GP0 on a Pico, else MOSI.
PIN = getattr(board, "GP0", None) or getattr(board, "MOSI", None)
COUNT = 30
PART = XL_1615


def has_alarm():
    return time.monotonic() % 10 > 6  # read your own sensor or button here


with WS2812B(PIN, COUNT, variant=PART, max_current_ma=500) as pixels:
    scene = Scene(pixels)
    background = scene.layer()
    scene.add(Ocean(background))
    light = scene.add(Breathe(scene.layer(start=0, count=3), color=GREEN))

    alarm = False
    while True:
        if has_alarm() != alarm:
            alarm = not alarm
            light.color = RED if alarm else GREEN
            light.period = 0.6 if alarm else 4
            background.fade(0.1 if alarm else 1, seconds=0.5)
        scene.animate()
        scene.wait()
