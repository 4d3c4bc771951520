"""Detects a file's format from its content, and calls that format's reader.

To add a format, write a function from the content and the options to a `Chain`, and give it a row
in one of the two tables here.
"""

from __future__ import annotations

import re
from collections.abc import Callable
from typing import Any

from . import board, eagle, fastled, foreign, indexed, points, table, wled, xlights
from .errors import LayoutError
from .jsontext import JsonText
from .model import Chain, Options

_JSON_STARTS = ("[", "{", "//", "/*")


def read(text: str, options: Options) -> Chain:
    if not text.strip():
        raise LayoutError("the file is empty. Export it again.")
    if not _is_table(text):
        foreign.refuse(text)
    for is_one, reader in _TEXT_FORMS:
        if is_one(text):
            return reader(text, options)
    raise LayoutError(
        "not a position file, a KiCad board, an LED map or a list of points. A position file has "
        "a header row with a reference and two coordinates, such as Designator, Mid X, Mid Y "
        "or Ref, PosX, PosY."
    )


def _is_table(text: str) -> bool:
    # A table's title can start like JSON, and a map's comment can look like a header.
    is_bracketed = _is_json(text) and text.rstrip().endswith(("]", "}"))
    return not is_bracketed and table.has_header(text)


def _from_table(text: str, options: Options) -> Chain:
    options.allow_only("a position file", "ref", "value", "side", "skip_lines", "unit")
    return board.chain(table.parts(text, options.skip_lines), options)


def _is_json(text: str) -> bool:
    return text.lstrip().startswith(_JSON_STARTS)


def _is_one_list(text: str) -> bool:
    """Whether the text is one JSON list, like a layout file, whose lines also look like rows."""
    return _is_json(text) and not re.match(r"\s*\[[^\[\]\n]*\]", text)


def _from_json(text: str, options: Options) -> Chain:
    document = JsonText(text)
    reader = next(reader for is_one, reader in _JSON_FORMS if is_one(document.value))
    return reader(document, options)


_TEXT_FORMS: list[tuple[Callable[[str], bool], Callable[[str, Options], Chain]]] = [
    (_is_table, _from_table),
    (lambda text: not _is_json(text) and indexed.has_titles(text), indexed.from_rows),
    (lambda text: not _is_one_list(text) and points.are_rows(text), points.from_rows),
    (_is_json, _from_json),
    (xlights.is_xml, xlights.chain),
    (eagle.is_one, eagle.chain),
]
_JSON_FORMS: list[tuple[Callable[[Any], bool], Callable[[JsonText, Options], Chain]]] = [
    (fastled.is_one, fastled.chain),
    (indexed.is_keyed, indexed.from_keys),
    (lambda value: isinstance(value, dict), wled.chain),
    (wled.is_gap_file, wled.from_gaps),
    (lambda value: True, points.from_json),
]
