import numpy as np
import pytest

from animations import Layout
from tests.animations.conftest import clock  # noqa: F401
from ws2812b_variants import WS2812B, XL_1615
from ws2812b_variants.host.lamp.catalog import Catalog
from ws2812b_variants.host.lamp.player import Player
from ws2812b_variants.host.lamp.state import Lamp
from ws2812b_variants.host.lamp.store import Store
from ws2812b_variants.host.web.lamp_panel import LampPanel
from ws2812b_variants.host.web.wled_request import carry_out
from ws2812b_variants.host.web.wled_state import state_of
from ws2812b_variants.simulator import Simulator

FRAME_SECONDS = 0.034


@pytest.fixture
def lit(clock, tmp_path, monkeypatch):  # noqa: F811
    monkeypatch.syspath_prepend(tmp_path / "nothing")  # so that the path is put back

    class Lit:
        """A lamp on the simulator, which has played for 20 frames."""

        def __init__(self, settings, budget_ma=None, layout=None, effects=None):
            self.said, self.drawn_ma, layout = [], [], layout or Layout.grid(8, 8)
            store = Store(tmp_path / "lamp.json", self.said.append)
            self.wire, self.lamp = Simulator(), Lamp(store, Catalog(effects, self.said.append))
            self.lamp.change(settings)
            self.panel, self.n = LampPanel(self.lamp), len(layout)
            pixels = WS2812B(
                self.wire, self.n, variant=XL_1615, max_current_ma=budget_ma, dither=True
            )
            self.player = Player(self.lamp, pixels, layout, self.said.append)
            self.first = self.play()

        def play(self, frames=20, every=FRAME_SECONDS, **changes):
            """The frames, as an array of frame, pixel and channel."""
            self.lamp.change(changes)
            shown = []
            for _ in range(frames):
                clock.advance(every)
                self.player.step(None, None)
                shown.append(self.wire.pixels)
                self.drawn_ma.append(self.wire.current_ma)
            return np.array(shown)

        def after(self, seconds):
            """The mean colour after so long, which passes in a few long frames."""
            self.play(1)
            return self.play(8, (seconds - FRAME_SECONDS) / 8)[-1].mean(axis=0)

        def ask(self, state):
            """Make a request of WLED's API, and return the answer."""
            with self.lamp.request():
                carry_out(state, self.lamp, range(self.n))
            return self.state

        @property
        def state(self):
            return state_of(self.lamp, self.n)

    return Lit
