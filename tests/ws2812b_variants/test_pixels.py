"""The fast paths, held against Adafruit's Python PixelBuf."""

import adafruit_pixelbuf
import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from tests.wire import Tap
from ws2812b_variants import WS2812B

from .marks import runs_dim

N = 12


class Plain(adafruit_pixelbuf.PixelBuf):
    def __init__(self, **options):
        self.frames = []
        super().__init__(N, **options)

    def _transmit(self, buffer):
        self.frames.append(bytes(buffer))

    def blit(self, rgb, start):
        self[start : start + len(rgb) // 3] = list(zip(*[iter(rgb)] * 3))


def calls(bpp):
    level = st.sampled_from([0, 7, 255]) | st.integers(0, 255)
    kinds = [
        st.integers(0, 0xFFFFFF),
        level.map(lambda grey: grey * 0x010101),
        st.tuples(level, level, level),
        st.tuples(*[level] * bpp),
        st.lists(level, min_size=3, max_size=3),
    ]
    color = st.one_of(kinds)
    colors = st.one_of(st.lists(kind, min_size=N, max_size=N) for kind in [*kinds, color])
    index = st.integers(-N, N - 1)
    steps = st.sampled_from([None, 1, 2, -1, -2])
    slices = st.builds(slice, st.none() | index, st.none() | index, steps)
    rgb = st.lists(kinds[2], min_size=1, max_size=8).map(lambda each: bytes(sum(each, ())))
    return st.lists(
        st.one_of(
            st.tuples(st.just("fill"), color),
            st.tuples(st.just("__setitem__"), index, color),
            st.tuples(st.just("__setitem__"), slices, colors | colors.map(tuple)),
            st.tuples(st.just("__setitem__"), slices, st.one_of(kinds[:4])),
            st.tuples(st.just("blit"), rgb, st.integers(0, N - 8)),
            st.tuples(st.just("__setattr__"), st.just("brightness"), st.floats(-0.5, 1.5)),
            st.tuples(st.just("__setattr__"), st.just("auto_write"), st.booleans()),
            st.tuples(st.just("show")),
        ),
        max_size=8,
    )


CALLS = {bpp: calls(bpp) for bpp in (3, 4)}


@runs_dim
@settings(max_examples=300)
@given(st.sampled_from(["GRB", "RGB", "BGR", "GRBW", "WRGB"]), st.sampled_from([1, 0.3]), st.data())
def test_random_calls_give_the_same_bytes(order, brightness, data):
    tap = Tap()
    ours = WS2812B(tap, N, pixel_order=order, brightness=brightness)
    plain = Plain(byteorder=order, brightness=brightness, auto_write=True)
    for name, *arguments in [*data.draw(CALLS[len(order)]), ("show",)]:
        getattr(ours, name)(*arguments)
        getattr(plain, name)(*arguments)
    assert tap.frames == plain.frames
    assert (ours[:], ours.brightness) == (plain[:], plain.brightness)


@pytest.mark.parametrize(
    "colors",
    [
        [0x1000000] * N,
        [-1] * N,
        [(256, 0, 0)] * N,
        [(1, 2)] * N,
        [(1.5, 2.5, 3.5)] * N,
        [1, 2],
        ["red"] * N,
        [None] * N,
        range(N),
        np.arange(N * 3).reshape(N, 3),
        list(np.arange(N * 3).reshape(N, 3)),
    ],
    ids=lambda colors: repr(colors)[:20],
)
def test_odd_slice_values_fare_as_they_do_in_pixelbuf(colors):
    def outcome(pixels):
        try:
            pixels[:] = colors
        except Exception as error:
            return type(error)
        return pixels[:]

    assert outcome(WS2812B(Tap(), N)) == outcome(Plain(byteorder="GRB"))


def test_a_4_tuple_on_an_rgb_strip_gives_its_rgb_part():
    strip = WS2812B(Tap(), N)
    strip.fill((1, 2, 3, 4))
    strip[0] = (5, 6, 7, 8)
    strip[6:] = [(9, 10, 11, 12)] * 6
    assert [strip[at] for at in (1, 0, 11)] == [[1, 2, 3], [5, 6, 7], [9, 10, 11]]


@pytest.mark.parametrize(
    "rgb",
    [
        bytearray(range(6)),
        memoryview(bytes(range(6))),
        np.arange(6, dtype=np.uint8),
        np.arange(6, dtype=np.uint8).reshape(2, 3),
        np.arange(6, dtype=np.uint8).repeat(2)[::2],
    ],
)
def test_blit_takes_any_buffer_of_bytes(rgb):
    strip = WS2812B(Tap(), 3)
    strip.blit(rgb, 1)
    assert strip[:] == [[0, 0, 0], [0, 1, 2], [3, 4, 5]]


@pytest.mark.parametrize(
    ("rgb", "start"),
    [(bytes(4), 0), (bytes(12), 0), (bytes(3), 3), (bytes(3), -1), (np.ones(3), 0), ("abc", 0)],
)
def test_a_bad_blit_changes_nothing(rgb, start):
    tap = Tap()
    strip = WS2812B(tap, 3)
    strip.fill(0x010203)
    with pytest.raises((TypeError, ValueError), match="blit"):
        strip.blit(rgb, start)
    assert (len(tap.frames), strip[:]) == (1, [[1, 2, 3]] * 3)


def test_pixelbuf_still_has_the_private_names_that_the_fast_paths_use():
    plain = Plain(byteorder="GRB", brightness=0.5)
    plain._set_item(0, *plain._parse_color((2, 4, 6)))
    assert (plain._pixels, plain._bpp, plain._byteorder, plain._brightness) == (
        N,
        3,
        (1, 0, 2),
        0.5,
    )
    assert plain._pre_brightness_buffer[:3] == bytes([4, 2, 6])
    assert plain._post_brightness_buffer[:3] == bytes([2, 1, 3])


def test_the_driver_reuses_none_of_pixelbufs_private_names():
    theirs = {name for name in vars(Plain()) if name.startswith("_")}
    assert theirs.isdisjoint(vars(WS2812B).keys() | WS2812B.__annotations__.keys())


@pytest.mark.parametrize("kind", [bytes, list, tuple])
@pytest.mark.parametrize(("bpp", "count"), [(3, 2), (3, 9), (4, 2), (4, 9)])
def test_a_flat_slice_is_read_as_on_a_board(kind, bpp, count):
    strip = WS2812B(Tap(), count + 1, bpp=bpp)
    strip[1:] = kind(range(bpp * count))
    assert [level for pixel in strip[1:] for level in pixel] == list(range(bpp * count))
