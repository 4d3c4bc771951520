"""`serve --web`, from the request to the wire."""

import numpy as np
import pytest

from .network.packets import ddp
from .served import Served
from .web.client import ask, finish, page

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


@pytest.mark.parametrize(("request_", "shown"), [({"on": False}, (0, 0, 0)), (BLUE, (0, 0, 255))])
def test_a_frame_that_is_held_for_ever_gives_way_to_a_change(served, request_, shown):
    seen, second = [], a_second(served)
    look, packet = noting(served, seen), served.sending("DDP", ddp(bytes([9] * 12)))
    steps = [packet, *second * 5, look, setting(served, request_), *second, look, packet, look]
    served.run(f"{LAMP} --blank-after never", *steps)
    assert seen == [(9, 9, 9), shown, (9, 9, 9)]


def test_a_stream_is_dithered_only_on_request(served):
    levels = []
    for flag in ("", "--dither"):
        steps = [served.sending("DDP", ddp(bytes([200] * 192))), served.waiting(0.1)]
        steps.append(lambda: levels.append(len(set(served.wire.pixels))))
        served.run(f"{LAMP} --pixels 64 --max-current-ma 80 {flag}", *steps)
    assert levels == [1, 2]


@pytest.mark.parametrize(("flag", "streamed"), [("", [1, 2, 3, 4]), ("--row-order", [1, 2, 4, 3])])
def test_a_grid_is_told_to_clients_and_can_be_addressed_in_rows(served, capsys, flag, streamed):
    seen = []

    def look():
        seen.append([pixel[0] for pixel in served.wire.pixels])

    steps = [setting(served, {"bri": 255, "seg": {"i": [2, "FF0000"]}}), *a_second(served), look]
    steps += [
        served.sending("DDP", ddp(bytes(level for level in range(1, 5) for _ in "rgb"))),
        look,
    ]
    steps.append(
        lambda: seen.append(ask(served.ports["page"], "/json/info").json["leds"]["matrix"])
    )
    served.run(f"{LAMP} --layout 2x2,serpentine {flag}", *steps)
    assert seen == [[0, 0, 0, 255], streamed, {"w": 2, "h": 2}]
    assert ("give --row-order" in capsys.readouterr().out) == (not flag)


@pytest.mark.parametrize(("size", "is_grid"), [("", True), ("--pixels 256", False)])
def test_the_page_draws_the_shape_that_is_played(served, size, is_grid):
    known = {}

    async def visit():
        async with page(served.ports["page"]) as client:
            await client.until(lambda: {"places", "status"} <= client.knows.keys())
            known.update(client.knows)

    steps = [setting(served, {"seg": {"fx": 16}}), *a_second(served), lambda: finish(visit())]
    served.run(f"--web 0 --wled {size}", *steps)
    places = np.array(known["places"])
    neighbours = (np.hypot.reduce(places[:, None] - places, axis=2) < 1.1).sum(axis=1) - 1
    assert neighbours.max() == (4 if is_grid else 2)
    assert ("Text needs a grid" in known["status"]["note"]) != is_grid


@pytest.mark.parametrize(
    ("arguments", "words"),
    [
        ("--effects mine.py", "give --web too"),
        ("--web 0 --effects missing.py", "Cannot read missing.py"),
        ("--row-order --pixels 9", "needs a whole grid"),
    ],
)
def test_an_option_that_cannot_work_is_refused(served, capsys, arguments, words):
    assert served.run(arguments) == 1 and words in capsys.readouterr().err
