"""A lightsaber. One button ignites and retracts it, and the other makes it clash."""

import board
import keypad

from animations import Scene
from animations.effects import Candle, Solid, Wipe
from ws2812b_variants import WS2812B, XL_1615

# These pins are a Pico's. Each button goes to ground.
PIN, SWITCH, CLASH = board.GP0, board.GP1, board.GP2

keys = keypad.Keys([SWITCH, CLASH], value_when_pressed=False)
with WS2812B(PIN, 60, variant=XL_1615, max_current_ma=500) as pixels:
    scene = Scene(pixels)
    length = scene.layer()  # a mask: the blade is seen as far as this is lit
    blade = scene.add(Wipe(length, color=0xFFFFFF, value=0))
    scene.add(Candle(scene.layer(mask=length), color=0x0040FF, period=0.5))
    flash = Solid(scene.layer(mask=length), color=0xFFFFFF, period=0.12)

    is_on = True
    scene.tween(blade, "value", 1, seconds=0.4, easing="ease_out")
    while True:
        event = keys.events.get()
        if event and event.pressed and event.key_number == 0:
            is_on = not is_on
            scene.tween(blade, "value", 1 if is_on else 0, seconds=0.4, easing="ease_out")
        elif event and event.pressed:
            scene.play(flash)
        scene.animate()
        scene.wait()
