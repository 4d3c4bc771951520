"""`serve --web` plays 1,024 pixels alone, and then with ten pages open and one of them stalled.

    python -m tests.benchmarks.page [--seconds 120]

The command runs in a process of its own, on loopback. Its pin encodes the SPI waveform, and takes
as long as the wire would. The pages are websocket clients. The stalled one goes on asking for
frames and never reads any, so that the buffers fill. Memory is read from /proc, on Linux.
"""

import argparse
import asyncio
import contextlib
import io
import multiprocessing
import os
import socket
import tempfile
import time
from array import array
from pathlib import Path

import aiohttp
import numpy as np

from ws2812b_variants.host import cli
from ws2812b_variants.host.commands import options

from .network import LOOPBACK, Wire

PAGES = 10
WARM_UP_S = 3
SERVE = "serve --pin MOSI --layout 32x32 --variant xl1615 --max-current-ma 4000 --fast"


class TimedWire(Wire):
    def __init__(self):
        super().__init__()
        self.times, self.resident_kb = array("d"), array("I")  # lists would show as growth

    def send(self, frame):
        self.times.append(time.monotonic())
        self.resident_kb.append(int(Path("/proc/self/statm").read_text().split()[1]) * 4)
        super().send(frame)
        self.checksums.clear()


def serve(port, seconds, pipe):
    wire = TimedWire()
    options.pin = lambda name: wire
    ports = ["--ddp-port=0", "--sacn-port=0", f"--web={port}"]
    with tempfile.TemporaryDirectory() as state, contextlib.redirect_stdout(io.StringIO()):
        os.environ["XDG_STATE_HOME"] = state
        cli.main([*SERVE.split(), *ports, f"--seconds={seconds + WARM_UP_S}"])
    warm = np.searchsorted(wire.times, wire.times[0] + WARM_UP_S)
    pipe.send((wire.times[warm:-1], wire.resident_kb[warm:-1]))


async def connected(session, port):
    for _ in range(100):
        with contextlib.suppress(aiohttp.ClientConnectionError):
            return await session.ws_connect(f"http://{LOOPBACK}:{port}/live")
        await asyncio.sleep(0.1)
    raise SystemExit("The page does not answer.")


async def watch(session, port):
    """The frames a second that it got."""
    page, times = await connected(session, port), []
    with contextlib.suppress(ConnectionError):
        async for message in page:
            if message.type is aiohttp.WSMsgType.BINARY:
                times.append(time.monotonic())
                await page.send_json({"seen": 1})
    return (len(times) - 1) / (times[-1] - times[0])


async def stall(session, port):
    page = await connected(session, port)
    page._response.connection.transport.pause_reading()
    with contextlib.suppress(ConnectionError):
        while True:
            await page.send_json({"seen": 4})
            await asyncio.sleep(0.03)


async def open_pages(port):
    async with aiohttp.ClientSession() as session:
        stalled = asyncio.ensure_future(stall(session, port))
        rates = await asyncio.gather(*(watch(session, port) for _ in range(PAGES - 1)))
        stalled.cancel()
    return rates


def measure(seconds, has_pages):
    with socket.create_server((LOOPBACK, 0)) as free:
        port = free.getsockname()[1]
    processes = multiprocessing.get_context("spawn")
    ours, theirs = processes.Pipe()
    processes.Process(target=serve, args=(port, seconds, theirs), daemon=True).start()
    theirs.close()
    rates = asyncio.run(open_pages(port)) if has_pages else []
    times, resident_kb = ours.recv()
    gaps_ms = 1000 * np.diff(times)
    early_kb, late_kb = np.diff([resident_kb[at] for at in (0, len(times) // 2, -1)])
    print(
        f"{len(rates) + has_pages} pages: {1000 / gaps_ms.mean():.2f} frames/s on the wire. "
        f"Between frames: 99 in 100 under {np.percentile(gaps_ms, 99):.0f} ms, "
        f"worst {gaps_ms.max():.0f} ms. Memory grew by {early_kb} KB, and then {late_kb} KB."
        + (f" The slowest live page got {min(rates):.1f} frames/s." if rates else "")
    )
    return gaps_ms.mean()


def main():
    parser = argparse.ArgumentParser(description=__doc__.partition("\n")[0])
    parser.add_argument("--seconds", type=options.positive, default=120)
    seconds = parser.parse_args().seconds
    alone, watched = measure(seconds, False), measure(seconds, True)
    print(f"With the pages, the LEDs keep {alone / watched:.1%} of their rate.")


if __name__ == "__main__":
    main()
