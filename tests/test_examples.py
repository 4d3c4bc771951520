"""Every example runs as it is, on a Pico and on a Pi as shipped but for its core clock."""

import re
import runpy
import sys
from pathlib import Path
from unittest.mock import MagicMock

import pytest

from tests import vm, wire
from tests.animations.effects.samples import tone
from tests.animations.support import Clock

EXAMPLES = sorted((Path(__file__).parents[1] / "examples").glob("*/code.py"))
FRAMES = 12

pytestmark = pytest.mark.parametrize("example", EXAMPLES, ids=lambda path: path.parent.name)


def check(frames):
    assert len(set(map(bytes, frames))) >= 2 and any(map(any, frames))
    assert max(len(frame) / 3 * 0.4 + sum(frame) * 12 / 255 for frame in frames) <= 500


def test_on_a_pico(example):
    source = example.read_text()
    (frames,) = vm.run(
        f"""
        import hardware
        record = hardware.record
        def until_enough(*write):
            record(*write)
            fake_time.now_ms += 100
            if len(hardware.writes) == {FRAMES}:
                fake_time.stop_ms = 0
        hardware.record = until_enough
        try:
            exec({source!r}, {{}})
        except KeyboardInterrupt:
            report([frame for way, _, frame in hardware.writes if way == "PIO"])
        """,
        ulab=bool(re.search("^from animations", source, re.M)),
    )
    check(frames)


@pytest.mark.filterwarnings("error::RuntimeWarning")
def test_on_a_pi(example, linux, monkeypatch):
    pi, clock = linux(bufsiz=4096), Clock()
    clock.install(monkeypatch.setattr)
    if example.with_name("linux.py").exists():
        example = example.with_name("linux.py")
        microphone = MagicMock(samplerate=16_000)
        microphone.read.side_effect = [(tone(300 * (1 + at))[:, None], False) for at in range(99)]
        monkeypatch.setitem(sys.modules, "sounddevice", sounddevice := MagicMock())
        sounddevice.InputStream().__enter__.return_value = microphone
    if "BUTTON" in example.read_text():  # this Pi has no GPIO
        monkeypatch.setitem(sys.modules, "digitalio", MagicMock())
    record = pi.on_transfer

    def until_enough(*transfer):
        record(*transfer)
        clock.advance(0.1)
        if len(pi.transfers) == FRAMES:
            raise KeyboardInterrupt

    pi.on_transfer = until_enough
    with pytest.raises(KeyboardInterrupt):
        runpy.run_path(str(example), run_name="__main__")
    check([wire.read(wire.spi_runs(each.data, each.hz), "XL_1615") for each in pi.transfers])
