"""Reads the wanted lists of an S-expression, and steps over the rest.

Most of a board file is tracks and zones. A general parser would build them all, in many times
the file's size of memory.
"""

from __future__ import annotations

import re
from collections.abc import Callable, Iterator
from typing import Any

from ..errors import LayoutError
from ..limits import MAX_BOARD_NESTING

Wanted = dict[str, "Wanted"]  # the names of the lists to keep, and of those to keep inside each
Node = list[Any]  # a list's name, then its words and the lists that were kept

# A quote opens a string only at the start of a word: old files have words such as 0.1".
_STRING = rb'(?<![^\s()])"[^"\\\n]*(?:\\.[^"\\\n]*)*"'
_TOKEN = re.compile(rb"\(\s*([^\s()]*)|(\))|(" + _STRING + rb")|[^\s()]+")
_BRACKET = re.compile(rb'(?:\([^()"]*\)\s*){1,500}|(\()|(\))|' + _STRING)
_ESCAPE = re.compile(r"\\(.)")
_PROGRESS_BYTES = 1 << 20


def items(data: bytes, wanted: Wanted, progress: Callable[[float], None]) -> Iterator[Node]:
    """The wanted lists inside the file's outermost one."""
    first = _TOKEN.search(data)
    at, told = first.end() if first else 0, 0
    path: list[tuple[Node, Wanted]] = [([], wanted)]
    while token := _TOKEN.search(data, at):
        at = token.end()
        node, inside = path[-1]
        if token[1] is not None:
            name = token[1].decode("latin-1")
            if name in inside:
                path.append(([name], inside[name]))
            else:
                at = _past_list(data, at, len(path) + 1)
        elif token[2]:
            path.pop()
            if not path:
                if more := _TOKEN.search(data, at):
                    raise _damaged("goes on after its last bracket", data, more.start())
                return
            if len(path) > 1:
                path[-1][0].append(node)
            else:
                yield node
        elif len(path) > 1:
            word = token[0].decode("utf-8", "replace")
            node.append(_ESCAPE.sub(r"\1", word[1:-1]) if token[3] else word)
        if at - told > _PROGRESS_BYTES:
            progress((told := at) / len(data))
    raise _damaged("ends before its brackets close", data, len(data))


def _past_list(data: bytes, at: int, depth: int) -> int:
    outside = depth - 1
    for bracket in _BRACKET.finditer(data, at):
        if bracket.lastindex:
            depth += 1 if bracket.lastindex == 1 else -1
            if depth == outside:
                return bracket.end()
            if depth > MAX_BOARD_NESTING:
                limit = f"is nested past the limit of {MAX_BOARD_NESTING} levels"
                raise _damaged(limit, data, bracket.start())
    return len(data)


def _damaged(how: str, data: bytes, at: int) -> LayoutError:
    return LayoutError(
        f"the board file {how}, so it is damaged. Open it in KiCad and save it again.",
        data.count(b"\n", 0, at) + 1,
    )
