import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from tests import dither_pattern, vm
from tests.wire import Tap
from ws2812b_variants import GENERIC, WS2812B, XL_1615, MultiStrip
from ws2812b_variants._frame import dither, dither_kernels
from ws2812b_variants._plan.color import white_gains
from ws2812b_variants.simulator import Simulator
from ws2812b_variants.variants import PARTS

from .marks import runs_dim

byte = st.integers(0, 255)
colors = st.tuples(byte, byte, byte)
lengths = st.integers(100, 700)
looks = st.fixed_dictionaries(
    {
        "brightness": st.floats(0, 1),
        "gamma": st.just(1) | st.floats(0.5, 3),
        "white_balance": st.booleans(),
    }
)
# A board's whole numbers are held to the same bounds, here, where many cases are quick.
arithmetics = pytest.mark.parametrize("arithmetic", ["linux", "board"], indirect=True)


@pytest.fixture
def arithmetic(request, monkeypatch):
    if request.param == "board":
        monkeypatch.setattr(dither, "Kernel", dither_kernels.LoopKernel)
        monkeypatch.setattr(dither, "_IS_EXACT", False)


def strip(n, dither=True, **options):
    tap = Tap()
    options = {"variant": XL_1615, "pixel_order": "RGB", "dither": dither} | options
    return WS2812B(tap, n, **options), tap


def sent(*taps, frame=-1):
    return np.array([*b"".join(tap.frames[frame] for tap in taps)]).reshape(-1, 3)


def exact(color, brightness=1, gamma=1, white_balance=False):
    gains = np.array(white_gains(XL_1615)) if white_balance else 1
    return 255 * gains * (np.array(color) * brightness / 255) ** gamma


def assert_even(pixels, wanted):
    assert np.abs(pixels.mean(axis=0) - wanted).max() <= 0.05
    neighbours = np.lib.stride_tricks.sliding_window_view(pixels, 16, axis=0).mean(axis=2)
    assert np.abs(neighbours - wanted).max() <= 0.2
    assert not pixels[:, wanted == 0].any()


def draw_ma(part, pixels):
    return len(pixels) * part.idle_ma + (pixels * np.array(part.channel_ma)).sum() / 255


@runs_dim
@arithmetics
@given(lengths, colors, looks, st.sampled_from([True, "time"]))
def test_a_plain_colour_is_exact_in_the_mean(arithmetic, n, color, look, mode):
    pixels, tap = strip(n, mode, **look)
    pixels.fill(color)
    assert_even(sent(tap), exact(color, **look))
    assert (pixels[0], pixels.brightness) == (list(color), look["brightness"])


@runs_dim
@arithmetics
@given(lengths, colors, looks, st.floats(0.05, 3))
def test_so_is_one_that_the_limit_dims(arithmetic, n, color, look, spare_ma_each):
    pixels, tap = strip(n, max_current_ma=n * (0.4 + spare_ma_each), **look)
    pixels.fill(color)
    wanted = exact(color, **look)
    assert_even(sent(tap), wanted * min(1, spare_ma_each * 255 / 12 / (wanted.sum() + 1e-9)))


@arithmetics
@given(
    st.integers(60, 400),
    st.integers(0, 2**32),
    st.sampled_from([*PARTS, GENERIC.replace(channel_ma=(16, 11, 7))]),
    st.floats(0.2, 10),
    st.floats(0.5, 3),
)
def test_a_dimmed_frame_fills_its_budget_and_no_more(arithmetic, n, seed, part, spare_ma, gamma):
    rng = np.random.default_rng(seed)
    rgb = rng.integers(0, 256, (n, 3), np.uint8) * (rng.random((n, 1)) < rng.random() + 0.1)
    budget = n * (part.idle_ma + spare_ma)
    pixels, tap = strip(n, variant=part, max_current_ma=budget, gamma=gamma)
    pixels.blit(rgb)
    assert draw_ma(part, sent(tap)) == pytest.approx(pixels.current_ma)
    wanted_ma = draw_ma(part, exact(rgb, gamma=gamma))
    assert 0.98 * min(budget, wanted_ma - 2) <= pixels.current_ma <= budget


@arithmetics
@pytest.mark.parametrize("mode", [True, "time"])
def test_whole_levels_stay_even(arithmetic, mode):
    for look, color, wanted in [
        ({}, (0, 1, 255), (0, 1, 255)),
        ({"brightness": 0.2}, (255, 5, 100), (51, 1, 20)),
        ({"brightness": 1 / 3}, (255, 3, 0), (85, 1, 0)),
        ({"brightness": 0.5, "gamma": 2}, (0, 0, 0), (0, 0, 0)),
        ({"brightness": 0.2**0.5, "gamma": 2}, (255, 0, 255), (51, 0, 51)),
    ]:
        pixels, tap = strip(300, mode, **look)
        for _ in range(4):
            pixels.fill(color)
            assert (sent(tap) == wanted).all()


@arithmetics
@pytest.mark.parametrize("gamma", [1, 2.2])
def test_no_pixel_falls_as_the_colour_or_the_brightness_rises(arithmetic, gamma):
    pixels, tap = strip(64, brightness=0.15, gamma=gamma)
    for level in range(256):
        pixels.fill((level, level // 2, 0))
    for step in range(150, 400):
        pixels.brightness = step / 1000
    assert np.diff(np.array([list(frame) for frame in tap.frames]), axis=0).min() == 0
    assert len(set(tap.frames)) > 300


def test_white_never_falls_as_it_rises_into_the_limit():
    pixels, tap = strip(1024, max_current_ma=500, brightness=0.01)
    for level in range(256):
        pixels.fill((level,) * 3)
    assert np.diff([sum(frame) for frame in tap.frames]).min() == 0
    assert 499.8 < pixels.current_ma <= 500


def test_a_still_picture_stays_still_and_one_pixel_moves_no_other():
    pixels, tap = strip(100, brightness=0.03)
    pixels.fill((255, 80, 10))
    pixels.show()
    pixels[10] = 0
    assert tap.frames[0] == tap.frames[1]
    assert np.flatnonzero((sent(tap) != sent(tap, frame=0)).any(axis=1)).tolist() == [10]


@runs_dim
@arithmetics
@given(colors, looks)
def test_with_time_each_pixel_is_exact_and_the_strip_does_not_pulse(arithmetic, color, look):
    pixels, tap = strip(100, "time", auto_write=False, **look)
    pixels.fill(color)
    for _ in range(100):
        pixels.show()
    frames = np.array([list(frame) for frame in tap.frames]).reshape(100, 100, 3)
    for axis in (0, 1):
        assert np.abs(frames.mean(axis=axis) - exact(color, **look)).max() <= 0.05


def test_the_pattern_is_even_at_every_level_and_has_no_rhythm():
    assert dither_pattern.worst_count(dither.PATTERN, 16) < 3
    assert max(dither_pattern.worst_count(dither.PATTERN, n) / n for n in range(100, 251)) < 0.04
    assert dither_pattern.likeness(dither.PATTERN)[1:].max() < 0.2


@pytest.mark.parametrize("width", [8, 13, 16, 21, 32])
@pytest.mark.parametrize("serpentine", [False, True])
def test_a_grid_has_no_stripes(width, serpentine):
    pixels, tap = strip(width * 32, brightness=1 / 255)
    for level in (64, 85, 128, 170):
        pixels.fill((level, 0, 0))
        grid = sent(tap)[:, 0].reshape(32, width)
        if serpentine:
            grid[1::2] = grid[1::2, ::-1]
        assert grid.mean(axis=0).std() < 0.13  # chance alone gives 0.09, and stripes over 0.4


@arithmetics
@given(st.lists(st.integers(1, 150), min_size=2, max_size=4), colors, st.floats(0.2, 3))
def test_a_multistrip_dithers_as_one_strip(arithmetic, lengths, color, spare_ma_each):
    strips, taps = zip(*(strip(n, brightness=0.3) for n in [*lengths, 100]))
    n = sum(map(len, strips))
    pixels = MultiStrip(*strips, max_current_ma=n * (0.4 + spare_ma_each))
    pixels.fill(color)
    wanted = exact(color, 0.3)
    share = min(1, spare_ma_each * 255 / 12 / (wanted.sum() + 1e-9))
    assert_even(sent(*taps), wanted * share)
    assert (0.98 if share < 1 else 0) <= pixels.current_ma / pixels.max_current_ma <= 1


@runs_dim
@arithmetics
@given(st.binary(min_size=240, max_size=240), st.floats(32, 200), st.floats(16, 200))
def test_lines_with_and_without_dither_keep_both_budgets(arithmetic, rgb, budget, own):
    (first, a), (second, b) = strip(40, max_current_ma=own), strip(40, False)
    MultiStrip(first, second, max_current_ma=budget).blit(rgb)
    assert draw_ma(XL_1615, sent(a)) <= own + 1e-9
    assert draw_ma(XL_1615, sent(a, b)) <= budget + 1e-9


@arithmetics
@given(st.integers(1, 255), st.floats(0.5, 2))
def test_the_search_is_short_even_where_the_use_rises_in_large_steps(arithmetic, last, wanted):
    tried = []

    def use_at(level):
        tried.append(level)
        return int(level) / (last + 0.9999)

    dither.fill_budget(use_at, wanted, 5000, strip(100)[0]._line)
    assert len(tried) < 36 and 0.95 * last <= tried[-1] < last + 1


def test_white_on_rgbw_is_dithered_too():
    chain = Simulator()
    WS2812B(chain, 200, bpp=4, brightness=0.01, dither=True).fill(0xFFFFFF)
    assert np.mean(chain.pixels, axis=0) == pytest.approx([0, 0, 0, 2.55], abs=0.05)


def test_ulab_gives_the_bytes_of_the_plain_loops():
    noise = bytes(np.random.default_rng(1).choice([255] * 256 + [*range(256)], 1000).tolist())
    program = f"""
        from ws2812b_variants._frame import dither
        report(dither.Kernel.__name__)
        for n, gains, gamma, white_at in (
            (1, [1] * 3, 1, None),
            (301, [1] * 3, 1, None),
            (99, [0.5, 1, 0.75, 1], 2, None),
            (99, [0.5, 1, 0.75, 1], 2, 3),
            (50, [1] * 4, 1, 0),
        ):
            size = n * len(gains)
            kernel = dither.Kernel(size, gains, gamma, white_at)
            kernel.set_pattern((dither.PATTERN * 2)[:n])
            for start, scale in enumerate((1, 0, 0.999, 0.5, 0.0123)):
                kernel.move(159)
                kernel.load(bytearray({noise}[start : start + size]))
                whole = kernel.whole()
                kernel.round_at(scale)
                report([round(whole), kernel.total(), list(kernel.dimmed())])
        """
    (fast, *arrays), (slow, *loops) = (vm.run(program, ulab=ulab) for ulab in (True, False))
    assert fast != slow or vm.CIRCUITPYTHON
    assert len(arrays) == 25 and arrays == loops


def test_a_board_without_ulab_dithers():
    (frame,) = vm.run("""
        import board
        from ws2812b_variants import WS2812B
        class Tap:
            def open(self, chain):
                return self
            def send(self, frame):
                report(list(frame))
            faults = ()
        WS2812B(Tap(), 100, brightness=0.1, gamma=2.2, dither=True).fill(0xFFFFFF)
        """)
    assert np.mean(frame) == pytest.approx(255 * 0.1**2.2, abs=0.05)


def test_a_bad_value_is_refused():
    with pytest.raises(ValueError, match='False, True or "time"'):
        strip(1, "space")
