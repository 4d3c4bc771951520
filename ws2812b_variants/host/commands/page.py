"""`--web` and who may connect, for the commands that have a page."""

from __future__ import annotations

import argparse
from collections.abc import Iterator
from contextlib import contextmanager
from ipaddress import IPv4Address, IPv4Network
from typing import TYPE_CHECKING, Any

from . import options

if TYPE_CHECKING:
    from ..web.feed import Feed

_PORT = 8080
_LOOPBACK = IPv4Address("127.0.0.1")


def add_arguments(parser: argparse.ArgumentParser) -> Any:
    """Add the page's options, and return their group's `add_argument` for adding more."""
    add = parser.add_argument_group("network").add_argument
    add(
        "--web",
        metavar="PORT",
        nargs="?",
        const=_PORT,
        type=_port,
        help=f"serve a page that shows and controls the LEDs (default port {_PORT})",
    )
    add(
        "--bind",
        metavar="ADDRESS",
        type=_address,
        default=_LOOPBACK,
        help="where to listen; 0.0.0.0 for every network (default %(default)s: this computer only)",
    )
    add(
        "--allow",
        metavar="ADDRESS",
        type=_network,
        action="append",
        default=[],
        help="listen only to this address or network, such as 10.0.0.0/24; repeatable",
    )
    return add


def is_wanted(args: argparse.Namespace) -> bool:
    """Whether to serve the page, for a command whose only server is the page."""
    if args.web is None and (args.allow or args.bind != _LOOPBACK):
        raise ValueError("--bind and --allow are for the page: give --web too")
    return args.web is not None


@contextmanager
def served(args: argparse.Namespace, feed: Feed, *more_routes: Any) -> Iterator[None]:
    from ..web.server import Server  # aiohttp takes seconds to load on a small Pi

    with Server(feed, args.bind, args.web, args.allow, *more_routes) as server:
        print(server.describe(), flush=True)
        yield


def _port(text: str) -> int:
    if not options.is_port(text):
        raise argparse.ArgumentTypeError(
            f"give a port up to 65535, not {text!r}; a file's name goes before --web"
        )
    return int(text)


def _address(text: str) -> IPv4Address:
    try:
        address = IPv4Address(text)
        if not address.is_multicast:
            return address
    except ValueError:
        pass
    raise argparse.ArgumentTypeError(
        f"give an IPv4 address of this computer, or 0.0.0.0 for all of them, not {text!r}"
    )


def _network(text: str) -> IPv4Network:
    try:
        return IPv4Network(text, strict=False)
    except ValueError:
        raise argparse.ArgumentTypeError(
            f"give an IPv4 address, or a network such as 10.0.0.0/24, not {text!r}"
        ) from None
