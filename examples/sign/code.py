"""A scrolling sign, whose letters are windows on a moving rainbow."""

import board

from animations import Layout, Scene
from animations.effects import Gradient, Text
from ws2812b_variants import WS2812B, XL_1615

# Change these to suit your board.
# Put your data pin on the next line, as in PIN = board.IO5. It is GP0 on a Pico, else MOSI.
PIN = getattr(board, "GP0", None) or getattr(board, "MOSI", None)
LAYOUT = Layout.grid(16, 8, serpentine=True)  # most panels of 32 x 8 need vertical=True too
MESSAGES = ["Café open", "Crêpes 3 €", "It is 21 °C inside"]


def next_message(sign):
    sign.text = MESSAGES[sign.cycle_count % len(MESSAGES)]


with WS2812B(PIN, len(LAYOUT), variant=XL_1615, max_current_ma=500, dither=True) as pixels:
    scene = Scene(pixels, LAYOUT, fps=30)
    letters = scene.layer()
    sign = scene.add(Text(letters, text=MESSAGES[0]))
    sign.add_cycle_complete_receiver(next_message)  # after each pass
    scene.add(Gradient(scene.layer(mask=letters)))

    while True:
        scene.animate()
        scene.wait()
