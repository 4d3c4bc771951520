"""Bars that dance to a microphone, on a Linux board.

It needs `sudo apt install libportaudio2` and `pip install ".[sound]"`.
"""

import board
import sounddevice

from animations import Layout, Scene
from animations.effects import Spectrum
from animations.sound import Sound
from ws2812b_variants import WS2812B, XL_1615

LAYOUT = Layout.grid(16, 8, serpentine=True)

with (
    sounddevice.InputStream(channels=1, latency="high") as microphone,
    WS2812B(board.MOSI, len(LAYOUT), variant=XL_1615, max_current_ma=500, dither=True) as pixels,
):
    sound = Sound(microphone.samplerate)
    scene = Scene(pixels, LAYOUT)
    scene.add(Spectrum(scene.layer(), sound=sound))

    while True:
        samples, _ = microphone.read(microphone.read_available)  # only what is there already
        sound.feed(samples)
        scene.animate()
        scene.wait()
