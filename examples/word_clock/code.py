"""A word clock of 11 x 10 letters. Each word is a layer, so it fades in and out by itself."""

import time

import board

from animations import Layout, Scene
from ws2812b_variants import WS2812B, XL_1615

# Put your data pin on the next line, as in PIN = board.IO5. It is GP0 on a Pico, else MOSI.
PIN = getattr(board, "GP0", None) or getattr(board, "MOSI", None)
FACE = "it.is.half.quarter.tentwenty.fivepast.to.ONETWOTHREESIX"  # five rows
FACE += "FOURFIVETENSEVEN.EIGHTNINE.ELEVENTWELVE..........oclock"
HOURS = "TWELVE ONE TWO THREE FOUR FIVE SIX SEVEN EIGHT NINE TEN ELEVEN"
MINUTES = "oclock", "five", "ten", "quarter", "twenty", "twenty five", "half"

with WS2812B(PIN, 110, variant=XL_1615, max_current_ma=500) as pixels:
    scene, layers = Scene(pixels, Layout.grid(11, 10, serpentine=True), fps=30), {}
    for word in f"it is past to oclock five ten quarter twenty half {HOURS}".split():
        y, x = divmod(FACE.index(word), 11)
        layers[word] = scene.layer(opacity=0, area=(x, y, len(word), 1))
        layers[word].fill(0xFF8A37)

    shown = None
    while True:
        now = time.localtime()  # to set it, see "Keep the time" in docs/recipes.md
        if (step := now.tm_min // 5) != shown:
            shown, hour = step, HOURS.split()[(now.tm_hour + (step > 6)) % 12]
            link = "to" if step > 6 else "past" if step else ""
            words = f"it is {MINUTES[min(step, 12 - step)]} {link} {hour}".split()
            for word, layer in layers.items():
                layer.fade(1 if word in words else 0, seconds=1.5)
        scene.animate()
        scene.wait()
