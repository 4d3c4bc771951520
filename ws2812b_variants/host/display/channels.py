"""Pixels in any channel order, as RGB."""

from __future__ import annotations

import numpy as np


def as_rgb(frame: bytes | bytearray, order: str) -> bytes:
    """A pixel's white adds to its three colours."""
    channels = np.frombuffer(frame, np.uint8).reshape(-1, len(order))
    rgb = channels[:, [order.index(channel) for channel in "RGB"]]
    if "W" in order:
        rgb += np.minimum(channels[:, [order.index("W")]], 255 - rgb)
    return rgb.tobytes()
