"""A name badge. A button, from its pin to ground, steps through the effects."""

import board
import digitalio

from animations import Layout, Playlist, palettes
from animations.effects import Fire, Plasma, Text
from ws2812b_variants import WS2812B, XL_1615

# Change these to suit your board.
# Put your data pin on the next line, as in PIN = board.IO5. It is GP0 on a Pico, else MOSI.
PIN = getattr(board, "GP0", None) or getattr(board, "MOSI", None)
BUTTON = getattr(board, "GP1", None) or board.D5
LAYOUT = Layout.grid(16, 8, serpentine=True)
NAME = "Ada Lovelace"

button = digitalio.DigitalInOut(BUTTON)
button.switch_to_input(digitalio.Pull.UP)

with WS2812B(PIN, len(LAYOUT), variant=XL_1615, max_current_ma=300, dither=True) as pixels:
    playlist = Playlist(pixels, LAYOUT, fps=30, transition_seconds=0.3)
    playlist.add(Text(playlist.layer(), text=NAME, palette=palettes.RAINBOW))
    playlist.add(Fire(playlist.layer()))
    playlist.add(Plasma(playlist.layer()))

    was_pressed = False
    while True:
        is_pressed = not button.value  # once a frame, which is too seldom to see it bounce
        if is_pressed and not was_pressed:
            playlist.next()
            print(playlist.current_animation.name)
        was_pressed = is_pressed
        playlist.animate()
        playlist.wait()
