"""Effects and Adafruit's animations in turn, with a transition from each to the next."""

import board
from adafruit_led_animation.animation.rainbowcomet import RainbowComet

from animations import Playlist
from animations.effects.aurora import Aurora
from animations.effects.fire import Fire
from animations.effects.fireworks import Fireworks
from ws2812b_variants import WS2812B, XL_1615

# Change these to suit your board.
# Put your data pin on the next line, as in PIN = board.IO5. It is GP0 on a Pico, else MOSI.
PIN = getattr(board, "GP0", None) or getattr(board, "MOSI", None)
COUNT = 60
PART = XL_1615

with WS2812B(PIN, COUNT, variant=PART, max_current_ma=500) as pixels:
    playlist = Playlist(pixels, transition="fade", transition_seconds=1.5)
    playlist.add(Fire(playlist.layer()), seconds=6)
    playlist.add(Aurora(playlist.layer()), seconds=8, transition="wipe")
    playlist.add(RainbowComet(playlist.layer(), speed=0.02, bounce=True), cycles=4)
    playlist.add(Fireworks(playlist.layer()), seconds=10, transition="dissolve")

    while True:
        playlist.animate()
        playlist.wait()
