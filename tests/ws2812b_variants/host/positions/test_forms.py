"""The smaller forms of file, views of 3D maps, and files that cannot be read."""

import pytest

from ws2812b_variants.host.cli import main

from .samples import cpl, led

L = [(0, 0), (1, 0), (1, 1)]
TREE = "[[0, 1, 0], [5, 2, 10], [0, 3, 30]]"


def model(**attributes):
    listed = " ".join(f'{name}="{value}"' for name, value in attributes.items())
    return f'<?xml version="1.0" encoding="UTF-8"?>\n<custommodel name="a &amp; b" {listed}/>'


@pytest.mark.parametrize(
    "text",
    [
        model(CustomModel="1,2;,3"),
        model(CustomModel="9", CustomModelCompressed="3,1,1;1,0,0;2,0,1"),
        '<models><model CustomModelCompressed="1,0,0,0;2,0,1,0;3,1,1,0"/></models>',
        '{"map": {"strip": {"x": [0, 1, 1], "y": [1, 1, 0], "diameter": 0.5}}}',
        '{"version": 2, "segments": [{"x": [0, 1], "y": [1, 1]}, {"x": [1], "y": [0], "z": []}]}',
        "0,0\n1,0\n1,1\n",
        "# scanned\n0 0\n1e0\t0\n1; 1",
        "[0, 0],\n[1, 0],\n[1, 1]",
        "(0, 0)\n(1, 0)\n(1, 1)",
        '"0","0"\n,\n"1","0"\n"1","1"',
        "x,y\n0,0\n1,0\n1,1",
        "index,x,y\n1,0,0\n2,1,0\n3,1,1",
    ],
)
def test_maps_give_the_same_points(read, text):
    assert read(text).points == L


@pytest.mark.parametrize("gap", ["\t", "  ", ","])
@pytest.mark.parametrize("header", [[], ["Name X Y Angle Value Package"]])
def test_eagles_files_with_and_without_a_header(read, gap, header):
    rows = ["C1 5.00 5.00 0 100n 0603", "LED2 10.00 9.00 90 WS2812B LED5050"]
    rows += ["LED1 0.00 9.00 90.00 WS2812B LED5050", "LED10 10.00 -1.00 270 WS2812B LED5050"]
    chain = read("\n".join(row.replace(" ", gap) for row in header + rows))
    assert chain.points == [(0, 0), (10, 0), (10, 10)] and "is a guess" in chain.doubts[-1]


def test_an_xlights_model_may_have_layers_gaps_and_wide_nodes(read, refusal):
    text = model(CustomModel="1,1;,|,;,3")
    assert "lacks 2" in str(refusal(text))
    found = read(text, gaps="keep", keep_z=True)
    assert found.coordinates == [(0.5, 0, 0), (0.75, 0.5, 0.5), (1, 1, 1)]


def test_a_screenmaps_strips_can_be_picked(read):
    text = '{"map": {"a": {"x": [0], "y": [0]}, "b": {"x": [5, 6], "y": [0, 0]}}}'
    assert "2 strips were joined" in read(text).doubts[0]
    assert read(text, chain="2").points == [(5, 0), (6, 0)]


def test_wleds_gap_file_needs_its_width(read, refusal):
    assert "WLED's gap file" in str(refusal("[-1,1,-1,1,0,1]"))
    assert read("[-1,1,-1,1,0,1]", width=3).points == [(1, 0), (0, 1), (1, 1), (2, 1)]


@pytest.mark.parametrize(
    ("options", "points"),
    [
        ({}, [(0, 1), (5, 2), (0, 3)]),
        ({"view": "front"}, [(0, 30), (5, 20), (0, 0)]),
        ({"view": "side"}, [(1, 30), (2, 20), (3, 0)]),
        ({"keep_z": True}, [(0, 1, 0), (5, 2, 10), (0, 3, 30)]),
        ({"view": "front", "keep_z": True, "reverse": True}, [(0, 0, 3), (5, 20, 2), (0, 30, 1)]),
    ],
)
def test_a_3d_map_is_seen_from_any_side_or_kept(read, options, points):
    chain = read(TREE, **options)
    assert (chain.coordinates, bool(chain.doubts)) == (points, not options)


@pytest.mark.parametrize(
    ("text", "says"),
    [
        ("// mine\n/* a * b */ function (n) {\n return [[0, 0]]\n}", "is a program"),
        ("(kicad_sch (version 1))", "schematic.*Give the .kicad_pcb"),
        ('{\n "board": {"design_settings": {}}}', "project's settings"),
        ("PCBNEW-BOARD Version 1", "before KiCad 4"),
        ('<?xml version="1.0"?>\n<!DOCTYPE eagle SYSTEM "eagle.dtd">\n<eagle/>', "an Eagle design"),
        ("G04 #@! TF.GenerationSoftware*", "Gerber"),
        ("<!DOCTYPE html>\n<html>", "a web page"),
        ("version https://git-lfs.github.com/spec/v1", "git lfs pull"),
        ('<!DOCTYPE a [<!ENTITY b "1">]><custommodel CustomModel="&b;"/>', "DOCTYPE"),
        ('<custommodel CustomModel="&b;"/>', "damaged .undefined entity"),
        ("<a>" * 40, "nested past"),
        ('<treemodel parm1="2"/>', "not a custom one"),
        (model(CustomModel="1,x"), "'x' is not a whole number"),
        (model(CustomModelCompressed="1,2"), "not node,row,column"),
        (model(CustomModel=",;,"), "no nodes"),
        ('{"segments": [{"x": [1], "y": []}]}', "of one length"),
        ("0,0\n1,0\n1,x", "line 3: '1,x' is not a row"),
        ("#REF!,0\n1,0\n1,1", "line 1: '#REF!,0' is not a row"),
        ("0,0\n1,0\n1,1,1", "line 3: LED 2"),
        ("0;0\n1;0\n1,5;1", "line 3"),
        ("2,0,0,0\n1,1,1,1", "does not count the LEDs"),
        ("[[1, 2], [1, 2]]", "all 2 LEDs are at one point"),
        ("[[1, 2, 0], [1, 2, 5]]", "at one point, seen from this side"),
    ],
)
def test_a_file_that_cannot_be_read_is_told_what_it_is(read, text, says):
    with pytest.raises(ValueError, match=says):
        read(text)


def test_other_commands_repeat_that_the_order_is_a_guess(tmp_path, capsys):
    (tmp_path / "a.csv").write_text(cpl(led("D1"), led("D2", 5)))
    assert main(["doctor", "--layout", str(tmp_path / "a.csv"), "--board", "pico"]) == 0
    assert "a.csv: The order is a guess" in capsys.readouterr().err


def test_a_stored_layout_of_one_point_still_opens_with_a_warning(tmp_path, capsys):
    (tmp_path / "layout.json").write_text("[[0, 0], [0, 0], [0, 0]]")
    (tmp_path / "rows.csv").write_text("0,0\n0,0\n0,0")
    part = ["--variant", "XL_1615", "--board", "pico"]
    assert main(["doctor", "--layout", str(tmp_path / "layout.json"), *part]) == 0
    assert "all 3 LEDs are at one point" in capsys.readouterr().err
    assert main(["doctor", "--layout", str(tmp_path / "rows.csv"), *part]) == 1
