"""`serve --web`, from the request to the wire."""

import pytest

from .network.packets import ddp
from .served import Served
from .web.client import ask

LAMP = "--pin MOSI --pixels 4 --variant xl1615 --web 0 --wled"
BLUE = {"bri": 255, "seg": {"fx": 0, "col": [[0, 0, 255]]}}


@pytest.fixture
def served(monkeypatch):
    return Served(monkeypatch)


def setting(served, state):
    return lambda: ask(served.ports["page"], "/json/state", state)


def a_second(served):
    return [served.waiting(0.1)] * 10


def noting(served, shown):
    return lambda: shown.append(served.wire.pixels[0])


def test_a_stream_takes_over_and_gives_back_after_its_silence(served):
    shown, live = [], []
    look, second = noting(served, shown), a_second(served)

    def ask_who_has_it():
        live.append(ask(served.ports["page"], "/json/info").json["lm"])

    steps = [setting(served, BLUE), *second, look, served.sending("DDP", ddp(bytes([9] * 12)))]
    steps += [*second * 2, look, ask_who_has_it, *second * 2, look, ask_who_has_it]
    assert served.run(LAMP, *steps) == 0
    assert shown == [(0, 0, 255), (9, 9, 9), (0, 0, 255)] and live == ["DDP", ""]
    assert served.frames[-1] == bytes(12)


def test_the_settings_survive_a_restart_and_belong_to_their_pin(served, state_folder):
    shown = []
    served.run(LAMP, setting(served, BLUE))
    for arguments in (LAMP, LAMP.replace("MOSI", "D21")):
        served.run(arguments, *a_second(served), noting(served, shown))
    assert shown[0] == (0, 0, 255) != shown[1]
    assert [each.name for each in state_folder.iterdir()] == ["lamp-MOSI.json"]


def test_a_damaged_file_is_told_and_the_lamp_lights(served, state_folder, capsys):
    state_folder.mkdir(parents=True)
    (state_folder / "lamp-MOSI.json").write_bytes(bytes(99))
    assert served.run(LAMP, *a_second(served)) == 0 and any(served.frames[-2])
    assert "set aside as lamp-MOSI.damaged-1" in capsys.readouterr().out


def test_without_wled_only_the_page_answers(served, capsys):
    statuses = []

    def visit():
        statuses.extend(ask(served.ports["page"], path).status for path in ("/", "/json"))

    served.run("--pixels 4 --web 0 --ddp-port off --sacn-port off", visit)
    assert statuses == [200, 404] and "Only this computer can reach it" in capsys.readouterr().out


def test_without_the_page_it_stays_dark_and_keeps_nothing(served, state_folder):
    served.run("--pin MOSI --pixels 4", *a_second(served))
    assert not any(map(any, served.frames)) and not state_folder.exists()
    assert "page" not in served.ports


def test_wled_needs_the_page(served, capsys):
    assert served.run("--wled") == 1 and "give --web 80 too" in capsys.readouterr().err
