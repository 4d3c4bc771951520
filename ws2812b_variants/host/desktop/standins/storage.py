"""Stands in for `storage`. The program's folder is the drive, and it starts writable."""

from __future__ import annotations

import builtins
import errno
import os
from pathlib import Path
from typing import Any

from ..link import warn_once


class VfsFat:
    def __init__(self, block_device: Any) -> None:
        self.label, self.readonly = "CIRCUITPY", False


_drive = VfsFat(None)


def getmount(mount_path: str) -> VfsFat:
    if mount_path != "/":
        raise OSError(errno.EINVAL, 'The simulated board has only the drive "/"', mount_path)
    return _drive


def remount(
    mount_path: str, readonly: bool = False, *, disable_concurrent_write_protection: bool = False
) -> None:
    getmount(mount_path).readonly = bool(readonly)
    _belongs_in_boot("remount")


def disable_usb_drive() -> None:
    _belongs_in_boot("disable_usb_drive")


def enable_usb_drive() -> None:
    _belongs_in_boot("enable_usb_drive")


def mount(filesystem: VfsFat, mount_path: str, *, readonly: bool = False) -> None:
    raise OSError(errno.ENODEV, "The simulated board has no SD card: catch this OSError")


def umount(mount: str | VfsFat) -> None:
    raise OSError(errno.EINVAL, "The simulated board has nothing to unmount")


def erase_filesystem(extended: bool | None = None) -> None:
    raise RuntimeError("The drive is your own folder here, so it is not erased: remove this call")


def install(folder: Path) -> None:
    """On a board, "layout.json" and "/layout.json" are both beside code.py."""
    os.chdir(folder)
    desktop_open = builtins.open

    def board_open(file: Any, mode: str = "r", *args: Any, **settings: Any) -> Any:
        if isinstance(file, str):
            on_drive = folder / file.lstrip("/")
            if on_drive.parent.is_dir():
                if _drive.readonly and set(mode) & set("wax+"):
                    raise OSError(errno.EROFS, "Read-only filesystem", file)
                file = on_drive if file.startswith("/") else file
        return desktop_open(file, mode, *args, **settings)

    builtins.open = board_open


def _belongs_in_boot(name: str) -> None:
    warn_once(f"On a board that is plugged into a computer, storage.{name}() belongs in boot.py.")
