"""`install` leaves comments, docstrings, types and CPython's branches behind, and nothing else."""

import ast
from pathlib import Path

import pytest

from ws2812b_variants.host.files.board_files import OURS, library
from ws2812b_variants.host.files.slim import slim, with_whole_names

SOURCE = '''"""A module."""
from __future__ import annotations
TYPE_CHECKING = False
if TYPE_CHECKING:
    import typing
class Empty:
    """Nothing × 2."""
    size: int
def twice(text: str = "# × kept", *more: int) -> str:  # a comment
    """Two
    lines."""
    count: int = 2
    return text * count
if sys.implementation.name == "cpython":
    import threading
    lock = threading.Lock()
else:
    lock: None = None
'''


def test_only_what_runs_is_left_and_on_its_own_line():
    assert slim(SOURCE.encode()).decode().splitlines() == [
        *[""] * 5,
        "class Empty:",
        "    pass",
        "",
        'def twice(text = "# × kept", *more) :',
        "",
        "",
        "    count = 2",
        "    return text * count",
        *["if False:", "    pass", "", "else:", "    lock = None"],
    ]


def test_a_block_that_loses_all_its_lines_still_compiles():
    assert slim(b"if a:\n    b()\nelse:\n    c: int\n") == b"if a:\n    b()\nelse:\n    pass\n"


def test_private_numbers_take_the_place_of_their_names():
    source = b"_LOW, _PAIR = -2, (1, 2)\nPUBLIC = 3\nresult = _LOW ** 2 + _PAIR[1] + PUBLIC\n"
    names = {}
    exec(slim(source), names)
    assert names["result"] == 9 and set(names) == {"__builtins__", "PUBLIC", "result"}


@pytest.mark.parametrize("package", OURS)
def test_every_call_of_ours_stays_on_its_line(package):
    def calls(source):
        tree = ast.parse(source)
        for node in ast.walk(tree):
            if isinstance(node, ast.If) and ast.unparse(node.test).endswith(" == 'cpython'"):
                node.body = []
        nodes = ast.walk(tree)
        calls = (node for node in nodes if isinstance(node, ast.Call))
        # Only the name is compared, since constants in the arguments are folded.
        found = ((n.lineno, getattr(n.func, "id", getattr(n.func, "attr", ""))) for n in calls)
        return sorted(call for call in found if not call[1].startswith("TypeVar"))

    for path, slimmed in library(package).items():
        if path.suffix == ".py":
            assert calls(slimmed) == calls((Path(__file__).parents[3] / path).read_bytes()), path


@pytest.mark.parametrize(
    ("given", "whole"),
    [
        (b"from .c.d import e", b"from a.b.c.d import e"),
        (b"    from ..c.d import e", b"    from a.c.d import e"),
        (b"from .c import e", b"from .c import e"),
        (b"x = 'from .c.d import e'", b"x = 'from .c.d import e'"),
    ],
)
def test_a_dotted_relative_import_gets_its_whole_name(given, whole):
    assert with_whole_names(given, ("a", "b")) == whole
