"""Fields on the firmware itself, whose floats have only 22 bits, against plain floats."""

import json

import numpy as np
import pytest

from tests import pico
from tests.animations.effects.reference import KINDS
from tests.animations.test_fields import LIGHTS, OPERATIONS, error, exact_frame, program_for

TIMES = 0.37, 239.75
PRELUDE = """
import animations._paced
now_ms = [0]
animations._paced.ticks_ms = lambda: now_ms[0]
def advance(ms):
    now_ms[0] += ms
def report(results):
    print("report", results)
"""


def results_of(formulas, as_frames):
    run = pico.run(PRELUDE + program_for(formulas, as_frames, TIMES), seconds=120, pins=())
    assert not run.error
    results = [json.loads(line[7:]) for line in run.printed if line.startswith("report")]
    assert len(results) == len(formulas)
    return np.array(results)


def test_each_operation_gives_what_floats_give():
    cases = [each for each in OPERATIONS if "range(200)" not in each[0]]  # too many for its heap
    results = results_of([text for text, _ in cases], False)
    errors = [(text, error(text, got, TIMES), most) for (text, most), got in zip(cases, results)]
    # Near 240, these floats hold `t` to about a 16,000th, which a rate multiplies.
    assert not [each for each in errors if each[1] > each[2] + 0.002]


def test_lights_are_coloured_and_added_as_floats_would_be():
    for text, got in zip(LIGHTS, results_of(LIGHTS, True)):
        gaps = np.abs(got - [exact_frame(text, t) for t in TIMES])
        assert gaps.max() <= 9 and gaps.mean() <= 1.2, text


@pytest.mark.parametrize("subclass", [False, True])
def test_version_9s_small_stack_holds_each_effect_in_a_playlist(subclass):
    """A subclass runs its parent inside `paint`. A new seed builds a formula inside a frame."""
    names = [kind.__name__ for kind in KINDS]
    program = f"""
        import board, sys
        from animations import Layout, Playlist, effects
        from ws2812b_variants import WS2812B
        pixels = WS2812B(board.GP0, 20, auto_write=False)
        for name in {names}:
            kind = getattr(effects, name)
            class Mine(kind):
                def paint(self, at, t):
                    return super().paint(at, t)
            playlist = Playlist(pixels, Layout.grid(5, 4), fps=None)
            effect = (Mine if {subclass} else kind)(playlist.layer(), seed=1)
            playlist.add(effect, seconds=9)
            try:
                playlist.animate()
                effect.seed = 2
                playlist.animate()
                print("result: drew", name)
            except RuntimeError as error:
                print("result:", name, error)
            del sys.modules[kind.__module__]
            delattr(effects, kind.__module__.split(".")[-1])
    """
    run = pico.run(program, seconds=60, pins=())
    assert not run.error
    results = [line[8:] for line in run.printed if line.startswith("result")]
    assert " ".join(results) == " ".join(f"drew {name}" for name in names)
