import threading

import pytest
from adafruit_led_animation.animation.comet import Comet
from hypothesis import given
from hypothesis import strategies as st

from animations import Scene
from animations.effects.gradient import Gradient
from tests.wire import Tap, grb
from ws2812b_variants import GENERIC, WS2812B, XL_1615, XL_3332, MultiStrip

from .marks import runs_dim

PARTS = (XL_1615, XL_3332, GENERIC)
LENGTHS = (5, 1, 6)
N = sum(LENGTHS)


def lines(own_ma=None, **options):
    taps = [Tap() for _ in PARTS]
    strips = [WS2812B(tap, n, variant=part) for tap, n, part in zip(taps, LENGTHS, PARTS)]
    strips[0].max_current_ma = own_ma
    taps[0].frames.clear()
    return MultiStrip(*strips, **options), strips, taps


def draw_ma(frame):
    ends = [3 * sum(LENGTHS[:count]) for count in range(4)]
    return [
        n * part.idle_ma + sum(frame[start:end]) * part.channel_ma / 255
        for part, n, start, end in zip(PARTS, LENGTHS, ends, ends[1:])
    ]


index = st.none() | st.integers(-N - 2, N + 2)


@given(st.builds(slice, index, index, st.sampled_from([None, 2, 5, 7, -1, -3])), st.booleans())
def test_slices_act_as_on_one_strip(where, one_color):
    many, one = lines()[0], WS2812B(Tap(), N)
    value = (1, 2, 3) if one_color else [at + 1 for at in range(len(one[where]))]
    many[where] = one[where] = value
    assert (many[:], many[where], list(many)) == (one[:], one[where], one[:])


def test_each_change_is_one_frame_on_every_line():
    pixels, strips, taps = lines()
    pixels.fill(0x010203)
    pixels[-7] = 0x040506
    pixels.blit(bytes(range(9)), 4)
    pixels.brightness = 0.5
    strips[2][5] = 0x080808
    assert [len(tap.frames) for tap in taps] == [5, 5, 5]
    assert taps[1].frames[:3] == [b"\2\1\3", b"\5\4\6", b"\4\3\5"]
    assert (pixels.n, pixels.bpp, strips[1].brightness, pixels[11]) == (N, 3, 0.5, [8, 8, 8])
    pixels.auto_write = False
    pixels.fill(0)
    assert len(taps[0].frames) == 5


@runs_dim
@given(st.binary(min_size=3 * N, max_size=3 * N), st.floats(9, 300), st.floats(2, 200))
def test_one_scale_keeps_the_shared_budget_and_a_strips_own(rgb, budget, own):
    pixels, _, taps = lines(own, max_current_ma=budget)
    pixels.blit(rgb)
    levels = (bytes(byte * level // 256 for byte in grb(rgb)) for level in range(256, -1, -1))
    best = next(each for each in levels if sum(draw_ma(each)) <= budget and draw_ma(each)[0] <= own)
    assert b"".join(tap.frames[-1] for tap in taps) == best
    assert pixels.current_ma == pytest.approx(sum(draw_ma(best)))


def test_a_failing_line_raises_after_the_others_and_keeps_its_share():
    pixels, strips, taps = lines(max_current_ma=100)
    pixels[:5] = 0xFFFFFF
    taps[0].error = OSError("unplugged")
    pixels.auto_write = False
    pixels[:] = [0] * 5 + [0xFFFFFF] * 7
    for _ in range(2):
        with pytest.raises(OSError, match="unplugged"):
            pixels.show()
    assert len(taps[2].frames) == 3
    assert strips[0].current_ma > 90 and pixels.current_ma <= 100
    taps[0].error = None
    pixels.show()
    assert taps[0].frames[-1] == bytes(15)


def test_buses_are_sent_at_the_same_time(linux):
    pi = linux("pi5")
    both_on_the_wire, sent = threading.Barrier(2, timeout=10), []
    pi.on_transfer = lambda *transfer: sent.append(both_on_the_wire.wait())
    pixels = MultiStrip(WS2812B(pi.board.MOSI, 4), WS2812B(pi.board.MOSI_1, 4))
    pixels.fill(0x102030)
    assert sorted(sent) == [0, 1]
    pi.on_transfer = lambda *transfer: None
    pixels.deinit()
    assert pi.open_devices == []


def test_leaving_a_with_blanks_and_frees_every_line_even_if_one_fails():
    pixels, _, taps = lines()
    with pytest.raises(OSError, match="unplugged"), pixels:
        pixels.fill(0xFFFFFF)
        taps[0].error = OSError("unplugged")
    pixels.deinit()
    assert [tap.closed for tap in taps] == [1, 1, 1]
    assert taps[2].frames[-1] == bytes(18)


def test_scenes_and_adafruits_animations_draw_on_it():
    pixels, _, taps = lines()
    Comet(pixels, speed=0, color=0xFF0000).animate()
    scene = Scene(pixels, fps=None)
    scene.add(Gradient(scene.layer()))
    scene.animate()
    assert len({tuple(color) for color in pixels}) == N
    assert all(any(tap.frames[-1]) for tap in taps)


def test_bad_input_is_refused_and_leaves_the_strips_usable():
    tap = Tap()
    strip = WS2812B(tap, 10)
    for arguments, options, message in [
        ((), {}, "one or more WS2812B"),
        (([strip],), {}, "one or more WS2812B"),
        ((strip, strip), {}, "once"),
        ((strip,), {"max_current_ma": 9}, "draw 10 mA when dark"),
    ]:
        with pytest.raises((TypeError, ValueError), match=message):
            MultiStrip(*arguments, **options)
    strip.fill(1)
    assert len(tap.frames) == 1
    pixels = MultiStrip(strip)
    with pytest.raises(IndexError, match="no pixel 10"):
        pixels[10] = 0
    with pytest.raises(ValueError, match="10 pixels, but got 2"):
        pixels[:] = [1, 2]


def watched_pair(budget, **attributes):
    """Two lines, and what they draw together after each send."""
    taps, draws = [Tap(), Tap()], []
    strips = [WS2812B(tap, 50, variant=XL_1615) for tap in taps]

    def watch(tap):
        def send(frame):
            Tap.send(tap, frame)
            draws.append(40 + sum(sum(t.frames[-1]) for t in taps if t.frames) * 12 / 255)

        vars(tap).update(attributes, send=send)

    for tap in taps:
        watch(tap)
    return MultiStrip(*strips, max_current_ma=budget), taps, draws


@given(st.lists(st.tuples(st.integers(0, 255), st.integers(0, 255)), min_size=2, max_size=6))
def test_lines_that_go_out_in_turn_keep_the_budget_between_two_sends(greys):
    pixels, _, draws = watched_pair(1000)
    for first, second in greys:
        pixels.blit(bytes([first] * 150 + [second] * 150))
    assert len(draws) == 2 * len(greys) and max(draws) <= 1000


def test_lines_that_go_out_side_by_side_wait_when_much_light_changes_sides():
    waits = []
    pixels, _, draws = watched_pair(1000, blocks=True, finish=lambda: waits.append(len(draws)))
    for _ in range(10):
        pixels[:] = [0xFFFFFF] * 50 + [0] * 50
        pixels[:] = [0] * 50 + [0xFFFFFF] * 50
    assert max(draws) <= 1000 and waits == list(range(3, 40, 2))


def test_a_line_that_fails_to_dim_holds_the_others_back():
    pixels, taps, draws = watched_pair(1000)
    pixels[:50] = 0xFFFFFF
    taps[0].error = OSError("unplugged")
    with pytest.raises(OSError, match="unplugged"):
        pixels[:] = [0] * 50 + [0xFFFFFF] * 50
    assert len(draws) == 3 and max(draws) <= 1000


@pytest.mark.parametrize(("budget", "frames"), [(500, 2), (5000, 1)])
def test_joining_lit_strips_applies_the_budget_at_once(budget, frames):
    taps = [Tap(), Tap()]
    strips = [WS2812B(tap, 50, variant=XL_1615, auto_write=False) for tap in taps]
    for strip in strips:
        strip.fill(0xFFFFFF)
        strip.show()
    assert MultiStrip(*strips, max_current_ma=budget).current_ma <= budget
    assert [len(tap.frames) for tap in taps] == [frames] * 2


def test_joined_strips_may_be_shut_one_by_one():
    taps = [Tap(), Tap()]
    with WS2812B(taps[0], 3) as left:
        with WS2812B(taps[1], 3) as right:
            pixels = MultiStrip(left, right, max_current_ma=60)
            pixels.fill(0xFFFFFF)
        assert len(taps[0].frames) == 1
        left.show()
        assert len(taps[1].frames) == 2 and 55 < pixels.current_ma <= 60
        with pytest.raises(ValueError, match="shut with deinit"):
            right.show()
    assert [(tap.frames[-1], tap.closed) for tap in taps] == [(bytes(9), 1)] * 2
    with pytest.raises(ValueError, match="shut with deinit"):
        pixels.show()


@pytest.mark.parametrize("blocks", [False, True])
def test_a_line_that_fails_to_dim_a_little_does_not_leave_the_budget_passed(blocks):
    pixels, taps, draws = watched_pair(1000, blocks=blocks)
    pixels.blit(bytes([72] * 150 + [64] * 150))
    taps[0].error = OSError("unplugged")
    with pytest.raises(OSError, match="unplugged"):
        pixels.blit(bytes([64] * 150 + [72] * 150))
    assert draws[-1] <= 1000 and max(draws) <= (1100 if blocks else 1000)
