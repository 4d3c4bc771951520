import json
import re
import sys

import pytest

from tests import vm, wire
from ws2812b_variants import WS2812B
from ws2812b_variants.host.cli import main
from ws2812b_variants.host.diagnosis.named_boards import NAMES


@pytest.fixture
def doctor(capsys):
    def ask(options, variant="XL_1615", pixels=64):
        status = main(f"doctor --json --variant {variant} --pixels {pixels} {options}".split())
        data = json.loads(capsys.readouterr().out)
        assert status == (not data["ok"])
        return data | {each["topic"]: (each["status"], each["text"]) for each in data["findings"]}

    return ask


def test_it_works_out_the_current_and_the_wiring(doctor):
    data = doctor("--board pico --max-current-ma 500")
    assert (data["ok"], data["transport"], data["pin"]) == (True, "PIO", "any")
    assert (data["idle_ma"], data["full_white_ma"], data["max_brightness"]) == (25.6, 2329.6, 0.205)
    assert "500 ohms" in data["wiring"][1] and "capacitor" in data["wiring"][1]
    assert doctor("--board pico --max-current-ma 25")["current"][0] == "fault"


@pytest.mark.parametrize(
    ("variant", "volts", "shifter", "supply"),
    [
        ("XL_1615", 5, True, "ok"),
        ("XL_1615", 4.6, False, "ok"),
        ("XL_1615", 3.3, False, "fault"),
        ("XL_3332", 5, False, "ok"),
        ("WS2812B_2020_V6", 5, False, "ok"),
    ],
)
def test_the_logic_level_is_judged_at_the_supply_voltage(doctor, variant, volts, shifter, supply):
    data = doctor(f"--board pico --supply-v {volts}", variant)
    assert (data["needs_level_shifter"], data["supply"][0]) == (shifter, supply)


@pytest.mark.parametrize("model", ["pi3", "pi4", "pi5"])
@pytest.mark.parametrize("part", ["XL_1615", "WS2812B_2020_V6"])
def test_its_verdict_is_the_drivers_on_linux(doctor, linux, model, part):
    system = linux(model)
    here, named = doctor("", part, 500), doctor(f"--board {model}", part, 500)
    assert here["ok"] and system.open_devices == system.transfers == []
    timing = WS2812B(system.board.MOSI, 500, variant=part).timing
    assert here["pulses"] == named["pulses"]
    assert (here["clock_hz"], here["max_fps"]) == (round(timing.clock_hz), round(timing.max_fps, 1))


@pytest.mark.parametrize(
    ("name", "port"),
    [("pico", "rp2040"), ("esp32", "ESP32S3"), ("samd51", "samd51"), ("nrf52840", "nRF52840")],
)
def test_its_verdict_is_the_drivers_on_microcontrollers(doctor, name, port):
    on_board = vm.run(f"""
        import hardware
        hardware.become({port!r})
        import board, ws2812b_variants
        for part in {wire.PARTS}:
            with ws2812b_variants.WS2812B(board.MOSI, 64, variant=part) as strip:
                report([strip.timing.transport, not strip.timing.faults, strip.timing.t1h])
        """)
    for part, (transport, ok, t1h) in zip(wire.PARTS, on_board, strict=True):
        data = doctor(f"--board {name}", part)
        assert (data["transport"], data["ok"]) == (transport, ok)
        assert data["pulses"][2]["ns"][1] == pytest.approx(t1h, abs=1)


def test_a_pi_as_shipped_gets_each_line_to_add_on_one_screen(linux, capsys, monkeypatch):
    linux(bufsiz=4096, firmware={}).enabled = False
    monkeypatch.setenv("COLUMNS", "100")
    assert main(["doctor", "--variant", "XL_1615", "--pixels", "500"]) == 1
    screen = capsys.readouterr().out
    for line in ("dtparam=spi=on", "spidev.bufsiz=65536", "core_freq=500", "core_freq_min=500"):
        assert f"`{line}`" in screen
    assert screen.endswith("3 faults.\n") and screen.count("\n") < 24


def test_other_pins_are_judged_too(doctor, linux, monkeypatch):
    linux().permitted = False
    monkeypatch.setattr("os.geteuid", lambda: 0)
    assert "No permission" in doctor("")["SPI"][1]
    assert "pip install rpi_ws281x" in doctor("--pin D18")["chain"][1]
    monkeypatch.setitem(sys.modules, "_rpi_ws281x", object())
    for where in ("", "--board pi4"):
        assert "MOSI" in doctor(f"--pin D17 {where}")["chain"][1]
        data = doctor(f"--pin board.D18 {where}")
        assert (data["ok"], data["pulses"][0]["ok"]) == (False, False)
        assert "board.MOSI" in data["waveform"][1]


@pytest.mark.parametrize("name", NAMES)
def test_every_named_board_gets_a_verdict(name, capsys):
    for pixels in ("1", "60000"):
        status = main(["doctor", "--variant", "xl3332", "--pixels", pixels, "--board", name])
        assert ("FAULT" in capsys.readouterr().out) == bool(status)


def test_with_no_options_it_lists_the_parts(capsys):
    assert main(["doctor"]) == 0
    table = capsys.readouterr().out
    assert all(part in table for part in wire.PARTS) and "300-410*" in table
    assert main(["doctor", "--json"]) == 0
    assert json.loads(capsys.readouterr().out)["XL_3332"]["channel_ma"] == 5


@pytest.mark.parametrize(
    ("options", "message"),
    [
        ("--variant XL_1615 --pixels 8", "Name one with --board: pico,"),
        ("--variant XL_1615 --pixels 8 --board uno", "Unknown board 'uno'"),
        ("--variant XL_1615 --board pico", "--pixels 64"),
    ],
)
def test_what_is_missing_is_named(linux, capsys, options, message):
    linux("desktop")
    assert main(["doctor", *options.split()]) == 1
    assert message in capsys.readouterr().err


@pytest.mark.parametrize(
    ("options", "level", "status", "says"),
    [
        ("500", 0, "fault", "as black. Raise the budget.*try --dither"),
        ("900", 3, "note", "left with 3 of 255 levels"),
        ("9000", 59, "ok", "left with 59 of 255 levels"),
        ("500 --dither", 0.62, "ok", "at level 0.625 of 255"),
    ],
)
def test_it_says_how_many_levels_are_left(doctor, options, level, status, says):
    data = doctor(f"--board pico --max-current-ma {options}", pixels=1024)
    assert (data["white_level"], data["levels"][0]) == (pytest.approx(level, abs=0.011), status)
    assert re.search(says, data["levels"][1])


@pytest.mark.parametrize(
    ("options", "pixels", "topic", "status"),
    [
        ("--board pico --pin MOSI", 8, "chain", "fault"),
        ("--board pico2 --pin GP40", 8, "chain", "fault"),
        ("--board pi5 --pin D99", 8, "chain", "fault"),
        ("--board pico --pin gp28", 65_535, "memory", "fault"),
        ("--board pico", 6000, "memory", "note"),
        ("--board pico", 9000, "memory", "note"),
        ("--board pico-w", 9000, "memory", "fault"),
        ("--board pico-w --pin GP25", 8, "chain", "fault"),
        ("--board pico2-w --pin LED", 8, "chain", "fault"),
        ("--board pico2-w --pin GP22", 8, "Wi-Fi", "note"),
        ("--board samd51", 9000, "memory", "fault"),
        ("--board esp32", 8, "pin", "note"),
    ],
)
def test_a_named_board_has_only_its_own_pins_and_memory(doctor, options, pixels, topic, status):
    assert doctor(options, pixels=pixels)[topic][0] == status


@pytest.mark.parametrize(("pin", "overlay"), [("D2", "spi2-1cs-pi5"), ("D6", "spi3-1cs-pi5")])
def test_a_pi_5_is_told_its_own_overlays(doctor, linux, pin, overlay):
    linux("pi5").enabled = False
    for where in ("", "--board pi5"):
        assert f"`dtoverlay={overlay}`" in doctor(f"--pin {pin} {where}")["SPI"][1]


def test_an_esp32_meets_the_v6s_sheet_on_any_pin_and_advises_a_bus_for_others(doctor):
    assert doctor("--board esp32 --pin IO5", "WS2812B_2020_V6")["ok"]
    assert "busio.SPI(spare_pin, MOSI=pin)" in doctor("--board esp32 --pin IO5")["waveform"][1]
