"""A macropad: each key starts a ripple, over a dim background and an underglow."""

import board
import keypad

from animations import Layout, Scene
from animations.effects import Gradient, Ripple, Solid
from ws2812b_variants import WS2812B, XL_1615

# These pins are a Pico's. The chain has the 12 keys row by row, and then 6 LEDs underneath.
PIN = board.GP0
ROWS, COLUMNS = (board.GP2, board.GP3, board.GP4, board.GP5), (board.GP6, board.GP7, board.GP8)

keys = keypad.KeyMatrix(ROWS, COLUMNS)
with WS2812B(PIN, 18, variant=XL_1615, max_current_ma=300) as pixels:
    scene = Scene(pixels, Layout.grid(3, 6))
    scene.add(Gradient(scene.layer(opacity=0.1, area=(0, 0, 3, 4))))
    ripple = scene.add(Ripple(scene.layer("add", area=(0, 0, 3, 4)), count=0, period=0.7))
    scene.add(Solid(scene.layer(start=12), color=0x100030))

    while True:
        event = keys.events.get()
        if event and event.pressed:
            print("Key", event.key_number)  # send its keycode here
            ripple.trigger(event.key_number)
        scene.animate()
        scene.wait()
