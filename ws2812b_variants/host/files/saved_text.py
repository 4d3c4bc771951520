"""Handles the byte-order marks and line endings that editors add to a text file."""

from __future__ import annotations

import codecs

# UTF-32 comes first because its little-endian mark begins with that of UTF-16.
_MARKS = (
    ((codecs.BOM_UTF32_LE, codecs.BOM_UTF32_BE), "utf-32"),
    ((codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE), "utf-16"),
)
_END_OF_FILE_MARKS = "\x1a\0"


def marked_encoding(data: bytes) -> str | None:
    """UTF-16 or UTF-32, if a byte-order mark says so."""
    return next((encoding for marks, encoding in _MARKS if data.startswith(marks)), None)


def with_plain_ends(text: str) -> str:
    """Return the text with LF line endings, and without an end-of-file character."""
    text = text.rstrip(_END_OF_FILE_MARKS)
    return text.replace("\r\r\n", "\n").replace("\r\n", "\n").replace("\r", "\n")
