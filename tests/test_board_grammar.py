"""Every file that goes onto a board compiles with the grammar of CircuitPython 9."""

import os
import subprocess

import pytest

from tests import vm
from ws2812b_variants.host.files import board_files

SOURCES = {
    f"{package}/{path}": source
    for package in ("ws2812b_variants", "animations")
    for path, source in board_files.library(package)[1].items()
} | {f"examples/{name}": file.read_bytes() for name, file in board_files.examples().items()}


def complaint(source):
    command = [vm.TOOLS / "mpy-cross", "-o", os.devnull, "-"]
    return subprocess.run(command, input=source, capture_output=True).stderr.decode()


@pytest.mark.parametrize("name", SOURCES)
def test_it_compiles(name):
    assert complaint(SOURCES[name]) == ""


def test_the_compiler_refuses_what_only_version_10_takes():
    assert "SyntaxError" in complaint(b'text = f"{1}" f"{2}"')
