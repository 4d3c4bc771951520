"""A desk clock, with a sun by day and a moon by night, and a dot for the seconds."""

import time

import board

from animations import Layout, Scene, palettes
from animations.effects import Text
from ws2812b_variants import WS2812B, XL_1615

# Put your data pin on the next line, as in PIN = board.IO5. It is GP0 on a Pico, else MOSI.
PIN = getattr(board, "GP0", None) or getattr(board, "MOSI", None)  # a Pi needs spidev.bufsiz=65536
SUN = "#..#..# ..###.. .#####. ####### .#####. ..###.. #..#..#"
MOON = "..###.. .###... ###.... ###.... ####..# .#####. ..###.."

with WS2812B(PIN, 256, variant=XL_1615, max_current_ma=500) as pixels:
    scene = Scene(pixels, Layout.grid(32, 8, vertical=True, serpentine=True), fps=20)
    face = scene.layer()
    digits = scene.add(Text(scene.layer(area=(8, 0, 24, 7)), font="narrow", palette=palettes.CANDY))

    shown = None
    while True:
        now = time.localtime()  # to set it, see "Keep the time" in docs/recipes.md
        if now.tm_sec != shown:
            shown, digits.text = now.tm_sec, f"{now.tm_hour}:{now.tm_min:02}"
            icon, color = (SUN, 0xFF6000) if 7 <= now.tm_hour < 19 else (MOON, 0x3040A0)
            face.fill(0)
            face.image([[color if dot == "#" else None for dot in row] for row in icon.split()])
            face.dot((now.tm_sec * 31 / 59, 7), color)
        scene.animate()
        scene.wait()
