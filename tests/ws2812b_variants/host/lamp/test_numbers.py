"""Automations hold effects and palettes by number, so a released number never changes."""

from animations import Palette, palettes
from ws2812b_variants.host.lamp.settings import EFFECTS, PALETTES
from ws2812b_variants.host.playing import show

# Add to the ends of these, and change nothing else in them.
EFFECTS_IN_ORDER = """Solid Aurora BouncingBalls Breathe Candle Clouds Fire Fireworks Gradient
    LavaLamp Meteors Ocean Plasma Radar Ripple Spiral Text Twinkle Wave
    Wipe ClockFace Confetti DanceFloor Flag Heartbeat Juggle Life Lightning Sand Snow Starburst
    Starfield Television"""
PALETTES_IN_ORDER = """default color RAINBOW NEON CANDY TROPICAL PEACOCK FESTIVE FIRE LAVA CANDLE
    OCEAN ICE FOREST SUNSET TWILIGHT ROSE GOLD GRAYSCALE AURORA SKY STARLIGHT TRAFFIC"""


def test_each_name_keeps_its_number():
    assert list(EFFECTS) == EFFECTS_IN_ORDER.split()
    assert list(PALETTES) == PALETTES_IN_ORDER.split()


def test_the_lamp_has_every_palette_and_every_effect_that_needs_no_feeding():
    assert sorted([*EFFECTS, "Meter", "Picture", "Spectrum"]) == sorted(show.class_names())
    ready_made = [name for name, each in vars(palettes).items() if isinstance(each, Palette)]
    assert sorted(PALETTES[2:]) == sorted(ready_made)
