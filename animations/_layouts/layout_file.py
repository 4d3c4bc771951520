"""Reads the layout file: a JSON list of points, as editors on any system save it."""

from __future__ import annotations

import json

from .. import _checks as checks
from .._math import ON_BOARD
from .points import columns

TYPE_CHECKING = False
if TYPE_CHECKING:
    from collections.abc import Iterator
    from typing import Any

MAX_BYTES = 4_000_000
_MARKS = b"\xef\xbb\xbf\xff\xfe\0"  # the bytes of any byte-order mark
_FORM = "a layout file is a JSON list of points, such as [[0, 0], [1, 0]]"
_CONVERT = "`ws2812b layout FILE` makes one from a position file or an LED map"


def read_columns(path: str) -> tuple[list[float], ...]:
    """Return the file's points in the form of `points.columns`."""
    try:
        if ON_BOARD:
            try:
                return columns(_one_by_one(path))
            except (TypeError, ValueError):
                pass  # parsing the whole file gives a better error
        return columns(_whole(path))
    except MemoryError as error:
        with open(path, "rb") as file:
            count = sum(piece.count(b"[") for piece in _pieces(file)) - 1
        raise checks.too_little_memory(error, f"{path}, a layout", count)


def _one_by_one(path: str) -> Iterator[Any]:
    """The points of a regular file, without holding its text, for which a board has no room."""
    rest, lead = b"", b"["  # the mark that comes before the next point, or the closing one
    with open(path, "rb") as file:
        for piece in _pieces(file):
            texts = (rest + piece.replace(b"\0", b"")).split(b"]")
            rest = texts.pop()
            for text in texts:
                before, bracket, numbers = text.rpartition(b"[")
                if bracket and before.lstrip(_MARKS).strip() == lead:
                    yield json.loads("[" + numbers.decode() + "]")
                    lead = b","
                elif lead == b"," and text.strip() in (b"", b","):
                    lead = b"]"
                else:
                    raise ValueError
    if lead != b"]" or rest.strip():
        raise ValueError


def _whole(path: str) -> list[Any]:
    text = _decode(_read(path))
    if not text.strip():
        raise ValueError(f"the file is empty; {_FORM}")
    try:
        points = json.loads(_without_trailing_commas(text))
    except (ValueError, RuntimeError) as error:  # too deep a nesting is a RuntimeError
        raise ValueError(f"not JSON ({error}); {_FORM}, and {_CONVERT}")
    if not isinstance(points, list):
        raise ValueError(f"not a list; {_FORM}, and {_CONVERT}")
    return points


def _read(path: str) -> bytes:
    with open(path, "rb") as file:
        return b"".join(_pieces(file))


def _pieces(file: Any) -> Iterator[bytes]:
    size = 0
    while piece := file.read(1024):  # a board sets aside all that read() is asked for
        size += len(piece)
        if size > MAX_BYTES:
            raise ValueError(f"the file is over the limit of {MAX_BYTES} bytes; {_FORM}")
        yield piece


def _decode(data: bytes) -> str:
    try:
        if not ON_BOARD:
            return data.decode(json.detect_encoding(data))
        # Boards decode only UTF-8. A layout is all ASCII, so without its byte-order mark and
        # its zero bytes, UTF-16 and UTF-32 are valid UTF-8.
        return data.lstrip(_MARKS).replace(b"\0", b"").decode()
    except UnicodeError:
        raise ValueError(f"not UTF-8 or UTF-16 text; {_FORM}")


def _without_trailing_commas(text: str) -> str:
    """Blank them out, so that the line and column in an error still match the file."""
    pieces = text.split("]")
    for index in range(len(pieces) - 1):
        kept = pieces[index].rstrip()
        if kept.endswith(","):
            pieces[index] = kept[:-1] + " " + pieces[index][len(kept) :]
    return "]".join(pieces)
