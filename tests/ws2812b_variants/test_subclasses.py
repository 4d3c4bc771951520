"""A subclass may be older than a setting, and use its name for a thing of its own."""

import json
import textwrap

import pytest

from tests import vm

# It is run on the Pico too.
PROGRAM = textwrap.dedent("""
    from ws2812b_variants import WS2812B, MultiStrip

    class Wire:
        faults = ()
        def open(self, chain):
            return self
        def send(self, frame):
            self.blue = frame[2]

    def check(base, name, value, when, **options):
        wire = Wire()
        class Mine(base):
            def __init__(self):
                if when == "before":
                    setattr(self, name, value)
                arguments = (wire, 1) if base is WS2812B else (WS2812B(wire, 1),)
                super().__init__(*arguments, **options)
                if when == "after":
                    setattr(self, name, value)
        pixels = Mine()
        pixels.fill(128)
        kept = getattr(pixels, name) == value
        setattr(pixels, name, value)
        pixels.show()
        report([name, when, kept, wire.blue])

    for base in (WS2812B, MultiStrip):
        for name, value in (("gamma", 2), ("white_balance", True), ("dither", "mine")):
            check(base, name, value, "before")
            check(base, name, [1, 2], "after")
        for name in ("dimmer", "auto_white", "power_pin", "power_on", "power_off"):
            for when in ("before", "after"):
                check(base, name, 0.5, when)
        check(base, "dimmer", "knob", "after")
        check(base, "gamma", 2, "after")
        check(base, "dimmer", 0.5, "after", dimmer=1)

    class Named(WS2812B):
        def __init__(self):
            self.variant = "xl1615"
            super().__init__(Wire(), 1, variant=self.variant)

    class Helpful(WS2812B):
        def glow(self):
            self.dimmer = 0.25
            self.fill(128)

    helpful = Helpful(Wire(), 1)
    helpful.glow()
    report([Named().variant.channel_ma, helpful.pin.blue])
    """)


def assert_right(results):
    *checks, last = results
    assert len(checks) == 38 and last == [12, 32]
    for each in (checks[:19], checks[19:]):
        *own, gamma, dimmer = each
        assert [check for check in own if check[2:] != [True, 128]] == []
        assert gamma[2:] == dimmer[2:] == [True, 64]


@pytest.mark.parametrize("interpreter", ["cpython", "board"])
def test_its_own_attributes_read_back_and_change_no_byte(interpreter):
    results = vm.run(PROGRAM) if interpreter == "board" else []
    if interpreter == "cpython":
        exec(PROGRAM, {"report": lambda value: results.append(json.loads(json.dumps(value)))})
    assert_right(results)
