"""The core clock of a Raspberry Pi up to the 4, from which its SPI clock is divided."""

from __future__ import annotations

import os

from . import config_txt

CONFIG_FILES = ("/boot/firmware/config.txt", "/boot/config.txt")


def config_file() -> str:
    return next(filter(os.path.exists, CONFIG_FILES), CONFIG_FILES[0])


def core_mhz(as_shipped: tuple[int, int], model: str) -> tuple[int, int]:
    """The clock when busy and when idle."""
    settings = _from_firmware() or config_txt.read(config_file(), model)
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
    """The firmware's current settings, if `vcgencmd` is installed and permitted."""
    import subprocess

    settings = {}
    for name in ("core_freq", "core_freq_min", "core_freq_fixed", "force_turbo"):
        try:
            reply = subprocess.run(
                ["vcgencmd", "get_config", name], capture_output=True, text=True, timeout=5
            ).stdout
        except (OSError, subprocess.TimeoutExpired):
            return {}
        if found := config_txt.SETTING.fullmatch(reply):
            settings[name] = int(found[2])
    return settings
