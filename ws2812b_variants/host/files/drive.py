"""Changes a CIRCUITPY drive so that, at any moment, it holds either the old or the new."""

from __future__ import annotations

import os
import re
import shutil
from collections.abc import Mapping
from pathlib import Path

Files = Mapping[Path, bytes]  # by their paths inside a folder; Path() for a lone file

_STAGE = ".ws2812b-new"
_RETIRED = ".ws2812b-old"
_USUAL_CLUSTER = 2048
_OLDEST_VERSION = 9
_BY_MACOS = "._"  # it puts such a file beside each that it writes, and moves the two together


def require_circuitpython(drive: Path) -> None:
    if not drive.is_dir():
        raise ValueError(
            f"{drive} is no folder: plug the board in, and give its CIRCUITPY drive. "
            "For a board that has none, see --export."
        )
    if "circuitpython" not in _banner(drive):
        raise ValueError(
            f"{drive} is not a CircuitPython drive: it has no boot_out.txt that says so. "
            "Install CircuitPython on the board, and give its CIRCUITPY drive, or see --export."
        )


def obstacles(drive: Path) -> list[str]:
    """Why this board will not run the library, as far as its drive tells."""
    banner, found = _banner(drive), []
    version = re.search(r"circuitpython (\d{1,3})\.", banner)
    if version and int(version[1]) < _OLDEST_VERSION:
        found.append(
            f"This board has CircuitPython {version[1]}, and the library needs {_OLDEST_VERSION} "
            "or later: get that from circuitpython.org."
        )
    if re.search(r"with sam[dl]2[12]", banner):
        found.append("This board's SAMD21 has too little RAM to load the driver: use a larger one.")
    return found


def _banner(drive: Path) -> str:
    file = drive / "boot_out.txt"
    # Dropping NULs reads it even if an editor saved it again as UTF-16.
    return _head(file).replace(b"\0", b"").decode("latin-1").lower() if file.is_file() else ""


def _head(file: Path) -> bytes:
    with file.open("rb") as opened:
        return opened.read(4096)


def read_tree(path: Path) -> dict[Path, bytes]:
    files = [path] if path.is_file() else sorted(filter(Path.is_file, path.rglob("*")))
    return {
        file.relative_to(path): file.read_bytes()
        for file in files
        if not file.name.startswith(_BY_MACOS)
    }


def recover(drive: Path) -> None:
    """Clear up after a run that lost power, putting back what it had moved aside."""
    retired = drive / _RETIRED
    for old in (*retired.glob("lib/*"), *retired.glob("*.py")):
        home = drive / old.relative_to(retired)
        if not (home.exists() or old.name.startswith(_BY_MACOS)):
            old.rename(home)
    for leftover in (retired, drive / _STAGE):
        if leftover.exists():
            shutil.rmtree(leftover, ignore_errors=True)  # macOS takes files away as it goes


def apply(drive: Path, changes: Mapping[Path, Files], cure: str) -> None:
    """Give each target these files and no others. If they cannot fit, nothing is written."""
    cluster = os.statvfs(drive).f_frsize if hasattr(os, "statvfs") else _USUAL_CLUSTER

    def room(files: Files) -> int:
        clusters = sum(-(-len(data) // cluster) for data in files.values())
        return cluster * (clusters + 2 * len({path.parent for path in files}))

    free = shutil.disk_usage(drive).free - 4 * cluster  # for the staging folders
    whole = sum(map(room, changes.values()))
    if whole <= free:
        _replace(drive, changes)
        return
    largest = max(room({path: data}) for each in changes.values() for path, data in each.items())
    needed = min(whole, whole + largest - sum(room(read_tree(drive / each)) for each in changes))
    if needed > free:
        raise ValueError(
            f"{drive} has {(free + 4 * cluster) // 1024} KiB free, and this needs "
            f"{-(-(needed + 4 * cluster) // 1024)}: {cure}"
        )
    print("There is no room for two copies, so files are replaced one by one.")
    print("If this is interrupted, run it again.")
    _replace_each(drive, changes)


def _replace_each(drive: Path, changes: Mapping[Path, Files]) -> None:
    try:
        for target, files in changes.items():
            old = read_tree(drive / target)
            for path in old.keys() - files.keys():
                (drive / target / path).unlink()
            for path, data in files.items():
                if old.get(path) != data:
                    _write(drive / _STAGE / "next", data)
                    (drive / target / path).parent.mkdir(parents=True, exist_ok=True)
                    (drive / _STAGE / "next").replace(drive / target / path)
    finally:
        _finish(drive)


def _finish(drive: Path) -> None:
    recover(drive)
    if hasattr(os, "sync"):
        os.sync()


def _replace(drive: Path, changes: Mapping[Path, Files]) -> None:
    """Write everything aside first, then rename it into place."""
    try:
        for target, files in changes.items():
            for path, data in files.items():
                _write(drive / _STAGE / target / path, data)
        (drive / _RETIRED / "lib").mkdir(parents=True)
        (drive / "lib").mkdir(exist_ok=True)
        for target in changes:
            if (drive / target).exists():
                (drive / target).rename(drive / _RETIRED / target)
            (drive / _STAGE / target).rename(drive / target)
    finally:
        _finish(drive)


def _write(file: Path, data: bytes) -> None:
    file.parent.mkdir(parents=True, exist_ok=True)
    with file.open("wb") as opened:
        opened.write(data)
        opened.flush()
        os.fsync(opened.fileno())
    file.with_name(_BY_MACOS + file.name).unlink(missing_ok=True)  # each would take 4 KiB
