"""Which way a pin goes under Blinka: the Pi 5's PIO, `neopixel_write`, and USB adapters."""

import sys
from importlib.machinery import ModuleSpec
from types import ModuleType, SimpleNamespace
from unittest.mock import MagicMock

import pytest

from tests import wire
from ws2812b_variants import WS2812B, XL_1615, XL_3332
from ws2812b_variants._plan.chain import Chain
from ws2812b_variants.host.diagnosis import named_boards, this_board

from .emulator import pio_runs

RGB = bytes([0x00, 0xFF, 0xA5, 0x5A, 0x80, 0x01])


@pytest.fixture
def clock(monkeypatch):
    clock = SimpleNamespace(now=0.0)
    monkeypatch.setattr("time.monotonic", lambda: clock.now)
    monkeypatch.setattr("time.sleep", lambda seconds: setattr(clock, "now", clock.now + seconds))
    return clock


@pytest.fixture
def rp1pio(monkeypatch, clock):
    """Stands in for `adafruit_rp1pio`, faults included, with one state machine free."""
    module = ModuleType("adafruit_rp1pio")
    module.__spec__ = ModuleSpec(module.__name__, None)
    module.running = None

    class StateMachine:
        def __init__(self, program, frequency, *, init, first_sideset_pin, **shifting):
            if module.running:
                raise RuntimeError("No state machine available")
            assert init.typecode == "H" and 200_000_000 % frequency == 0
            self.program, self.frequency, self.writes = program, frequency, []
            module.running = self

        def write(self, buffer):
            self.writes.append((clock.now, bytes(buffer[:16_383])))

        def deinit(self):
            self.ended = clock.now
            module.running = None

    module.StateMachine = StateMachine
    monkeypatch.setitem(sys.modules, module.__name__, module)
    return module


@pytest.mark.parametrize("part", wire.PARTS)
@pytest.mark.parametrize("fast", [False, True])
def test_pio_on_the_pi_5_is_in_spec_and_waits_for_its_fifo(linux, rp1pio, part, fast):
    with WS2812B(linux("pi5").board.D18, 2, variant=part, fast=fast, strict=True) as strip:
        machine = rp1pio.running
        strip.blit(RGB)
    (first_at, frame), (second_at, _) = machine.writes
    runs = pio_runs(machine.program, frame, machine.frequency)
    assert wire.read(runs, part, fast, resets=False) == wire.grb(RGB)
    needed_ns = 17 * 8 * strip.timing.period + wire.SHEETS[part]["reset"][0]
    assert min(second_at - first_at, machine.ended - second_at) * 1e9 >= needed_ns
    assert not fast or 1024 * 24 * strip.timing.period + needed_ns < 1e9 / 30


def test_what_pio_on_the_pi_5_cannot_take_goes_to_spi_or_is_refused(linux, rp1pio):
    board = linux("pi5").board
    with pytest.raises(ValueError, match="at most 5461 pixels"):
        WS2812B(board.D18, 5462)
    assert WS2812B(board.D18, 5461).timing.transport == "PIO"
    with pytest.raises(RuntimeError, match=r"No state machine available.*board\.MOSI"):
        WS2812B(board.D17, 1)
    assert WS2812B(board.MOSI, 1).timing.transport == "SPI"


@pytest.mark.parametrize(("n", "transport"), [(5461, "PIO"), (5462, "SPI")])
def test_doctor_and_the_driver_take_the_same_route(linux, rp1pio, n, transport):
    board, chain = linux("pi5", bufsiz=1 << 20).board, Chain(XL_3332, n)
    timing = WS2812B(board.MOSI, n, variant=XL_3332).timing
    assert timing.transport == transport
    assert str(this_board.diagnose(chain, "MOSI").timing) == str(timing)
    assert str(named_boards.diagnose("pi5-pio", chain, "MOSI").timing) == str(timing)


@pytest.mark.parametrize(
    ("model", "pin", "message"),
    [
        ("pi5", "D18", r"board\.D18 needs PIO: run `pip install .*-rp1pio`.*board\.MOSI"),
        ("pi4", "D17", r"board\.D17 cannot drive LEDs.*board\.MOSI, board\.D2,"),
        ("pi4", "MOSI_1", r"cannot drive LEDs.*board\.MOSI"),
        ("orangepi", "PA6", r"board\.PA6 cannot drive LEDs.*board\.MOSI"),
        ("agnostic", "NEOPIXEL", r"no board that can drive LEDs.*Simulator\(\)"),
    ],
)
def test_a_pin_that_cannot_do_it_names_those_that_can(linux, model, pin, message):
    with pytest.raises((ValueError, RuntimeError), match=message):
        WS2812B(getattr(linux(model).board, pin), 8)


@pytest.mark.parametrize(
    ("pin", "bus"), [("MOSI", 0), ("D20", 1), ("D2", 2), ("D6", 3), ("D14", 5)]
)
def test_a_pi_5_opens_the_bus_that_the_kernel_has_on_the_pin(linux, pin, bus):
    pi = linux("pi5")
    WS2812B(getattr(pi.board, pin), 1).fill(9)
    assert [each.device for each in pi.transfers] == [f"/dev/spidev{bus}.0"]


def test_a_bus_that_blinka_has_on_the_wrong_pin_of_a_pi_5_is_refused(linux):
    board = linux("pi5").board
    import busio

    with pytest.raises(ValueError, match=r"give the strip board\.D2 itself"):
        WS2812B(busio.SPI(board.D3, board.D2), 8)


@pytest.mark.parametrize("part", wire.PARTS[:4])
@pytest.mark.parametrize(("pin", "bus"), [("D2", 3), ("D6", 4), ("D14", 5)])
def test_a_pi_4s_other_buses_are_solved_for_their_idle_clock(linux, part, pin, bus):
    pi = linux()
    WS2812B(getattr(pi.board, pin), 2, variant=part, strict=True).blit(RGB)
    ((device, data, hz),) = pi.transfers
    assert wire.read(wire.spi_runs(data, hz, gap=1), part) == wire.grb(RGB)
    assert device == f"/dev/spidev{bus}.0"


def test_a_bus_without_dma_is_refused(linux):
    board = linux().board
    import busio

    with pytest.raises(ValueError, match=r"no DMA.*board\.MOSI"):
        WS2812B(busio.SPI(board.SCLK_1, board.MOSI_1), 8)


def test_d18_on_a_pi_4_works_as_root_and_points_to_mosi(linux, monkeypatch, clock):
    board = linux().board
    monkeypatch.setattr("os.geteuid", lambda: 1000)
    with pytest.raises(PermissionError, match=r"sudo, or use board\.MOSI"):
        WS2812B(board.D18, 2)

    ws = MagicMock(WS2811_SUCCESS=0, WS2811_STRIP_RGB=1)
    ws.ws2811_init.return_value = ws.ws2811_render.return_value = 0
    ws.ws2811_channel_t_gpionum_get.return_value = 18
    ws.ws2811_channel_t_strip_type_get.return_value = 1
    monkeypatch.setitem(sys.modules, "_rpi_ws281x", ws)
    monkeypatch.setattr(type(board.D18), "_open_chip", lambda pin: MagicMock())
    monkeypatch.setattr("os.geteuid", lambda: 0)
    with pytest.warns(RuntimeWarning, match=r"T0H is 417 ns.*likely to be wrong.*board\.MOSI"):
        strip = WS2812B(board.D18, 2, variant=XL_1615, max_current_ma=20)
    strip.fill(0x010203)
    strip.fill(0xFFFFFF)
    strip.deinit()
    assert ws.ws2811_led_set.call_args_list[0].args[1:] == (0, 0x020103)
    assert (ws.ws2811_init.call_count, ws.ws2811_render.call_count) == (1, 3)


@pytest.mark.parametrize("part", wire.PARTS)
def test_an_ft232h_is_asked_only_for_rates_that_it_has(linux, monkeypatch, part):
    controller = MagicMock(PAYLOAD_MAX_LENGTH=65_280)
    monkeypatch.setattr("pyftdi.spi.SpiController", lambda cs_count: controller)
    monkeypatch.setattr("pyftdi.i2c.I2cController", MagicMock)
    board = linux("ft232h").board
    WS2812B(board.MOSI, 2, variant=part, strict=True).blit(RGB)
    port = controller.get_port()
    request = port.set_frequency.call_args.args[0]
    rates = (base / n for base in (30e6, 6e6) for n in range(1, 99))
    hz = min(rates, key=lambda rate: abs(rate - request))
    ((data,), _), *others = port.write.call_args_list
    assert (wire.read(wire.spi_runs(data, hz), part), others) == (wire.grb(RGB), [])
    with pytest.raises(ValueError, match="65280 bytes"):
        WS2812B(board.MOSI, 6000, variant=part)
    with pytest.raises(ValueError, match=r"board\.C0 cannot drive LEDs.*board\.MOSI"):
        WS2812B(board.C0, 1)


def test_u2if_takes_spi_for_what_fits_one_usb_report(linux, monkeypatch, clock):
    device = MagicMock()
    module = "adafruit_blinka.microcontroller.rp2040_u2if.rp2040_u2if"
    board = linux("u2if").board
    for name in ("spi_set_port", "spi_configure", "spi_write", "neopixel_write", "gpio_init_pin"):
        monkeypatch.setattr(sys.modules[module].rp2040_u2if, name, getattr(device, name))
    WS2812B(board.MOSI, 2, variant=XL_3332, strict=True).blit(RGB)
    data, request = device.spi_write.call_args.args[0], device.spi_configure.call_args.args[0]
    runs = wire.spi_runs(b"\0" + data, 125e6 / (2 * -(-125e6 // (2 * request))), gap=2)
    assert len(data) <= 61 and wire.read(runs, "XL_3332", resets=False) == wire.grb(RGB)
    with pytest.warns(RuntimeWarning, match=r"not known.*up to \d pixels"):
        WS2812B(board.MOSI, 60, variant=XL_3332).fill(0x010203)
    assert device.neopixel_write.call_args.args[1] == [0, 3, 1, 2] * 60  # as Blinka packs GRB
