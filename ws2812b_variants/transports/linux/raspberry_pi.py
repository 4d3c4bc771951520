"""The core clock of a Raspberry Pi up to the 4, from which its SPI clock is divided."""

from __future__ import annotations

import os
import re

CONFIG_FILES = ("/boot/firmware/config.txt", "/boot/config.txt")
_SETTING = re.compile(r"\s*(\w+)\s*=\s*(\d+)\s*(#.*)?")
_SECTION = re.compile(r"\s*\[(.*?)\]")


def config_file() -> str:
    return next(filter(os.path.exists, CONFIG_FILES), CONFIG_FILES[0])


def core_mhz(as_shipped: tuple[int, int]) -> tuple[int, int]:
    """The clock when busy and when idle."""
    settings = _from_firmware() or _from_config(as_shipped)
    busy = settings.get("core_freq") or as_shipped[0]
    if settings.get("core_freq_fixed") or settings.get("force_turbo"):
        return busy, busy
    return busy, min(busy, settings.get("core_freq_min") or as_shipped[1])


def steady_mhz(as_shipped: tuple[int, int]) -> int:
    """The rate to fix the clock at. Boards before the Pi 4 drop to 250 for the UART anyway."""
    return 500 if as_shipped[0] >= 500 else 250


def core_cure(as_shipped: tuple[int, int]) -> str:
    mhz = steady_mhz(as_shipped)
    return (
        f"Add the lines `core_freq={mhz}` and `core_freq_min={mhz}` to the end of "
        + f"{config_file()}, under `[all]`, and reboot."
    )


def _from_firmware() -> dict[str, int]:
    """What is in force, if `vcgencmd` is there and may be used."""
    import subprocess

    settings = {}
    for name in ("core_freq", "core_freq_min", "core_freq_fixed", "force_turbo"):
        try:
            reply = subprocess.run(
                ["vcgencmd", "get_config", name], capture_output=True, text=True, timeout=5
            ).stdout
        except (OSError, subprocess.TimeoutExpired):
            return {}
        if found := _SETTING.fullmatch(reply):
            settings[name] = int(found[2])
    return settings


def _from_config(as_shipped: tuple[int, int]) -> dict[str, int]:
    """What config.txt says outside the sections that are for other models."""
    ours = {500: ("pi4", "pi400", "cm4"), 400: ("pi3", "pi0", "pi02", "pi0w")}
    sections = ("all", *ours.get(as_shipped[0], ("pi1", "pi2")))
    settings, applies = {}, True
    try:
        with open(config_file(), encoding="utf-8-sig", errors="replace") as file:
            for line in file:
                if section := _SECTION.match(line):
                    applies = section[1].lower() in sections
                elif applies and (found := _SETTING.fullmatch(line.rstrip())):
                    settings[found[1].lower()] = int(found[2])
    except OSError:
        pass
    return settings
