"""The driver's source for a board, with a call before each statement, since boards cannot trace."""

import ast
from itertools import count
from pathlib import Path

from ws2812b_variants.host.files.board_files import library

TRIALS = Path(__file__).with_name("fault_trials.py")
_HOOK = (
    "interrupter = None\ndef visit(line):\n    if interrupter:\n        interrupter.visit(line)\n"
)
START = """
import fault_trials, line_hook
line_hook.interrupter = interrupter = fault_trials.Interrupter()
fault_trials.keep_the_plan()
"""


def files(traced):
    """What goes into `lib/`, by path. `START` then gives a program its `interrupter`."""
    found = {Path("fault_trials.py"): TRIALS.read_bytes(), Path("line_hook.py"): _HOOK.encode()}
    numbers = count()
    for path, source in library("ws2812b_variants").items():
        # What `_plan` works out is only returned, so a fault there is one at the line that asks.
        is_traced = traced and not {"_plan", "_values"} & set(path.parts)
        found[path] = _traced(source, numbers) if is_traced else source
    return found


def _traced(source, numbers):
    tree = ast.parse(source)
    functions = [node for node in ast.walk(tree) if isinstance(node, ast.FunctionDef)]
    for node in dict.fromkeys(inner for each in functions for inner in ast.walk(each)):
        for field in ("body", "orelse", "finalbody"):
            if isinstance(block := getattr(node, field, None), list):
                calls = [ast.parse(f"_visit({next(numbers)})").body[0] for _ in block]
                block[:] = [each for pair in zip(calls, block) for each in pair]
    return f"from line_hook import visit as _visit\n{ast.unparse(tree)}\n".encode()
