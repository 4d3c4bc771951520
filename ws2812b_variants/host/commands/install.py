"""Copy the libraries, and if asked an example, onto a CIRCUITPY drive."""

from __future__ import annotations

import argparse
import re
import warnings
from itertools import count
from pathlib import Path

from ..files import board_files, drive, installed

_DRIVER = ("adafruit_pixelbuf", "ws2812b_variants")
_ANIMATIONS = ("adafruit_ticks", "adafruit_led_animation", "adafruit_imageload", "animations")
_FACTORY_CODE = b'print("Hello World!")'
_CODE = Path("code.py")
_RUNS_FIRST, _RUNS_AFTER = "code.txt", ("main.txt", "main.py")  # than code.py, on a board
_MOST_NAMED = 5

Changes = dict[Path, drive.Files]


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


def run(args: argparse.Namespace) -> int:
    if not args.export:
        drive.require_circuitpython(args.drive)
        for obstacle in drive.obstacles(args.drive):
            warnings.warn(obstacle, stacklevel=1)
    drive.recover(args.drive)
    changes: Changes = {}
    edited: dict[Path, bytes] = {}
    names = _DRIVER if args.driver_only else _DRIVER + _ANIMATIONS
    said = [_add_library(changes, edited, args.drive, name) for name in names]
    if args.example:
        said.append(_add_example(changes, args))
    if edited:
        print(_kept(edited))
    if changes:
        args.drive.mkdir(parents=True, exist_ok=True)
        cure = "delete some files" + ("" if args.driver_only else ", or use --driver-only")
        drive.apply(args.drive, changes, cure)
    if args.export:
        said.append(f"Put what is in {args.drive} at the top of the board's files.")
    print("\n".join(said))
    return 0


def _kept(edited: drive.Files) -> str:
    folder = installed.keep_copies(edited)
    names = ", ".join(path.as_posix() for path in edited)
    which = names if len(edited) <= _MOST_NAMED else f"{len(edited)} library files"
    return f"You may have edited {which}, so there is a copy in {folder}."


def _add_library(changes: Changes, edited: dict[Path, bytes], root: Path, name: str) -> str:
    entry, files = board_files.library(name)
    target = Path("lib", entry)
    there = [path for end in ("", ".py", ".mpy") if (path := root / "lib" / (name + end)).exists()]
    if there and name.startswith("adafruit_"):
        return f"Kept your lib/{there[0].name}."
    for path in there:
        if name == "animations" and not any(path.glob("playlist.*py")):
            raise ValueError(f"{path} is not this project's: rename it, or use --driver-only")
    old = drive.read_tree(root / target)
    new: drive.Files = files
    if name in board_files.OURS:
        new, users = installed.update(name, old, files)
        edited |= {target / path: data for path, data in users.items()}
    if new == old:
        return f"{target.as_posix()} is up to date."
    changes[target] = new
    return f"Copied {target.as_posix()}."


def _add_example(changes: Changes, args: argparse.Namespace) -> str:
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
    if old.strip() not in replaceable:
        if not args.overwrite:
            raise ValueError(
                f"{args.drive / _CODE} is yours, so nothing was copied. "
                "--overwrite replaces it and keeps a copy."
            )
        copies = (Path(f"code_old{number or ''}.py") for number in count())
        copy = next(path for path in copies if not (args.drive / path).exists())
        changes[copy] = {Path(): old}
        said += f" Your own is now {copy}."
    changes[_CODE] = {Path(): code}
    return said
