"""Layer options and transitions on real firmware, and the effects that show what they are given."""

import json

from tests import pico
from tests.animations.conftest import clock  # noqa: F401
from tests.animations.test_composing_on_board import check_against_linux, every_program

PRELUDE = """
import animations._paced, time
now = [0]
animations._paced.ticks_ms = lambda: now[0]
def advance(ms):
    now[0] += ms
def report(value):
    print(value)
time.sleep(0.1)
"""


@every_program
def test_a_pico_composes_as_linux_does(clock, program):  # noqa: F811
    run = pico.run(PRELUDE + program, seconds=90, pins=())
    assert run.error == ""
    frames = [json.loads(line) for line in run.printed if line[0] == "["]
    check_against_linux(program, frames, clock)


def test_the_clock_face_shows_the_boards_own_time():
    run = pico.run("""
        import board, rtc, time
        from animations import Layout
        from animations.effects import ClockFace
        from ws2812b_variants import WS2812B
        rtc.RTC().datetime = time.struct_time((2024, 1, 1, 15, 0, 30, 0, 1, -1))
        time.sleep(0.1)
        pixels = WS2812B(board.GP0, 12, auto_write=False)
        ClockFace(pixels, layout=Layout.ring(12)).animate()
        print([max(range(12), key=lambda at: pixels[at][part]) for part in range(3)])
        """)
    assert (run.error, run.printed[-1]) == ("", "[3, 0, 6]")
