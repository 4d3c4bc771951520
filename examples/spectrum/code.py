"""Bars that dance to a microphone, on a Pico. On Linux, use linux.py.

Wire an analogue microphone with an amplifier, such as a MAX4466, to 3.3 V, ground and GP26.
"""

from array import array

import analogbufio
import board

from animations import Layout, Scene
from animations.effects import Spectrum, Twinkle
from animations.sound import Sound
from ws2812b_variants import WS2812B, XL_1615

# Change these to suit your board.
PIN, MICROPHONE = board.GP0, board.GP26
LAYOUT = Layout.grid(16, 8, serpentine=True)
RATE = 8000  # 256 samples then last about a frame

samples = array("H", [0] * 256)
microphone = analogbufio.BufferedIn(MICROPHONE, sample_rate=RATE)
microphone.readinto(samples, loop=True)  # the chip keeps it full, so that no frame has to wait
sound = Sound(RATE)

with WS2812B(PIN, len(LAYOUT), variant=XL_1615, max_current_ma=500, dither=True) as pixels:
    scene = Scene(pixels, LAYOUT, fps=30)
    scene.add(Twinkle(scene.layer(opacity=0.05)))  # a sign of life in a quiet room
    scene.add(Spectrum(scene.layer("add"), sound=sound))

    while True:
        sound.feed(samples)
        scene.animate()
        scene.wait()
