"""`ws2812b serve`, one turn of its loop at a time."""

import socket
from types import SimpleNamespace

from ws2812b_variants.host import cli
from ws2812b_variants.host.commands import options
from ws2812b_variants.host.lamp import player, state
from ws2812b_variants.host.network import listener
from ws2812b_variants.host.web import server
from ws2812b_variants.simulator import Simulator

from .network.packets import LOOPBACK

ANY_PORTS = ["--ddp-port", "0", "--sacn-port", "0"]


class Served:
    """Runs the command on loopback, with a fake clock, and the simulator on its pin."""

    def __init__(self, monkeypatch):
        self.wire = Simulator()
        self.ports = {}
        self.now = 0.0
        self._steps = []
        listen, poll = listener.Listener.listen, listener.Listener.poll
        open_page = server.Server.__enter__

        def noting(own, stream, *rest):
            self.ports[stream.name] = listen(own, stream, *rest)
            return self.ports[stream.name]

        def noting_page(own):
            self.ports["page"] = own.port
            return open_page(own)

        def stepping(own, seconds=None):
            if not self._steps:
                raise KeyboardInterrupt
            self._steps.pop(0)()
            return poll(own) if seconds is None else poll(own, 0)

        monkeypatch.setattr(listener.Listener, "listen", noting)
        monkeypatch.setattr(listener.Listener, "poll", stepping)
        monkeypatch.setattr(server.Server, "__enter__", noting_page)
        clock = SimpleNamespace(monotonic=lambda: self.now, sleep=lambda seconds: None)
        for module in (listener, player, state):
            monkeypatch.setattr(module, "time", clock)
        monkeypatch.setattr("animations._paced.ticks_ms", lambda: round(1000 * self.now))
        monkeypatch.setattr(options, "pin", lambda name: self.wire)

    def run(self, arguments, *steps):
        """Each step is called before one turn of the loop, and then Ctrl-C is pressed."""
        self._steps = list(steps)
        return cli.main(["serve", *ANY_PORTS, *arguments.split()])

    def sending(self, protocol, *packets):
        def step():
            with socket.socket(type=socket.SOCK_DGRAM) as udp:
                for packet in packets:
                    udp.sendto(packet, (LOOPBACK, self.ports[protocol]))

        return step

    def waiting(self, seconds):
        return lambda: setattr(self, "now", self.now + seconds)

    @property
    def frames(self):
        return [bytes(level for pixel in frame for level in pixel) for frame in self.wire.frames]
