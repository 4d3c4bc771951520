import math
import random
import tracemalloc
from ipaddress import IPv4Network

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from sacn.messages.data_packet import DataPacket

from ws2812b_variants.host.network import ddp_packet, sacn_packet
from ws2812b_variants.host.network.dropped import Dropped

from .packets import LOOPBACK, ddp, levels, patched, picture, sync, universes
from .rig import Rig

A, B, DARK = picture(4, 1), picture(4, 2), bytes(12)
seeded = settings(derandomize=True, database=None, deadline=None, max_examples=200)


def test_the_newest_frame_wins_and_nothing_queues():
    rig = Rig(4)
    for seed in range(100):
        rig.receiver.receive(rig.receiver.ddp, ddp(picture(4, seed)), LOOPBACK, rig.now)
    rig.receiver.receive(rig.receiver.ddp, ddp(A[:6], push=False), LOOPBACK, rig.now)
    assert rig.wait(1) == [picture(4, 99)]
    assert rig.receiver.summary() == (
        "Frames: 100 received, 99 overtaken by a newer one. Packets: 101 received, 0 dropped."
    )


@pytest.mark.parametrize("send", [lambda rig: rig.ddp(ddp(A)), lambda rig: rig.sacn(levels(A))])
def test_a_silence_blanks_once_and_bad_packets_do_not_break_it(send):
    rig = Rig(4, blank_after=1)
    assert rig.wait(2) + send(rig) + rig.wait(0.9) == [A]
    assert rig.ddp(ddp(B, 12, push=False)) + rig.sacn(levels(B, 1, 1, previewData=True)) == []
    assert rig.wait(0.2) == [DARK]
    assert rig.wait(5) == []


def test_the_protocols_neither_mix_their_pixels_nor_blank_each_other():
    rig = Rig(4)
    assert rig.ddp(ddp(A[:6], push=False)) + rig.sacn(levels(B)) + rig.ddp(ddp(A[6:], 6)) == [B, A]
    assert rig.sacn(levels(B, 1, 1, streamTerminated=True)) + rig.wait(1) == []


def test_allow_limits_the_senders():
    rig = Rig(4, allow=[IPv4Network("127.0.0.2"), IPv4Network("127.0.1.0/24")])
    assert rig.ddp(ddp(A)) + rig.sacn(levels(A)) == []
    assert rig.ddp(ddp(A), sender="127.0.0.2") + rig.sacn(levels(B), sender="127.0.1.9") == [A, B]
    assert rig.dropped == {"not allowed": 2}


def test_each_reason_is_explained_once_and_counted_always():
    rig = Rig(4)
    rig.ddp(b"", *[ddp(A, 12, push=False)] * 3)
    assert len(rig.said) == 2
    assert "127.0.0.1 on the DDP port (out of range): it starts past the last of 4" in rig.said[1]
    assert rig.receiver.summary().endswith("4 received, 4 dropped (3 out of range, 1 cut off).")


def damaged(*good):
    """Arbitrary bytes, and good packets with a few bytes changed and maybe their length."""

    def damage(raw, changes, size):
        for at, value in changes:
            raw = patched(raw, at % len(raw), bytes([value]))
        return raw if size is None else raw[:size].ljust(size, b"\1")

    places = st.integers(0, 15) | st.integers(16, 48) | st.integers(108, 126)
    changes = st.lists(st.tuples(places, st.integers(0, 255)), max_size=3)
    sizes = st.none() | st.integers(0, 2000)
    return st.binary(max_size=700) | st.builds(damage, st.sampled_from(good), changes, sizes)


DDP = damaged(ddp(A), ddp(A, 588, sequence=3), ddp(), ddp(A, kind=0x1B), ddp(bytes(1440)))
SACN = damaged(*universes(picture(200)), levels(A, 1, 1, sync_universe=9), sync(9))


@seeded
@given(DDP)
def test_the_ddp_parser_gives_what_the_header_says_or_drops(raw):
    try:
        packet = ddp_packet.parse(raw)
    except Dropped as drop:
        assert str(drop).isprintable()
    else:
        assert len(packet.data) == int.from_bytes(raw[8:10], "big") <= 1440
        assert raw[14 if raw[0] & 0x10 else 10 :].startswith(packet.data)


@seeded
@given(SACN)
def test_the_sacn_parser_agrees_with_the_sacn_package_or_drops(raw):
    try:
        packet = sacn_packet.parse(raw)
    except Dropped as drop:
        assert str(drop).isprintable()
        return
    if isinstance(packet, sacn_packet.Levels) and 0 < packet.universe < 64_000:
        theirs = DataPacket.make_data_packet(patched(raw, 44, bytes(64)))
        assert packet == (
            bytes(theirs.cid),
            theirs.universe,
            theirs.sequence,
            theirs.priority,
            theirs.syncAddr,
            theirs.option_StreamTerminated,
            bytes(theirs.dmxData[: int.from_bytes(raw[123:125], "big") - 1]),
        )


@settings(seeded, max_examples=60)
@given(st.lists(st.tuples(DDP, SACN, st.sampled_from([0, 0.03, 0.3])), max_size=12))
def test_no_bytes_stop_it_or_give_a_frame_of_another_size(steps):
    rig = Rig(200, math.inf)
    for one, other, pause in steps:
        frames = rig.ddp(one, other) + rig.sacn(one, other) + rig.wait(pause)
        assert all(len(frame) == 600 for frame in frames)
    rig.wait(3)
    good = picture(200, 9)
    assert rig.ddp(ddp(good)) + rig.sacn(*universes(good)) == [good, good]


def test_a_flood_of_strangers_does_not_grow_its_memory():
    rig, dice, good = Rig(200), random.Random(0), levels(A)

    def flood(count):
        for _ in range(count):
            stranger = patched(good, 22, dice.randbytes(16))
            rig.sacn(stranger, patched(stranger, 108, dice.randbytes(7)), dice.randbytes(200))
            rig.ddp(ddp(A, dice.randrange(2**32)), sender=f"127.0.{dice.randrange(256)}.1")
        return tracemalloc.get_traced_memory()[0]

    tracemalloc.start()
    try:
        before = flood(300)
        assert flood(1500) - before < 10_000
    finally:
        tracemalloc.stop()
