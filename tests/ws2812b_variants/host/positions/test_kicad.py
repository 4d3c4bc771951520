import json
import re

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from PIL import Image, ImageColor

from ws2812b_variants.host import positions
from ws2812b_variants.host.cli import main
from ws2812b_variants.host.positions import limits, picture

from .boards import PIN_OUTS, VERSIONS, Part, board, chip, led, row

ABC = ["D1", "D2", "D3"]


def order(chain):
    return [each.reference for each in chain.leds]


def resistor(reference, a, b, **more):
    return Part(reference, "33", [a, b], footprint="R_0603", **more)


@pytest.mark.parametrize("version", VERSIONS)
@given(
    numbers=st.integers(2, 25).flatmap(lambda n: st.permutations(range(1, n + 1))),
    pins=st.sampled_from(PIN_OUTS),
    value=st.sampled_from(["WS2812B", "LED", "C2843785"]),
    supply=st.sampled_from(["+5V", "/leds/VCC", "Net-(Q1-D)"]),
    named=st.booleans(),
    random=st.randoms(),
)
def test_a_random_chain_comes_back_in_order(
    read, version, numbers, pins, value, supply, named, random
):
    parts, net, places = [chip("DATA")], "DATA", []
    for at, number in enumerate(numbers):
        if random.random() < 0.2:
            parts.append(resistor(f"R{number}", net, net := f"Net-(R{number}-Pad2)"))
        if random.random() < 0.2:
            parts += [
                resistor(f"R10{number}", net, "GND"),
                Part(f"C{number}", "1u", [supply, "GND"]),
            ]
        places.append((random.randrange(10) * 8 + at / 4, random.randrange(400) / 4))
        out = f"Net-(D{number}-Pad2)" if at < len(numbers) - 1 else ""
        options = {"pins": pins, "named": named, "value": value, "supply": supply}
        layer = random.choice(["F.Cu", "B.Cu"])
        parts.append(led(f"D{number}", net, net := out, (*places[-1], 90), layer=layer, **options))
    parts += [Part(f"C20{at}", "1u", [supply, "GND"]) for at in range(2)]
    chain = read(board(random.sample(parts, len(parts)), version))
    assert order(chain) == [f"D{number}" for number in numbers]
    assert chain.points == list(map(tuple, np.array(places) - np.min(places, axis=0)))
    assert not chain.faults and any("Fed by U1 (RP2040) pad 3" in note for note in chain.notes)


@pytest.mark.parametrize("version", [4, 10])
@given(
    st.lists(
        st.tuples(
            st.floats(0, 1),
            st.integers(0, 30),
            st.sampled_from(["", "(", ")", '"', "\0", "nan ", "(net)", "(at 1)", "(pad)", "\xff"]),
        ),
        min_size=1,
        max_size=4,
    )
)
def test_a_damaged_file_gives_a_chain_or_a_message(read, version, damage):
    text = board([chip("DATA"), resistor("R1", "DATA", "in"), *row(ABC, "in")], version)
    for share, length, new in damage:
        at = int(share * len(text))
        text = text[:at] + new + text[at + length :]
    try:
        assert read(text.encode("latin-1")).leds
    except positions.LayoutError as error:
        assert str(error).isprintable() or error.details


@given(
    st.lists(
        st.tuples(*[st.sampled_from(["", "GND", "DATA", *"abcd"])] * 2), min_size=1, max_size=7
    ),
    st.booleans(),
    st.sampled_from(["WS2812B", "WS2812B-2020-V6"]),
)
def test_any_wiring_gives_each_led_once_or_a_message(read, nets, named, value):
    leds = [
        led(f"D{at}", *pair, (10 * at, 0, 0), named=named, value=value)
        for at, pair in enumerate(nets)
    ]
    try:
        chain = read(board([chip("DATA"), *leds]))
    except positions.LayoutError as error:
        chain = error.partial
    if chain is not None:
        assert len(set(order(chain))) == len(order(chain))
        if len({into for into, _ in nets}) == len(nets):  # or some may share an address
            assert len(order(chain)) == len(leds)


def test_it_names_the_part_and_the_feed(read):
    parts = [
        chip("LED_5V"),
        resistor("R1", "LED_5V", "in"),
        *row(ABC, "in", value="XL-1615RGBC-WS2812B"),
    ]
    chain = read(board(parts))
    assert chain.variants == ["XL_1615"] and not chain.doubts
    assert "Fed by U1 (RP2040) pad 3, on net LED_5V, through R1." in chain.notes


def test_it_never_steps_through_a_power_net_or_a_part_that_is_not_fitted(refusal):
    ends = [chip("DATA"), *row(["D1", "D2"], last="x"), *row(["D3", "D4"], "y", y=10)]
    for between in (
        [resistor("R1", "x", "+5V"), resistor("R2", "+5V", "y")],
        [resistor("R1", "x", "y", more="(attr smd dnp)")],
    ):
        assert "Nothing feeds D3" in str(refusal(board(ends + between)))


def test_a_jumper_in_the_chain_is_passed_and_one_that_bypasses_is_not(read):
    jumpers = [Part("JP1", "Jumper", ["x", "y"]), Part("JP2", "Jumper", ["DATA", "y"])]
    chain = read(board([chip("DATA"), *row(["D2", "D1"], last="x"), *row(["D3"], "y"), *jumpers]))
    assert order(chain) == ["D2", "D1", "D3"] and "must be closed: JP1" in " ".join(chain.notes)


@pytest.mark.parametrize("named", [True, False])
@pytest.mark.parametrize("pins", ["VDD DOUT VSS DIN", "VDD DIN VSS DOUT"])
@pytest.mark.parametrize("after", [[], ["D0"]])
@pytest.mark.parametrize(
    "bypass", [Part("JP1", "Open", ["in", "end"]), Part("R9", "DNP", ["DATA", "end"])]
)
def test_a_jumper_from_the_feed_to_the_last_output_is_open(read, named, pins, after, bypass):
    options = {"named": named, "pins": pins, "value": "LED"}
    leds = row(["D3", "D2"], "in", "x", **options) + row(["D1"], "y", "end", y=9, **options)
    leds += row(after, "end", y=20, **options)
    series = [resistor("R1", "DATA", "in"), Part("JP2", "Jumper", ["x", "y"])]
    chain = read(board([chip("DATA"), bypass, *series, *leds]))
    assert order(chain) == ["D3", "D2", "D1", *after] and not chain.faults
    assert f"Taken to be open, since closed they bypass LEDs: {bypass.reference}" in chain.notes
    assert "The chain passes through jumpers, which must be closed: JP2" in chain.notes


@pytest.mark.parametrize("named", [True, False])
@pytest.mark.parametrize(
    ("others", "says"),
    [
        ({"D4": ("Net-(D1-Out)", ""), "D5": ("Net-(D2-Out)", "")}, "D2 (with D4), D3 (with D5)"),
        ({"D0": ("Net-(D1-Out)", "")}, "D2 (with D0)"),
        ({"D0": ("DATA", "")}, "D1 (with D0)"),
        ({"D4": ("Net-(D1-Out)", "Net-(D2-Out)")}, "D2 (with D4)"),
        ({"D4": ("Net-(D1-Out)", "x"), "D5": ("x", "")}, "D2 (with D4), D3 (with D5)"),
    ],
)
def test_leds_on_one_data_net_share_an_address(read, named, others, says):
    more = [led(each, *nets, (0, 20, 0), named=named) for each, nets in others.items()]
    chain = read(board([chip("DATA"), *row(ABC, named=named), *more]))
    assert (order(chain), chain.points) == (ABC, [(0, 0), (10, 0), (20, 0)])
    assert chain.doubts[-1].endswith(says) and not chain.faults


@pytest.mark.parametrize("step", [1, -1])
def test_a_bypass_loses_to_a_series_resistor_wherever_it_is_in_the_file(read, step):
    leds = [led("D1", "DATA", "a"), led("D2", "b", "c", (10, 0, 0)), led("D3", "d", "", (20, 0, 0))]
    between = [
        Part("JP1", "Jumper", ["a", "d"]),
        resistor("R1", "a", "b"),
        resistor("R2", "c", "d"),
    ]
    chain = read(board([chip("DATA"), *leds, *between[::step]]))
    assert order(chain) == ABC and not chain.faults and "closed" not in " ".join(chain.notes)


def test_two_chains_on_one_feed_are_not_offered_for_joining(refusal):
    said = str(refusal(board([chip("DATA"), *row(ABC), *row(["D4", "D5"], y=10)])))
    assert "Chains 1, 2 get the same data" in said and "To join" not in said


def test_jumpers_that_choose_between_branches_end_a_chain(read, refusal):
    jumpers = [Part("JP1", "Jumper", ["x", "a"]), Part("JP2", "Jumper", ["x", "b"])]
    branches = row(["D4"], "a", y=10) + row(["D5"], "b", y=20)
    text = board([chip("DATA"), *jumpers, *row(ABC, last="x"), *branches])
    assert "5 LEDs are in 3 chains" in str(refusal(text))
    assert order(read(text, chain="1,3")) == [*ABC, "D5"]


@pytest.mark.parametrize("version", [8, 11])
def test_a_missing_place_is_not_taken_for_zero(read, refusal, version):
    text = board([chip("DATA"), *row(ABC)], version)
    assert "no place for D2." in str(refusal(re.sub(r"\((at|translate) 10 ", "(pose 10 ", text)))
    assert order(read(re.sub(r"\((at|translate) -20 ", "(pose -20 ", text))) == ABC  # the chip's
    piled = re.sub(r"\((at|translate) [12]0 ", r"(\1 0 ", text)
    assert "all 3 LEDs are at one point" in str(refusal(piled))


@pytest.mark.parametrize(("value", "advised"), [("SK6812SIDE-S", 0), ("XL-1615RGBC-WS2812B-S", 1)])
def test_only_an_xl_1615_gets_the_advice_on_its_suffix(read, value, advised):
    assert len(read(board([chip("DATA"), *row(ABC, value=value)])).doubts) == advised


def test_several_chains_are_listed_and_can_be_picked_or_joined(read, refusal):
    selector = Part("JP1", "Jumper_3", ["DATA", "b", "end"])
    text = board([chip("DATA"), selector, *row(ABC, last="end"), *row(["D5", "D4"], "b", y=10)])
    said = str(refusal(text))
    assert "--chain 1  3 LEDs, D1-D3, fed by U1" in said and "--chain 2  2 LEDs, D5-D4" in said
    assert "Jumpers can join them (JP1)" in said
    assert order(read(text, chain="2")) == ["D5", "D4"]
    assert order(read(text, chain="2,1")) == ["D5", "D4", *ABC]
    assert "from 1 to 2" in str(refusal(text, chain="3")) and "twice" in str(
        refusal(text, chain="1,1")
    )


@pytest.mark.parametrize("named", [True, False])
def test_a_back_up_line_is_not_taken_for_the_chain(read, named):
    nets, references = ["GND", "DATA", "a", "b", "c", ""], ["D4", "D1", "D3", "D2"]
    leds = [
        led(each, nets[at + 1], nets[at + 2], (at, 0, 0), pins="VCC VDD DOUT DIN VSS BIN",
            named=named, value="WS2813", nets={"BIN": nets[at], "VCC": ""})
        for at, each in enumerate(references)
    ]  # fmt: skip
    assert order(read(board([chip("DATA"), *leds]))) == references


@pytest.mark.parametrize("version", [8, 11])
def test_an_led_in_a_key_switch_has_its_own_place(read, version):
    offsets = [(-1, 4), (-1, 6), (1, 6), (1, 4), (3, -3), (-3, -3)]
    keys = row(["SW2", "SW1", "SW3"], named=False, value="SW_Push", offsets=offsets)
    for at, key in enumerate(keys):
        key.nets += ["column", f"diode{at}"]
    keys[2].at = (20, 0, 90)
    chain = read(board([chip("DATA"), *keys], version))
    assert (order(chain), chain.points) == (["SW2", "SW1", "SW3"], [(0, 5), (10, 5), (25, 0)])


def test_a_footprint_behind_another_is_the_same_led(read):
    behind = row(["D4", "D5", "D6"], layer="B.Cu")
    for front, back in zip(leds := row(ABC), behind):
        back.nets = front.nets
    chain = read(board([chip("DATA"), *leds, *behind]))
    assert order(chain) == ABC and "Fed by U1" in " ".join(chain.notes)


def test_a_level_shifter_and_a_flash_chip_are_no_leds(read):
    buffer = Part("U2", "74AHCT1G125", ["GND", "DATA", "GND", "in", "+5V"])
    flash = Part("U3", "W25Q16", [*"abcd", "GND", "+5V"], functions="CS DO DI CLK GND VCC".split())  # noqa: SIM905
    assert order(read(board([chip("DATA"), buffer, flash, *row(ABC, "in", named=False)]))) == ABC


def test_kinds_without_pad_names_are_turned_to_agree(read):
    first = row(["D3", "D4"], last="x", named=False, pins=PIN_OUTS[1], footprint="A")
    second = row(["D2", "D1"], "x", named=False, pins="DIN VSS DOUT VDD", footprint="B")
    assert order(read(board([chip("DATA"), *first, *second]))) == ["D3", "D4", "D2", "D1"]


def test_between_two_connectors_it_goes_by_the_pin_out_or_asks(read, refusal):
    def strip(value, first="a", last="b", **options):
        ends = [Part(f"J{at}", "Conn", ["+5V", net, "GND"]) for at, net in enumerate((first, last))]
        return board([*ends, *row(ABC, first, last, named=False, value=value, **options)], 5)

    assert order(read(strip("XL-4020RGBC-WS2812B", pins=PIN_OUTS[2]))) == ABC
    assert order(read(strip("LED", "DIN", "DOUT"))) == ABC
    assert "usual pin-out: check it" in read(strip("SK6812MINI")).doubts[0]
    assert "one of D1, D3, as in --first D1" in str(refusal(strip("LED")))
    assert order(read(strip("LED"), first=["d3"])) == ABC[::-1]
    assert "begins no chain" in str(refusal(strip("LED", "DIN", "DOUT"), first=["D2"]))


def test_a_feed_at_the_datasheets_output_is_asked_about(refusal):
    leds = row(ABC, named=False, value="XL-4020RGBC-WS2812B", pins="VSS DIN VDD DOUT")
    assert "an output by the part's datasheet" in str(refusal(board([chip("DATA"), *leds])))


@pytest.mark.parametrize(
    ("leds", "says", "marked"),
    [
        (
            row(["D1", "D2"]) + row(["D3", "D4"], "", y=9),
            "Nothing feeds D3.*break after D2",
            "D2 D3",
        ),
        (row(["D1", "D2"]) + row(["D7"], "GND", y=9), "D7: its input is on net GND", "D2 D7"),
        ([*row(ABC), led("D4", "io1", "Net-(D1-Out)", (0, 9, 0))], "D1, D4 both drive", "D1 D4"),
        (row(ABC, "x", "x"), "loop: the output of D3 leads back to the input of D1", "D1 D3"),
        (row(ABC, last="DATA"), "loop", "D1 D3"),
        (row(ABC, last="GND"), "output of D3 is on the power net GND", "D3"),
    ],
)
def test_a_fault_is_named_and_marked(read, leds, says, marked):
    with pytest.raises(positions.LayoutError, match=says) as caught:
        read(board([chip("DATA"), *leds]))
    assert {each.reference for each in caught.value.partial.leds if each.is_faulty} == {
        *marked.split()
    }


def test_the_commands_take_a_board(tmp_path, capsys):
    path, png = tmp_path / "a.kicad_pcb", tmp_path / "a.png"
    path.write_text(board([chip("DATA"), *row(["D2", "D1"], value="WS2812C-2020")]))
    assert main(["doctor", "--layout", str(path), "--board", "pico", "--json"]) == 0
    found = json.loads(capsys.readouterr().out)
    assert (found["variant"], found["pixels"]) == ("WS2812C_2020", 2)
    path.write_text(board(row(ABC, "")))
    assert main(["doctor", "--layout", str(path), "--board", "pico"]) == 1
    assert "FAULT board      Nothing feeds D1" in capsys.readouterr().out
    path.write_text(board([chip("DATA"), *row(["D1"]), *row(["D2", "D3"], "", y=9)]))
    assert main(["layout", str(path), "--picture", str(png)]) == 1
    assert not capsys.readouterr().out
    with Image.open(png) as image:
        assert (np.array(image) == ImageColor.getrgb(picture.FAULTY)).all(axis=2).sum() > 500


def test_boards_without_a_chain_say_why(refusal):
    assert "none of 1 footprint is named" in str(refusal(board([chip("DATA")])))
    bare = Part("D1", "WS2812B", [""] * 4)
    assert "D1 have no data nets" in str(refusal(board([bare])))


def test_the_limits(read, refusal, tmp_path):
    text = board([chip("DATA"), *row(ABC)])
    assert "nested past the limit of 32" in str(refusal(text.replace("(xy 0 0)", "(" * 100_000)))
    assert "ends before its brackets close" in str(refusal(text[:-40]))
    path, told = tmp_path / "large", []
    path.write_text(text.replace("(zone", f"(gr_text {'x' * 100_000}) " * 50 + "(zone"))
    assert order(positions.read(path, positions.Options(), told.append)) == ABC
    assert len(told) == 4 and told == sorted(told)
    with path.open("ab") as file:
        file.truncate(limits.MAX_BOARD_BYTES + 1)
    with pytest.raises(positions.LayoutError, match="limit of 128 MiB"):
        positions.load(path)


V6 = "WS2812B-2020-V6"


def swapped(leds, references):
    for each in leds:
        if each.reference in references:  # DOUT is pad 2, and DIN pad 4
            each.nets[1], each.nets[3] = each.nets[3], each.nets[1]
    return leds


@pytest.mark.parametrize("backwards", ["D1", "D2", "D4", "D1 D2", "D2 D4", "D1 D2 D3 D4"])
@pytest.mark.parametrize("feed", [chip("x"), Part("J1", "Conn_01x03", ["+5V", "x", "GND"])])
def test_a_v6_that_is_wired_the_other_way_round_is_only_noted(read, feed, backwards):
    def text(value):
        leds = swapped(row([*ABC, "D4"], "in", value=value), backwards.split())
        return board([feed, resistor("R1", "x", "in"), *leds])

    chain = read(text(V6))
    assert order(chain) == [*ABC, "D4"] and not chain.faults and not chain.doubts
    assert f"V6's datasheet allows: {backwards.replace(' ', ', ')}" in chain.notes[-1]
    try:
        assert read(text("WS2812B-2020")).faults
    except positions.LayoutError as error:
        assert "fault" in str(error)


@pytest.mark.parametrize("backwards", [["D2"], [*ABC, "D4"]])
def test_a_v6_with_unnamed_pads_may_be_the_other_way_round_too(read, backwards):
    leds = row([*ABC, "D4"], value=V6, named=False, pins="DOUT VSS DIN VDD")
    for each in leds:
        if each.reference in backwards:
            each.nets[0], each.nets[2] = each.nets[2], each.nets[0]
    chain = read(board([chip("DATA"), *leds]))
    assert order(chain) == [*ABC, "D4"] and not chain.faults
    assert chain.notes[-1].endswith(f"allows: {', '.join(backwards)}")


def test_v6s_that_are_wired_as_drawn_keep_their_direction_and_their_faults(read, refusal):
    chain = read(
        board([chip("back"), Part("J1", "Conn", ["DATA"]), *row(ABC, last="back", value=V6)])
    )
    assert order(chain) == ABC and "allows" not in " ".join(chain.notes)
    joined = [*row(ABC, "a", "x", value=V6), *row(["D4", "D5"], "b", "x", y=10, value=V6)]
    assert "Two outputs on one net" in str(refusal(board([chip("a", "b"), *joined])))
    broken = [*row(ABC, value=V6), *row(["D4", "D5"], "y", y=10, value=V6)]
    assert "Nothing feeds D4" in str(refusal(board([chip("DATA"), *broken])))
