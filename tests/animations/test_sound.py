from array import array

import numpy as np
import pytest

from animations import Layout
from animations.effects import Meter, Spectrum
from animations.sound import Sound

from .effects.samples import noise, tone
from .support import LAYOUTS, Strip, gap, seen

FORMS = {
    "floats": lambda levels: levels.astype(np.float32),
    "stereo": lambda levels: np.stack([levels, levels], axis=1),
    "list": lambda levels: (levels * 32767).astype(int).tolist(),
    "signed": lambda levels: array("h", (levels * 32767).astype(int)),
    "unsigned": lambda levels: array("H", (levels * 20000 + 26000).astype(int)),
    "12 bits": lambda levels: array("H", (levels * 2000 + 2048).astype(int)),
    "bytes": lambda levels: bytes((levels * 127 + 128).astype(np.uint8)),
}


def hearing(samples, rate=16_000):
    sound = Sound(rate)
    sound.feed(samples)
    return sound


def beats(samples, block=256, rate=16_000):
    sound, times = Sound(rate), []
    for at in range(0, len(samples), block):
        sound.feed(samples[at : at + block])
        times += [at / rate] * sound.beat
    return times


@pytest.mark.parametrize("rate", [8000, 16_000, 44_100])
def test_a_rising_tone_goes_through_all_the_bands_in_order(rate):
    pitches = np.geomspace(60, min(7500, 0.47 * rate), 90)
    loudest = [np.argmax(hearing(tone(hz, rate=rate), rate).bands) for hz in pitches]
    assert loudest == sorted(loudest) and set(loudest) == set(range(16))


@pytest.mark.parametrize("form", FORMS)
def test_every_form_of_sample_sounds_alike(form):
    sound = hearing(FORMS[form](tone(1000)))
    assert gap(sound.bands, hearing(tone(1000)).bands) < 0.02 and sound.level > 0.95
    assert sum(band > 0.1 for band in sound.bands) <= 3


@pytest.mark.parametrize("form", FORMS)
def test_silence_stays_silent_for_all_its_offset_and_hiss(form):
    sound = hearing(FORMS[form](0.2 + noise(0.001, seconds=30)))
    assert (sound.level, sound.bands, sound.beat) == (0, (0,) * 16, False)


def test_the_gain_follows_a_sound_that_gets_quiet():
    sound = hearing(tone(500, 0.8))
    sound.feed(tone(500, 0.04, seconds=0.1))
    assert sound.level < 0.1
    sound.feed(tone(500, 0.04, seconds=15))
    assert sound.level > 0.9 and max(sound.bands) > 0.9


def test_noise_lights_most_bands():
    assert sum(band > 0.2 for band in hearing(noise(0.1)).bands) >= 13


@pytest.mark.parametrize("block", [100, 256, 1024])
@pytest.mark.parametrize("gap_seconds", [0.33, 0.5, 1])
def test_each_click_is_one_beat(block, gap_seconds):
    track, clicks = noise(0.01, seconds=8), np.arange(1, 7.9, gap_seconds)
    for at in (clicks * 16_000).astype(int):
        track[at : at + 480] += tone(200, 0.6, seconds=0.03)
    found = [each for each in beats(track, block) if each > 0.5]
    assert len(found) == len(clicks) and gap(found, clicks) < 0.07


def test_a_steady_sound_is_one_beat_at_most():
    assert len(beats(tone(440, seconds=5))) == len(beats(noise(0.2, seconds=5))) == 1


@pytest.mark.parametrize("samples", ["loud", None, 5, [[[1]]]])
def test_what_is_no_block_of_samples_is_refused(samples):
    with pytest.raises(TypeError, match="samples must be numbers"):
        Sound(16_000).feed(samples)


def test_spectrum_raises_the_bar_of_a_tone_and_lets_it_fall(clock):
    sound = hearing(tone(1000))
    spectrum = Spectrum(Strip(128), layout=Layout.grid(16, 8, serpentine=True), sound=sound)
    lit = seen(spectrum).any(axis=2)
    assert lit.sum(axis=0).tolist() == np.ceil(np.array(sound.bands) * 8 - 0.05).tolist()
    sound.feed(np.zeros(512))
    clock.advance(0.25)
    assert seen(spectrum).any(axis=(1, 2)).tolist() == [False] * 4 + [True] * 4
    clock.advance(0.25)
    assert not seen(spectrum).any()


@pytest.mark.parametrize("layout", [*LAYOUTS.values(), Layout.line(1), Layout.grid(3, 300)])
@pytest.mark.parametrize("kind", [Spectrum, Meter])
def test_they_follow_a_sound_on_any_layout(clock, kind, layout):
    sound, strip = Sound(16_000), Strip(len(layout))
    effect = kind(strip, layout=layout, sound=sound)
    effect.animate()
    sound.feed(noise(0.1))
    effect.animate()
    assert not strip.frames[0].any() and strip.shown.any(axis=1).mean() > 0.4
