"""The effects that a lamp offers: the built-in ones, and those in the file of `--effects`."""

from __future__ import annotations

import inspect
import signal
import sys
import threading
import traceback
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from pathlib import Path
from types import ModuleType
from typing import Any

from animations import Effect, Layer

from ..playing import show
from .settings import EFFECTS

_MODULE = "lamp_effects"
_LOAD_SECONDS, _FRAME_SECONDS = 20, 5
_LONGEST_MESSAGE = 300

Maker = Callable[[Layer], Any]


class EffectError(Exception):
    """Its message is for the page."""


class Catalog:
    def __init__(self, file: Path | None = None, say: Callable[[str], None] = print) -> None:
        self._file, self._say = file, say
        self._own: dict[str, Maker] = {}
        self._source: bytes | None = None
        self.names: tuple[str, ...] = EFFECTS
        self.loads = 0
        self.trouble = ""
        if file:
            try:
                file.read_bytes()
            except OSError as error:
                raise OSError(
                    f"Cannot read {file} ({error.strerror}): give --effects a Python file"
                ) from None
            sys.path.append(str(file.resolve().parent))  # for the modules beside it
            self.refresh()

    def maker(self, name: str) -> Maker:
        if name not in self.names:
            raise EffectError(f"There is no effect {name}: choose another, or check --effects.")
        return self._own.get(name) or show.effect_class(name)

    def refresh(self) -> None:
        """Load the file if it has changed. After an error, its earlier effects stay."""
        try:
            source = self._file.read_bytes() if self._file else None
        except OSError:  # some editors remove a file as they save it
            return
        if source is None or source == self._source:
            return
        self._source = source
        module = sys.modules[_MODULE] = ModuleType(_MODULE)
        module.__file__ = str(self._file)
        try:
            with self.guarded("The effects did not load", _LOAD_SECONDS):
                exec(compile(source, str(self._file), "exec"), vars(module))
                self._take(dict(_makers_in(module)))
        except EffectError as error:
            self.trouble = str(error)
            self._say(self.trouble)

    @contextmanager
    def guarded(self, what_failed: str, seconds: float = _FRAME_SECONDS) -> Iterator[None]:
        """Turn whatever stops an effect's code into an EffectError that names the line."""
        try:
            with _time_limit(seconds if self._file else 0):
                yield
        except EffectError:
            raise
        except (Exception, SystemExit) as error:
            frames = traceback.extract_tb(error.__traceback__)
            lines = [frame.lineno for frame in frames if frame.filename == str(self._file)]
            where = f" at line {lines[-1]} of {self._file.name}" if self._file and lines else ""
            cause = f"{type(error).__name__}: {error}"[:_LONGEST_MESSAGE]
            raise EffectError(f"{what_failed}{where}. {cause}") from None

    def _take(self, own: dict[str, Maker]) -> None:
        if not own:
            raise EffectError(
                f"{self._file} has no effects: define a subclass of Effect, or a function that "
                "takes a layer and returns a scene."
            )
        self._own, self.names = own, tuple(dict.fromkeys((*EFFECTS, *own)))
        self.loads, self.trouble = self.loads + 1, ""


def _makers_in(module: ModuleType) -> Iterator[tuple[str, Maker]]:
    # Clients tell effects apart by their names, so a built-in one of the same name gives way.
    built_in = {name.lower(): name for name in EFFECTS}
    for name, each in vars(module).items():
        if not name.startswith("_") and _is_maker(each):
            yield built_in.get(name.replace("_", "").lower(), name), each


def _is_maker(each: Any) -> bool:
    if inspect.isclass(each):
        return issubclass(each, Effect) and each.__module__.partition(".")[0] != "animations"
    if not inspect.isfunction(each) or each.__module__ != _MODULE:
        return False
    parameters = inspect.signature(each).parameters.values()
    return sum(parameter.default is parameter.empty for parameter in parameters) == 1


@contextmanager
def _time_limit(seconds: float) -> Iterator[None]:
    """Break into an endless loop. Windows has no such timer."""
    is_main = threading.current_thread() is threading.main_thread()
    if not (seconds and is_main and hasattr(signal, "setitimer")):
        yield
        return

    def interrupt(*_: object) -> None:
        raise TimeoutError(f"it ran for {seconds:g} s. The lamp has the loop, so leave yours out")

    previous = signal.signal(signal.SIGALRM, interrupt)
    signal.setitimer(signal.ITIMER_REAL, seconds)
    try:
        yield
    finally:
        signal.setitimer(signal.ITIMER_REAL, 0)
        signal.signal(signal.SIGALRM, previous)
