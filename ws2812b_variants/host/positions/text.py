"""A file's bytes as text, however it was saved."""

from __future__ import annotations

import codecs
import os
from collections.abc import Callable

from ..files.saved_text import marked_encoding, with_plain_ends
from .errors import LayoutError
from .limits import MAX_BOARD_BYTES, MAX_BYTES, MAX_LINES

_SPREADSHEET_SIGNATURES = (b"PK\x03\x04", b"\xd0\xcf\x11\xe0")


def read_bytes(path: str | os.PathLike[str], is_board: Callable[[bytes], bool]) -> bytes:
    """Return the whole file. A board may be larger than any other."""
    with open(path, "rb") as file:
        data = file.read(MAX_BYTES + 1)
        most = MAX_BOARD_BYTES if is_board(data) else MAX_BYTES
        size = max(len(data), os.fstat(file.fileno()).st_size)
        if MAX_BYTES < size <= most:
            data += file.read(most + 1 - len(data))
    if max(size, len(data)) > most:
        cure = "Export only the LEDs." if most == MAX_BYTES else "Save a copy with unfilled zones."
        raise LayoutError(f"the file is past the limit of {most >> 20} MiB. {cure}")
    return data


def decoded(data: bytes) -> str:
    """Return the text, with a bare line feed at each line's end."""
    if data.startswith(_SPREADSHEET_SIGNATURES):
        raise LayoutError(
            "this is a workbook, an archive or an Altium design. Save the positions as CSV."
        )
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
