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


def room(kind, size, seconds, rate=16_000):
    """A noise whose RMS is `size`."""
    samples = noise(1, seconds, rate)
    if kind == "hum":
        samples = samples / 10 + tone(60, 1, seconds, rate)
    elif kind == "buzz":
        samples = samples / 30 + (np.arange(len(samples)) * 50 % rate < rate / 20)
    elif kind == "rumble":
        hz = np.fft.rfftfreq(len(samples), 1 / rate)
        samples = np.fft.irfft(np.fft.rfft(samples) / np.maximum(hz, 20) ** 0.5)
    return samples * size / samples.std()


def melody(size, seconds):
    """Four plucked notes a second."""
    fade = np.exp(-np.arange(4000) / 2000)
    notes = (tone(220 * (2 + at % 5), size, 0.25) * fade for at in range(4 * seconds))
    return np.concatenate(list(notes))


def readings(sound, samples, block=512):
    """The level and the highest band after each block."""
    found = []
    for at in range(0, len(samples), block):
        sound.feed(samples[at : at + block])
        found.append((sound.level, max(sound.bands)))
    return np.array(found)


@pytest.mark.parametrize("rate", [8000, 16_000, 44_100])
@pytest.mark.parametrize("size", [0.006, 0.05])
@pytest.mark.parametrize("kind", ["hiss", "rumble", "hum", "buzz"])
def test_steady_noise_settles_to_dark(kind, size, rate):
    samples = room(kind, size, 20, rate)
    heard = readings(hearing(samples[: 5 * rate], rate), samples[5 * rate :])
    assert heard[:, 0].max() < 0.1 and (heard > 0.05).mean() < 0.005


@pytest.mark.parametrize("form", ["floats", "signed", "12 bits"])
@pytest.mark.parametrize("quiet_first", [0, 5])
def test_quiet_music_shows_through_the_hiss_which_is_dark_after_it(form, quiet_first):
    sound = hearing(FORMS[form](noise(0.006, quiet_first)))
    heard = readings(sound, FORMS[form](melody(0.025, 20) + noise(0.006, 20)))
    assert all((second.max(axis=0) > 0.7).all() for second in np.array_split(heard, 20))
    assert not readings(sound, FORMS[form](noise(0.006, 10)))[-100:].any()


@pytest.mark.parametrize("rate", [8000, 16_000, 44_100])
@pytest.mark.parametrize("kind", ["drum", "organ"])
def test_a_quick_rhythm_and_a_tune_at_one_loudness_are_no_noise(kind, rate):
    t = np.arange(20 * rate) / rate
    if kind == "drum":
        music = 0.04 * np.sin(600 * t) * np.exp(-4 * (6 * t % 1))
    else:
        music = 0.02 * np.sin(2 * np.pi * 110 * (2 + 3 * t // 1 % 5) * t)
    heard = readings(Sound(rate), music + noise(0.006, 20, rate))
    assert all((second.max(axis=0) > 0.5).all() for second in np.array_split(heard, 20))


def test_a_knock_does_not_wake_the_noise_or_deafen():
    samples = noise(0.006, 20)
    samples[100_000:100_200] = tone(300, 0.9)[:200]
    sound = hearing(samples[:101_000])
    assert not readings(sound, samples[101_000:]).any()
    assert readings(sound, melody(0.05, 1)).max(axis=0).min() > 0.7


def test_music_under_a_noise_that_has_stopped_comes_back():
    sound = hearing(noise(0.05, 5))
    assert readings(sound, melody(0.03, 10))[-60:].max(axis=0).min() > 0.3


def test_a_threshold_takes_the_place_of_the_learned_one():
    assert not readings(Sound(16_000, threshold=0.03), melody(0.03, 2)).any()
    assert readings(Sound(16_000, threshold=0.03), melody(0.2, 2)).max(axis=0).min() > 0.9
    assert readings(Sound(16_000, threshold=0), noise(0.001, 10))[-1].min() > 0.7
    assert not readings(Sound(16_000, threshold=0), np.zeros(1000)).any()
    with pytest.raises(ValueError, match="threshold must be from 0 to 1"):
        Sound(16_000, threshold=300)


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
