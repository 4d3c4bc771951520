"""What simulated strips showed over time, kept for a GIF."""

from __future__ import annotations

import io
import os
from collections.abc import Iterator, Mapping
from itertools import starmap
from pathlib import Path
from typing import Any

import numpy as np

from .console import Progress
from .eye import Drive, Eye
from .picture import Picture, save_gif
from .placement import Points

_STEP_SECONDS = 0.05
_WIDE_SIZE = 640  # pixels, for a strip
_LONGEST_SECONDS = 60
_QUICK_FRAMES = 100

_Exposed = tuple[bytes, float]  # a frame and its gain


class Recording:
    def __init__(self, path: Path) -> None:
        target = path if path.exists() else path.parent
        if path.is_dir() or not path.parent.is_dir() or not os.access(target, os.W_OK):
            raise ValueError(f"Cannot write {path}: name a file in a folder that you may write to")
        if path.is_file() and not _is_gif_or_empty(path):
            raise ValueError(f"{path} is there already, and is no GIF: give --gif another name")
        self._path = path
        self._steps: dict[int, tuple[Mapping[Any, bytes], Drive]] = {}

    def describe(self) -> str:
        return f"Recording up to {_LONGEST_SECONDS} s. {self._path} is written as the run ends."

    def add(self, seconds: float, frames: Mapping[Any, bytes], drive: Drive) -> None:
        """Note what each strip shows from now on."""
        if seconds < _LONGEST_SECONDS:
            self._steps[int(seconds / _STEP_SECONDS)] = frames, drive

    def save(self, seconds: float, points: Points, lengths: Mapping[Any, int]) -> str:
        """Write the file, and say what it holds. `points` are for strips of these `lengths`."""
        if not self._steps:
            return f"Nothing was shown, so {self._path} was not written."
        width, height = np.ptp(points, axis=0) + 1
        picture = Picture(points, _WIDE_SIZE) if width > 2 * height else Picture(points)
        end = max(max(self._steps) + 1, int(min(seconds, _LONGEST_SECONDS) / _STEP_SECONDS))
        frames, drive = self._steps[min(self._steps)]
        shown, eye = [], Eye()
        for step in range(min(self._steps), end):
            frames, drive = self._steps.get(step, (frames, drive))
            # A strip may have been made later, or made again with another length.
            each = ((frames.get(strip, b""), 3 * n) for strip, n in lengths.items())
            rgb = b"".join(frame[:size].ljust(size, b"\0") for frame, size in each)
            shown.append((rgb, eye.gain(step * _STEP_SECONDS, rgb, drive)))
        gif = io.BytesIO()  # so that a Ctrl-C meanwhile leaves an older file whole
        save_gif(gif, starmap(picture.draw_indexed, self._with_progress(shown)), _STEP_SECONDS)
        self._path.write_bytes(gif.getvalue())
        cut = f", the first {_LONGEST_SECONDS} s" if seconds > _LONGEST_SECONDS else ""
        return f"Wrote {self._path}{cut}."

    def _with_progress(self, frames: list[_Exposed]) -> Iterator[_Exposed]:
        is_long = len(frames) > _QUICK_FRAMES
        progress = Progress(f"Writing {len(frames)} frames to {self._path}", at_once=is_long)
        for done, frame in enumerate(frames):
            progress(done / len(frames))
            yield frame


def _is_gif_or_empty(path: Path) -> bool:
    with path.open("rb") as file:
        return file.read(4) in (b"GIF8", b"")
