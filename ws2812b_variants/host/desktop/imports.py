"""Decides which module a program's `import` gets."""

from __future__ import annotations

import sys
from importlib import import_module
from importlib.machinery import ModuleSpec, PathFinder, SourceFileLoader
from pathlib import Path
from types import ModuleType
from typing import Any

from . import libraries, scenes, standins
from .standins import null_devices

_STAND_INS = (
    *("alarm", "analogio", "board", "busio", "digitalio", "keypad", "microcontroller"),
    *("neopixel", "neopixel_spi", "neopixel_write", "rtc", "storage", "supervisor", "touchio"),
)
# Blinka has these, but they would look for real hardware.
_HARDWARE = ("bitbangio", "onewireio")


def arrange(drive: Path) -> None:
    """The stand-ins come first, then the program's folder, its lib/, and what pip installed."""
    for name in _STAND_INS:
        sys.modules[name] = import_module(f"{standins.__name__}.{name}")
        sys.modules[name].__name__ = name  # for error messages
    for parent, child in (("microcontroller", "pin"), ("alarm", "pin"), ("alarm", "time")):
        sys.modules[f"{parent}.{child}"] = getattr(sys.modules[parent], child)
    sys.meta_path[:0] = [null_devices.Importer(), _SpecialCases(libraries.Finder(drive))]
    sys.path[:0] = [str(drive), str(drive / "lib")]
    sys.dont_write_bytecode = True  # the folder may be a real board's drive


def advice(name: str, drive: Path) -> str:
    """What to do about a module that was not found."""
    stem = name.replace(".", "/")
    for folder in (drive, drive / "lib"):
        if (folder / f"{stem}.mpy").exists():
            package = name.partition(".")[0].replace("_", "-")
            command = f"pip install {package.replace('adafruit-', 'adafruit-circuitpython-')}"
            return (
                f"The module {name} is here only as .mpy, which only a board can run. "
                "Put its .py in lib/, or install it with pip"
                + (f": try `{command}`." if name.startswith("adafruit_") else ".")
            )
    return (
        f"The module {name} is missing. If it is a library, put its .py in lib/ or install it "
        "with pip. If it is for hardware that is not simulated, catch the ImportError to run "
        "without it."
    )


class _Watching(SourceFileLoader):
    def exec_module(self, module: ModuleType) -> None:
        super().exec_module(module)
        scenes.watch(module)


class _SpecialCases:
    def __init__(self, finder: libraries.Finder) -> None:
        self._desktop_path = list(sys.path)
        self._libraries = finder

    def find_spec(self, name: str, path: Any = None, target: object = None) -> ModuleSpec | None:
        if name in _HARDWARE:
            raise ModuleNotFoundError(f"No module named {name!r}", name=name)
        if name == "ulab":  # numpy takes long to load, so only on demand
            return ModuleSpec(name, self)  # type: ignore[arg-type]
        if name == "asyncio":  # the one in a board's lib/ needs CircuitPython
            return PathFinder.find_spec(name, self._desktop_path)
        spec = self._libraries.find_spec(name)
        if name == scenes.MODULE and (spec := spec or PathFinder.find_spec(name, path)):
            spec.loader = _Watching(name, str(spec.origin))
        return spec

    def create_module(self, spec: ModuleSpec) -> None:
        """Use the default module, which `exec_module` replaces."""

    def exec_module(self, module: ModuleType) -> None:
        sys.modules.update(import_module(f"{standins.__name__}.ulab").MODULES)
