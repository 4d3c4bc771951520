"""Reads one DDP packet."""

from __future__ import annotations

from typing import NamedTuple

from ...transports.ddp import HEADER, PUSH, RGB, RGBW, VERSION_1
from .dropped import Dropped, Reason, require_size

_VERSION_MASK = 0xC0
_TIMECODE, _TIMECODE_SIZE = 0x10, 4
_STORAGE, REPLY, _QUERY = 0x08, 0x04, 0x02
_CONTROL, CONFIG, STATUS = 246, 250, 251
_KIND_MASK = 0x38  # the bits of the type that name the channels
_MOST_BYTES = 9000  # a jumbo frame


class Packet(NamedTuple):
    sequence: int
    push: bool
    channels: int
    offset: int
    data: bytes


class Query(NamedTuple):
    subject: int  # CONFIG or STATUS


def parse(raw: bytes, untyped_channels: int = 3) -> Packet | Query:
    """Parse a packet, or raise `Dropped`. It is as lenient as WLED, which senders are tested on."""
    if raw and raw[0] & _VERSION_MASK not in (0, VERSION_1):  # some senders give no version
        raise Dropped(Reason.FOREIGN, "it is not DDP version 1")
    start = HEADER.size + (_TIMECODE_SIZE if raw and raw[0] & _TIMECODE else 0)
    require_size(raw, start, _MOST_BYTES)
    flags, sequence, kind, device, offset, length = HEADER.unpack_from(raw)
    if flags & (_QUERY | REPLY) == _QUERY and device in (CONFIG, STATUS):
        return Query(device)
    is_stored = flags & (_STORAGE | PUSH) == _STORAGE
    if flags & (_QUERY | REPLY) or is_stored or device in (_CONTROL, CONFIG, STATUS):
        raise Dropped(Reason.FOREIGN, "it is not pixel data")
    require_size(raw, start + length, _MOST_BYTES)
    channels = {RGB & _KIND_MASK: 3, RGBW & _KIND_MASK: 4}.get(kind & _KIND_MASK, untyped_channels)
    data = raw[start : start + length]
    return Packet(sequence & 0x0F, bool(flags & PUSH), channels, offset, data)
