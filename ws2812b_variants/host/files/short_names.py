"""Gives functions' local variables one-letter names.

A board keeps every name that it has compiled, in tables that double in size. The names that ours
would add are enough to start a table of 8 KB.
"""

from __future__ import annotations

import ast
import builtins
from collections.abc import Iterator
from string import ascii_letters


def renamed(tree: ast.Module) -> Iterator[tuple[ast.Name, str]]:
    """Each use of such a variable, with its new name."""
    functions = list(_outermost_functions(tree))
    inside = {node for function in functions for node in ast.walk(function)} - set(functions)
    outer = set(dir(builtins)) | _other_names([n for n in ast.walk(tree) if n not in inside])
    outer |= {n.id for n in ast.walk(tree) if isinstance(n, ast.Name) and n not in inside}
    for function in functions:
        nodes = list(ast.walk(function))
        if any(isinstance(node, ast.ClassDef) for node in nodes):
            continue
        uses = [node for node in nodes if isinstance(node, ast.Name)]
        kept = outer | _other_names(nodes)
        local = dict.fromkeys(
            use.id for use in uses if isinstance(use.ctx, ast.Store) and use.id not in kept
        )
        taken = kept | {use.id for use in uses}
        letters = dict(zip(local, (letter for letter in ascii_letters if letter not in taken)))
        yield from ((use, letters[use.id]) for use in uses if use.id in letters)


def _outermost_functions(node: ast.AST) -> Iterator[ast.AST]:
    for child in ast.iter_child_nodes(node):
        if isinstance(child, (ast.FunctionDef, ast.AsyncFunctionDef)):
            yield child
        else:
            yield from _outermost_functions(child)


def _other_names(nodes: list[ast.AST]) -> set[str]:
    """Those that are also written in some other way than as a plain name."""
    names: set[str] = set()
    for node in nodes:
        match node:
            case ast.arg(name) | ast.FunctionDef(name) | ast.AsyncFunctionDef(name):
                names.add(name)
            case ast.ClassDef(name) | ast.ExceptHandler(name=str(name)):
                names.add(name)
            case ast.alias(name, other):
                names.add(other or name.partition(".")[0])
            case ast.Global(several) | ast.Nonlocal(several):
                names.update(several)
            case ast.JoinedStr():  # whose columns are wrong before Python 3.12
                names.update(each.id for each in ast.walk(node) if isinstance(each, ast.Name))
    return names
