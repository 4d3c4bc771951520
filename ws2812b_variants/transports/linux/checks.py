"""Whether Linux is set up to send a chain's frames, with the cure if not. It changes nothing."""

from __future__ import annotations

import os
from typing import TYPE_CHECKING, Any, NamedTuple

from . import raspberry_pi

if TYPE_CHECKING:
    from ..._plan.blinka_boards import Board
    from ..._plan.chain import Chain
    from ..._plan.spi import Plan

BUFSIZ_FILE = "/sys/module/spidev/parameters/bufsiz"
DEFAULT_BUFSIZ = 4096
INSTALL_PIO = "pip install --pre adafruit-blinka-raspberry-pi5-rp1pio"
_ALIGNMENT = 128  # arm64 rounds a transfer up to this before it compares


class ClockFault(NamedTuple):
    text: str
    cure: str


def device(number: Any) -> str:
    bus, select = number if isinstance(number, tuple) else (number, 0)
    return f"/dev/spidev{bus}.{select}"


def require_device(number: Any, board: Board) -> None:
    path = device(number)
    if not os.path.exists(path):
        raise FileNotFoundError(
            f"SPI is not enabled: there is no {path}. {enabling(number, board)}"
        )
    if not os.access(path, os.R_OK | os.W_OK):
        raise PermissionError(f"No permission to use {path}. {_permission_cure(path)}")


def enabling(number: Any, board: Board) -> str:
    if not (board.core_mhz or board.rp1):
        return "Enable spidev with your board's overlay tool, such as armbian-config, and reboot."
    line = f"dtoverlay=spi{number}-1cs{'-pi5' * (board.rp1 and number > 1)}"
    return (
        f"Add `{line if number else 'dtparam=spi=on'}` to {raspberry_pi.config_file()}, and reboot."
    )


def _permission_cure(path: str) -> str:
    import grp

    try:
        group = grp.getgrgid(os.stat(path).st_gid).gr_name
    except (KeyError, OSError):
        group = "root"
    if group != "root":
        return f"Run `sudo usermod -aG {group} $USER`, and log in again."
    return (
        'Put `SUBSYSTEM=="spidev", GROUP="spi", MODE="0660"` in /etc/udev/rules.d/50-spi.rules, '
        + "run `sudo groupadd -f spi && sudo usermod -aG spi $USER`, and reboot."
    )


def bufsiz() -> int:
    try:
        with open(BUFSIZ_FILE, encoding="ascii") as file:
            return int(file.read())
    except (OSError, ValueError):
        return DEFAULT_BUFSIZ


def _usable(size: int) -> int:
    return max(1, size // _ALIGNMENT * _ALIGNMENT)


def adapt(board: Board, number: Any) -> ClockFault | None:
    """Give `board.spi` this machine's clock and `bufsiz`, and return any fault of that clock."""
    board.spi.buffer_bytes = _usable(bufsiz())
    if not board.core_mhz:
        return None
    board.use_bus(number)
    busy, idle = raspberry_pi.core_mhz(board.core_mhz, board.model)
    board.spi.parents = (busy * 1_000_000,)
    if busy == idle:
        return None
    return ClockFault(
        f"core clock falls from {busy} to {idle} MHz when idle, and then black can be "
        "read as full white, whatever the current limit",
        raspberry_pi.core_cure(board.core_mhz),
    )


def bufsiz_cure(board: Board, size: int) -> str:
    setting = f"spidev.bufsiz={max(65_536, 1 << (size - 1).bit_length())}"
    place = "the kernel command line"
    if board.core_mhz or board.rp1:
        place = f"the one line of {os.path.dirname(raspberry_pi.config_file())}/cmdline.txt"
    return f"Add `{setting}` to {place}, and reboot."


def require_bufsiz(chain: Chain, board: Board, chosen: Plan) -> None:
    size = bufsiz()
    if not chosen.fits(_usable(size)):
        raise ValueError(
            f"{chain.n} pixels take {chosen.size} bytes, and spidev's bufsiz of {size} holds "
            + f"{chosen.most_pixels(_usable(size))} pixels. {bufsiz_cure(board, chosen.size)}"
        )
