import os
import signal
from contextlib import nullcontext

import pytest
from PIL import Image

from tests import wire
from tests.animations.support import Clock
from ws2812b_variants.host.cli import main


@pytest.fixture(autouse=True)
def clock(monkeypatch):
    clock = Clock()
    clock.install(monkeypatch.setattr)
    return clock


def frames(pi):
    return [wire.read(wire.spi_runs(each.data, each.hz), "XL_3332") for each in pi.transfers]


def test_without_a_terminal_it_plays_a_few_seconds_and_sums_up(capsys):
    assert main(["demo", "--pixels", "20", "--max-current-ma", "50"]) == 0
    summary = capsys.readouterr().out.splitlines()[-1]
    assert summary.startswith("20 × XL_1615: 24")
    assert "in 4.0 s (60 frames/s)" in summary and "peak 50 mA" in summary


def test_the_simulator_is_no_faster_than_the_wire(capsys):
    assert main(["demo", "--pixels", "1024", "--seconds", "2"]) == 0
    assert "(19 frames/s)" in capsys.readouterr().out


def test_it_writes_a_gif_that_moves(tmp_path):
    assert main(["demo", "--seconds", "0.5", "--gif", str(tmp_path / "show.gif")]) == 0
    with Image.open(tmp_path / "show.gif") as gif:
        assert gif.size[0] == gif.size[1] and gif.n_frames >= 8


def test_it_takes_a_layout_and_an_effect(tmp_path, capsys):
    (tmp_path / "three.json").write_text("[[0, 0], [5, 0], [2, 4]]")
    layout = ["--layout", str(tmp_path / "three.json")]
    assert main(["demo", *layout, "--effect", "plasma", "--seconds", "0.1"]) == 0
    assert "3 × XL_1615" in capsys.readouterr().out
    assert main(["demo", *layout, "--pixels", "4"]) == 1
    assert "has 3 LEDs, but --pixels is 4" in capsys.readouterr().err


@pytest.mark.parametrize("more", [[], ["--pin", "MOSI"]])
def test_the_page_gets_a_layouts_depth(tmp_path, monkeypatch, linux, more):
    def look(args, feed):
        feeds.append(feed)
        return nullcontext()

    feeds, _ = [], linux()
    monkeypatch.setattr("ws2812b_variants.host.commands.page.served", look)
    (tmp_path / "deep.json").write_text("[[0, 0, 0], [1, 0, 2]]")
    main(["demo", "--layout", str(tmp_path / "deep.json"), "--seconds", "0.1", "--web", *more])
    assert feeds[0].snapshot().strips == [[(0, 0, 0), (1, 0, 2)]]


def test_on_leds_it_keeps_to_usb_and_ends_dark(linux):
    pi = linux()
    assert main(["demo", "--pin", "mosi", "--variant", "xl3332", "--seconds", "0.1"]) == 0
    *shown, last = frames(pi)
    assert 490 < max(256 * 0.45 + sum(frame) * 5 / 255 for frame in shown) <= 500
    assert last == bytes(768) and pi.open_devices == []


@pytest.mark.parametrize("number", [signal.SIGINT, signal.SIGTERM, signal.SIGHUP])
def test_a_signal_blanks_the_leds(linux, monkeypatch, number):
    pi = linux()
    monkeypatch.setattr("time.sleep", lambda seconds: os.kill(os.getpid(), number))
    inherited = signal.signal(number, signal.default_int_handler if number == 2 else signal.SIG_DFL)
    try:
        assert main(["demo", "--pin", "MOSI", "--variant", "xl3332", "--pixels", "8"]) == 0
    finally:
        signal.signal(number, inherited)
    assert [any(frame) for frame in frames(pi)] == [True, False]


@pytest.mark.parametrize(
    ("model", "arguments", "message"),
    [
        ("desktop", "--pin MOSI", "finds no board here"),
        ("desktop", "--variant XL-9", "known ones are"),
        ("desktop", "--pixels 0", "from 1 to 65535"),
        ("desktop", "--max-current-ma 5", "102.4 mA when dark"),
        ("desktop", "--effect disco", "plasma"),
        ("desktop", "--layout nowhere.json", "nowhere.json"),
        ("desktop", "--gif no/such/folder.gif", "folder.gif"),
        ("pi4", "--pin MOSI --gif a.gif", "either it or --pin"),
        ("pi4", "--pin GP0", "no pin GP0. It has CE0,"),
        ("pi4", "--pin D17", "board.MOSI"),
        ("pi4", "--pin MOSI", "spidev.bufsiz=65536"),
    ],
)
def test_errors_take_one_line_and_send_nothing(linux, capsys, model, arguments, message):
    system = linux(model, bufsiz=4096)
    assert main(["demo", *arguments.split()]) == 1
    (line,) = capsys.readouterr().err.splitlines()
    assert line.startswith("ws2812b: ") and message in line
    assert system.transfers == []


def test_a_warning_takes_one_line(linux, capsys):
    linux(firmware={})
    assert main(["demo", "--pin", "MOSI", "--pixels", "1", "--seconds", "0.01"]) == 0
    (line,) = capsys.readouterr().err.splitlines()
    assert line.startswith("ws2812b: warning: XL_1615 on SPI: the core clock")


def test_help_lists_every_command(capsys):
    with pytest.raises(SystemExit):
        main([])
    assert {"demo", "run", "doctor", "layout", "install", "serve"} <= {
        *capsys.readouterr().out.split()
    }


def test_with_dither_a_tight_budget_is_used_to_the_full(linux):
    pi = linux()
    options = "--pin mosi --variant xl3332 --seconds 0.1 --max-current-ma 120 --dither"
    assert main(["demo", *options.split()]) == 0
    assert all(119.9 < 256 * 0.45 + sum(frame) * 5 / 255 <= 120 for frame in frames(pi)[:-1])
