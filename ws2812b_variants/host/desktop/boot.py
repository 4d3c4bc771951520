"""Sets up the program's own process, and runs the program in it."""

from __future__ import annotations

import gc
import json
import linecache
import signal
import sys
import time
import traceback
import warnings
from pathlib import Path
from types import ModuleType
from typing import Any

from ... import _hooks_cpython
from ...variants import find
from . import imports, inputs, link, microphone, pins, pixelbuf, retained, source, wiring
from .standins import rtc, storage

_HEAP_BYTES = 200_000  # about an RP2040's


def main(program: str, part: str, dither: str, kept: str, sound: str, controls: str) -> int:
    link.connect()
    path = Path(program)
    pins.fitted = find(part)
    # The stand-ins for `neopixel` are made from WS2812B, so this reaches every strip.
    _hooks_cpython.default_dither = bool(dither)
    with warnings.catch_warnings():
        warnings.simplefilter("ignore")  # the command has already printed these warnings
        text = source.read(path)
    retained.values.update(json.loads(kept))
    if sound:
        microphone.load(sound)
    if controls:
        inputs.connect(controls)
    wiring.watch()
    _hooks_cpython.pixel_rules = pixelbuf.FirmwareRules()
    imports.arrange(path.parent)
    storage.install(path.parent)
    rtc.install()
    _start_clock()
    # These are fixed, since the desktop's memory says nothing of a board's.
    vars(gc).update(mem_free=lambda: _HEAP_BYTES, mem_alloc=lambda: 0)
    return _execute(path, text)


def _start_clock() -> None:
    """A board's clock starts at 0, and programs compare it with the hours that they have run."""
    now_ns = time.monotonic_ns
    start_ns = now_ns()
    time.monotonic_ns = lambda: now_ns() - start_ns
    time.monotonic = lambda: (now_ns() - start_ns) / 1e9


def _execute(path: Path, text: str) -> int:
    from .standins import alarm  # only now, since it reads what was retained as it loads

    module = sys.modules["__main__"] = ModuleType("__main__")
    module.__file__ = str(path)
    sys.argv = [str(path)]
    # Tracebacks then quote the text that ran, whatever its encoding and whatever is saved later.
    linecache.cache[str(path)] = (len(text), None, [f"{s}\n" for s in text.split("\n")], str(path))
    try:
        _on_stop(_interrupt)
        try:
            exec(compile(text, path, "exec", dont_inherit=True), vars(module))
        except alarm.DeepSleepRequest as request:
            alarm.deep_sleep(request)
    except KeyboardInterrupt:
        pass
    except Exception as error:
        _on_stop(signal.SIG_IGN)
        _report(error, path.parent)
        return 1
    finally:
        _on_stop(signal.SIG_IGN)
    return 0


def _on_stop(handler: Any) -> None:
    signal.signal(signal.SIGINT, handler)
    signal.signal(signal.SIGTERM, handler)


def _interrupt(*_: object) -> None:
    # Ctrl-C arrives from the terminal and from the command. The second must not stop the clean-up.
    _on_stop(lambda *_: None)
    raise KeyboardInterrupt


def _report(error: Exception, drive: Path) -> None:
    report = traceback.TracebackException.from_exception(error)
    here = str(Path(__file__).parent)
    report.stack[:] = [frame for frame in report.stack if not frame.filename.startswith(here)]
    text = "".join(report.format())
    if isinstance(error, ModuleNotFoundError) and error.name:
        text += f"ws2812b: {imports.advice(error.name, drive)}\n"
    link.tell("traceback", text)
