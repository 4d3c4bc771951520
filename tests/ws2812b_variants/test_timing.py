import pytest
from hypothesis import given
from hypothesis import strategies as st

from ws2812b_variants import WS2812B_2020_V6, XL_1615, XL_3332, Variant
from ws2812b_variants._plan.chain import Chain
from ws2812b_variants._plan.report import judge
from ws2812b_variants._plan.solver import Clock, solve


def at(*rates):
    return [Clock(round(hz), hz, hz) for hz in rates]


@pytest.mark.parametrize(
    ("part", "fast", "cells", "highs", "slowest", "fastest"),
    [
        (XL_1615, False, 8, (1, 3), 3.0e6, 4.51e6),
        (XL_1615, True, 4, (1, 3), 3.0e6, 3.33e6),
        (XL_3332, False, 4, (1, 3), 2.44e6, 3.33e6),
        (XL_3332, False, 8, (2, 6), 4.88e6, 6.66e6),
        (WS2812B_2020_V6, False, 4, (1, 2), 3.0e6, 3.2e6),
        (WS2812B_2020_V6, False, 8, (2, 4), 6.0e6, 6.4e6),
    ],
)
def test_known_windows_fit_to_their_edges(part, fast, cells, highs, slowest, fastest):
    assert solve(part, at(slowest), fast, cells).rank.fit == 0
    pattern = solve(part, at(fastest), fast, cells)
    assert (pattern.rank.fit, pattern.zero.high_cells, pattern.one.high_cells) == (0, *highs)
    assert solve(part, at(fastest * 1.02), fast, cells).rank.fit < 0


def test_the_widest_margin_wins():
    assert solve(XL_1615, at(3.0e6, 3.6e6, 4.5e6), cells=8).clock.request == 3_600_000


def test_a_miss_names_the_limit_and_the_amount():
    pattern = solve(WS2812B_2020_V6, at(4e6), cells=4)
    timing = judge("SPI", Chain(WS2812B_2020_V6, 1), pattern, 300, 600)
    assert timing.faults == [
        "T1L is 250 ns, 330 under the least of 580",
        "period is 1000 ns, 250 under the least of 1250",
    ]


def test_a_short_reset_is_a_fault_that_changes_colours():
    timing = judge("SPI", Chain(XL_3332, 1), solve(XL_3332, at(3e6), cells=4), 50, 100)
    assert timing.faults == ["the reset is 50 us, under the 200 needed"]
    assert "colours are likely to be wrong" in str(timing)


@st.composite
def parts(draw):
    def limits(least, widest):
        start = draw(least)
        return (start, start + draw(st.integers(20, widest)))

    t0h = limits(st.integers(100, 400), 250)
    return Variant(
        "any",
        t0h=t0h,
        t1h=limits(st.integers(t0h[1] + 1, 1000), 600),
        t0l=limits(st.integers(100, 1500), 3000),
        t1l=limits(st.integers(100, 1200), 3000),
        period=limits(st.integers(600, 2000), 3000),
    )


def fits(part, bit, high, low, hz, gap):
    pulses = {f"t{bit}h": [high], f"t{bit}l": [low, low + gap]}
    pulses["period"] = [high + low, high + low + gap]
    return all(
        getattr(part, name)[0] - 0.05 <= cells * 1e9 / hz <= getattr(part, name)[1] + 0.05
        for name in pulses
        for cells in pulses[name]
    )


rates = st.lists(st.integers(2_000_000, 12_000_000), min_size=1, max_size=12)


@given(parts(), rates, st.sampled_from([0, 4, 8]), st.sampled_from([0, 2]), st.booleans())
def test_a_pattern_is_inside_the_limits_unless_it_has_faults(part, rates, cells, gap, fast):
    gap *= bool(cells)
    pattern = solve(part, at(*rates), fast, cells, gap)
    inside = all(
        fits(part, bit, sent.high_cells, sent.low_cells, pattern.clock.slowest_hz, gap)
        for bit, sent in enumerate((pattern.zero, pattern.one))
    )
    assert inside == (not judge("any", Chain(part, 1), pattern, 300, 300).faults)


@given(parts(), rates, st.sampled_from([0, 4, 8]), st.booleans())
def test_no_pattern_that_fits_is_missed(part, rates, cells, fast):
    shapes = [(high, cells - high) for high in range(1, cells)]
    shapes = shapes or [(high, low) for high in range(1, 17) for low in range(2, 18)]
    exists = any(
        all(any(fits(part, bit, *shape, hz, 0) for shape in shapes) for bit in (0, 1))
        for hz in rates
    )
    assert exists == (solve(part, at(*rates), fast, cells).rank.fit == 0)


def test_the_outlook_names_both_ways_in_which_low_times_are_off():
    timing = judge(
        "SPI", Chain(WS2812B_2020_V6, 1), solve(WS2812B_2020_V6, at(2.7e6), cells=4), 300, 600
    )
    assert "a low time is long" in timing.notes[0]
    part = WS2812B_2020_V6.replace(t1l=(800, 1000))
    timing = judge("SPI", Chain(part, 1), solve(part, at(2.7e6), cells=4), 300, 600)
    assert "a low time is short or long" in timing.notes[0]
