import fake_time
import hardware

Pin = hardware.Pin
delay_us = fake_time.advance


class _Processor:
    @property
    def frequency(self):
        return hardware.cpu_hz


cpu = _Processor()
nvm = bytearray(b"\xff" * 16)  # as it is when erased
