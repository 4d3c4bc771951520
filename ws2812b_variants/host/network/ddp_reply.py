"""Answers the two DDP queries by which xLights finds a device and its length."""

from __future__ import annotations

import json
from importlib.metadata import version

from ...transports.ddp import HEADER, PUSH, VERSION_1
from .ddp_packet import CONFIG, REPLY, STATUS


def replies(channels: int) -> dict[int, bytes]:
    """Return the reply to each kind of query. xLights reads the length as a count of RGB pixels."""
    release = version("circuitpython-ws2812b-variants")
    bodies = {
        STATUS: {"status": {"man": "ws2812b_variants", "mod": "serve", "ver": release}},
        CONFIG: {"config": {"ports": [{"port": 0, "ts": 0, "l": -(-channels // 3), "ss": 0}]}},
    }
    texts = {subject: json.dumps(body).encode() for subject, body in bodies.items()}
    return {
        subject: HEADER.pack(VERSION_1 | REPLY | PUSH, 0, 0, subject, 0, len(text)) + text
        for subject, text in texts.items()
    }
