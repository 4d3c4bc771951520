import numpy as np
import pytest
from adafruit_led_animation.sequence import AnimationSequence
from PIL import Image

from animations import Layout, Scene
from animations.effects import Picture

from ..support import BLACK, BLUE, GREEN, LAYOUTS, RED, WHITE, Strip, gap, seen
from .samples import picture

CORNERS = [[1, 2], [3, 4]]
AS_LIGHT = np.array([[RED, GREEN], [BLUE, (55, 55, 55)]])


@pytest.fixture
def saved(tmp_path):
    def save(data):
        (tmp_path / "logo").write_bytes(data)
        return tmp_path / "logo"

    return save


def shown(path, width, height, **options):
    layout = Layout.grid(width, height, serpentine=True)
    return Picture(Strip(len(layout)), path=path, layout=layout, **options)


@pytest.mark.parametrize(
    ("form", "mode"), [("BMP", "P"), ("BMP", "RGB"), ("PNG", "P"), ("PNG", "RGBA"), ("GIF", "P")]
)
def test_a_screens_colours_become_light(saved, form, mode):
    assert (seen(shown(saved(picture(form, CORNERS, mode=mode)), 2, 2)) == AS_LIGHT).all()


def test_a_small_one_grows_by_a_whole_number_in_the_middle(saved):
    expected = np.zeros((5, 8, 3))
    expected[:4, 2:6] = AS_LIGHT.repeat(2, 0).repeat(2, 1)
    assert (seen(shown(saved(picture("PNG", CORNERS)), 8, 5)) == expected).all()


def test_a_large_one_is_averaged_as_light(saved):
    stripes = picture("PNG", [[0, 1] * 8] * 16)
    assert gap(seen(shown(saved(stripes), 2, 2)), [[(128, 0, 0)] * 2] * 2) <= 1


@pytest.mark.parametrize(("period", "counts"), [(None, [10, 30, 10]), (1, [20, 60, 20])])
def test_a_gif_keeps_its_own_pace(clock, saved, period, counts):
    film = picture("GIF", [[1]], [[2]], [[3]], duration=[100, 300, 100])
    effect = shown(saved(film), 1, 1, period=period)
    clock.advance(0.005)
    clock.play(effect, effect.period - 0.01)
    assert (np.sum(effect.pixel_object.frames, axis=0)[0] / 255).tolist() == counts
    clock.play(effect, 0.02)
    assert effect.cycle_count == 1


@pytest.mark.parametrize("hold", [lambda each: each, AnimationSequence], ids=["alone", "sequence"])
@pytest.mark.parametrize("options", [{}, {"area": (0, 0, 3, 1)}])
def test_what_is_under_it_shows_through(clock, tmp_path, hold, options):
    dots = np.array([[(255, 0, 0, 255), (255, 0, 0, 128), (0, 255, 0, 0)]], np.uint8)
    Image.fromarray(dots).save(tmp_path / "a.png")
    scene = Scene(Strip(3), fps=None)
    scene.layer().fill(BLUE)
    scene.add(hold(Picture(scene.layer(**options), path=tmp_path / "a.png")))
    for _ in range(3):
        clock.advance(0.1)
        assert gap(seen(scene), [[RED, (128, 0, 127), BLUE]]) <= 1
    assert gap(seen(shown(tmp_path / "a.png", 3, 1)), [[RED, (128, 0, 0), BLACK]]) <= 1


def test_drawing_over_it_ends_its_transparency(saved):
    scene = Scene(Strip(2), fps=None)
    layer = scene.layer()
    effect = scene.add(Picture(layer, path=saved(picture("PNG", [[0, 1]], transparency=0))))
    scene.animate()
    effect.freeze()
    layer.fill(WHITE)
    layer.show()
    assert (seen(scene) == 255).all()


def test_the_test_card_shows_which_way_is_up():
    card = seen(shown(None, 16, 16))
    assert [tuple(card[at]) for at in ((0, 0), (0, 15), (15, 0))] == [RED, GREEN, BLUE]
    arrow = (card.min(axis=2) > 100).sum(axis=1)
    assert arrow[:8].sum() > arrow[8:].sum() > 0


@pytest.mark.parametrize("layout", [*LAYOUTS.values(), Layout.line(1)])
def test_it_lights_any_layout_whatever_colour_its_scene_gets(saved, layout):
    scene = Scene(strip := Strip(len(layout)), layout)
    scene.add(Picture(scene.layer(), path=saved(picture("PNG", [[1] * 9] * 9))))
    scene.color = BLUE
    scene.animate()
    assert strip.colors.count(RED) > len(layout) / 4


@pytest.mark.parametrize(
    "data", [b"", b"hello", *(picture(form, CORNERS)[:30] for form in ("PNG", "GIF", "BMP"))]
)
def test_a_damaged_file_is_named(saved, data):
    with pytest.raises(ValueError, match=r"cannot show .*logo .*save it again"):
        shown(saved(data), 2, 2)


def test_a_missing_file_is_named():
    with pytest.raises(OSError, match=r"none\.gif: check its name"):
        shown("none.gif", 2, 2)
