"""The folder in which the command keeps what outlives a run."""

from __future__ import annotations

import os
import sys
from pathlib import Path


def folder() -> Path:
    if given := os.environ.get("STATE_DIRECTORY"):  # by systemd
        return Path(given.split(":")[0])
    home = os.environ.get("XDG_STATE_HOME")
    if not home and sys.platform == "win32":
        home = os.environ.get("LOCALAPPDATA")
    return Path(home or Path.home() / ".local" / "state") / "ws2812b"
