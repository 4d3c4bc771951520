"""What a CIRCUITPY drive's boot_out.txt says about its board."""

from __future__ import annotations

import re
from pathlib import Path

_OLDEST_VERSION = 9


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


def major_version(drive: Path) -> int | None:
    found = re.search(r"circuitpython (\d{1,3})\.", _banner(drive))
    return int(found[1]) if found else None


def obstacles(drive: Path) -> list[str]:
    """Why this board will not run the library, as far as its drive tells."""
    version, found = major_version(drive), []
    if version is not None and version < _OLDEST_VERSION:
        found.append(
            f"This board has CircuitPython {version}, and the library needs {_OLDEST_VERSION} "
            "or later: get that from circuitpython.org."
        )
    if re.search(r"with sam[dl]2[12]", _banner(drive)):
        found.append("This board's SAMD21 has too little RAM to load the driver: use a larger one.")
    return found


def _banner(drive: Path) -> str:
    file = drive / "boot_out.txt"
    if not file.is_file():
        return ""
    with file.open("rb") as opened:
        # Dropping NULs reads it even if an editor saved it again as UTF-16.
        return opened.read(4096).replace(b"\0", b"").decode("latin-1").lower()
