"""Decides what an update writes and deletes on a drive, and which files it must save first."""

from __future__ import annotations

from collections.abc import Iterable
from pathlib import Path

from . import board_files, installed
from .drive import LIB, Files, Update, entry_of, read_tree

_MODULES = (".py", ".mpy")


class Plan:
    """Add each library and any example, then the lists, and `update` is ready.

    `sources` are the libraries as source, and `files` the same as they are to be copied.
    """

    def __init__(self, drive: Path, sources: Files, files: Files) -> None:
        self.update = Update()
        self.edited: dict[Path, bytes] = {}  # the user's files that the update replaces or deletes
        self._drive, self._files = drive, files
        # What each package's list names before the update, and after it.
        self._listed = {package: installed.read(drive, package) for package in board_files.OURS}
        self._written: dict[str, installed.Checksums] = {}
        # Releases copied Adafruit's source without listing it.
        current = installed.checksums(sources) | installed.checksums(files)
        self.is_ours = installed.Written(current.union(*self._listed.values()))

    def add_library(self, name: str, package: str) -> str:
        """Plan one library, to be named in `package`'s list. Return what to tell the user."""
        ours = {path: data for path, data in self._files.items() if entry_of(path).stem == name}
        old = self._read(name)
        modules = _Modules(ours)
        # A pulled cable can leave one of our files empty, and that is no edit.
        filled = {path: data for path, data in old.items() if data or path not in ours}
        foreign = [path for path, data in filled.items() if not self.is_ours(path, data)]
        written = self._written.setdefault(package, set())
        if name not in board_files.OURS and _is_users_copy(old, foreign, modules):
            written |= installed.checksums(old) & self._listed[package]
            return f"Kept your {entry_of(foreign[0]).as_posix()}."
        if name == "animations" and foreign and not self._is_our_animations(old):
            raise ValueError(
                f"{self._drive / entry_of(foreign[0])} is not this project's: "
                "rename it, or use --driver-only"
            )
        list_path = LIB / name / installed.LIST
        if name == package and not self._listed[package]:
            on_drive = {path.as_posix() for path in old}
            self._listed[package] = {row for row in installed.released() if row[0] in on_drive}
        former = {path.casefold() for path, _ in self._listed[package]} | {_folded(list_path)}
        added = {}
        for path in foreign:
            if not (_folded(path) in former or modules.clashes_with(path)):
                added[path] = old[path]
            elif not (path == list_path and installed.is_list(old[path])):
                self.edited[path] = old[path]
        self.update.old |= old
        self.update.new |= added | ours
        written |= installed.checksums(ours)
        entry = entry_of(next(iter(ours))).as_posix()
        old.pop(list_path, None)
        return f"{entry} is up to date." if old == added | ours else f"Copied {entry}."

    def add_example(self, path: Path, old: bytes, code: bytes) -> None:
        self.update.old[path] = old
        self.update.new[path] = code
        self._written[board_files.OURS[0]] |= installed.checksums({path: code})

    def add_lists(self) -> None:
        """Plan each package's installed.txt, for during the update and for after it."""
        for package, written in self._written.items():
            folder, listed = LIB / package, self._listed[package]
            # An example that this update leaves alone is still ours.
            paths = {path for path, _ in written}
            written |= {row for row in listed if "/" not in row[0] and row[0] not in paths}
            self.update.new[folder / installed.LIST] = installed.render(written, folder)
            self.update.interim[folder / installed.LIST] = installed.render(
                listed | written, folder
            )
        changing = self.update.changed_entries()
        self.update.interim = {
            path: data for path, data in self.update.interim.items() if entry_of(path) in changing
        }

    def _read(self, name: str) -> dict[Path, bytes]:
        entries = (LIB / (name + ending) for ending in ("", *_MODULES))
        files = {
            entry / path: data
            for entry in entries
            for path, data in read_tree(self._drive / entry).items()
        }
        list_path = LIB / name / installed.LIST
        if list_path not in files and (self._drive / list_path).is_file():  # FAT: INSTALLED.TXT
            files[list_path] = files.pop(next(p for p in files if _folded(p) == _folded(list_path)))
        return files

    def _is_our_animations(self, old: Files) -> bool:
        folder = LIB / "animations"
        if any(entry_of(path) != folder for path in old):
            return False
        return bool(self._listed["animations"]) or any(
            (folder / f"playlist{ending}") in old for ending in _MODULES
        )


class _Modules:
    """The names that some files take, as FAT and a board's `import` see them."""

    def __init__(self, paths: Iterable[Path]) -> None:
        self._files = {_folded(path) for path in paths}
        self._modules = {_folded(path.with_suffix("")) for path in paths}
        self._folders = {_folded(folder) for path in paths for folder in path.parents}

    def clashes_with(self, path: Path) -> bool:
        """Whether that file would overwrite or hide one of these, or the other way round."""
        if path.suffix.lower() in _MODULES:
            name = _folded(path.with_suffix(""))
            if name in self._modules or name in self._folders:
                return True
        folders = set(map(_folded, path.parents))
        return _folded(path) in self._folders or bool(folders & (self._modules | self._files))


def _is_users_copy(old: Files, foreign: list[Path], modules: _Modules) -> bool:
    """Whether an Adafruit library came from the bundle, or has been edited."""
    has_ours = len(foreign) < len(old)
    return any(
        modules.clashes_with(path) or (path.suffix.lower() in _MODULES and not has_ours)
        for path in foreign
    )


def _folded(path: Path) -> str:
    return path.as_posix().casefold()
