"""Stands in for `busio`."""

from __future__ import annotations

from typing import TYPE_CHECKING, Any

from ..pins import Device, Pin

if TYPE_CHECKING:
    from ...._plan.chain import Chain
    from ...._values import Timing


class SPI(Device):
    """Passes LED frames to its MOSI pin. Other writes are discarded, and reads get zeros."""

    def __init__(
        self,
        clock: Pin,
        MOSI: Pin | None = None,
        MISO: Pin | None = None,
        half_duplex: bool = False,
    ) -> None:
        super().__init__(clock)
        self.frequency = 250_000
        self._mosi: Any = MOSI
        self.data_pin_name = repr(MOSI)
        self._locked = False

    def try_lock(self) -> bool:
        was_locked, self._locked = self._locked, True
        return not was_locked

    def unlock(self) -> None:
        self._locked = False

    def configure(self, *, baudrate: int = 100_000, **mode: int) -> None:
        self.frequency = baudrate

    def write(self, buffer: Any, *, start: int = 0, end: int | None = None) -> None:
        """The bytes are discarded."""

    def readinto(self, buffer: Any, *, start: int = 0, end: int | None = None, **_: int) -> None:
        for at in range(len(buffer))[start:end]:
            buffer[at] = 0

    def open(self, chain: Chain) -> Timing:
        if not isinstance(self._mosi, Pin):
            raise ValueError("LEDs need the bus's data pin: use busio.SPI(clock, MOSI=pin)")
        return self._mosi.open(chain)

    def send(self, frame: bytearray) -> None:
        self._mosi.send(frame)

    def close(self) -> None:
        self._mosi.close()


class _Absent:
    """Libraries name these classes in annotations, so they must exist."""

    def __init__(self, *pins: Any, **settings: Any) -> None:
        raise RuntimeError(
            f"The simulated board has no {type(self).__name__}: "
            "catch this RuntimeError to run without that device"
        )


class I2C(_Absent):
    pass


class UART(_Absent):
    pass
