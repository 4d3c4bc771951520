import itertools

import pytest

from ws2812b_variants.host.desktop.controls import Controls
from ws2812b_variants.host.lamp.settings import Settings
from ws2812b_variants.host.web.panels import DemoPanel

from .client import finish, page


def after(port, *messages):
    async def visit():
        async with page(port) as client:
            for message in messages:
                send = (
                    client.socket.send_str if isinstance(message, str) else client.socket.send_json
                )
                await send(message)
            await client.catch_up()
            return client

    return finish(visit())


def test_a_new_page_is_told_everything(port, feed):
    feed.log.add("print", "\x1b[31mred\x1b[0m <b>\r\n")
    client = after(port)
    assert client.frames == [b"abcdef"] and client.knows["places"] == [[0, 0], [1, 0]]
    assert client.knows["prints"] == [["print", "red <b>\n"]]
    assert client.knows["status"] == {
        **{"title": "Porch", "note": "", "stopped": "", "name": "2 × XL_1615"},
        **{"fps": 30, "current": 12, "budget": 500, "parts": []},
    }


def test_only_the_latest_prints_are_kept_and_a_gap_is_told(feed):
    for number in range(10_000):
        feed.log.add("print", f"{number}\n")
    (gap, (_, text)), count = feed.log.since(0)
    assert gap[0] == "gap" and text.endswith("9999\n") and len(text) == 20_000
    feed.log.add("print", "half a line")
    feed.log.add("run", "Run 2\n")
    assert feed.log.since(count)[0] == [("print", "half a line\n"), ("run", "Run 2\n")]


@pytest.mark.parametrize(("value", "result"), [("Fire", "Fire"), ("os", "")])
def test_a_change_is_answered_after_the_controls_that_it_led_to(port, feed, value, result):
    async def visit():
        async with page(port) as client:
            await client.socket.send_json({"set": "effect", "to": value, "id": 7})
            await client.until(lambda: "done" in client.knows)
            return client.knows["done"], client.controls["Effect"]["value"]

    feed.panel = DemoPanel(None)
    assert finish(visit()) == (7, result)


@pytest.mark.parametrize(
    "message",
    [
        "{",
        "[]",
        {},
        {"set": "max_current_ma", "to": 9000},
        {"set": "brightness", "to": 101},
        {"set": "brightness", "to": 10**400},
        {"set": "pace", "to": 1e9},
        {"set": "color", "to": "#12"},
        {"set": "color", "to": None},
        {"set": "effect", "to": {}},
        {"set": "text", "to": "x" * 201},
    ],
    ids=range(11),
)
def test_a_bad_message_is_answered_and_changes_nothing(port, lamp, message):
    assert after(port, message).knows["error"] and lamp.settings == Settings()


def test_a_page_that_draws_nothing_gets_no_backlog_and_then_the_newest(port, feed):
    snapshot, numbers = feed.snapshot(), itertools.count()
    feed.snapshot = lambda: snapshot._replace(rgb=next(numbers).to_bytes(6, "big"))

    async def visit():
        async with page(port) as asleep:
            await asleep.until(lambda: len(asleep.frames) == 4)
            for _ in range(5):
                await asleep.catch_up()
            assert len(asleep.frames) == 4
            passed = next(numbers)
            await asleep.socket.send_json({"seen": 4})
            await asleep.until(lambda: len(asleep.frames) == 6)
            assert int.from_bytes(asleep.frames[5], "big") > passed

    finish(visit())


def test_a_page_that_goes_lets_go_of_its_button(port, feed):
    async def visit():
        async with page(port) as watcher:
            async with page(port) as holder:
                await holder.set("button GP1", True)
                await watcher.until(lambda: watcher.controls.get("GP1", {}).get("value"))
            await watcher.until(lambda: not watcher.controls["GP1"]["value"])
            return watcher.controls["GP1"]["value"]

    with Controls() as feed.panel:
        feed.panel.note("button GP1", {})
        assert finish(visit()) is False
        feed.panel.clear()


def test_the_demo_takes_an_effect_and_nothing_else(port, feed):
    feed.panel = DemoPanel(None)
    client = after(port, {"set": "effect", "to": "Fire"}, {"set": "effect", "to": "os"})
    assert feed.panel.effect == "Fire" and "takes only an effect" in client.knows["error"]
