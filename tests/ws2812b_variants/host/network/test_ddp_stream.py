import math

import pytest

from .packets import ddp, picture
from .rig import Rig

A, B = picture(4, 1), picture(4, 2)


def test_once_a_sender_has_pushed_only_a_push_shows_and_it_needs_no_data():
    rig = Rig(4)
    assert rig.ddp(ddp(B)) == [B]
    assert rig.ddp(ddp(A[7:], 7, push=False), ddp(A[:7], push=False)) + rig.wait(1) == []
    assert rig.ddp(ddp(kind=0x80)) == [A]


def test_a_sender_that_never_pushes_is_shown_in_whole_frames():
    def halves(rgb):
        return ddp(rgb[:6], push=False), ddp(rgb[6:], 6, push=False)

    rig = Rig(4)
    assert rig.ddp(*halves(A), *halves(B)) == [A]
    assert rig.wait(0.03) == [B]
    assert rig.wait(3) == [bytes(12)]


def test_a_longer_sender_is_clipped_and_named_once():
    rig = Rig(3)
    assert rig.ddp(ddp(A + B), ddp(B + A, push=False), ddp(A, 24)) == [A[:9], B[:9]]
    assert rig.said == ["The DDP sender reaches past 3 pixels. The rest are left out."]


def test_rgbw_that_does_not_say_so_needs_the_option_which_is_named():
    red = ddp(b"\xff\0\0\0" * 4, kind=0)
    assert Rig(4, channels=4).ddp(red, ddp(A)) == [b"\xff\0\0" * 4, A]
    rig = Rig(4)
    rig.ddp(red)
    assert rig.said == ["The DDP sender has four channels a pixel. If it is RGBW, give --rgbw."]


def test_the_buffer_persists_until_a_silence():
    rig = Rig(4)
    assert rig.ddp(ddp(A), ddp(B[3:6], 3)) == [A, A[:3] + B[3:6] + A[6:]]
    assert rig.wait(3) == [bytes(12)]
    assert rig.ddp(ddp(B[:3])) == [B[:3] + bytes(9)]


def test_the_buffer_outlasts_a_silence_that_does_not_blank():
    rig = Rig(4, math.inf)
    assert rig.ddp(ddp(A)) + rig.wait(10) + rig.ddp(ddp()) == [A, A]


@pytest.mark.parametrize(
    "packet",
    [
        ddp(A, kind=0),
        ddp(A, kind=1),
        ddp(A, kind=0x0A),
        ddp(A, device=0),
        ddp(A, flags=0),
        ddp(A, flags=0x48),
        ddp(A + bytes(2000)),
        ddp(A, device=255),
        ddp(b"time" + A, flags=0x50, length=12),
        ddp(A + b"padding", length=12),
    ],
)
def test_the_forms_that_senders_use(packet):
    assert Rig(4).ddp(packet) == [A]


def test_white_is_mixed_into_the_colours():
    rig = Rig(2)
    rgbw = bytes([1, 2, 3, 10, 250, 0, 100, 20])
    mixed = bytes([11, 12, 13, 255, 20, 120])
    assert rig.ddp(ddp(rgbw, kind=0x1B, push=False), ddp(), ddp(A[:6])) == [mixed, A[:6]]


@pytest.mark.parametrize(
    ("packet", "reason"),
    [
        (b"", "cut off"),
        (ddp(B)[:9], "cut off"),
        (ddp(B)[:-1], "cut off"),
        (ddp(B, flags=0x50), "cut off"),
        (ddp(bytes(9001)), "oversized"),
        (ddp(B, 12, push=False), "out of range"),
        (ddp(B, 2**32 - 1, push=False), "out of range"),
        (ddp(B, flags=0x80), "foreign"),
        (ddp(B, flags=0x42), "foreign"),
        (ddp(B, flags=0x44), "foreign"),
        (ddp(B, flags=0x48, push=False), "foreign"),
        (ddp(B, device=251), "foreign"),
    ],
)
def test_a_bad_packet_is_counted_and_changes_nothing(packet, reason):
    rig = Rig(4)
    assert rig.ddp(ddp(A, push=False), packet, ddp()) == [A]
    assert rig.dropped == {reason: 1}


@pytest.mark.parametrize(("first", "late"), [(5, 4), (1, 15), (2, 13)])
def test_a_packet_of_an_earlier_frame_is_dropped(first, late):
    rig = Rig(4)
    assert rig.ddp(ddp(A, sequence=first), ddp(B, sequence=late)) == [A]
    assert rig.dropped == {"late": 1}


def test_numbered_packets_may_swap_inside_a_frame():
    packets = [ddp(B[3:6], 3, push=False, sequence=3), ddp(B[:3], push=False, sequence=2)]
    assert Rig(4).ddp(ddp(A, sequence=1), *packets, ddp(B[6:], 6, sequence=4)) == [A, B]


@pytest.mark.parametrize("length", [1, 2, 11, 14, 15, 16, 40])
@pytest.mark.parametrize(
    ("number", "pause"),
    [
        (lambda frame, at, length: 0, 0),
        (lambda frame, at, length: 1, 0),
        (lambda frame, at, length: frame % 15 + 1, 0),
        (lambda frame, at, length: (frame * length + at) % 15 + 1, 0),
        (lambda frame, at, length: at % 15 + 1, 0.02),
        (lambda frame, at, length: (frame * (length + 12) + at) % 15 + 1, 0.02),
    ],
    ids=["none", "fixed", "by frame", "by packet", "from 1 in each frame", "across boards"],
)
def test_every_way_of_counting_loses_nothing(length, number, pause):
    rig = Rig(length)
    for frame in range(20):
        rgb = picture(length, frame)
        packets = [
            ddp(
                rgb[3 * at :][:3], 3 * at, push=at == length - 1, sequence=number(frame, at, length)
            )
            for at in range(length)
        ]
        assert rig.ddp(*packets) + rig.wait(pause) == [rgb]
