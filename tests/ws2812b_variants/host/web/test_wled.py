"""WLED's API, asked by the `wled` package that Home Assistant uses, and as other clients ask."""

import asyncio
import socket
import sys
from contextlib import asynccontextmanager, suppress

import aiohttp
import pytest

from ws2812b_variants.host.lamp.settings import EFFECTS, PALETTES, Settings
from ws2812b_variants.host.web import wled as ours

from .client import LOOPBACK, ask, finish, page


class ToOurPort(aiohttp.abc.AbstractResolver):
    """The client knows only port 80. With this it also can reach nothing but our server."""

    def __init__(self, port):
        self._port = port

    async def resolve(self, host, port=0, family=socket.AF_INET):
        assert host == "lamp.local"
        place = {"hostname": host, "host": LOOPBACK, "port": self._port}
        return [{**place, "family": socket.AF_INET, "proto": 0, "flags": 0}]

    async def close(self):
        pass


@pytest.fixture
def with_client(port):
    if sys.version_info < (3, 11):
        pytest.skip("wled needs Python 3.11")
    from wled import WLED

    async def use(work):
        connector = aiohttp.TCPConnector(resolver=ToOurPort(port))
        async with aiohttp.ClientSession(connector=connector) as session:
            return await work(WLED("lamp.local", session=session))

    return lambda work: finish(use(work))


def test_the_client_finds_a_lamp_of_our_own_name(with_client):
    async def twice(client):  # the second time it takes a shorter way
        await client.update()
        return await client.update()

    device = with_client(twice)
    info, segment = device.info, device.state.segments[0]
    assert "wled" not in f"{info.name} {info.brand} {info.product}".lower()
    assert (info.name, info.leds.count, info.leds.power, info.leds.max_power) == (
        "Porch",
        2,
        12,
        500,
    )
    assert (device.state.on, device.state.brightness) == (True, 153)
    assert device.effects[segment.effect_id].name == "Plasma"
    assert (len(device.effects), len(device.palettes)) == (len(EFFECTS), len(PALETTES))


def test_the_client_sets_the_lamp(with_client, lamp):
    async def change(client):
        await client.segment(0, effect="Fire", palette="Ocean", speed=192)
        await client.master(on=False, brightness=51, transition=3)
        return await client.update()

    assert not with_client(change).state.on
    assert lamp.settings == Settings(
        on=False, brightness=0.2, effect="Fire", palette="OCEAN", pace=2
    )


def test_a_colour_is_set_as_home_assistant_sets_it(with_client, lamp):
    async def turn_on(client):
        await client.segment(0, on=True, brightness=255, color_primary=(9, 8, 7), effect="Solid")
        assert lamp.settings.brightness == 0.6  # no flash
        await client.master(on=True, brightness=102)

    with_client(turn_on)
    assert lamp.settings == Settings(brightness=0.4, effect="Solid", color=(9, 8, 7))


@asynccontextmanager
async def listening(client):
    """Gives a function that waits for the next push."""
    await client.connect()
    heard = asyncio.Queue()
    task = asyncio.ensure_future(client.listen(heard.put_nowait))
    yield heard.get
    task.cancel()
    with suppress(asyncio.CancelledError):
        await task
    await client.disconnect()


def test_the_client_hears_of_a_change_on_the_page(with_client, port):
    async def listen(client):
        async with listening(client) as pushed, page(port) as phone:
            before = (await pushed()).state.on
            await phone.set("on", False)
            return before, (await pushed()).state.on

    assert with_client(listen) == (True, False)


def test_what_ledfx_hyperion_and_the_app_ask_for_is_there(port, lamp):
    info = ask(port, "/json/info").json
    assert info["brand"] and info["vid"] >= 2110060 and info["leds"]["rgbw"] is False
    assert info["ip"] == LOOPBACK and "matrix" not in info["leds"]
    assert "wifi" in info and "repo" not in info and "esp" not in info["arch"]
    assert ask(port, "/json/cfg").json["id"] == {"name": "Porch"}
    assert set(ask(port, "/json/").json) == {"state", "info", "effects", "palettes"}
    assert ask(port, "/json/state", {"on": False, "live": True}, "PUT").json["on"] is False


def test_the_mac_is_steady_and_tells_two_lamps_apart():
    assert ours._mac("MOSI") == ours._mac("MOSI") != ours._mac("D21")


@pytest.mark.parametrize(
    "body",
    [
        "",
        '{"on": fals',
        b'{"on": "\xff"}',
        "[" * 9000,
        "[]",
        '{"on": false, "bri": NaN}',
        {"on": False, "bri": 256},
        {"on": "no"},
        {"on": False, "seg": 1},
        {"on": False, "seg": [{"fx": 256}]},
        {"on": False, "seg": {"col": [[1, 2]]}},
        {"on": False, "seg": {"col": [[1, 2, -3]]}},
    ],
    ids=range(12),
)
def test_bad_json_gets_a_400_and_changes_nothing(port, lamp, body):
    answer = ask(port, "/json/state", body)
    assert answer.status == 400 and answer.json["error"] and lamp.settings == Settings()


@pytest.mark.parametrize(
    ("state", "changes"),
    [
        ({"on": "t"}, {"on": False}),
        ({"bri": 0}, {"on": False}),
        ({"seg": [{"n": "Open"}]}, {"text": "Open"}),
        ({"seg": [{"id": 1, "fx": 0}], "maxpwr": 9000, "udpn": {"send": False}}, {}),
    ],
)
def test_wleds_other_ways_to_say_things(port, lamp, state, changes):
    assert ask(port, "/json/state", state).status == 200 and lamp.settings == Settings(**changes)


@pytest.mark.parametrize(
    ("part", "words"),
    [
        ({"ps": 4}, "no preset 4"),
        ({"ps": 255}, "no preset 255"),
        ({"ps": "1~5~"}, "nothing to step through"),
        ({"pdel": 4}, "no preset 4"),
        ({"np": True}, "no playlist is running"),
        ({"playlist": {"ps": [3, 4]}}, "none of that playlist's presets"),
        ({"udpn": {"send": False, "recv": True}}, "no WLED sync"),
        ({"rb": True}, "no restart"),
        ({"win": "A=9"}, "no /win"),
    ],
)
def test_a_part_that_cannot_be_done_gets_a_warning_and_the_rest_is_done(port, lamp, part, words):
    answer = ask(port, "/json/state", {"bri": 51, **part})
    assert answer.status == 200 and words in answer.json["warning"]
    assert lamp.settings == Settings(brightness=0.2)
    assert "warning" not in ask(port, "/json/state", {"bri": 52}).json


def test_the_client_goes_on_after_asking_for_what_the_lamp_lacks(with_client):
    async def use(client):
        await client.update()
        await client.preset(7)
        await client.next_playlist_entry()
        await client.sync(send=True, receive=True)
        return (await client.update()).state

    state = with_client(use)
    assert (state.preset_id, state.sync.send, state.sync.receive) == (None, False, False)


def test_a_state_that_is_sent_back_restores_itself(port, lamp):
    lamp.change({"effect": "Fire", "palette": "OCEAN", "pace": 0.5, "on": False})
    before, state = lamp.settings, ask(port, "/json/state").json
    lamp.change({"effect": "Solid", "color": [1, 2, 3], "pace": 3, "on": True, "brightness": 1})
    ask(port, "/json/state", state)
    assert lamp.settings == before


def test_the_client_works_each_of_home_assistants_controls(with_client, lamp):
    async def change(client):
        await client.segment(0, reverse=True, freeze=True, intensity=192, brightness=51, on=False)
        await client.segment(0, color_primary=(255, 255, 255), cct=39, effect="Solid", freeze=True)
        await client.transition(20)
        await client.live(type((await client.update()).state.live_data_override)(2))
        await client.nightlight(on=True, duration=5, fade=False, target_brightness=9)
        return await client.update()

    state = with_client(change).state
    segment, night = state.segments[0], state.nightlight
    assert (segment.reverse, segment.freeze, segment.intensity) == (True, True, 192)
    assert (segment.on, segment.brightness, segment.cct) == (False, 51, 39)
    assert (night.on, night.duration, night.mode, night.target_brightness) == (True, 5, 0, 9)
    assert (state.transition, state.live_data_override, lamp.settings.kelvin) == (20, 2, 2694)


def test_the_client_learns_of_each_new_preset_and_applies_it_by_name(with_client, port):
    playlist = {"ps": [1, 2], "dur": [600, 900], "transition": 20, "r": False}
    requests = [{"psave": 1, "n": "<b>Calm"}, {"psave": 2, "seg": {"fx": 6}}]

    async def use(client):
        counts = []
        for request in [*requests, {"psave": 3, "n": "Both", "playlist": playlist}]:
            ask(port, "/json/state", request)
            device = await client.update()
            counts.append(len(device.presets) + len(device.playlists))
        await client.preset("<b>Calm")
        applied = device.state.preset_id, device.state.playlist_id
        await client.playlist("Both")
        await client.next_playlist_entry()
        return counts, applied, device

    counts, applied, device = with_client(use)
    assert counts == [1, 2, 3] and applied == (1, None)
    assert (device.state.preset_id, device.state.playlist_id) == (2, 3)
    assert [(e.preset, e.duration, e.transition) for e in device.playlists[3].entries] == [
        (1, 600, 20),
        (2, 900, 20),
    ]
    assert device.presets[2].name == "Preset 2" and device.presets[2].segments[0].effect_id == 6


def test_the_socket_takes_a_change_and_pushes_its_result(port):
    async def listen():
        async with page(port, "/ws") as client:
            await client.socket.send_json({"nl": {"on": True, "mode": 0}})
            await client.until(lambda: client.knows.get("state", {}).get("nl", {}).get("on"))
            return client.knows["state"]["nl"]["rem"]

    assert 3590 < finish(listen()) <= 3600


def test_a_client_that_is_listening_learns_of_a_new_effect(with_client, lamp):
    async def listen(client):
        async with listening(client) as pushed:
            await pushed()
            lamp.catalog.names += ("my_glow",)
            return (await pushed()).effects[len(EFFECTS)].name

    assert with_client(listen) == "My glow"
