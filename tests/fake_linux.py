"""Real Blinka, told that it is on a given board, over a spidev and a firmware of our own."""

import ctypes
import errno
import fcntl
import importlib
import os
import struct
import sys
from collections import namedtuple
from importlib.machinery import ModuleSpec
from unittest.mock import MagicMock

from ws2812b_variants.transports.linux import checks, raspberry_pi

Model = namedtuple("Model", "board chip parent_hz step", defaults=(0, 2))
MODELS = {
    "pi3": Model("RASPBERRY_PI_3B", "BCM2XXX", 250_000_000),
    "pi4": Model("RASPBERRY_PI_4B", "BCM2XXX", 500_000_000),
    "pi5": Model("RASPBERRY_PI_5", "BCM2XXX", 200_000_000),
    "orangepi": Model("ORANGE_PI_PC", "SUN8I", 24_000_000),
    "beaglebone": Model("BEAGLEBONE_BLACK", "AM33XX", 48_000_000, 1),
    "ft232h": Model("FTDI_FT232H", "FT232H"),
    "u2if": Model("PICO_U2IF", "RP2040_U2IF"),
    "agnostic": Model("OS_AGNOSTIC_BOARD", "OS_AGNOSTIC"),
    "desktop": Model("GENERIC_LINUX_PC", "GENERIC_X86"),
}
Transfer = namedtuple("Transfer", "device data hz")

_MESSAGE = 0x40206B00
_SET_SPEED = 0x40046B04
_BOUND_TO_A_BOARD = (
    "adafruit_blinka adafruit_bus_device Adafruit_PureIO board busio digitalio microcontroller "
    "neopixel neopixel_spi neopixel_write ws2812b_variants.transports.native "
    "ws2812b_variants.transports.powered"
)


def forget_blinka():
    """Unload what is bound to one board, and return it."""
    roots = tuple(f"{name}." for name in _BOUND_TO_A_BOARD.split())
    return {name: sys.modules.pop(name) for name in [*sys.modules] if f"{name}.".startswith(roots)}


class FakeLinux:
    """`patch` is a `pytest.MonkeyPatch`, and `folder` stands for /sys, /boot and the PATH."""

    def __init__(self, patch, folder, model="pi4", bufsiz=65536, config=None, firmware=None):
        self.model = MODELS[model]
        self.bufsiz = bufsiz
        self.transfers = []
        self.enabled = True
        self.permitted = True
        self.failure = None  # an errno for the next transfer
        self.on_transfer = self._record
        self._devices = {}
        self._speeds = {}

        patch.setenv("BLINKA_FORCEBOARD", self.model.board)
        patch.setenv("BLINKA_FORCECHIP", self.model.chip)
        patch.setenv("BLINKA_SKIP_DEPENDENCY_CHECK", "1")  # or it offers to run pip
        patch.setenv("PATH", str(folder))
        self._lay_out(patch, folder, config, firmware)
        self._divert_spidev(patch)
        for library in ("Adafruit_BBIO", "hid"):  # Blinka imports these for their boards
            patch.setitem(sys.modules, library, MagicMock(__spec__=ModuleSpec(library, None)))
        patch.setattr("adafruit_platformdetect.board.Board.any_raspberry_pi", model[:2] == "pi")
        forget_blinka()
        self.board = importlib.import_module("board")

    @property
    def open_devices(self):
        return list(self._devices.values())

    def real_hz(self, request):
        parent, step = self.model.parent_hz, self.model.step
        return parent / (step * -(-parent // (step * request)))

    def _lay_out(self, patch, folder, config, firmware):
        mhz = self.model.parent_hz // 1_000_000
        steady = f"core_freq={mhz}\ncore_freq_min={mhz}\n"
        (folder / "bufsiz").write_text(f"{self.bufsiz}\n")
        (folder / "config.txt").write_bytes(steady.encode() if config is None else config)
        patch.setattr(checks, "BUFSIZ_FILE", str(folder / "bufsiz"))
        patch.setattr(raspberry_pi, "CONFIG_FILES", (str(folder / "config.txt"),))
        if firmware is not None:
            cases = "".join(f"{name}) echo $2={value};; " for name, value in firmware.items())
            (folder / "vcgencmd").write_text(f"#!/bin/sh\ncase $2 in {cases}*) echo $2=0;; esac\n")
            (folder / "vcgencmd").chmod(0o755)

    def _divert_spidev(self, patch):
        exists, access, open_, close, ioctl = (
            os.path.exists,
            os.access,
            os.open,
            os.close,
            fcntl.ioctl,
        )

        def ours(path):
            return str(path).startswith("/dev/spidev")

        def fake_open(path, *args, **options):
            handle = open_(os.devnull if ours(path) else path, *args, **options)
            if ours(path):
                self._devices[handle] = path
            return handle

        def fake_close(handle):
            self._devices.pop(handle, None)
            close(handle)

        def fake_ioctl(handle, *args):
            return (self._ioctl if handle in self._devices else ioctl)(handle, *args)

        patch.setattr(os.path, "exists", lambda path: self.enabled if ours(path) else exists(path))
        patch.setattr(
            os,
            "access",
            lambda path, *a, **k: self.permitted if ours(path) else access(path, *a, **k),
        )
        patch.setattr(os, "open", fake_open)
        patch.setattr(os, "close", fake_close)
        patch.setattr(fcntl, "ioctl", fake_ioctl)

    def _ioctl(self, handle, request, argument, mutate=True):
        if request == _SET_SPEED:
            (self._speeds[handle],) = struct.unpack("=I", argument)
        elif request == _MESSAGE:
            address, _, length, speed = struct.unpack_from("=QQII", argument)
            if -(-length // 128) * 128 > self.bufsiz:
                self.failure = errno.EMSGSIZE
            if self.failure:
                failure, self.failure = self.failure, None
                raise OSError(failure, os.strerror(failure))
            self.on_transfer(handle, address, length, speed or self._speeds[handle])
        return 0

    def _record(self, handle, address, length, speed):
        data = ctypes.string_at(address, length)
        self.transfers.append(Transfer(self._devices[handle], data, self.real_hz(speed)))
