"""Compiles source into the .mpy files that CircuitPython 9 and 10 load.

Adafruit's compiler is not on PyPI. MicroPython 1.22's is, and it writes the same bytecode, except
for the file's first byte and for `async` code.
"""

from __future__ import annotations

import ast
import shutil
import subprocess
import tempfile
from collections.abc import Mapping
from importlib.util import find_spec
from pathlib import Path

FIRMWARE_VERSIONS = (9, 10)
_FORMAT = b"mpy v6.2"  # as `--version` names it; only MicroPython 1.22 writes this
# The package has that compiler in its archive, or as its main program if it is 1.22 itself.
_PROGRAMS = ("archive/v1.22*/mpy-cross*", "mpy-cross*")
_CIRCUITPYTHON_MAGIC = b"C"


class CannotCompile(Exception):
    """Raised with the reason, for the user to read."""


def compile_all(sources: Mapping[Path, bytes]) -> dict[Path, bytes]:
    """Compile files, given by their paths in `lib/`. A file with `async` code stays source."""
    try:
        with tempfile.TemporaryDirectory() as scratch:
            program = _copy_program(Path(scratch))
            return dict(_compile(program, path, source) for path, source in sources.items())
    except OSError as error:
        raise CannotCompile(f"mpy-cross does not run on this computer ({error})") from error


def _copy_program(scratch: Path) -> Path:
    """The archive's programs are not marked executable, and their folder may be read-only."""
    spec = find_spec("mpy_cross")
    if not (spec and spec.origin):
        raise CannotCompile("the package mpy-cross is not installed")
    for pattern in _PROGRAMS:
        for found in Path(spec.origin).parent.glob(pattern):
            program = Path(shutil.copyfile(found, scratch / found.name))
            program.chmod(0o700)
            if _FORMAT in subprocess.run([program, "--version"], capture_output=True).stdout:
                return program
    raise CannotCompile("the installed mpy-cross has no working compiler of MicroPython 1.22")


def _compile(program: Path, path: Path, source: bytes) -> tuple[Path, bytes]:
    if path.suffix != ".py" or _has_async(source):
        return path, source
    given, made = program.with_name("module.py"), program.with_name("module.mpy")
    given.write_bytes(source)
    # A board keeps each module's path for good. This one is its `__file__`, so it is kept once.
    name = "/lib/" + path.with_suffix(".mpy").as_posix()
    command = [str(program), "-s", name, "-o", made.name, given.name]
    done = subprocess.run(command, cwd=program.parent, capture_output=True)
    if done.returncode:
        complaint = " ".join(done.stderr.decode(errors="replace").split())
        raise CannotCompile(f"mpy-cross failed on {path.as_posix()} ({complaint})")
    return path.with_suffix(".mpy"), _CIRCUITPYTHON_MAGIC + made.read_bytes()[1:]


def _has_async(source: bytes) -> bool:
    """CircuitPython would load such a file, and then fail at its first `await`."""
    return b"async" in source and any(
        isinstance(node, ast.AsyncFunctionDef) for node in ast.walk(ast.parse(source))
    )
