"""SPI and `neopixel_write` on the microcontrollers' ports."""

import pytest

from tests import vm, wire

RGB = bytes([0x00, 0xFF, 0xA5, 0x5A, 0x80, 0x01])


def on(port, program):
    return f"""
        import hardware
        hardware.become({port!r})
        import board, busio
        from ws2812b_variants import WS2812B, TimingError{program}"""


@pytest.mark.parametrize(
    ("port", "pin", "gap", "parts"),
    [
        ("ESP32S3", "board.MOSI", 0, wire.PARTS),
        ("samd21", "board.MOSI", 0, wire.PARTS),
        ("samd51", "bus()", 0, wire.PARTS),
        ("nRF52840", "board.MOSI", 0, wire.PARTS[:4]),
        ("STM32F405", "board.MOSI", 0, ["XL_3332"]),
        ("rp2040", "bus()", 2, wire.PARTS[:4]),
    ],
)
def test_spi_goes_by_the_rate_that_the_port_reports(port, pin, gap, parts):
    program = f"""
        def bus():
            return hardware.buses[0] if hardware.buses else busio.SPI(board.SCK, board.MOSI)
        for part in {parts}:
            with WS2812B({pin}, 2, variant=part, strict=True) as strip:
                strip.blit({RGB})
                report(hardware.writes[-1])
        report([len(hardware.claimed), hardware.buses[-1].locked])
        """
    *writes, state = vm.run(on(port, program))
    read = [wire.read(wire.spi_runs(w[2], w[0], gap), part) for part, w in zip(parts, writes)]
    assert read == [wire.grb(RGB)] * len(parts)
    assert state == [0 if pin == "board.MOSI" else 2, False]


@pytest.mark.parametrize(
    ("port", "part", "says"),
    [
        ("ESP32S3", "XL_1615", ["T0L is 988 ns", "Only a low time is short", "(spare_pin, MOSI"]),
        ("samd51", "XL_3332", ["T1H is 688 ns, 212 under", "likely to be wrong", "board.MOSI"]),
        ("nRF52840", "WS2812B_2020_V6", ["T1L is 500 ns", "No pin of this board"]),
        ("mimxrt10xx", "XL_1615", ["T0H is 440 ns, 90 over", "may meet the sheet"]),
        ("spresense", "XL_1615", ["not known"]),
    ],
)
def test_neopixel_write_is_held_against_the_sheet(port, part, says):
    program = f"""
        try:
            WS2812B(board.D5, 1, variant={part!r}, strict=True)
        except TimingError as error:
            print("Raised:", error, list(hardware.claimed))
        strip = WS2812B(board.D5, 1, variant={part!r})
        strip.fill(0x010203)
        strip.show()
        WS2812B(board.D6, 1)
        print(hardware.writes[0])
        """
    raised, warned, sent = vm.output(on(port, program)).splitlines()
    assert all(words in warned for words in says)
    assert raised == warned.replace("Warning:", "Raised:") + " []"
    assert sent == "('neopixel_write', 'D5', [2, 1, 3])"


def test_fast_lets_neopixel_write_meet_the_xinglight_limits():
    program = """
        report(WS2812B(board.D5, 1, variant="XL_1615", fast=True, strict=True).timing.transport)
        """
    assert vm.run(on("ESP32S3", program)) == ["neopixel_write"]


def test_mosi_falls_to_neopixel_write_when_spi_is_worse_or_too_short():
    program = """
        strip = WS2812B(board.MOSI, 400, variant="XL_1615")
        report([strip.timing.transport, list(hardware.claimed)])
        strip.deinit()
        try:
            WS2812B(busio.SPI(board.SCK, board.MOSI), 400, variant="XL_1615")
        except ValueError as error:
            print(error)
        """
    warned, chosen, refused = vm.output(on("nRF52840", program)).splitlines()
    assert "for up to 335 pixels" in warned
    assert chosen == 'report: ["neopixel_write", ["MOSI"]]'
    assert "8192 bytes without a pause, which is 335 pixels" in refused
    program = """
        report(WS2812B(board.MOSI, 1, variant="WS2812B_2020_V6").timing.transport)
        """
    assert vm.run(on("nRF52840", program)) == ["neopixel_write"]


def test_a_failed_write_unlocks_the_bus():
    program = """
        strip = WS2812B(board.MOSI, 1)
        hardware.buses[0].fails = True
        try:
            strip.show()
        except OSError:
            report(hardware.buses[0].locked)
        hardware.buses[0].fails = False
        strip.show()
        report(len(hardware.writes))
        """
    assert vm.run(on("samd51", program)) == [False, 1]


def test_a_pin_in_use_is_named():
    program = """
        busio.SPI(board.SCK, board.MOSI)
        try:
            WS2812B(board.MOSI, 1)
        except ValueError as error:
            report(str(error))
        """
    assert vm.run(on("samd51", program))[0].startswith("MOSI in use: deinit()")


@pytest.mark.parametrize("module", ["spi", "spi_encoder"])
def test_running_out_of_memory_at_an_import_frees_the_bus(module):
    program = f"""
        class Exhausted:
            def __getattr__(self, name):
                raise MemoryError
        sys.modules["ws2812b_variants.transports.{module}"] = Exhausted()
        try:
            WS2812B(board.MOSI, 8)
        except MemoryError as error:
            report([str(error)[:17], len(hardware.buses), list(hardware.claimed)])
        """
    assert vm.run(on("samd51", program)) == [["Too little memory", 1, []]]
