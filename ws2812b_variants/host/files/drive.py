"""Changes a CIRCUITPY drive so that, at any moment, it holds either the old or the new."""

from __future__ import annotations

import os
import shutil
from collections.abc import Mapping
from pathlib import Path

Files = Mapping[Path, bytes]  # by their paths inside a folder; Path() for a lone file

_STAGE = ".ws2812b-new"
_RETIRED = ".ws2812b-old"
_USUAL_CLUSTER = 2048


def require_circuitpython(drive: Path) -> None:
    if not drive.is_dir():
        raise ValueError(f"{drive} is no folder: plug the board in, and give its CIRCUITPY drive")
    banner = drive / "boot_out.txt"
    # Dropping NULs reads it even if an editor saved it again as UTF-16.
    if not banner.is_file() or b"circuitpython" not in _head(banner).replace(b"\0", b"").lower():
        raise ValueError(
            f"{drive} is not a CircuitPython drive: it has no boot_out.txt that says so. "
            "Install CircuitPython on the board, and give its CIRCUITPY drive."
        )


def _head(file: Path) -> bytes:
    with file.open("rb") as opened:
        return opened.read(4096)


def read_tree(path: Path) -> dict[Path, bytes]:
    files = [path] if path.is_file() else sorted(filter(Path.is_file, path.rglob("*")))
    return {file.relative_to(path): file.read_bytes() for file in files}


def recover(drive: Path) -> None:
    """Clear up after a run that lost power, putting back what it had moved aside."""
    retired = drive / _RETIRED
    for old in (*retired.glob("lib/*"), *retired.glob("*.py")):
        home = drive / old.relative_to(retired)
        if not home.exists():
            old.rename(home)
    for leftover in (retired, drive / _STAGE):
        if leftover.exists():
            shutil.rmtree(leftover)


def require_room(drive: Path, changes: Mapping[Path, Files], cure: str) -> None:
    cluster = os.statvfs(drive).f_frsize if hasattr(os, "statvfs") else _USUAL_CLUSTER
    clusters = 4  # for the staging folders
    for files in changes.values():
        clusters += sum(-(-len(data) // cluster) for data in files.values())
        clusters += 2 * len({path.parent for path in files})
    needed, free = clusters * cluster, shutil.disk_usage(drive).free
    if needed > free:
        raise ValueError(
            f"{drive} has {free // 1024} KiB free, and this needs {-(-needed // 1024)}: {cure}"
        )


def replace(drive: Path, changes: Mapping[Path, Files]) -> None:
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
        recover(drive)
        if hasattr(os, "sync"):
            os.sync()


def _write(file: Path, data: bytes) -> None:
    file.parent.mkdir(parents=True, exist_ok=True)
    with file.open("wb") as opened:
        opened.write(data)
        opened.flush()
        os.fsync(opened.fileno())
