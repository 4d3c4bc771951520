"""Real firmware runs what `ws2812b install` copies, compiled or as source."""

import ast
import re
from pathlib import Path

import pytest

from tests import pico
from ws2812b_variants.host.files import board_files, compiler


@pytest.mark.parametrize("source", [False, True])
def test_a_traceback_names_a_line_of_the_full_source(source):
    run = pico.run(
        "import board, ws2812b_variants\nws2812b_variants.WS2812B(board.GP0, -1)", source=source
    )
    path, line = re.findall(r'File "(?:/lib/)?(ws2812b_variants/\S+)", line (\d+)', run.error)[-1]
    tree = ast.parse((Path(__file__).parents[2] / path).with_suffix(".py").read_bytes())
    raises = [node for node in ast.walk(tree) if isinstance(node, ast.Raise)]
    assert any(node.lineno <= int(line) <= node.end_lineno for node in raises)


def test_compiled_files_send_the_same_bytes_sooner():
    compiled, source = (
        pico.run(example="first_light", seconds=2.6, source=each).pins[0] for each in (False, True)
    )
    assert compiled[0].data == source[0].data and compiled[0].start_ms < source[0].start_ms - 200


def test_async_code_runs_because_it_stays_source():
    code = b"async def one():\n    return 1\nasync def two():\n    print(await one() + 1)\n"
    ((path, data),) = compiler.compile_all({Path("tasks.py"): code}).items()
    program = """
        import tasks, time
        time.sleep(0.1)
        try:
            tasks.two().send(None)
        except StopIteration:
            pass
        """
    assert pico.run(program, files={path: data}).printed == ["2"]


@pytest.mark.parametrize("name", [name for each in board_files.NEEDS.values() for name in each])
def test_each_module_of_adafruits_libraries_loads(name):
    modules = [".".join(path.with_suffix("").parts) for path in board_files.library(name)]
    run = pico.run(f"""
        import time
        time.sleep(0.1)
        for name in {[each.removesuffix(".__init__") for each in modules]}:
            __import__(name)
        print("loaded")
        """)
    assert run.printed == ["loaded"]
