"""Layers over RGBW strips."""

import numpy as np
import pytest

from animations import Playlist, Scene
from tests.wire import Tap
from ws2812b_variants import WS2812B, MultiStrip

from .support import Flat, PlainStrip, gap
from .test_blends import FORMULAS
from .test_playlist import GRADUAL

COLORS = [(255, 0, 0, 255), (255, 255, 255, 255), (9, 9, 9, 0), (7, 7, 7), 0xC8C8C8, (1, 2, 3)]


def blended(under, blend, over, order="RGBW", **options):
    strip = PlainStrip(len(under), order)
    scene = Scene(strip)
    scene.layer()[:] = under
    scene.layer(blend, **options)[:] = over
    scene.animate()
    return strip.shown


@pytest.mark.parametrize("nested", [False, True])
@pytest.mark.parametrize("count", [1, 6])
def test_a_layer_sends_and_reads_what_the_strip_would(nested, count):
    direct, layered = (WS2812B(Tap(), count, bpp=4) for _ in range(2))
    outer = Scene(layered, fps=None)
    scene = outer.add(Scene(outer.layer(), fps=None)) if nested else outer
    layer = scene.layer()
    for draw in (
        lambda pixels: pixels.__setitem__(slice(None), COLORS[:count]),
        lambda pixels: pixels.fill((255, 0, 0, 64)),
        lambda pixels: pixels.blit(bytes([5, 5, 5, 5, 5, 6] * 3)[: 3 * count]),
    ):
        draw(direct)
        draw(layer)
        outer.animate()
        assert layered.pin.frames[-1] == direct.pin.frames[-1]
        assert layer[:] == list(map(tuple, direct))
    assert (layer.bpp, layer.byteorder) == (4, "GRBW")


def test_adding_a_colour_to_a_white_leaves_the_white():
    assert blended([0xFFFFFF], "add", [(1, 0, 0)]).tolist() == [[1, 0, 0, 255]]


@pytest.mark.parametrize("blend", FORMULAS)
def test_the_fourth_channel_blends_as_the_others_do(blend):
    under, over = np.random.default_rng(0).integers(1, 256, (2, 50, 4))
    four = blended(under.tolist(), blend, over.tolist(), opacity=0.6)
    for part in (slice(0, 3), slice(1, 4)):
        three = blended(under[:, part].tolist(), blend, over[:, part].tolist(), "RGB", opacity=0.6)
        assert (four[:, part] == three).all()


@pytest.mark.parametrize("blend", ["multiply", "darken", "subtract", "difference", "overlay"])
def test_a_grey_dims_colours_and_a_colour_tints_white_as_on_rgb(blend):
    colors = [(0, 0, 0), (128, 128, 128), (255, 255, 255), (255, 0, 0), (250, 160, 90)]
    under, over = [a for a in colors for _ in colors], colors * len(colors)
    four = blended(under, blend, over)
    assert (four[:, :3] + four[:, 3:] == blended(under, blend, over, "RGB")).all()
    was_white = np.array([a[0] == a[1] > 0 for a in under])
    assert not four[was_white, :3].min(axis=1).any()


def test_white_opens_a_mask_and_passes_through_one():
    strip = PlainStrip(3, "RGBW")
    scene = Scene(strip)
    mask = scene.layer()
    mask[:] = [(0, 0, 0, 255), (51, 0, 0), 0]
    scene.layer(mask=mask, mirror=True).fill((100, 0, 0, 200))
    scene.animate()
    assert strip.colors == [(100, 0, 0, 200), (20, 0, 0, 40), (0, 0, 0, 0)]


@pytest.mark.parametrize("transition", GRADUAL)
def test_a_transition_from_white_to_red_lights_no_green_or_blue(clock, transition):
    strip = PlainStrip(20, "RGBW")
    playlist = Playlist(strip, transition=transition, seed=1)
    playlist.add(Flat(playlist.layer(), color=0xFFFFFF), seconds=0.2)
    playlist.add(Flat(playlist.layer(), color=0xFF0000))
    clock.play(playlist, 1.4, 0.05)
    frames = np.array(strip.frames)
    assert gap(frames[0], (0, 0, 0, 255)) == gap(frames[-1], (255, 0, 0, 0)) == 0
    assert not frames[..., 1:3].any() and len(np.unique(frames[..., 3])) > 5


def test_strips_without_white_in_a_multistrip_show_it_as_grey():
    plain, white = WS2812B(Tap(), 6), WS2812B(Tap(), 6, bpp=4)
    scene = Scene(MultiStrip(plain, white))
    scene.layer().fill((200, 0, 0, 100))
    scene.animate()
    assert (plain[:], white[:]) == ([[255, 100, 100]] * 6, [[200, 0, 0, 100]] * 6)
