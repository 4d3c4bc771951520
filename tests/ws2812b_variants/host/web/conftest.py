from contextlib import ExitStack
from ipaddress import IPv4Address

import pytest

from ws2812b_variants.host.display.snapshot import Snapshot
from ws2812b_variants.host.lamp.state import Lamp
from ws2812b_variants.host.lamp.store import Store
from ws2812b_variants.host.web.feed import Feed
from ws2812b_variants.host.web.lamp_panel import LampPanel
from ws2812b_variants.host.web.server import Server
from ws2812b_variants.host.web.wled import Wled

from .client import LOOPBACK

PLACES = [[(0, 0), (1, 0)]]


@pytest.fixture
def lamp(tmp_path):
    return Lamp(Store(tmp_path / "lamp.json", print))


@pytest.fixture
def feed(lamp):
    feed = Feed("Porch", LampPanel(lamp))
    feed.snapshot = lambda: Snapshot(PLACES, b"abcdef", "2 × XL_1615", 30, 12.0, 500)
    return feed


@pytest.fixture
def serve(lamp, feed):
    """Call it for the port of a lamp's page and WLED API."""
    with ExitStack() as stack:

        def serve(*allow):
            routes = Wled(lamp, feed, 2, "MOSI").routes
            return stack.enter_context(Server(feed, IPv4Address(LOOPBACK), 0, allow, routes)).port

        yield serve


@pytest.fixture
def port(serve):
    return serve()
