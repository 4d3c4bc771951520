"""A file's bytes as text, however it was saved."""

from __future__ import annotations

import codecs
import os

from ..files.saved_text import marked_encoding, with_plain_ends
from .errors import LayoutError
from .limits import MAX_BYTES, MAX_LINES

_SPREADSHEET_SIGNATURES = (b"PK\x03\x04", b"\xd0\xcf\x11\xe0")


def read(path: str | os.PathLike[str]) -> str:
    """Return the file's text, with a bare line feed at each line's end."""
    with open(path, "rb") as file:
        data = file.read(MAX_BYTES + 1)
    if len(data) > MAX_BYTES:
        raise LayoutError(
            f"the file is past the limit of {MAX_BYTES >> 20} MiB. Export only the LEDs."
        )
    if data.startswith(_SPREADSHEET_SIGNATURES):
        raise LayoutError("this is a workbook or an archive. Save the positions as CSV.")
    # Files that were joined together have byte-order marks in the middle too.
    text = with_plain_ends(_decode(data).replace("\ufeff", ""))
    text = text.replace("\xa0", " ")  # web pages and e-mail pad with no-break spaces
    if "\0" in text:
        raise LayoutError(
            "this is not a text file: it has a zero byte. Export the positions as CSV or text.",
            text.count("\n", 0, text.index("\0")) + 1,
        )
    if text.count("\n") > MAX_LINES:
        raise LayoutError(
            f"the file is past the limit of {MAX_LINES:,} lines. Export only the LEDs."
        )
    return text


def _decode(data: bytes) -> str:
    encoding = _wide_encoding(data)
    if encoding:
        try:
            return data.decode(encoding)
        except UnicodeDecodeError as error:
            raise LayoutError(
                f"the {encoding.upper()} text is damaged at byte {error.start}. Export it again."
            ) from None
    data = data.removeprefix(codecs.BOM_UTF8)
    try:
        return data.decode("utf-8")
    except UnicodeDecodeError:
        # All Windows code pages agree on digits, separators and part numbers, so the wrong one
        # can misspell a name but cannot move an LED.
        return data.decode("cp1252", errors="replace")


def _wide_encoding(data: bytes) -> str | None:
    if marked := marked_encoding(data):
        return marked
    # With no mark, UTF-16 shows as a zero byte beside most characters.
    for high_bytes, encoding in ((data[1::2], "utf-16-le"), (data[::2], "utf-16-be")):
        if high_bytes.count(0) > len(high_bytes) / 2:
            return encoding
    return None
