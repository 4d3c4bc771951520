import pytest

from .samples import cpl, led

HALVES = cpl(
    led("rLED1", 50), led("LED10", 30), led("LED2", 20), led("LED1", 10), led("U1", 0, "MCU")
)
WITH_A_DIODE = cpl(led("D1", 0), led("D2", 5, "1N4148"), led("D3", 10), led("D4", 15))


def references(chain):
    return " ".join(led.reference for led in chain.leds)


@pytest.mark.parametrize(
    ("ref", "order"),
    [
        (["LED"], "LED1 LED2 LED10"),
        (["rled, led"], "rLED1 LED1 LED2 LED10"),
        (["rLED", "LED2"], "rLED1 LED2"),
        (["LED10-LED2,LED1"], "LED10 LED2 LED1"),
        (["LED1-2"], "LED1 LED2"),
        (["LED1*"], "LED1 LED10"),
        (["*"], "LED1 LED2 LED10 rLED1"),
    ],
)
def test_references_choose_and_order(read, ref, order):
    assert references(read(HALVES, ref=ref)) == order


@pytest.mark.parametrize("ref", [[], ["D"], ["D1-D4"], ["D*"]])
def test_a_prefix_does_not_make_a_diode_an_led(read, ref):
    chain = read(WITH_A_DIODE, ref=ref)
    assert references(chain) == "D1 D3 D4"
    assert "Left out: 1 x 1N4148 (SMD) on the top: D2" in chain.notes


def test_a_part_named_outright_is_taken(read):
    chain = read(WITH_A_DIODE, ref=["D1,D2"])
    assert references(chain) == "D1 D2"
    assert "Not known as addressable LEDs, but taken as asked: D2" in chain.notes


@pytest.mark.parametrize(
    "part",
    [
        "WS2812B,SMD",
        "C2761795,LED_WS2812B_PLCC4_5.0x5.0mm",
        "YS-SK6812MINI-E,SMD",
        "XL-1615RGBC-2812B,SMD",
        "NeoPixel,SMD",
        "XL1615,SMD",
    ],
)
def test_addressable_leds_are_recognised_under_any_prefix(read, part):
    assert references(read(cpl(f"IC1,{part},0,0,top", "LED1,Red,LED_0603,5,0,top"))) == "IC1"


@pytest.mark.parametrize(
    "part",
    [
        "Red,LED_0603",
        "XL-1615RGBC-RF,SMD",
        "RGB,LED_XL-1615",
        "TMS320F2812,LQFP",
        "C2812345,SMD",
        "Generic,SMD",
        "WS2812B,PinHeader_1x03",
    ],
)
def test_other_parts_are_not(refusal, part):
    assert "no value or footprint names" in str(refusal(cpl(f"LED1,{part},0,0,top")))


@pytest.mark.parametrize(
    ("part", "variants"),
    [
        ("XL-1615RGBC-WS2812B,SMD", ["XL_1615"]),
        ("C5349954,LED-SMD_4P-L1.6-W1.5_XL-1615RGBC-WS2812B", ["XL_1615"]),
        ("WS2812B-2020-V6,SMD", ["WS2812B_2020_V6"]),
        ("RGB,LED_WS2812B-2020-V6_PLCC4_2.0x2.0mm", ["WS2812B_2020_V6"]),
        ("LED XL-4020RGBC-WS2812B,SMD", ["XL_4020"]),
        ("WS2812B,SMD", ["GENERIC"]),
        ("WS2812B,LED_WS2812B-2020_PLCC4_2.0x2.0mm", ["WS2812B_2020"]),
        ("WS2812B-2020-V6,LED_WS2812B-2020_PLCC4_2.0x2.0mm", ["WS2812B_2020_V6"]),
        ("WS2812C-2020,LED_WS2812B-2020_PLCC4_2.0x2.0mm", ["WS2812C_2020"]),
        ("XL-1010RGBC-WS2812B,SMD", ["XL_1010"]),
        ("XL-5050RGBC-WS2812B,LED_WS2812B_PLCC4_5.0x5.0mm", ["XL_5050"]),
        ("SK6812,SMD", ["SK6812"]),
        ("SK6805,LED_SK6812_PLCC4_5.0x5.0mm", []),
        ("XL-1615RGBC-WS2812B,XL-1615RGBC-WS2812B-S", []),
    ],
)
def test_the_variant_is_named_only_if_it_is_known(read, part, variants):
    notes = read(cpl(f"D1,{part},0,0,top")).notes
    assert [note.split()[1] for note in notes if note.startswith("Variant")] == variants


def test_a_part_marked_s_gets_advice(read):
    notes = read(cpl("D1,XL-1615RGBC,XL-1615RGBC-WS2812B-S,0,0,top")).doubts
    assert any('"XL_1615 & XL_3332"' in note for note in notes)


def test_a_whole_value_is_preferred_to_a_piece_of_one(read):
    text = cpl(led("D1", 0, "C123"), led("D2", 5, "C1234"), led("D3", 10, "C9"))
    assert references(read(text, value=["c123"])) == "D1"
    assert references(read(text, value=["C12"])) == "D1 D2"
    assert references(read(text, value=["C9", "C123"])) == "D1 D3"


def test_a_file_with_no_values_needs_a_reference(read, refusal):
    text = "Designator,Mid X,Mid Y\nC1,0,0\nLED1,0,0\nLED2,5,0\nC2,1,1\nC3,2,2\n"
    assert refusal(text).option == "--ref LED"
    assert references(read(text, ref=["LED"])) == "LED1 LED2"


@pytest.mark.parametrize(
    ("options", "message"),
    [
        ({"ref": ["X"]}, "no part fits --ref X"),
        ({"ref": ["D1,"]}, "no part fits --ref ''"),
        ({"ref": ["D7-D9"]}, "no part fits --ref D7-D9"),
        ({"value": ["SK6812"]}, "no part fits --value SK6812"),
        ({"value": [""]}, "no part fits --value ''"),
        ({"side": "bottom"}, "no part is on the bottom"),
        ({"ref": ["D,D3"]}, "--ref names D3 twice"),
        ({"width": 4}, "--width does not apply"),
    ],
)
def test_options_that_do_not_fit_the_file(refusal, options, message):
    assert message in str(refusal(WITH_A_DIODE, **options))


def test_a_prefix_of_several_unknown_parts_is_not_guessed_at(refusal):
    text = cpl(led("D1", 0, "C111"), led("D2", 5, "C222"))
    assert "fits parts of several kinds" in str(refusal(text, ref=["D"]))


def test_a_repeated_reference_names_both_lines(read, refusal):
    text = cpl(led("D1", 0), led("D2", 5), led("d1", 20), led("D02", 25))
    error = refusal(text)
    assert "line 4: D1 is repeated from line 2" in str(error)
    assert error.option == "--skip-lines 4-5"
    assert read(text, skip_lines="4-5").points == [(0, 0), (5, 0)]


def test_an_led_with_no_reference_is_refused(refusal):
    assert "line 2: the row has no reference" in str(refusal(cpl(led(""))))


def test_a_jump_in_the_references_is_noted(read):
    assert any("jump from LED2 to LED10" in note for note in read(HALVES, ref=["LED"]).notes)
    assert not any("jump" in note for note in read(WITH_A_DIODE).notes)


@pytest.mark.parametrize("side", ["bottom", "B", "BottomLayer"])
def test_the_bottom_side_is_not_mirrored_unasked(read, side):
    chain = read(cpl(led("D1", 0, side=side), led("D2", 5, side=side)))
    assert chain.points == [(0, 0), (5, 0)]
    assert any("--mirror" in note for note in chain.notes)
