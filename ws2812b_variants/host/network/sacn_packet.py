"""Reads one sACN (E1.31) packet."""

from __future__ import annotations

import struct
from typing import NamedTuple

from sacn.messages import root_layer
from sacn.messages.sync_packet import SyncPacket

from .dropped import Dropped, Reason, require_size

PORT = 5568
LAST_UNIVERSE = 63_999

_PREAMBLE = b"\x00\x10\x00\x00ASC-E1.17\x00\x00\x00"
_VECTORS_END = 44
_DATA = bytes(root_layer.VECTOR_ROOT_E131_DATA + root_layer.VECTOR_E131_DATA_PACKET)
_EXTENDED = bytes(root_layer.VECTOR_ROOT_E131_EXTENDED)
_SYNC = _EXTENDED + bytes(root_layer.VECTOR_E131_EXTENDED_SYNCHRONIZATION)
_DISCOVERY = _EXTENDED + bytes(root_layer.VECTOR_E131_EXTENDED_DISCOVERY)
_SYNC_SIZE = 49
_DISCOVERY_SIZES = (120, 1144)
# Source, priority, sync universe, sequence, options, universe, vector, count and start code.
_DATA_HEADER = struct.Struct("!22x16s70xBHBBH2xB5xHB")
_SLOTS = 512
_TOP_PRIORITY = 200
_PREVIEW, _TERMINATED = 0x80, 0x40


class Levels(NamedTuple):
    source: bytes
    universe: int
    sequence: int
    priority: int
    sync_universe: int  # 0 for none
    terminated: bool
    data: bytes


class Sync(NamedTuple):
    source: bytes
    universe: int
    sequence: int


def parse(raw: bytes) -> Levels | Sync | None:
    """Parse a packet, or raise `Dropped`. A valid packet that is not about pixels gives None."""
    if not _PREAMBLE.startswith(raw[: len(_PREAMBLE)]):
        raise Dropped(Reason.FOREIGN, "it is not sACN")
    require_size(raw, _VECTORS_END, len(raw))
    vectors = raw[18:22] + raw[40:_VECTORS_END]
    if vectors == _DATA:
        return _levels(raw)
    if vectors == _SYNC:
        return _sync(raw)
    if vectors == _DISCOVERY:
        require_size(raw, *_DISCOVERY_SIZES)
        return None
    raise Dropped(Reason.FOREIGN, "it is not sACN data, sync or discovery")


def behind(sequence: int, last: int) -> bool:
    """Whether a packet is older than the last. A much older number means a restart."""
    return 0 < (last - sequence) % 256 < 20


def _levels(raw: bytes) -> Levels | None:
    # Not sacn's DataPacket, which fills a cut-off packet with black and checks each slot in Python.
    start = _DATA_HEADER.size
    require_size(raw, start, start + _SLOTS)
    source, priority, sync, sequence, options, universe, vector, count, start_code = (
        _DATA_HEADER.unpack_from(raw)
    )
    if vector != root_layer.VECTOR_DMP_SET_PROPERTY or not count:
        raise Dropped(Reason.FOREIGN, "it holds no DMX data")
    end = start + count - 1  # the count includes the start code
    require_size(raw, end, start + _SLOTS)
    if priority > _TOP_PRIORITY or sync > LAST_UNIVERSE:
        raise Dropped(Reason.OUT_OF_RANGE, f"it has priority {priority} and sync universe {sync}")
    if options & _PREVIEW:
        raise Dropped(Reason.PREVIEW, "its sender marks it as not for live output")
    terminated = bool(options & _TERMINATED)
    if start_code and not terminated:
        return None
    return Levels(source, universe, sequence, priority, sync, terminated, raw[start:end])


def _sync(raw: bytes) -> Sync:
    require_size(raw, _SYNC_SIZE, _SYNC_SIZE)
    try:
        packet = SyncPacket.make_sync_packet(raw)
    except ValueError:
        raise Dropped(Reason.OUT_OF_RANGE, "it is a sync for no valid universe") from None
    return Sync(bytes(packet.cid), packet.syncAddr, packet.sequence)
