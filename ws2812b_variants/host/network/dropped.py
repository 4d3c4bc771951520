"""Why a packet was not used."""

from __future__ import annotations

from enum import Enum


class Reason(Enum):
    CUT_OFF = "cut off"
    OVERSIZED = "oversized"
    OUT_OF_RANGE = "out of range"
    FOREIGN = "foreign"
    NOT_ALLOWED = "not allowed"
    LATE = "late"
    PREVIEW = "preview"
    OUTRANKED = "outranked"


class Dropped(Exception):
    """Raised for a packet that is not used. Its message never quotes the packet."""

    def __init__(self, reason: Reason, detail: str) -> None:
        super().__init__(detail)
        self.reason = reason


def require_size(data: bytes, least: int, most: int) -> None:
    if len(data) < least:
        raise Dropped(Reason.CUT_OFF, f"it has {len(data)} bytes, and needs {least}")
    if len(data) > most:
        raise Dropped(Reason.OVERSIZED, f"it has {len(data)} bytes, and {most} is the most")
