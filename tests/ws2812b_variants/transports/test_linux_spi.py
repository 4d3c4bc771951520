import errno
import random
import warnings

import pytest

from tests import wire
from ws2812b_variants import WS2812B, XL_1615, TimingError
from ws2812b_variants._plan import blinka_boards, spi
from ws2812b_variants._plan.chain import Chain
from ws2812b_variants.transports.linux import blinka_private, config_txt, spidev
from ws2812b_variants.variants import find

pytestmark = pytest.mark.filterwarnings("error::RuntimeWarning")


def read(transfer, part="XL_1615", fast=False):
    return wire.read(wire.spi_runs(transfer.data, transfer.hz), part, fast)


@pytest.mark.parametrize("model", ["pi3", "pi4", "pi5", "orangepi", "beaglebone"])
@pytest.mark.parametrize("n", [1, 1024])
def test_every_part_is_in_spec_in_one_transfer(linux, model, n):
    system = linux(model)
    rgb = random.Random(n).randbytes(3 * n)
    for part in wire.PARTS:
        for fast in (False, True):
            system.transfers.clear()
            strip = WS2812B(system.board.MOSI, n, variant=part, fast=fast, strict=True)
            strip.blit(rgb)
            (transfer,) = system.transfers
            assert read(transfer, part, fast) == wire.grb(rgb)
            assert len(transfer.data) >= {"beaglebone": 160, "pi3": 96, "pi4": 96}.get(model, 0)
            seconds = len(transfer.data) * 8 / transfer.hz
            assert strip.timing.max_fps == pytest.approx(1 / seconds)
            assert seconds < 1 / 30 or not (fast and model.startswith("pi"))


@pytest.mark.parametrize("part", wire.PARTS)
@pytest.mark.parametrize("fast", [False, True])
def test_an_unknown_parent_clock_gets_a_request_that_suits_every_likely_one(part, fast):
    plan = spi.plan(Chain(find(part), 1, fast=fast), blinka_boards.find("", "RK3588").spi)
    cells = "".join(
        "1" * high + "0" * low for _, high, low, _ in (plan.pattern.zero, plan.pattern.one)
    )
    data = b"\0" + int(cells * 4, 2).to_bytes(plan.cells, "big") + b"\0"
    for parent in (200e6, 150e6, 100e6, 24e6):
        hz = parent / (2 * -(-parent // (2 * plan.request_hz)))
        assert wire.read(wire.spi_runs(data, hz), part, fast, resets=False) == b"\x55"
    assert "assumed" in str(plan.timing)


def test_a_shared_bus_is_left_unlocked_open_and_at_its_own_speed(linux):
    pi = linux()
    bus = pi.board.SPI()
    with WS2812B(bus, 400, variant=XL_1615) as strip:
        assert bus.try_lock()
        bus.configure(baudrate=1_000_000)
        bus.write(b"other")
        bus.unlock()
        strip.fill(0x010203)
    bus.write(b"other")
    assert read(pi.transfers[1]) == b"\2\1\3" * 400
    assert pi.transfers[0] == pi.transfers[3] == ("/dev/spidev0.0", b"other", 1e6)


def test_a_bus_that_stays_locked_is_an_error(linux, monkeypatch):
    bus = linux().board.SPI()
    strip = WS2812B(bus, 1)
    bus.try_lock()
    monkeypatch.setattr("time.sleep", lambda seconds: None)
    with pytest.raises(RuntimeError, match=r"unlock\(\) it"):
        strip.show()
    assert not bus.try_lock()


def test_a_failed_transfer_raises_and_the_next_works(linux):
    pi = linux()
    strip = WS2812B(pi.board.MOSI, 1, variant=XL_1615)
    pi.failure = errno.ETIMEDOUT
    with pytest.raises(OSError, match=r"SPI transfer failed \(Connection timed out\)"):
        strip.fill(0xFFFFFF)
    assert strip.current_ma == 0.4
    strip.show()
    assert read(pi.transfers[0]) == b"\xff" * 3


def test_deinit_blanks_closes_and_the_pin_can_be_used_again(linux):
    pi = linux()
    for _ in range(2):
        with WS2812B(pi.board.MOSI, 1, variant=XL_1615) as strip:
            strip.fill(0x0000FF)
        assert pi.open_devices == []
    assert list(map(read, pi.transfers)) == [b"\0\0\xff", b"\0\0\0"] * 2


def test_the_longest_chain_that_the_bufsiz_error_names_works(linux):
    pi = linux(bufsiz=4200)  # arm64 rounds up to 128 bytes, so this holds no more than 4096
    with pytest.raises(ValueError, match=r"holds 165 pixels.*`spidev.bufsiz=65536`.*cmdline.txt"):
        WS2812B(pi.board.MOSI, 166, variant=XL_1615)
    assert pi.open_devices == pi.transfers == []
    WS2812B(pi.board.MOSI, 165, variant=XL_1615).show()
    assert read(pi.transfers[0]) == bytes(495)


def test_a_small_bufsiz_takes_a_shorter_pattern_that_is_still_in_spec(linux):
    pi = linux("pi5", bufsiz=4096)
    assert WS2812B(pi.board.MOSI, 300).timing.notes == []


def test_a_frame_over_the_controllers_limit_gives_the_number(linux):
    with pytest.raises(ValueError, match=r"65532 bytes .* 2724 pixels .* MultiStrip"):
        WS2812B(linux(bufsiz=1 << 20).board.MOSI, 3000, variant=XL_1615)


def test_spi_that_is_off_or_forbidden_names_the_cure(linux):
    pi = linux()
    pi.permitted = False
    with pytest.raises(PermissionError, match=r"/dev/spidev0\.0.*usermod -aG"):
        WS2812B(pi.board.MOSI, 1)
    pi.enabled = False
    with pytest.raises(FileNotFoundError, match=r"`dtparam=spi=on` to .*config\.txt"):
        WS2812B(pi.board.MOSI, 1)


@pytest.mark.parametrize("variant", ["XL_1615", "GENERIC"])
def test_a_stock_pi_4_warns_once_of_its_core_clock(linux, variant):
    pi = linux(firmware={})
    with warnings.catch_warnings(record=True) as caught:
        warnings.simplefilter("always")
        with WS2812B(pi.board.MOSI, 1, variant=variant) as strip:
            strip.show()
    (warning,) = caught
    assert "`core_freq=500` and `core_freq_min=500`" in str(warning.message)
    assert (warning.filename, len(pi.transfers)) == (__file__, 2)
    with pytest.raises(TimingError, match="core_freq"):
        WS2812B(pi.board.MOSI, 1, variant=variant, strict=True)
    assert pi.open_devices == []


@pytest.mark.parametrize(
    ("set_up", "mhz"),
    [
        ({"firmware": {"core_freq": 550, "core_freq_min": 550}}, 550),
        ({"firmware": {"core_freq": 200, "core_freq_min": 200}}, 200),
        ({"firmware": {"core_freq_fixed": 1}}, 500),
        ({"config": b"\xef\xbb\xbfcore_freq_min = 500 # for LEDs\r\n"}, 500),
        ({"config": b"[pi3]\ncore_freq=250\n[pi4]\nforce_turbo=1\n"}, 500),
        ({"config": b"#core_freq_min=500\n[pi3]\ncore_freq_min=500\n"}, None),
        ({"config": b"[cm4]\ncore_freq_min=500\n[pi400]\nforce_turbo=1\n"}, None),
        ({"config": b"[gpio4=1]\n[pi4]\ncore_freq_min=500\n"}, None),
        ({"config": b"[none]\n[all]\ninclude missing.txt\ncore_freq_min=500\n"}, 500),
        ({"config": b"include config.txt\n"}, None),
        ({"config": b"core_freq_min=500\n", "firmware": {}}, None),  # not yet rebooted
    ],
)
def test_the_core_clock_comes_from_the_firmware_or_else_its_file(linux, set_up, mhz):
    pi = linux(**set_up)
    if mhz is None:
        with pytest.raises(TimingError, match="falls from 500 to 200 MHz"):
            WS2812B(pi.board.MOSI, 1, strict=True)
        return
    pi.model = pi.model._replace(parent_hz=mhz * 1_000_000)
    strip = WS2812B(pi.board.MOSI, 1, variant="WS2812B_2020_V6", strict=True)
    strip.fill(0x0F0F0F)
    assert read(pi.transfers[0], "WS2812B_2020_V6") == b"\x0f" * 3
    assert strip.timing.clock_hz == pytest.approx(pi.transfers[0].hz)


@pytest.mark.parametrize(("model", "mhz"), [("4B", 1), ("CM4", 2), ("CM4S", 1), ("ZERO_2_W", 3)])
def test_config_txt_is_read_with_its_includes_for_the_one_model(tmp_path, model, mhz):
    (tmp_path / "config.txt").write_text("core_freq=1\n[cm4]\ninclude more.txt\n")
    (tmp_path / "more.txt").write_text("core_freq=2\n[pi0w]\ncore_freq=3\n")
    assert config_txt.read(str(tmp_path / "config.txt"), model) == {"core_freq": mhz}


def test_blinka_still_has_the_private_names_that_we_use(linux):
    pi = linux()
    bus = pi.board.SPI()
    assert pi._devices[blinka_private.spidev_handle(bus)] == "/dev/spidev0.0"
    assert blinka_private.mosi_pin(bus) == pi.board.MOSI


def test_without_those_names_blinkas_write_gives_the_same_bytes_up_to_its_split(linux, monkeypatch):
    pi = linux()
    WS2812B(pi.board.MOSI, 160, variant=XL_1615).fill(0x123456)
    monkeypatch.setattr(spidev, "spidev_handle", lambda bus: None)
    WS2812B(pi.board.MOSI, 160, variant=XL_1615).fill(0x123456)
    assert pi.transfers[0] == pi.transfers[1]
    with pytest.raises(ValueError, match="4096 bytes"):
        WS2812B(pi.board.MOSI, 170, variant=XL_1615)
