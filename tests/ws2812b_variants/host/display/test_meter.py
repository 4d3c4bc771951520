from tests.animations.conftest import clock  # noqa: F401
from ws2812b_variants.host.display.meter import Meter


def test_the_mean_is_over_time_from_the_first_frame(clock):  # noqa: F811
    meter = Meter()
    clock.advance(100)
    for current_ma, seconds in ((100, 0.75), (500, 0.25)):
        meter.count(current_ma)
        clock.advance(seconds)
    assert meter.summary() == "2 frames in 1.0 s (2 frames/s). Current: peak 500 mA, mean 200 mA."


def test_the_rate_is_that_of_the_last_few_seconds(clock):  # noqa: F811
    meter = Meter()
    assert meter.status() == "0 frames/s, 0 mA"
    for _ in range(10):
        meter.count(42)
        clock.advance(0.04)
    assert meter.status() == "25 frames/s, 42 mA"
    clock.advance(5)
    assert meter.status() == "0 frames/s, 42 mA"


def test_a_frame_that_lasts_no_time_has_a_mean():
    meter = Meter()
    meter.count(7)
    assert meter.summary() == "1 frame in 0.0 s. Current: peak 7 mA, mean 7 mA."
