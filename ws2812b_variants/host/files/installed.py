"""Tells the files that `install` put into a package from those that its user added or edited."""

from __future__ import annotations

import time
from itertools import count
from pathlib import Path
from zlib import crc32

from . import state
from .drive import Files

LIST = Path("installed.txt")  # a checksum and a path on each line
# What was installed before there was such a list, and is no longer part of the packages.
_FORMER = {
    "animations": "_arrays _blends _built_in _checks _clock _dice _easing _field _layout_file "
    "_paced _player _shape _stage _strips _swarm _transitions",
    "ws2812b_variants": "_bulk/__init__ _bulk/on_cpython _bulk/on_ulab _bulk/plain _checks "
    "_decoder _explain _line_group _pixels _pixels_cpython _report _setup _variant _variant_rules "
    "color power timing transports/_blinka_private transports/_choice transports/blinka "
    "transports/blinka_boards transports/choice transports/linux_checks transports/linux_spi "
    "transports/native_plan transports/pio_plan transports/ports transports/raspberry_pi "
    "transports/rp1_pio transports/spi_plan",
}


def update(package: str, old: Files, ours: Files) -> tuple[Files, Files]:
    """What the package is to hold, and those of the old files going that may be the user's work."""
    listed = _read(old.get(LIST, b""))
    former = listed or [Path(f"{name}.py") for name in _FORMER[package].split()]
    added = {path: data for path, data in old.items() if path not in former}
    lines = (f"{crc32(data):08x} {path.as_posix()}\n" for path, data in sorted(ours.items()))
    added.pop(LIST, None)  # so that it is written last, when it has become true
    new = added | dict(ours) | {LIST: "".join(lines).encode()}
    going = {path: data for path, data in old.items() if path != LIST and new.get(path) != data}
    return new, {
        path: data for path, data in going.items() if listed.get(path) != f"{crc32(data):08x}"
    }


def keep_copies(files: Files) -> Path:
    """On this computer, since a board's drive has no room to spare."""
    day = time.strftime("%Y-%m-%d")
    folders = (state.folder() / "replaced" / f"{day}-{number}" for number in count(1))
    folder = next(each for each in folders if not each.exists())
    for path, data in files.items():
        (folder / path).parent.mkdir(parents=True, exist_ok=True)
        (folder / path).write_bytes(data)
    return folder


def _read(text: bytes) -> dict[Path, str]:
    rows = (line.split(maxsplit=1) for line in text.decode("utf-8-sig", "replace").splitlines())
    return {Path(row[1].strip()): row[0] for row in rows if len(row) == 2}
