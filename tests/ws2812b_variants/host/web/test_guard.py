import asyncio
import socket
from contextlib import AsyncExitStack, ExitStack, suppress
from ipaddress import IPv4Address, IPv4Network

import pytest
from aiohttp import WSMsgType, WSServerHandshakeError

from ws2812b_variants.host.lamp.settings import Settings
from ws2812b_variants.host.web import guard, server, sockets

from .client import LOOPBACK, PATIENCE_S, ask, finish, page

OFF = {"on": False}
STRANGERS = [
    {"Origin": "http://other.example"},
    {"Origin": "null"},
    {"Origin": "http://127.0.0.1:1"},  # another program on this computer
    {"Host": "rebound.example"},
    {"Host": "rebound.example", "Origin": "http://rebound.example"},
    {"Host": "pi.local.rebound.example"},
    {"Host": "127.0.0.1.rebound.example"},
    {"Host": "rebound.example@127.0.0.1"},
]


def socket_status(port, path, **headers):
    async def open_it():
        try:
            async with page(port, path, **headers):
                return 101
        except WSServerHandshakeError as refusal:
            return refusal.status

    return finish(open_it())


def is_dropped(connection):
    with suppress(ConnectionResetError):
        return connection.recv(1) == b""
    return True


@pytest.mark.parametrize("headers", STRANGERS, ids=str)
def test_another_site_can_neither_read_nor_change(port, lamp, headers):
    statuses = [ask(port, path, **headers).status for path in ("/", "/json", "/page.js")]
    statuses += [socket_status(port, path, **headers) for path in ("/live", "/ws")]
    assert {*statuses, ask(port, "/json/state", OFF, **headers).status} == {403}
    assert lamp.settings.on


@pytest.mark.parametrize("host", ["10.0.0.7", "localhost:8080", "Pi.local", "pi", "pi.lan.:80"])
def test_its_own_page_may_under_any_name_of_a_home_network(port, lamp, host):
    headers = {"Host": host, "Origin": f"http://{host}"}
    assert ask(port, "/json/state", OFF, **headers).status == 200 and not lamp.settings.on
    assert socket_status(port, "/live", **headers) == 101


def test_a_browser_is_told_to_share_nothing_and_to_load_nothing_else(port):
    headers = ask(port, "/json").headers
    assert headers["Content-Security-Policy"] == "default-src 'self'; frame-ancestors 'none'"
    assert headers["Cross-Origin-Resource-Policy"] == "same-origin"
    assert "Access-Control-Allow-Origin" not in headers


@pytest.mark.parametrize(
    ("network", "statuses"), [("127.0.0.0/30", [200, 101]), ("127.0.0.2", [403, 403])]
)
def test_only_allowed_addresses_are_answered(serve, network, statuses):
    port = serve(IPv4Network(network))
    assert [ask(port).status, socket_status(port, "/live")] == statuses


@pytest.mark.parametrize(
    "path", ["/../server.py", "/%2e%2e/server.py", "/static/page.js", "/update"]
)
def test_only_the_pages_files_are_served(port, path):
    assert ask(port, path).status == 404


def test_a_large_body_or_message_is_refused(port, lamp):
    large = {**OFF, "padding": " " * sockets.LARGEST_BODY}

    async def send():
        async with page(port, "/ws") as client:
            await client.socket.receive()
            await client.socket.send_json(large)
            return (await client.socket.receive()).type

    assert ask(port, "/json/state", large).status == 413
    assert finish(send()) in (WSMsgType.CLOSE, WSMsgType.CLOSED, WSMsgType.ERROR)
    assert lamp.settings == Settings()


def test_sockets_are_limited_and_a_closed_one_makes_room(port):
    async def crowd():
        async with AsyncExitStack() as stack:
            for _ in range(sockets.MOST_SOCKETS):
                last = await stack.enter_async_context(page(port))
            refused = await asyncio.to_thread(socket_status, port, "/live")
            await last.socket.close()
            return refused, await asyncio.to_thread(socket_status, port, "/live")

    assert finish(crowd()) == (503, 101)


def test_silent_connections_give_way_and_an_open_page_does_not(port):
    async def crowd():
        async with page(port) as client:
            with ExitStack() as stack:
                silent = [
                    stack.enter_context(socket.create_connection((LOOPBACK, port), PATIENCE_S))
                    for _ in range(guard.MOST_CONNECTIONS + 5)
                ]
                assert ask(port).status == 200 and all(map(is_dropped, silent[:5]))
            await client.catch_up()

    finish(crowd())


def test_a_request_that_never_ends_is_dropped(serve, monkeypatch):
    monkeypatch.setattr(guard, "IDLE_SECONDS", 0)
    monkeypatch.setattr(server, "_SWEEP_SECONDS", 0.01)
    with socket.create_connection((LOOPBACK, serve()), PATIENCE_S) as connection:
        connection.send(b"GET / HT")
        assert is_dropped(connection)


def test_what_is_not_http_is_refused_without_a_traceback(port, caplog):
    with socket.create_connection((LOOPBACK, port), PATIENCE_S) as connection:
        connection.send(b"GET / HTTP/1.1\r\nHost: pi\r\nno colon\r\n\r\n")
        assert b" 400 " in connection.recv(99)
    assert not caplog.records


def test_a_port_that_is_taken_names_the_cure(port, feed):
    with pytest.raises(OSError, match=f"{port} .*give --web another port"):
        server.Server(feed, IPv4Address(LOOPBACK), port)


@pytest.mark.parametrize(
    ("address", "allow", "words"),
    [
        (LOOPBACK, [], "Only this computer can reach it"),
        ("0.0.0.0", [], "anyone on the network can use it"),
        ("0.0.0.0", [IPv4Network("10.0.0.0/24")], "answers only 10.0.0.0/24"),
    ],
)
def test_it_says_who_can_reach_it(feed, monkeypatch, address, allow, words):
    monkeypatch.setattr(server, "_listening", lambda *_: socket.create_server((LOOPBACK, 0)))
    with server.Server(feed, IPv4Address(address), 0, allow) as served:
        assert words in served.describe() and f":{served.port}/" in served.describe()
