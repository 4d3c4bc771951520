"""Every file that goes onto a board compiles with the grammar of CircuitPython 9."""

from pathlib import Path

import pytest

from ws2812b_variants.host.files import board_files, compiler

SOURCES = {
    path.as_posix(): source
    for package in board_files.OURS
    for path, source in board_files.library(package).items()
    if path.suffix == ".py"
} | {f"examples/{name}.py": file.read_bytes() for name, file in board_files.examples().items()}


@pytest.mark.parametrize("name", SOURCES)
def test_it_compiles(name, monkeypatch):
    monkeypatch.setattr(compiler, "_has_async", lambda source: False)
    assert list(compiler.compile_all({Path(name): SOURCES[name]})) == [Path(name[:-2] + "mpy")]


def test_the_compiler_refuses_what_only_version_10_takes():
    with pytest.raises(compiler.CannotCompile, match="SyntaxError"):
        compiler.compile_all({Path("a.py"): b'text = f"{1}" f"{2}"'})
