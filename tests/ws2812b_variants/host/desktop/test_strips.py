import random

import pytest

from tests.animations.conftest import clock  # noqa: F401
from ws2812b_variants import XL_1615, XL_3332
from ws2812b_variants._plan.chain import Chain
from ws2812b_variants.host.desktop.strips import Strips
from ws2812b_variants.host.display.limits import Limit
from ws2812b_variants.host.display.viewer import Viewer


def two_strips(budget_ma):
    viewer = Viewer()
    strips = Strips(viewer, None, budget_ma)
    strips.open("a", Chain(XL_1615, 10))
    strips.open("b", Chain(XL_3332, 10))
    return viewer, strips


def test_no_frame_takes_the_strips_over_their_budget():
    viewer, strips = two_strips(100)
    currents = []
    for _ in range(200):
        top = random.choice([1, 40, 256])
        strips.send(random.choice("ab"), bytes(random.randrange(top) for _ in range(30)))
        currents.append(viewer.meter.current_ma)
    assert 99 < max(currents) <= 100


def test_strips_dim_alike_and_brighten_again():
    viewer, strips = two_strips(400)
    a, b = viewer._chains
    strips.send("a", b"\xff" * 30)
    assert a.pixels[0] == (255, 255, 255)
    strips.send("b", b"\xff" * 30)
    assert a.pixels == b.pixels
    assert a.current_ma + b.current_ma == pytest.approx(399, abs=1)
    strips.send("b", bytes(30))
    assert a.pixels[0] == (255, 255, 255)


@pytest.mark.parametrize(
    ("limits", "option", "budget", "parts"),
    [
        ({}, None, None, []),
        ({"a": 100}, None, None, ["a"]),
        ({"a": 100}, 500, 500, ["a"]),
        ({"a": 100, "b": 50}, 500, 150, ["a", "b"]),
        ({"ba": 1000, "a": 100, "b": 50}, None, 150, ["a", "b"]),
        ({"ba": 120, "a": 100, "b": 50}, None, 120, ["a", "b"]),
        ({"ba": 120, "a": 100}, 90, 90, ["a"]),
    ],
)
def test_the_budget_shown_is_the_most_that_all_limits_allow(limits, option, budget, parts):
    _, strips = two_strips(option)
    strips.set_limits([Limit(tuple(pins), ma) for pins, ma in limits.items()])
    snapshot = strips.snapshot()
    assert snapshot.budget_ma == budget
    assert [(pin, ma) for pin, _, ma in snapshot.parts] == [(pin, limits[pin]) for pin in parts]
