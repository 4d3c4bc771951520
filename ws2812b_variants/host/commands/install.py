"""Copy the libraries, and if asked an example, onto a CIRCUITPY drive."""

from __future__ import annotations

import argparse
import re
import time
import warnings
from itertools import count
from pathlib import Path

from ..files import board_files, compiler, drive, firmware, state
from ..files.plan import Plan

_FACTORY_CODE = b'print("Hello World!")'
_CODE = Path("code.py")
# A board looks for the first of these before code.py, and for the others after it.
_RUNS_FIRST, _RUNS_AFTER = "code.txt", ("main.txt", "main.py")
_MOST_NAMED = 5
_VERSIONS = " and ".join(map(str, compiler.FIRMWARE_VERSIONS))


def add_arguments(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("drive", metavar="DRIVE", type=Path, help="the board's CIRCUITPY drive")
    parser.add_argument(
        "--example", metavar="NAME", help="as code.py, one of " + ", ".join(board_files.examples())
    )
    parser.add_argument(
        "--driver-only", action="store_true", help="leave out the animations, for a small board"
    )
    parser.add_argument(
        "--overwrite", action="store_true", help="replace your code.py, and keep a copy beside it"
    )
    parser.add_argument(
        "--export",
        action="store_true",
        help="DRIVE is a plain folder, for a board that has no drive",
    )
    parser.add_argument(
        "--source", action="store_true", help="copy source in place of compiled files"
    )


def run(args: argparse.Namespace) -> int:
    if not args.export:
        firmware.require_circuitpython(args.drive)
        for obstacle in firmware.obstacles(args.drive):
            warnings.warn(obstacle, stacklevel=1)
    drive.recover(args.drive)
    packages = board_files.OURS[:1] if args.driver_only else board_files.OURS
    libraries = {name: ours for ours in packages for name in (*board_files.NEEDS[ours], ours)}
    sources = {path: data for name in libraries for path, data in board_files.library(name).items()}
    files = sources if args.source else _compiled_if_possible(sources, args)
    plan = Plan(args.drive, _in_lib(sources), _in_lib(files))
    said = [plan.add_library(name, package) for name, package in libraries.items()]
    if args.example:
        said.append(_add_example(plan, args))
    plan.add_lists()
    if plan.update.changed_entries():
        args.drive.mkdir(parents=True, exist_ok=True)
        cure = "delete some files" + ", or leave out --source" * args.source
        cure += "" if args.driver_only else ", or use --driver-only"
        drive.require_room(args.drive, plan.update, cure)
        if plan.edited:
            print(_save(plan.edited))
        drive.apply(args.drive, plan.update)
    if args.export:
        said.append(
            f"Put what is in {args.drive} at the top of the board's files. First delete any "
            "older copies of these libraries there, since a .py file hides its .mpy."
        )
        if files is not sources:
            said.append(f"They are compiled for CircuitPython {_VERSIONS}; --source suits any.")
    print("\n".join(said))
    return 0


def _compiled_if_possible(sources: drive.Files, args: argparse.Namespace) -> drive.Files:
    version = firmware.major_version(args.drive)
    if version in compiler.FIRMWARE_VERSIONS or (args.export and version is None):
        try:
            return compiler.compile_all(sources)
        except compiler.CannotCompile as error:
            reason = str(error)
    else:
        has = "no version" if version is None else f"version {version}"
        reason = f"compiled files suit CircuitPython {_VERSIONS}, and boot_out.txt names {has}"
    print(f"Using source files, which start more slowly: {reason}.")
    return sources


def _in_lib(files: drive.Files) -> drive.Files:
    return {drive.LIB / path: data for path, data in files.items()}


def _save(edited: drive.Files) -> str:
    """Keep copies on this computer, since a board's drive has no room to spare."""
    day = time.strftime("%Y-%m-%d")
    folders = (state.folder() / "replaced" / f"{day}-{number}" for number in count(1))
    folder = next(each for each in folders if not each.exists())
    for path, data in edited.items():
        drive.write(folder / path, data)
    names = ", ".join(path.as_posix() for path in edited)
    which = names if len(edited) <= _MOST_NAMED else f"{len(edited)} library files"
    return f"You may have edited {which}, so there is a copy in {folder}."


def _add_example(plan: Plan, args: argparse.Namespace) -> str:
    examples = board_files.examples()
    if args.example not in examples:
        raise ValueError(f"There is no example {args.example!r}. There are {', '.join(examples)}.")
    code = examples[args.example].read_bytes()
    if args.driver_only and re.search(rb"^from (animations|adafruit_led_animation)", code, re.M):
        raise ValueError(f"{args.example} needs the animations: leave out --driver-only")
    if (args.drive / _RUNS_FIRST).exists():
        raise ValueError(f"The board would run your {_RUNS_FIRST}, not the example: rename it")
    said = f"code.py is {args.example}."
    for name in _RUNS_AFTER:
        if (args.drive / name).exists():
            if not (args.overwrite or (args.drive / _CODE).exists()):
                raise ValueError(
                    f"The board would run the example in place of your {name}, so nothing was "
                    f"copied. --overwrite goes ahead, and leaves {name} as it is."
                )
            said += f" It runs in place of your {name}, until you delete code.py."
    old = drive.read_tree(args.drive / _CODE).get(Path(), b"")
    replaceable = [_FACTORY_CODE, b"", *(file.read_bytes().strip() for file in examples.values())]
    if old.strip() not in replaceable and not plan.is_ours(_CODE, old):
        if not args.overwrite:
            raise ValueError(
                f"{args.drive / _CODE} is yours, so nothing was copied. "
                "--overwrite replaces it and keeps a copy."
            )
        copies = (Path(f"code_old{number or ''}.py") for number in count())
        copy = next(path for path in copies if _is_free_for(args.drive / path, old))
        plan.update.new[copy] = old
        if (args.drive / copy).exists():
            plan.update.old[copy] = old
        said += f" Your own is now {copy}."
    plan.add_example(_CODE, old, code)
    return said


def _is_free_for(file: Path, data: bytes) -> bool:
    """An interrupted run may have made this copy already."""
    return not file.exists() or (file.is_file() and file.read_bytes() == data)
