"""A program's text, however it was saved."""

from __future__ import annotations

import io
import tokenize
import warnings
from pathlib import Path

from ..files.saved_text import marked_encoding, with_plain_ends

_LARGEST_BYTES = 4 << 20


def read(path: Path) -> str:
    if path.is_dir():
        raise ValueError(f"{path} is a folder: name the program, such as {path / 'code.py'}")
    with path.open("rb") as file:
        data = file.read(_LARGEST_BYTES + 1)
    encoding = _encoding(data)
    text = with_plain_ends(data.decode(encoding, "replace"))
    if len(data) > _LARGEST_BYTES or "\0" in text:
        raise ValueError(f"{path} is not the text of a program: name a .py file, saved as UTF-8")
    if not encoding.startswith("utf-8") and not data.isascii():
        warnings.warn(
            f"{path} is not UTF-8, so it was read as {encoding}. Save it as UTF-8 for a board.",
            stacklevel=1,
        )
    return text


def _encoding(data: bytes) -> str:
    if marked := marked_encoding(data):
        return marked
    try:
        declared, _ = tokenize.detect_encoding(io.BytesIO(data).readline)
        data.decode(declared)
    except (SyntaxError, UnicodeError, LookupError):
        return "cp1252"
    return declared
