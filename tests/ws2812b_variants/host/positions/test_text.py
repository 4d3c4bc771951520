import codecs

import pytest

from ws2812b_variants.host.positions import limits

from .samples import FORMS, POINTS, cpl, jlcpcb, led

SAVED_AS = {
    "clean": str.encode,
    "utf-8 with a mark": lambda text: text.encode("utf-8-sig"),
    "utf-16le": lambda text: codecs.BOM_UTF16_LE + text.encode("utf-16-le"),
    "utf-16be": lambda text: codecs.BOM_UTF16_BE + text.encode("utf-16-be"),
    "utf-16le with no mark": lambda text: text.encode("utf-16-le"),
    "utf-16be with no mark": lambda text: text.encode("utf-16-be"),
    "utf-32": lambda text: text.encode("utf-32"),
    "cp1252": lambda text: text.replace("100nF", "0.1µF").encode("cp1252"),
    "cp1251": lambda text: text.replace("Red", "Алый").encode("cp1251"),
    "gbk": lambda text: text.replace("Red", "红色").encode("gbk"),
    "shift-jis": lambda text: text.replace("Red", "表示").encode("cp932"),
    "crlf": lambda text: text.replace("\n", "\r\n"),
    "cr": lambda text: text.replace("\n", "\r"),
    "no last line end": str.rstrip,
    "dos end mark": lambda text: text + "\x1a",
    "empty rows": lambda text: "\n" + text.replace("\n", "\n \n"),
    "upper case": str.upper,
    "lower case": str.lower,
}


@pytest.mark.parametrize("saved_as", SAVED_AS)
@pytest.mark.parametrize("form", FORMS)
def test_every_form_gives_the_same_points_however_it_was_saved(read, form, saved_as):
    assert read(SAVED_AS[saved_as](FORMS[form])).points == POINTS


@pytest.mark.parametrize("line_end", ["\n", "\r\n", "\r", "\r\r\n"])
def test_line_numbers_are_an_editors(refusal, line_end):
    text = cpl(led("D1"), "", "C1,a\x0cb\u2028c,SMD,0,0,top", led("D2", "?"))
    assert refusal(text.replace("\n", line_end)).line == 5


@pytest.mark.parametrize(
    ("content", "message"),
    [
        (b"", "is empty"),
        (b"\xef\xbb\xbf \n", "is empty"),
        (b"PK\x03\x04\x14\x00", "Save the positions as CSV"),
        (b"\x89PNG\r\n\x1a\n\0\0\0\rIHDR some more bytes", "line 3: this is not a text file"),
        (jlcpcb().encode("utf-16")[:-1], "UTF-16 text is damaged"),
        (b"Designator,Comment,Quantity\nD1,WS2812B,1\n", "header row with a reference and two"),
        (b"function (pixelCount) { return [[0, 0]] }", "is a program"),
    ],
)
def test_other_files_are_told_apart(refusal, content, message):
    assert message in str(refusal(content))


def test_the_size_limit(read, refusal):
    largest = b"[[1, 2]]".ljust(limits.MAX_BYTES)
    assert read(largest).points == [(1, 2)]
    assert "limit of 4 MiB" in str(refusal(largest + b" "))


def test_a_file_with_just_the_most_parts_is_read(read, monkeypatch):
    monkeypatch.setattr("ws2812b_variants.host.positions.table.MAX_ROWS", 3)
    assert len(read(cpl(*(led(f"D{at}", 5 * at) for at in (1, 2, 3)))).leds) == 3


def test_the_limits_on_lines(refusal):
    assert "limit of 300,000 lines" in str(refusal(jlcpcb() + "\n" * limits.MAX_LINES))
    assert "limit of 50,000 parts" in str(refusal(cpl(*[led("D1")] * (limits.MAX_ROWS + 1))))
    error = refusal(cpl(led("D1", value="x" * 200_000)))
    assert (error.line, "limit of 10,000 characters" in str(error)) == (2, True)
