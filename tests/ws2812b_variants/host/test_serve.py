import errno
import json
import os
import signal
import socket
import subprocess
import sys
from types import SimpleNamespace
from unittest.mock import MagicMock

import pytest
from PIL import Image

from ws2812b_variants import WS2812B, MultiStrip
from ws2812b_variants.host import cli
from ws2812b_variants.host.network import listener
from ws2812b_variants.simulator import Simulator
from ws2812b_variants.transports.ddp import DDP

from .network.packets import LOOPBACK, ddp, levels, picture, sync, universes
from .served import ANY_PORTS, Served


@pytest.fixture
def served(monkeypatch):
    return Served(monkeypatch)


@pytest.fixture
def no_network(monkeypatch):
    """The listener's sockets are this one mock, and nothing comes to it."""
    udp = MagicMock()
    udp.getsockname.side_effect = lambda: udp.bind.call_args.args[0]
    fake = SimpleNamespace(**{**vars(socket), "socket": lambda *_: udp})
    monkeypatch.setattr(listener, "socket", fake)
    monkeypatch.setattr(listener, "select", SimpleNamespace(select=lambda *_: [[]]))
    return udp


def by_ledfx(served, rgb, sequence):
    if sys.version_info < (3, 11):
        pytest.skip("ledfx-senders needs Python 3.11")
    from ledfx_senders import DDPSender

    def step():
        sender = DDPSender(len(rgb), destination=LOOPBACK, port=served.ports["DDP"])
        sender.send(rgb)
        sender.close()

    return step


def by_sacn(served, rgb, sequence):
    return served.sending("sACN", *universes(rgb, sequence))


def by_sacn_with_sync(served, rgb, sequence):
    return served.sending("sACN", *universes(rgb, sequence, sync_universe=99), sync(99, sequence))


def by_our_transport(served, rgb, sequence):
    def step():
        WS2812B(DDP(LOOPBACK, served.ports["DDP"]), len(rgb) // 3).blit(rgb)

    return step


@pytest.mark.parametrize("sender", [by_ledfx, by_sacn, by_sacn_with_sync, by_our_transport])
def test_frames_reach_the_wire_intact_and_within_the_budget(served, sender):
    dim = [bytes(level // 8 for level in picture(1024, seed)) for seed in range(2)]
    bright, dark = picture(1024), bytes(3072)
    steps = [sender(served, rgb, at) for at, rgb in enumerate([*dim, bright])]
    assert (
        served.run("--pin MOSI --pixels 1024 --variant xl1615 --max-current-ma 4000", *steps) == 0
    )
    *intact, limited, last = served.frames
    assert [*intact, last] == [dark, *dim, dark]
    assert 3900 < 1024 * 0.4 + sum(limited) * 12 / 255 <= 4000
    assert limited in [bytes(byte * level // 256 for byte in bright) for level in range(256)]
    assert not served.wire.faults


def test_a_multistrip_drives_it_beside_a_local_line(served):
    rgb, local = picture(6), Simulator()

    def step():
        MultiStrip(WS2812B(local, 2), WS2812B(DDP(LOOPBACK, served.ports["DDP"]), 4)).blit(rgb)

    served.run("--pin MOSI --pixels 4", step)
    assert local.pixels == [tuple(rgb[:3]), tuple(rgb[3:6])]
    assert served.frames[1] == rgb[6:]


def test_it_answers_the_queries_of_xlights(served):
    answers = []
    with socket.socket(type=socket.SOCK_DGRAM) as udp:
        udp.settimeout(5)

        def ask():
            for subject in (251, 250):
                udp.sendto(bytes([0x42, 0, 0, subject]) + bytes(6), (LOOPBACK, served.ports["DDP"]))

        def read():
            answers.extend([udp.recv(1024), udp.recv(1024)])

        served.run("--pin MOSI --pixels 60", ask, read)
    assert [(each[0], each[3]) for each in answers] == [(0x45, 251), (0x45, 250)]
    status, config = (json.loads(each[10:]) for each in answers)
    assert set(status["status"]) == {"man", "mod", "ver"}
    assert sum((port["ts"] + 1) * port["l"] for port in config["config"]["ports"]) == 60
    assert not any(map(any, served.frames))


def test_it_shares_its_sacn_port_with_a_sender_but_not_with_a_second_copy(served, capsys):
    with socket.socket(type=socket.SOCK_DGRAM) as sender:
        sender.setsockopt(socket.SOL_SOCKET, socket.SO_REUSEADDR, 1)  # as the sacn package does
        sender.bind((LOOPBACK, 0))
        port = sender.getsockname()[1]
        options = f"--pin MOSI --pixels 1 --sacn-port {port} --universe-size 512 --start-channel 2"

        def second_copy():
            assert cli.main(["serve", "--ddp-port", "off", *options.split()]) == 1

        assert served.run(options, served.sending("sACN", levels(b"\1\2\3\4")), second_copy) == 0
    out, err = capsys.readouterr()
    assert served.frames[1] == b"\2\3\4" and "stop the program that has it" in err
    assert "universe 1, 512 channels each, from channel 2" in out


def test_dither_fills_the_budget(served):
    served.run("--pin MOSI --pixels 400 --dither", served.sending("DDP", ddp(b"\xff" * 1200)))
    assert 499.7 < 400 + sum(served.frames[1]) * 20 / 255 <= 500


def test_leds_get_a_usb_budget_unless_given_another(served, capsys):
    served.run("--pin MOSI --pixels 64", served.sending("DDP", ddp(b"\xff" * 192)))
    assert 480 < 64 + sum(served.frames[1]) * 20 / 255 <= 500
    assert "Driving 64 × GENERIC, within 500 mA" in capsys.readouterr().out


@pytest.mark.parametrize(
    ("option", "blanks"), [("", 1), ("--blank-after 5", 0), ("--blank-after never", 0)]
)
def test_blank_after(served, option, blanks):
    steps = served.sending("DDP", ddp(b"abc")), served.waiting(3)
    served.run(f"--pin MOSI --pixels 1 {option}", *steps)
    assert served.frames == [bytes(3), b"abc"] + [bytes(3)] * (blanks + 1)


def test_seconds_stops_it(served):
    steps = served.waiting(2), served.sending("DDP", ddp(b"abc"))
    assert served.run("--pin MOSI --pixels 1 --seconds 1", *steps) == 0
    assert served.frames == [bytes(3)] * 2


def test_sigterm_blanks(served):
    steps = served.sending("DDP", ddp(b"abc")), lambda: signal.raise_signal(signal.SIGTERM)
    assert served.run("--pin MOSI --pixels 1", *steps, served.sending("DDP", ddp(b"def"))) == 0
    assert served.frames == [bytes(3), b"abc", bytes(3)]


@pytest.mark.parametrize(("allow", "shown"), [("127.0.0.2", False), ("127.0.0.9/24", True)])
def test_allow(served, capsys, allow, shown):
    step = served.sending("sACN", levels(b"abc", 5))
    served.run(f"--pin MOSI --pixels 1 --universe 5 --allow {allow} --allow 127.0.1.1", step)
    assert (b"abc" in served.frames) == shown
    assert ("(1 not allowed)" in capsys.readouterr().out) != shown


def test_without_a_pin_it_simulates_a_layout_and_can_record(served, tmp_path, capsys):
    layout, gif = tmp_path / "layout.json", tmp_path / "out.gif"
    layout.write_text("[[0, 0], [1, 0], [0, 1]]")
    assert (
        served.run(f"--layout {layout} --gif {gif}", served.sending("DDP", ddp(b"\xff" * 9))) == 0
    )
    assert "peak 183 mA" in capsys.readouterr().out
    with Image.open(gif) as image:
        assert image.format == "GIF"


def test_as_a_process_it_speaks_at_once_through_a_pipe_and_ends_well_on_sigterm():
    program = "import sys; from ws2812b_variants.host.cli import main; sys.exit(main())"
    command = [sys.executable, "-c", program, "serve", *ANY_PORTS, "--seconds", "20"]
    with subprocess.Popen(command, stdout=subprocess.PIPE, text=True) as process:
        assert any(line.startswith("Listening for DDP on 127.0.0.1:") for line in process.stdout)
        process.terminate()
        assert "Packets: 0 received" in process.stdout.read()
    assert process.returncode == 0


def test_by_default_it_listens_on_loopback_says_so_and_joins_nothing(no_network, capsys):
    assert cli.main(["serve", "--seconds", "1e-9"]) == 0
    assert [call.args[0] for call in no_network.bind.mock_calls] == [
        (LOOPBACK, 4048),
        (LOOPBACK, 5568),  # the TCP port that keeps a second copy out
        (LOOPBACK, 5568),
    ]
    assert {call.args[0] for call in no_network.setsockopt.mock_calls} == {socket.SOL_SOCKET}
    assert "no authentication: only this computer can send (loopback)" in capsys.readouterr().out


@pytest.mark.parametrize(
    ("option", "words"), [("", "anyone on the network"), ("--allow 127.0.0.2", "127.0.0.2/32")]
)
def test_on_a_network_it_says_who_can_send(no_network, served, capsys, option, words):
    served.run(f"--bind 0.0.0.0 --sacn-port off {option}")
    no_network.bind.assert_called_once_with(("0.0.0.0", 0))
    assert words in capsys.readouterr().out


def test_multicast_joins_the_universes_and_then_their_sync(no_network, served, monkeypatch):
    packet = (levels(b"abc", 3, sync_universe=9), (LOOPBACK, 1))
    no_network.recvfrom.side_effect = [packet, BlockingIOError]
    monkeypatch.setattr(listener.select, "select", lambda *_: [[no_network]])
    served.run("--bind 0.0.0.0 --multicast --universe 3 --ddp-port off", served.waiting(0))
    calls = [call.args for call in no_network.setsockopt.mock_calls]
    joined = [
        socket.inet_ntoa(value[:4]) for level, _, value in calls if level == socket.IPPROTO_IP
    ]
    assert joined == ["239.255.0.3", "239.255.0.4", "239.255.0.9"]


@pytest.mark.parametrize(
    ("code", "cure"), [(errno.EADDRNOTAVAIL, "give --bind"), (errno.EACCES, "from 1024 up")]
)
def test_an_address_that_is_refused_names_the_cure(no_network, served, capsys, code, cure):
    no_network.bind.side_effect = OSError(code, os.strerror(code))
    assert served.run("") == 1
    assert cure in capsys.readouterr().err
    no_network.close.assert_called_once()


def test_a_second_copy_stops_before_it_touches_the_leds(served, capsys):
    with socket.socket(type=socket.SOCK_DGRAM) as first:
        first.bind((LOOPBACK, 0))
        assert served.run(f"--pin MOSI --sacn-port {first.getsockname()[1]}") == 1
    assert "stop the program that has it, or give --sacn-port another" in capsys.readouterr().err
    assert served.frames == []


@pytest.mark.parametrize(
    ("arguments", "words"),
    [
        ("--pixels 0", "from 1 to"),
        ("--variant nonesuch", "XL_1615"),
        ("--universe 0", "from 1 to 63998"),
        ("--universe 63999", "from 1 to 63998"),
        ("--pin MOSI --pixels 1024", "give --max-current-ma"),
        ("--pin MOSI --gif a.gif", "leave out"),
        ("--multicast", "--bind 0.0.0.0"),
        ("--multicast --sacn-port off", "is for sACN"),
        ("--ddp-port off --sacn-port off", "leave one on"),
    ],
)
def test_options_that_cannot_work_get_one_line(no_network, served, capsys, arguments, words):
    assert served.run(arguments) == 1
    (line,) = capsys.readouterr().err.splitlines()
    assert words in line


@pytest.mark.parametrize(
    "arguments",
    [
        "--bind localhost",
        "--bind ::1",
        "--bind 239.255.0.1",
        "--allow porch.local",
        "--ddp-port 65536",
        "--sacn-port -1",
        "--blank-after 0",
        "--blank-after nan",
    ],
)
def test_a_bad_value_is_told_what_to_give(no_network, served, capsys, arguments):
    with pytest.raises(SystemExit, match="2"):
        served.run(arguments)
    assert f"{arguments.split()[0]}: give " in capsys.readouterr().err
