import shutil
import subprocess
import sys
from pathlib import Path

import pytest

import ws2812b_variants
from tests import wire
from ws2812b_variants import (
    GENERIC,
    WS2812B,
    WS2812B_2020_V6,
    XL_1615,
    XL_3030,
    XL_3332,
    TimingError,
    Variant,
)
from ws2812b_variants._plan import pio
from ws2812b_variants._plan.chain import Chain
from ws2812b_variants._plan.sheets import SHEETS
from ws2812b_variants.host.diagnosis import named_boards
from ws2812b_variants.simulator import Simulator
from ws2812b_variants.variants import PARTS, find

from .transports.emulator import pio_runs


@pytest.mark.parametrize("name", wire.PARTS)
def test_pulse_limits_are_the_sheets(name):
    for pulse in ("T0H", "T1H", "T0L", "T1L", "period"):
        least, most = getattr(find(name), pulse.lower())
        assert (least, most or wire.ANY) == wire.SHEETS[name][pulse]


def test_currents_are_the_sheets():
    assert {part.name: (part.channel_ma, part.idle_ma) for part in PARTS} == {
        "XL_1615": (12, 0.4),
        "XL_3030": (12, 0.4),
        "XL_4020": (12, 0.4),
        "XL_3332": (5, 0.45),
        "WS2812B_2020_V6": (12, 0.001),
        "XL_1010": (5, 0.35),
        "XL_5050": (12, 0.3),
        "WS2812B_2020": (12, 0.6),
        "WS2812C_2020": (5, 0.5),
        "SK6812": (20, 1),
        "GENERIC": (20, 1),
    }


@pytest.mark.parametrize("sheet", SHEETS, ids=lambda sheet: sheet["name"])
def test_our_entries_pass_the_checks_that_users_get(sheet):
    assert sheet.items() <= vars(Variant(**sheet)).items()


def test_a_part_is_added_in_one_place(tmp_path):
    package = tmp_path / "ws2812b_variants"
    shutil.copytree(Path(ws2812b_variants.__file__).parent, package)
    with (package / "_plan/sheets.py").open("a", encoding="utf-8") as sheets:
        sheets.write('SHEETS += ({"name": "NEW_1", "channel_ma": 7},)\n')
    program = """if True:
        from ws2812b_variants import *
        from ws2812b_variants.simulator import Simulator
        print(NEW_1.channel_ma, WS2812B(Simulator(), 1, variant="new1").variant is NEW_1)
        print(WS2812B(Simulator(), 1, variant="WS2812B").variant)
        """
    printed = subprocess.check_output([sys.executable, "-c", program], cwd=tmp_path, text=True)
    assert printed.split() == ["7", "True", "GENERIC"]


@pytest.mark.parametrize("name", ["XL_1615", "xl1615", "XL-1615RGBC-WS2812B", " xl 1615 "])
def test_names_are_found_in_any_spelling(name):
    assert find(name) is XL_1615


def test_an_unknown_name_lists_the_known_ones():
    with pytest.raises(ValueError, match=r"'XL-9999'.*XL_1615, XL_3030, .*GENERIC"):
        find("XL-9999")


def test_the_plain_name_is_generic_and_an_s_gets_advice():
    assert find("ws2812b") is GENERIC and find("WS2812B-2020").name == "WS2812B_2020"
    with pytest.raises(ValueError, match=r'marked "-S".*"XL_1615 & XL_3332"'):
        find("XL-1615RGBC-WS2812B-S")
    with pytest.raises(ValueError, match=r"SIDE-S'\. The known ones"):
        find("SK6812SIDE-S")


def test_limits_that_touch_are_valid():
    mine = Variant("mine", t0h=(150, 450), t1h=(450, 750))
    chain = Simulator()
    WS2812B(chain, 1, variant=mine, strict=True).fill(0x123456)
    assert (chain.pixels, chain.faults) == ([(0x12, 0x34, 0x56)], [])


@pytest.mark.parametrize("board", ["pico", "pico2", "esp32", "samd51", "pi3", "pi4", "pi5"])
@pytest.mark.parametrize("fast", [False, True])
def test_sk6812_gets_a_waveform_that_suits_its_later_sheets_too(board, fast):
    timing = named_boards.diagnose(board, Chain(find("SK6812"), 8, fast=fast)).timing
    assert 250 <= timing.t0h <= 400 and 650 <= timing.t1h <= 750 and timing.t0l >= 800
    assert timing.reset_us >= 200 and not timing.faults


def test_sk6812_is_rgb_or_rgbw_and_takes_other_limits():
    assert WS2812B(Simulator(), 1, variant="sk6812", bpp=4).byteorder == "GRBW"
    assert find("sk6812").replace(t1h=(450, 600)).preferred_limits is None


def test_a_shared_line_takes_each_dies_higher_current():
    assert (GENERIC.replace(channel_ma=(5, 15, 9, 30)) & XL_1615).channel_ma == (12, 15, 12, 30)


def test_replace_changes_a_copy_only():
    measured = XL_3332.replace(channel_ma=4)
    assert (measured.channel_ma, measured.t0h, XL_3332.channel_ma) == (4, (300, 410), 5)
    assert XL_3332.replace(t0h=(300, 400)).assumed == ("t1h",)


def test_generic_is_strict_once_given_limits():
    assert GENERIC.replace(channel_ma=5).lenient
    assert not GENERIC.replace(t0h=(200, 400)).lenient


def test_a_shared_line_has_the_common_limits_and_the_higher_currents():
    both = XL_1615 & XL_3332
    assert (both.t0h, both.t1h, both.t0l) == ((300, 350), (900, 1000), (1550, 20_000))
    assert (both.reset_us, both.channel_ma, both.idle_ma) == (200, 12, 0.45)
    assert vars(find("xl1615 & xl3332")) == vars(both)
    assert (XL_1615 & XL_3030).fast_limits == XL_1615.fast_limits


@pytest.mark.parametrize("fast", [False, True])
def test_a_shared_waveform_suits_each_part(fast):
    for fitted in (XL_3332, XL_1615):
        chain = Simulator(fitted)
        WS2812B(chain, 2, variant=XL_3332 & XL_1615, fast=fast, strict=True).fill(0x123456)
        assert (chain.faults, chain.pixels[1]) == ([], (0x12, 0x34, 0x56))


def test_xl_3332_shares_with_the_v6_only_where_a_1_may_last_longer_than_a_0():
    both = XL_3332 & WS2812B_2020_V6
    plan = pio.Plan(Chain(both, 1), pio.rp2(125_000_000))
    runs = pio_runs(plan.program, b"\x5a", plan.timing.clock_hz)
    for part in ("XL_3332", "WS2812B_2020_V6"):
        assert wire.read(runs, part, resets=False) == b"\x5a"
    with pytest.raises(TimingError, match="Only a low time"):
        WS2812B(Simulator(), 1, variant=both, strict=True)


def test_parts_that_cannot_share_say_why():
    with pytest.raises(TimingError, match=r"T0L limits.*MultiStrip"):
        XL_1615 & WS2812B_2020_V6


def test_a_users_own_part_is_driven_by_its_figures():
    slow = Variant("WS2811", t0h=(350, 650), t1h=(1050, 1350), period=(2400, 2600), order="RGB")
    chain = Simulator()
    strip = WS2812B(chain, 1, variant=slow, strict=True)
    strip.fill((1, 2, 3))
    assert (strip.byteorder, chain.pixels, chain.faults) == ("RGB", [(1, 2, 3)], [])
    assert 2400 <= strip.timing.period <= 2600


@pytest.mark.parametrize(
    ("figures", "message"),
    [
        ({"chanel_ma": 4}, "no 'chanel_ma'.*channel_ma"),
        ({"channel_ma": 0}, "channel_ma must be a finite number above 0"),
        ({"idle_ma": float("nan")}, "idle_ma must be"),
        ({"reset_us": "300"}, "reset_us must be a number"),
        ({"t0h": 300}, r"t0h must be \(least, most\)"),
        ({"t0l": (900, 300)}, "the other way"),
        ({"t0h": (200, 700)}, "t0h must end below t1h"),
        ({"t1h": (650, None)}, "upper limit"),
        ({"wavelength_nm": (625, 525)}, "hold 3 values"),
        ({"t0h": (0.2, 0.4)}, r"seems to be in µs: give it in ns, as \(200, 400\)"),
        ({"t0l": (0.9, 20)}, r"in µs.*\(900, 20000\)"),
        ({"period": (1.25, None)}, r"in µs.*\(1250, None\)"),
        ({"channel_ma": (5, 5)}, r"one number, or \(red, green, blue\)"),
        ({"channel_ma": (5, 0, 5)}, "channel_ma must be a finite number above 0"),
        ({"preferred_limits": ((100, 300), (700, 800), (900, 950))}, "must lie inside"),
        ({"order": "GRX"}, "order must be"),
    ],
)
def test_bad_figures_are_named(figures, message):
    with pytest.raises((TypeError, ValueError), match=message):
        Variant("mine", **figures)
