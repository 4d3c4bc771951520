"""The files that a CircuitPython board needs: our packages, Adafruit's, and the examples."""

from __future__ import annotations

from fnmatch import fnmatch
from importlib.util import find_spec
from pathlib import Path

from .slim import slim, with_whole_names

# Each of our packages, and the Adafruit libraries that it needs.
NEEDS = {
    "ws2812b_variants": ("adafruit_pixelbuf",),
    "animations": ("adafruit_ticks", "adafruit_led_animation", "adafruit_imageload"),
}
OURS = tuple(NEEDS)
_HOST = Path(__file__).parents[1]
_NOT_FOR_BOARDS = (
    "host/*",
    "*_cpython.py",
    "_plan/blinka_boards.py",
    "transports/linux/*",
    "transports/ddp.py",
    "transports/protocol.py",
    *("pnm/*", "gif.py", "jpg.py", "tilegrid_inflator.py"),  # of adafruit_imageload
)


def location(name: str) -> Path:
    """Where pip put a library: its folder, or its one file."""
    spec = find_spec(name)
    if not (spec and spec.origin):
        raise RuntimeError(f"{name} is not installed here: install this project again with pip")
    return Path(spec.origin).parent if spec.submodule_search_locations else Path(spec.origin)


def library(name: str) -> dict[Path, bytes]:
    """A library's source files for a board, by their paths in `lib/`."""
    home = location(name)
    if home.is_file():
        return {Path(home.name): home.read_bytes()}
    paths = (file.relative_to(home) for file in sorted(home.rglob("*.py")))
    fonts = {name / file.relative_to(home): file.read_bytes() for file in home.glob("_fonts/*.txt")}
    wanted = (p for p in paths if not any(fnmatch(p.as_posix(), each) for each in _NOT_FOR_BOARDS))
    sources = {name / path: (home / path).read_bytes() for path in wanted}
    if name not in OURS:
        return sources
    sources = {at: with_whole_names(slim(text), at.parent.parts) for at, text in sources.items()}
    # A board takes a folder for a package, so it is spared the loading of an empty __init__.py.
    return {path: text for path, text in sources.items() if text.strip()} | fonts


def examples() -> dict[str, Path]:
    """Each example's code.py: inside the installed package, or else in the checkout."""
    installed = _HOST / "examples"
    folder = installed if installed.is_dir() else _HOST.parents[1] / "examples"
    return {file.parent.name: file for file in sorted(folder.glob("*/code.py"))}
