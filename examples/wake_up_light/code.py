"""A wake-up light, from embers to daylight. It shows a quick dawn as it starts."""

import time

import board

from animations import Scene
from animations.colors import kelvin
from animations.effects import Solid
from ws2812b_variants import WS2812B, XL_1615

# Put your data pin on the next line, as in PIN = board.IO5. It is GP0 on a Pico, else MOSI.
PIN = getattr(board, "GP0", None) or getattr(board, "MOSI", None)
WAKE_AT = 6, 30  # to set the clock, see "Keep the time" in docs/recipes.md


def dawn(seconds):
    """It brightens for so many seconds, and then takes as long to go out."""
    sun.color = kelvin(1000)
    scene.tween(sun, "color", [kelvin(each) for each in (1900, 2700, 4000, 6500)], seconds)
    scene.tween(pixels, "dimmer", 1, seconds, "ease_in", lambda: dusk(seconds))


def dusk(seconds):
    scene.tween(pixels, "dimmer", 0, seconds, "ease_in")


with WS2812B(PIN, 60, variant=XL_1615, max_current_ma=500, dither=True) as pixels:
    scene, pixels.dimmer = Scene(pixels, fps=30), 0
    sun = scene.add(Solid(scene.layer()))
    dawn(5)
    while True:
        if time.localtime()[3:5] == WAKE_AT and not pixels.dimmer:
            dawn(20 * 60)
        scene.animate()
        scene.wait()
