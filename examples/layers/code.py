"""Three layers: a slow plasma, stars on top of it, and one of Adafruit's comets that fades in."""

import board
from adafruit_led_animation.animation.comet import Comet

from animations import Scene, palettes
from animations.effects.plasma import Plasma
from animations.effects.twinkle import Twinkle
from ws2812b_variants import WS2812B, XL_1615

# Change these to suit your board.
# Put your data pin on the next line, as in PIN = board.IO5. It is GP0 on a Pico, else MOSI.
PIN = getattr(board, "GP0", None) or getattr(board, "MOSI", None)
COUNT = 60
PART = XL_1615

with WS2812B(PIN, COUNT, variant=PART, max_current_ma=500) as pixels:
    scene = Scene(pixels)
    scene.add(Plasma(scene.layer(), palette=palettes.TWILIGHT, period=12))
    scene.add(Twinkle(scene.layer(blend="screen", opacity=0.5), density=0.1))

    top = scene.layer(blend="add", opacity=0)
    scene.add(Comet(top, speed=0.03, color=0xFF6000, tail_length=8, bounce=True))
    top.fade(1, seconds=3)

    while True:
        scene.animate()
        scene.wait()
