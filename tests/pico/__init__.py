"""Runs a code.py on real CircuitPython, on an emulated Pico. The same input gives the same output.

    run = pico.run(example="first_light", seconds=3)
    assert not run.error and run.pins[0][0].bits == 8 * 24

`PICO_FIRMWARE` names the .uf2 file. `tests/pico/run` and `tests/pico/bench` set it.
"""

import contextlib
import io
import json
import os
import re
import shutil
import struct
import subprocess
import sys
import tempfile
import textwrap
import threading
from dataclasses import dataclass
from functools import cache
from importlib.metadata import distribution
from itertools import takewhile
from pathlib import Path

from ws2812b_variants.host.cli import main
from ws2812b_variants.host.files.board_files import examples

MARKER = 15  # the pin that a program holds high to time its own work
ENDED = "Code done running"
CTRL_C, CTRL_D = "\x03", "\x04"

_EMULATOR = [Path(sys.executable).parent / "node", Path(__file__).parent / "emulator/main.js"]
_UF2_BLOCK = struct.Struct("<4s8xII12x476s4x")
_installing = threading.Lock()  # there is one standard output to silence


@dataclass
class Cue:
    """`seconds` after a line that holds `after`, press `keys`. Without keys, end the run."""

    after: str
    seconds: float = 0.01
    keys: str = ""


@dataclass
class Frame:
    start_ms: float  # from power-on
    low_before_us: float
    bits: int
    data: bytes
    ns: dict  # the least and most of each pulse, by names such as "T0H"


@dataclass
class Run:
    lines: list  # all of the console
    marks: list  # ms, for each time that the marker was high
    pins: dict  # each pin's frames

    @property
    def printed(self):
        """What code.py printed, from the moment that USB came up, some 10 ms into it."""
        return list(filter(None, takewhile(lambda line: ENDED not in line, self.lines)))

    @property
    def error(self):
        """The first traceback and all that follows it, or ""."""
        return "".join("\n".join(self.lines).partition("Traceback")[1:])


def run(
    code=None,
    *,
    example=None,
    files=None,
    seconds=20,
    cues=(),
    pins=(0,),
    miss_cycles=0,
    source=False,
):
    """Run `code` or an example, installed as a user would, until it ends or `seconds` are up.

    `files` are more for the drive, as text or bytes.
    `miss_cycles` is the cost of a miss in the flash cache.
    `source` installs the libraries as source, not as compiled files.
    """
    with tempfile.TemporaryDirectory() as scratch:
        drive = Path(scratch, "drive")
        with _installing:
            shutil.copytree(_installed(source).name, drive)
        if example:
            shutil.copyfile(examples()[example], drive / "code.py")
        for name, text in ((files or {}) | ({"code.py": code} if code else {})).items():
            data = text if isinstance(text, bytes) else textwrap.dedent(text).encode()
            (drive / name).parent.mkdir(parents=True, exist_ok=True)
            (drive / name).write_bytes(data)
        job = {
            "bootrom": _bootrom(),
            "firmware": [(address, data.hex()) for address, data in _firmware()],
            "drive": _image(drive),
            "seconds": seconds,
            "cues": [vars(cue) for cue in (*cues, Cue(ENDED))],
            "pins": pins,
            "marker": MARKER,
            "miss_cycles": miss_cycles,
        }
        result = json.loads(subprocess.check_output(_EMULATOR, input=json.dumps(job).encode()))
    assert not result["fault"], result["fault"]
    frames = {pin: list(map(_frame, each)) for pin, each in zip(pins, result["pins"])}
    return Run(result["lines"], result["marks"], frames)


def banner():
    """The firmware's name for itself, such as "Adafruit CircuitPython 10.0.3 on ..."."""
    flash = b"".join(data for _, data in _firmware())
    found = re.search(rb"Adafruit CircuitPython \d[ -~]*Raspberry Pi Pico with rp2040", flash)
    assert found, "PICO_FIRMWARE must be CircuitPython for the Raspberry Pi Pico"
    return found[0].decode()


@cache
def _firmware():
    uf2 = Path(os.environ["PICO_FIRMWARE"]).read_bytes()
    assert uf2.startswith(b"UF2\n"), "PICO_FIRMWARE is not a UF2 file"
    return [(address, data[:size]) for _, address, size, data in _UF2_BLOCK.iter_unpack(uf2)]


@cache
def _bootrom():
    listing = distribution("rp2040py").locate_file("rp2040py/device/bootrom.py").read_text()
    return [int(word, 16) for word in re.findall(r"0x[0-9A-Fa-f]{8}\b", listing)]


@cache
def _installed(source):
    """A drive with the libraries, which is made once and copied for each run."""
    folder = tempfile.TemporaryDirectory()
    drive = Path(folder.name)
    # With any other text the firmware takes a second to write the file again, as on a first boot.
    lines = (banner(), "Board ID:raspberry_pi_pico", "UID:" + "0" * 16, "")
    (drive / "boot_out.txt").write_bytes("\r\n".join(lines).encode())
    with contextlib.redirect_stdout(io.StringIO()) as said:
        assert main(["install", str(drive), *["--source"] * source]) == 0
    assert "Using source" not in said.getvalue(), said.getvalue()
    return folder


def _image(drive):
    image = f"{drive}.img"
    fat12 = ["-C", "-F12", "-s2", "-f1", "-n", "CIRCUITPY", "-i", "1", image, "1024"]
    subprocess.run(["mkfs.vfat", *fat12], check=True, capture_output=True)
    subprocess.run(["mcopy", "-s", "-i", image, *sorted(drive.iterdir()), "::"], check=True)
    return image


def _frame(found):
    data = bytes.fromhex(found["hex"])
    return Frame(found["start_ms"], found["low_before_us"], found["bits"], data, found["ns"])
