"""Changes the files on a CIRCUITPY drive so that the next run can finish an interrupted one."""

from __future__ import annotations

import os
import shutil
from collections import Counter
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from pathlib import Path

Files = Mapping[Path, bytes]

LIB = Path("lib")
_STAGE = ".ws2812b-new"
_RETIRED = ".ws2812b-old"
_USUAL_CLUSTER = 2048
_SPARE_CLUSTERS = 4  # for the staging folders
_BY_MACOS = "._"  # the prefix of the attribute file that macOS puts beside each file


@dataclass
class Update:
    """Files by their paths on the drive. Those that are in `old` and not in `new` are deleted."""

    old: dict[Path, bytes] = field(default_factory=dict)
    new: dict[Path, bytes] = field(default_factory=dict)
    # What some of the new files hold during the update: they are written first, and again last.
    interim: dict[Path, bytes] = field(default_factory=dict)

    def changed_entries(self) -> list[Path]:
        """The libraries and the top-level files that change."""
        paths = (p for p in self.new | self.old if self.old.get(p) != self.new.get(p))
        return list(dict.fromkeys(map(entry_of, paths)))

    def is_under_way(self) -> bool:
        """Whether an earlier run began this same update."""
        begun = all(self.old.get(path) == data for path, data in self.interim.items())
        return begun and any(data != self.new[path] for path, data in self.interim.items())


def entry_of(path: Path) -> Path:
    """The library that holds this file, such as lib/animations, or else the file itself."""
    return Path(*path.parts[:2])


def read_tree(path: Path) -> dict[Path, bytes]:
    """A folder's files by their paths inside it. A lone file's path is `Path()`."""
    files = [path] if path.is_file() else sorted(filter(Path.is_file, path.rglob("*")))
    return {
        file.relative_to(path): file.read_bytes()
        for file in files
        if not file.name.startswith(_BY_MACOS)
    }


def write(file: Path, data: bytes) -> None:
    file.parent.mkdir(parents=True, exist_ok=True)
    with file.open("wb") as opened:
        opened.write(data)
        opened.flush()
        os.fsync(opened.fileno())
    file.with_name(_BY_MACOS + file.name).unlink(missing_ok=True)  # each would take 4 KiB


def recover(drive: Path) -> None:
    """Clear up after a run that lost power, putting back what it had moved aside."""
    retired = drive / _RETIRED
    for old in (*retired.glob("lib/*"), *retired.glob("*.py")):
        home = drive / old.relative_to(retired)
        if not (home.exists() or old.name.startswith(_BY_MACOS)):
            home.parent.mkdir(exist_ok=True)
            old.rename(home)
    for leftover in (retired, drive / _STAGE):
        if leftover.exists():
            shutil.rmtree(leftover, ignore_errors=True)  # macOS deletes its ._ files meanwhile


def require_room(drive: Path, update: Update, cure: str) -> None:
    if update.is_under_way():
        return  # its first run found room, and a refusal now would leave it half done
    files = update.new | update.interim
    largest = max(_room(drive, {Path(path.name): data}) for path, data in files.items())
    in_place = _room(drive, files) + largest - _room(drive, update.old, _folders(drive, update))
    needed, free = min(in_place, _room_to_stage(drive, update)), shutil.disk_usage(drive).free
    needed += _SPARE_CLUSTERS * _cluster(drive)
    if needed > free:
        raise ValueError(
            f"{drive} has {free // 1024} KiB free, and this needs {-(-needed // 1024)}: {cure}"
        )


def apply(drive: Path, update: Update) -> None:
    try:
        if _fits(drive, _room_to_stage(drive, update)):
            _swap_libraries(drive, update)
        else:
            print("There is no room for two copies, so files are replaced one by one.")
            print("If this is interrupted, run it again.")
            _replace_in_place(drive, update)
        recover(drive)
        for path, data in update.interim.items():
            if data != update.new[path]:
                _replace(drive, path, update.new[path])
    finally:
        recover(drive)
        if hasattr(os, "sync"):
            os.sync()


def _swap_libraries(drive: Path, update: Update) -> None:
    """Write everything aside first, then rename it into place."""
    entries = update.changed_entries()
    for path, data in (update.new | update.interim).items():
        if entry_of(path) in entries:
            write(drive / _STAGE / path, data)
    for path, data in update.interim.items():
        _replace(drive, path, data)
    (drive / _RETIRED / LIB).mkdir(parents=True, exist_ok=True)
    for entry in entries:  # the new ones come first, so a module is never missing in both forms
        home, staged = drive / entry, drive / _STAGE / entry
        if home.is_dir():
            home.rename(drive / _RETIRED / entry)
        if staged.exists():
            staged.replace(home)
        else:
            home.unlink()


def _replace_in_place(drive: Path, update: Update) -> None:
    """Delete the libraries' outdated files, then write the new ones."""
    outdated = [
        path
        for path, data in update.old.items()
        if LIB in path.parents and path not in update.interim and update.new.get(path) != data
    ]
    while outdated and not _fits(drive, _room(drive, update.interim)):
        (drive / outdated.pop(0)).unlink()
    for path, data in update.interim.items():
        _replace(drive, path, data)
    for path in outdated:
        (drive / path).unlink()
    _remove_unused_folders(drive, update)
    for path, data in update.new.items():
        if path not in update.interim and update.old.get(path) != data:
            _replace(drive, path, data)


def _remove_unused_folders(drive: Path, update: Update) -> None:
    """Even an empty folder takes room, and hides a module of the same name."""
    used = {folder.as_posix().casefold() for path in update.new for folder in path.parents}
    for folder in _folders(drive, update):
        if folder.as_posix().casefold() not in used:
            shutil.rmtree(drive / folder, ignore_errors=True)


def _folders(drive: Path, update: Update) -> list[Path]:
    """The folders that are now in the libraries that change."""
    found = (each for entry in update.changed_entries() for each in (drive / entry).glob("**/"))
    return [folder.relative_to(drive) for folder in sorted(found) if folder.is_dir()]


def _replace(drive: Path, path: Path, data: bytes) -> None:
    """The file is never seen half written."""
    write(drive / _STAGE / "next", data)
    (drive / path).parent.mkdir(parents=True, exist_ok=True)
    (drive / _STAGE / "next").replace(drive / path)


def _fits(drive: Path, size: int) -> bool:
    return size + _SPARE_CLUSTERS * _cluster(drive) <= shutil.disk_usage(drive).free


def _room_to_stage(drive: Path, update: Update) -> int:
    entries, files = update.changed_entries(), update.new | update.interim
    staged = {path: data for path, data in files.items() if entry_of(path) in entries}
    return _room(drive, staged) + 2 * _room(drive, update.interim)


def _room(drive: Path, files: Files, more_folders: Sequence[Path] = ()) -> int:
    """The bytes that these files and their folders take on FAT."""
    folders: Counter[Path] = Counter(dict.fromkeys(more_folders, 0))
    for path in {each for file in (*files, *more_folders) for each in (file, *file.parents[:-1])}:
        # A name takes a slot of 32 bytes, and one more for every 13 letters.
        folders[path.parent] += 32 * (1 + -(-len(path.name) // 13))
    sizes = [*map(len, files.values()), *(64 + size for size in folders.values())]
    cluster = _cluster(drive)
    return cluster * sum(-(-size // cluster) for size in sizes)


def _cluster(drive: Path) -> int:
    return os.statvfs(drive).f_frsize if hasattr(os, "statvfs") else _USUAL_CLUSTER
