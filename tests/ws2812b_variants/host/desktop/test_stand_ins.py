import pytest

from tests.animations.conftest import clock  # noqa: F401
from ws2812b_variants import WS2812B, XL_1615, MultiStrip
from ws2812b_variants.host.desktop import link, pins
from ws2812b_variants.host.desktop.standins import (
    analogio,
    board,
    busio,
    digitalio,
    microcontroller,
    neopixel,
    neopixel_write,
    touchio,
)


@pytest.fixture(autouse=True)
def told(monkeypatch, clock):  # noqa: F811
    """A fresh board, and the messages that it sends."""
    messages = []
    monkeypatch.setattr(link, "tell", lambda *message: messages.append(message))
    monkeypatch.setattr("time.monotonic", lambda: clock.ns / 1e9)
    monkeypatch.setattr("time.sleep", clock.sleep)
    monkeypatch.setattr(pins, "_wires", pins.Wires())
    pins.named.cache_clear()
    board.SPI.cache_clear()
    return messages


def test_a_name_is_always_the_same_pin():
    assert board.EXTERNAL_NEOPIXELS is microcontroller.pin.EXTERNAL_NEOPIXELS is not board.D6
    assert board.SPI() is board.SPI()
    assert {"D6", "GP0", "NEOPIXEL"} < set(dir(board))


@pytest.mark.parametrize("name", ["d6", "DISPLAY", "__path__"])
def test_what_is_not_a_pin_is_absent(name):
    assert not hasattr(board, name)


def test_a_pin_has_one_user_at_a_time():
    with neopixel.NeoPixel(board.MOSI, 1):
        for second in (digitalio.DigitalInOut, lambda _: WS2812B(board.SPI(), 1)):
            with pytest.raises(ValueError, match=r"board\.MOSI in use: call deinit"):
                second(board.MOSI)
    with digitalio.DigitalInOut(board.MOSI), pytest.raises(ValueError, match="in use"):
        neopixel.NeoPixel(board.MOSI, 1)
    assert len(WS2812B(board.SPI(), 2)) == 2


def test_neopixel_keeps_its_arguments_and_takes_no_others(told):
    neopixel.NeoPixel(board.D6, 1, brightness=0.5, pixel_order=neopixel.GRBW)[0] = (2, 4, 6, 8)
    assert told[-1] == ("frame", "board.D6", bytes([2, 1, 3, 4]))
    with pytest.raises(TypeError, match="gamma"):
        neopixel.NeoPixel(board.D5, 1, gamma=2)


def test_a_short_neopixel_write_leaves_the_other_pixels(told):
    line = digitalio.DigitalInOut(board.D6)
    for data in (b"abcdef", b"xyz!", b""):
        neopixel_write.neopixel_write(line, data)
    assert [kind for kind, *_ in told if kind != "input"] == ["strip", "frame", "frame"]
    assert told[-1][2] == b"xyzdef"
    with pytest.raises(TypeError, match="DigitalInOut"):
        neopixel_write.neopixel_write(board.D5, b"abc")


@pytest.mark.parametrize("lines", [1, 3])
def test_frames_go_no_faster_than_one_wire(clock, lines):  # noqa: F811
    strips = [WS2812B(pins.named(f"D{at}"), 500, variant=XL_1615) for at in range(lines)]
    pixels = MultiStrip(*strips)
    for _ in range(11):
        pixels.show()
    assert sum(clock.sleeps) == pytest.approx(10 / strips[0].timing.max_fps)


@pytest.mark.parametrize(
    ("pull", "level"), [(digitalio.Pull.UP, True), (digitalio.Pull.DOWN, False), (None, True)]
)
def test_a_button_is_at_rest(pull, level):
    button = digitalio.DigitalInOut(board.BUTTON)
    button.switch_to_input(pull)
    assert button.value is level


def test_only_an_output_takes_a_value():
    led = digitalio.DigitalInOut(board.LED)
    with pytest.raises(AttributeError, match="switch_to_output"):
        led.value = True
    led.direction = digitalio.Direction.OUTPUT
    assert led.value is False
    led.value = 1
    assert led.value is True


def test_knobs_and_pads_are_at_rest():
    pad = touchio.TouchIn(board.A1)
    assert not pad.value and pad.raw_value < pad.threshold
    assert analogio.AnalogIn(board.A0).value / 65536 == 0.5


def test_an_spi_bus_locks_and_reads_zeros():
    spi, buffer = board.SPI(), bytearray(b"abc")
    assert [spi.try_lock(), spi.try_lock()] == [True, False]
    spi.configure(baudrate=10**6, phase=1)
    spi.readinto(buffer, start=1)
    spi.unlock()
    assert (spi.frequency, buffer, spi.try_lock()) == (10**6, b"a\0\0", True)


def test_what_cannot_work_says_why():
    with pytest.raises(RuntimeError, match="has no I2C"):
        board.STEMMA_I2C()
    with pytest.raises(ValueError, match="MOSI=pin"):
        WS2812B(busio.SPI(board.SCK), 1)
    with pytest.raises(TypeError, match=r"such as board\.D6, not 6"):
        digitalio.DigitalInOut(6)
