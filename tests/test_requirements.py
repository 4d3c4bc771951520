"""pip asks for the compiler only where it has a wheel."""

import subprocess
import sys
from functools import cache
from importlib.metadata import Distribution
from pathlib import Path
from tempfile import TemporaryDirectory

import pytest
from packaging.requirements import Requirement


@cache
def requirements(libc):
    """Those of a build on a Linux with that C library."""
    build = f"import platform, runpy; platform.libc_ver = lambda: ({libc!r}, ''); "
    with TemporaryDirectory() as folder:
        command = [sys.executable, "-c", build + "runpy.run_path('setup.py')", "egg_info", "-e"]
        root = Path(__file__).parents[1]
        subprocess.run([*command, folder], cwd=root, check=True, capture_output=True)
        return list(map(Requirement, Distribution.at(next(Path(folder).iterdir())).requires))


@pytest.mark.parametrize(
    ("system", "machine", "libc", "has_wheel"),
    [
        ("linux", "x86_64", "glibc", True),
        ("linux", "armv7l", "glibc", True),
        ("darwin", "arm64", "glibc", True),
        ("win32", "AMD64", "glibc", True),
        ("linux", "x86_64", "musl", False),
        ("linux", "armv6l", "glibc", False),
        ("linux", "riscv64", "glibc", False),
        ("win32", "ARM64", "glibc", False),
        ("freebsd14", "amd64", "glibc", False),
    ],
)
def test_where_the_compiler_is_required(system, machine, libc, has_wheel):
    computer = {"sys_platform": system, "platform_machine": machine, "extra": ""}
    names = [r.name for r in requirements(libc) if not r.marker or r.marker.evaluate(computer)]
    assert "numpy" in names and ("mpy-cross" in names) == has_wheel
