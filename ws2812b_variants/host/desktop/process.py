"""The program's process, as the command sees it."""

from __future__ import annotations

import json
import os
import pickle
import subprocess
import sys
import threading
from contextlib import suppress
from pathlib import Path
from queue import Empty, Queue
from typing import IO, Any

from ...variants import Variant

ENDED = ("ended",)
_CLEAN_UP_SECONDS = 0.5
_START = (
    # The path is set first, so that no file of the user's can take the place of one of ours.
    "import os, sys; sys.path[:] = sys.argv.pop().split(os.pathsep); "
    # A Ctrl-C before the program has begun needs no traceback.
    "import signal; signal.signal(signal.SIGINT, signal.SIG_DFL); "
    f"from {__package__}.boot import main; sys.exit(main(*sys.argv[1:]))"
)


class Process:
    def __init__(
        self,
        program: Path,
        part: Variant,
        dither: bool,
        retained: dict[str, Any],
        sound: str,
        controls: str,
    ) -> None:
        settings = [part.name, "dither" if dither else "", json.dumps(retained), sound, controls]
        path = os.pathsep.join(map(os.path.abspath, sys.path))
        self._child = subprocess.Popen(
            [sys.executable, "-c", _START, os.path.abspath(program), *settings, path],
            stdout=subprocess.PIPE,
        )
        self._messages: Queue[tuple[Any, ...]] = Queue(maxsize=8)
        self._killer = threading.Timer(_CLEAN_UP_SECONDS, self._child.kill)
        self._stopped = False
        self._ended = False
        threading.Thread(target=self._read, args=(self._child.stdout,), daemon=True).start()

    def receive(self, seconds: float) -> tuple[Any, ...] | None:
        """The next message, or None if there is none in that time. The last is ENDED."""
        if self._ended:
            return ENDED
        try:
            message = self._messages.get(timeout=seconds)
        except Empty:
            # ENDED may never come: a subprocess may hold the pipe, or Ctrl-C may have lost it.
            self._ended = self._stopped and self._child.poll() is not None
            return None
        self._ended = message is ENDED
        return message

    def stop(self) -> None:
        """Interrupt the program as Ctrl-C does, and kill it if it carries on."""
        if not self._stopped:
            self._stopped = True
            self._child.terminate()
            self._killer.start()

    def close(self) -> int:
        """End it now if it still runs, and return its exit status: 0 if it was only stopped."""
        if not self._ended:
            self._stopped = True
            self._child.kill()
        while self.receive(0.1) is not ENDED:
            pass
        status = self._child.wait()
        self._killer.cancel()
        if self._stopped and (status < 0 or os.name == "nt"):
            return 0
        if status < 0:
            raise RuntimeError(f"The program was ended by signal {-status}")
        return status

    def _read(self, pipe: IO[bytes]) -> None:
        try:
            # A program that is killed may leave half a message.
            with pipe, suppress(EOFError, pickle.UnpicklingError):
                while True:
                    self._messages.put(pickle.load(pipe))
        finally:
            self._messages.put(ENDED)
