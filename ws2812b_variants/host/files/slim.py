"""Strips comments, docstrings, types and CPython's branches from our source.

They would cost a board time and heap, as source or compiled. So would the names of private
constants, which are folded into their uses, as CircuitPython's `const()` does.
Each line keeps its number, so a board's traceback still points into the full source.
"""

from __future__ import annotations

import ast
import io
import re
import tokenize
from collections.abc import Iterator
from itertools import accumulate
from typing import Any

Place = tuple[int, int]  # a line from 1, and a column in bytes
Cut = tuple[Place, Place, str]  # where it starts and ends, and what takes its place

_FOR_CPYTHON = re.compile(r"(TYPE_CHECKING or )?_?sys\.implementation\.name == 'cpython'")
_CONSTANT = re.compile(r"_[A-Z][A-Z0-9_]*")
_LITERAL = re.compile(r"([0-9](e-)?|<<|'[\w .:]*'|[-+.,() ])+")


def slim(source: bytes) -> bytes:
    for find_cuts in (_comments, _docs_and_types, _constants):
        starts = [0, 0, *accumulate(map(len, source.splitlines(keepends=True)))]
        for start, end, text in sorted(find_cuts(source), reverse=True):
            kept = text.encode() + b"\n" * (end[0] - start[0])
            source = (
                source[: starts[start[0]] + start[1]] + kept + source[starts[end[0]] + end[1] :]
            )
    return b"".join(line.rstrip() + b"\n" for line in source.splitlines())


def with_whole_names(source: bytes, package: tuple[str, ...]) -> bytes:
    """Spell out `from .a.b import`. A board keeps every name for good, and has the whole one."""

    def whole(match: re.Match[bytes]) -> bytes:
        above = package[: len(package) + 1 - len(match[2])]
        return b"%s%s.%s" % (match[1], ".".join(above).encode(), match[3])

    return re.sub(rb"(?m)^( *from )(\.+)(\w+\.)", whole, source)


def _comments(source: bytes) -> Iterator[Cut]:
    for kind, text, (row, column), _, line in tokenize.tokenize(io.BytesIO(source).readline):
        if kind == tokenize.COMMENT:
            start = len(line[:column].encode())
            yield (row, start), (row, start + len(text.encode())), ""


def _docs_and_types(source: bytes) -> Iterator[Cut]:
    lines, pending = source.splitlines(), list[Any]([ast.parse(source)])
    while pending:
        node = pending.pop()
        if isinstance(node, ast.If) and _FOR_CPYTHON.fullmatch(ast.unparse(node.test)):
            yield *_span(node.test), "False"
            yield _span(node.body[0])[0], _span(node.body[-1])[1], "pass"
            pending.append(ast.Module(node.orelse, []))
            continue
        for child in ast.iter_child_nodes(node):
            if not _is_unread(child):
                pending.append(child)
            else:
                blocks = (getattr(node, name, []) for name in ("body", "orelse", "finalbody"))
                is_needed = any(
                    block and child is block[0] and all(map(_is_unread, block)) for block in blocks
                )
                yield *_span(child), "pass" * is_needed
        if isinstance(node, ast.Name) and node.id == "TYPE_CHECKING":
            yield *_span(node), "False"
        for field, mark in (("annotation", b":"), ("returns", b"->")):
            if annotation := getattr(node, field, None):
                (row, column), end = _span(annotation)
                before = lines[row - 1][:column].rstrip()
                if before.endswith(mark) and end[0] == row:
                    yield (row, len(before) - len(mark)), end, ""


def _constants(source: bytes) -> Iterator[Cut]:
    """Fold each top-level `_NAME = 5`, `_NAME = "words"` and `_NAME, _OTHER = 0.5, (1, 2)`."""
    tree = ast.parse(source)
    folded: dict[str, str] = {}
    # Before Python 3.12, the places of names inside f-strings are not to be trusted.
    quoted = " ".join(
        ast.unparse(node) for node in ast.walk(tree) if isinstance(node, ast.JoinedStr)
    )
    for node in tree.body:
        if isinstance(node, ast.Assign) and len(node.targets) == 1:
            names, values = [node.targets[0]], [node.value]
            if isinstance(node.targets[0], ast.Tuple):
                names, values = node.targets[0].elts, getattr(node.value, "elts", [])
            pairs = {ast.unparse(name): ast.unparse(value) for name, value in zip(names, values)}
            are_plain = len(names) == len(values) and all(map(_LITERAL.fullmatch, pairs.values()))
            if are_plain and all(_CONSTANT.fullmatch(e) and e not in quoted for e in pairs):
                folded |= pairs
                yield *_span(node), ""
    for use in ast.walk(tree):
        if isinstance(use, ast.Name) and isinstance(use.ctx, ast.Load) and use.id in folded:
            yield *_span(use), f"({folded[use.id]})"


def _is_unread(node: ast.AST) -> bool:
    match node:
        case ast.Expr(ast.Constant(str())) | ast.ImportFrom("__future__"):
            return True
        case ast.AnnAssign(value=None) | ast.Assign([ast.Name("TYPE_CHECKING")]):
            return True
        case ast.If(ast.Name("TYPE_CHECKING"), orelse=[]):
            return True
    return False


def _span(node: Any) -> tuple[Place, Place]:
    return (node.lineno, node.col_offset), (node.end_lineno, node.end_col_offset)
