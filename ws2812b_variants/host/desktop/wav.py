"""Reads a WAV file. Python's `wave` takes no floats, and before 3.12 no extensible header."""

from __future__ import annotations

import os
import struct
from typing import BinaryIO

import numpy as np

_PCM, _FLOAT, _EXTENSIBLE = 1, 3, 0xFFFE
_SAMPLE_BYTES = {_PCM: (1, 2, 3, 4), _FLOAT: (4, 8)}
_HIGHEST_RATE = 768_000


def read(file: BinaryIO, most_seconds: int) -> tuple[np.ndarray, int]:
    """Return the mean of the channels, from -1 to 1, and the rate. A ValueError says why not."""
    header, size = _find_data(file)
    encoding, channels, rate, _, frame_bytes, bits = struct.unpack_from("<HHIIHH", header)
    if encoding == _EXTENSIBLE:
        encoding = int.from_bytes(header[24:26], "little")
    if encoding not in _SAMPLE_BYTES:
        raise ValueError(f"it is compressed, in format {encoding}")
    width = max((bits + 7) // 8, frame_bytes // max(channels, 1))  # 24 bits may be padded to 32
    if not (channels and 0 < rate <= _HIGHEST_RATE and width in _SAMPLE_BYTES[encoding]):
        raise ValueError(f"it has {channels} channels of {bits} bits at {rate} Hz")
    frame_bytes = channels * width
    data = file.read(min(size, most_seconds * rate * frame_bytes))
    if len(data) < frame_bytes:
        raise ValueError("it holds no sound")
    samples = np.frombuffer(data, np.uint8, len(data) - len(data) % frame_bytes)
    samples = samples.reshape(-1, channels, width)
    if encoding == _FLOAT:
        levels = np.nan_to_num(samples.view(f"<f{width}")).clip(-1, 1)
    elif width == 1:
        levels = samples / np.float32(128) - 1
    else:  # the two most significant bytes are enough
        levels = samples[..., -2:].copy().view("<i2") / np.float32(32768)
    return levels.mean(axis=(1, 2), dtype=np.float32), rate


def _find_data(file: BinaryIO) -> tuple[bytes, int]:
    """Move to the first sample, and return the format chunk and the samples' size in bytes."""
    start, header = file.read(12), b""
    if start[:4] not in (b"RIFF", b"RF64") or start[8:] != b"WAVE":
        raise ValueError("it is big-endian" if start[:4] == b"RIFX" else "it is no WAV file")
    while len(chunk := file.read(8)) == 8:
        name, size = struct.unpack("<4sI", chunk)
        if name == b"data" and len(header) >= 16:
            # A recorder that was cut off, or wrote to a pipe, leaves the size at 0 or far too high.
            left = os.fstat(file.fileno()).st_size - file.tell()
            return header, min(size or left, left)
        end = file.tell() + size + size % 2
        if name == b"fmt ":
            header = file.read(min(size, 40))
        file.seek(end)
    raise ValueError("it is cut off")
