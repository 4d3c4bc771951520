"""Finds the modules of the packages that `install` put into a drive's lib/.

Those files may be compiled, or from another version, and they lack the parts for CPython. So pip's
copy runs in their place. A .py file that the user added or edited runs from the drive.
"""

from __future__ import annotations

from importlib.machinery import ModuleSpec, PathFinder
from pathlib import Path

from ..files import board_files, installed
from ..files.drive import LIB

_PACKAGES = ("animations", "adafruit_led_animation", "adafruit_imageload")


class Finder:
    def __init__(self, drive: Path) -> None:
        self._drive = drive
        self._is_ours = installed.Written(installed.read(drive, "animations"))
        self._homes = {
            name: board_files.location(name).parent
            for name in _PACKAGES
            # A module beside the program comes before lib/.
            if (drive / LIB / name).is_dir() and not _find(name, drive)
        }

    def find_spec(self, name: str) -> ModuleSpec | None:
        home = self._homes.get(name.partition(".")[0])
        if home is None:
            return None
        on_drive = _find(name, self._drive / LIB)
        if on_drive:
            file = Path(str(on_drive.origin))
            if not self._is_ours(file.relative_to(self._drive), file.read_bytes()):
                return on_drive
        return _find(name, home) or _find(name, self._drive / LIB, plain_folder=True)


def _find(name: str, root: Path, plain_folder: bool = False) -> ModuleSpec | None:
    """A folder with no __init__.py counts only if `plain_folder` is set."""
    spec = PathFinder.find_spec(name, [str(root.joinpath(*name.split(".")[:-1]))])
    if spec and not spec.origin and plain_folder:
        spec.submodule_search_locations = [str(root.joinpath(*name.split(".")))]
        return spec
    return spec if spec and spec.origin else None
