import math

import pytest
from sacn.messages.universe_discovery import UniverseDiscoveryPacket

from .packets import levels, patched, picture, sync, universes
from .rig import Rig

N = 400  # three universes
A, B, C = (picture(N, seed) for seed in range(3))
DARK = bytes(3 * N)
RED, GREEN, BLUE, OFF = b"\xff\0\0", b"\0\xff\0", b"\0\0\xff", bytes(3)


def test_a_frame_is_shown_when_its_last_universe_has_come():
    rig = Rig(N, universe=7)
    *first, last = universes(A, first=7)
    assert rig.sacn(*first) + rig.wait(1) == []
    assert rig.sacn(last) == [A]


def test_universes_may_swap_inside_a_frame():
    rig = Rig(N)
    assert rig.sacn(*universes(A, 1)[::-1], *universes(B, 2)[::-1]) == [A, B]


def test_each_universe_may_count_by_itself():
    rig = Rig(N)
    for frame, rgb in enumerate([A, B, C]):
        assert rig.sacn(*[universes(rgb, 50 * at + frame)[at] for at in range(3)]) == [rgb]


@pytest.mark.parametrize("lost", range(3))
def test_a_lost_packet_costs_one_frame_and_tears_none(lost):
    torn = universes(B, 2)
    del torn[lost]
    assert Rig(N).sacn(*universes(A, 1), *torn, *universes(C, 3), *universes(A, 4)) == [A, C, A]


def test_a_sender_that_leaves_universes_out_is_soon_followed_frame_by_frame():
    rig = Rig(N)
    rig.sacn(*universes(A))
    shown = []
    for frame in range(1, 100):
        packets = universes(bytes([frame] * 510) + A[510:], frame)
        # It repeats the universes that stand still about once a second.
        shown.append(rig.sacn(*packets[: 1 if frame % 30 else 3]) + rig.wait(0.03))
    assert shown[:8] == [[]] * 8
    assert shown[11:] == [[bytes([frame] * 510) + A[510:]] for frame in range(12, 100)]


def test_a_short_universe_leaves_the_rest_dark():
    packet = patched(levels(RED), 123, b"\0\x04")[:129]
    assert Rig(2).sacn(levels(GREEN * 2, sequence=255), packet) == [GREEN * 2, RED + OFF]


class TestSync:
    def test_a_frame_waits_for_it(self):
        rig = Rig(N)
        assert rig.sacn(*universes(A, 1, sync_universe=9)) + rig.wait(0.1) == []
        assert rig.sacn(sync(9, 1)) == [A]
        assert rig.sacn(*universes(B, 2, sync_universe=9), *universes(C, 3, sync_universe=9)) == []
        assert rig.wait(2) == []
        assert rig.sacn(sync(9, 2), sync(9, 3)) == [C]

    def test_only_the_promised_one_counts(self):
        rig = Rig(1)
        rig.sacn(levels(RED, sync_universe=9), sync(9, 5), levels(BLUE, 1, 1, sync_universe=9))
        assert rig.sacn(sync(8, 6), sync(9, 6, source=2), sync(9, 4)) == []
        assert rig.sacn(sync(9, 6)) == [BLUE]

    def test_a_lone_frame_is_shown_when_none_comes(self):
        rig = Rig(N)
        assert rig.sacn(*universes(A, sync_universe=9)) + rig.wait(0.3) == [A]

    def test_a_stream_loses_nothing_when_none_comes(self):
        rig = Rig(N)
        assert rig.sacn(*universes(A, 1, sync_universe=9)) + rig.wait(0.03) == []
        assert rig.sacn(*universes(B, 2, sync_universe=9)) == [A, B]
        assert rig.sacn(*universes(C, 3, sync_universe=9)) == [C]

    def test_frames_go_on_when_syncs_stop(self):
        rig = Rig(1)
        rig.sacn(levels(RED, sync_universe=9), sync(9))
        assert rig.wait(2) + rig.sacn(levels(GREEN, 1, 1, sync_universe=9)) == []
        assert rig.wait(0.6) == [GREEN]
        assert rig.sacn(levels(BLUE, 1, 2, sync_universe=9)) == [BLUE]

    def test_data_that_names_none_waits_for_none(self):
        packets = [levels(RED, sync_universe=9), sync(9), levels(GREEN, 1, 1)]
        assert Rig(1).sacn(*packets) == [RED, GREEN]


@pytest.mark.parametrize(
    ("last", "sequence", "taken"),
    [(50, 51, True), (50, 50, False), (50, 31, False), (50, 30, True), (255, 0, True), (2, 250, 0)],
)
def test_sequence(last, sequence, taken):
    rig = Rig(1)
    assert rig.sacn(levels(RED, 1, last), levels(BLUE, 1, sequence)) == [RED] + [BLUE] * taken
    assert rig.dropped == ({} if taken else {"late": 1})


class TestSources:
    def test_the_highest_priority_wins_at_once(self):
        rig = Rig(1)
        packets = [levels(RED), levels(BLUE, source=2, priority=101), levels(GREEN, 1, 1)]
        assert rig.sacn(*packets) == [RED, BLUE]
        assert rig.dropped == {"outranked": 1}

    def test_among_equals_the_first_stays(self):
        packets = [levels(RED), levels(BLUE, source=2), levels(GREEN, 1, 1)]
        assert Rig(1).sacn(*packets, levels(BLUE, 1, 1, source=2)) == [RED, GREEN]

    def test_a_spare_takes_over_after_the_timeout_with_no_blank(self):
        rig = Rig(1)
        rig.sacn(levels(RED, priority=200))
        shown = [rig.wait(1) + rig.sacn(levels(BLUE, 1, at, source=2)) for at in range(3)]
        assert shown == [[], [], [BLUE]]

    def test_the_best_spare_takes_over_when_the_winner_ends(self):
        rig = Rig(1)
        rig.sacn(levels(RED, priority=200), levels(BLUE, source=2, priority=150))
        assert rig.sacn(levels(RED, 1, 1, priority=200, streamTerminated=True)) == []
        assert rig.sacn(levels(GREEN, source=3), levels(BLUE, 1, 1, source=2, priority=150)) == [
            BLUE
        ]

    def test_a_crowd_neither_unseats_the_winner_nor_keeps_a_better_one_out(self):
        crowd = [levels(GREEN, source=source) for source in range(2, 30)]
        packets = [levels(RED), *crowd, levels(RED, 1, 1), levels(BLUE, source=99, priority=101)]
        assert Rig(1).sacn(*packets) == [RED, RED, BLUE]

    def test_a_source_may_start_its_count_again_after_the_timeout(self):
        rig = Rig(1, math.inf)
        assert rig.sacn(levels(RED, 1, 5)) + rig.wait(3) + rig.sacn(levels(BLUE)) == [RED, BLUE]


@pytest.mark.parametrize(("blank_after", "shown"), [(2.5, [DARK]), (math.inf, [])])
def test_terminated_is_a_silence_at_once_and_its_data_is_not_shown(blank_after, shown):
    rig = Rig(N, blank_after)
    rig.sacn(*universes(A))
    ends = [each for at in (1, 2, 3) for each in universes(B, at, streamTerminated=True)]
    assert rig.sacn(*ends) == shown


def test_a_stranger_cannot_end_the_stream():
    assert Rig(1).sacn(levels(RED), levels(RED, source=2, streamTerminated=True)) == [RED]


def test_a_universe_that_falls_silent_goes_dark_alone():
    rig = Rig(N)
    rig.sacn(*universes(A))
    for frame in range(1, 31):
        shown = rig.sacn(*universes(B, frame)[:2]) + rig.wait(0.1)
    assert shown == [B[:1020] + DARK[1020:]]


@pytest.mark.parametrize(
    "packet",
    [
        levels(BLUE, 1, 1, dmxStartCode=0xDD),
        bytes(UniverseDiscoveryPacket((1,) * 16, "test", (1, 2)).getBytes()),
    ],
    ids=["priorities by address", "discovery"],
)
def test_other_good_packets_are_passed_over(packet):
    rig = Rig(1)
    assert rig.sacn(packet) == []
    assert rig.dropped == {}


GOOD = levels(BLUE, priority=200, source=2)


@pytest.mark.parametrize(
    ("packet", "reason"),
    [
        (b"", "cut off"),
        (GOOD[:30], "cut off"),
        (GOOD[:125], "cut off"),
        (GOOD[:-1], "cut off"),
        (sync(9)[:-1], "cut off"),
        (GOOD + b"\0", "oversized"),
        (sync(9) + b"\0", "oversized"),
        (levels(BLUE, 2), "out of range"),
        (patched(GOOD, 113, b"\0\0"), "out of range"),
        (patched(GOOD, 108, b"\xc9"), "out of range"),
        (patched(GOOD, 109, b"\xff\xff"), "out of range"),
        (patched(sync(9), 45, b"\0\0"), "out of range"),
        (b"Art-Net\0" + GOOD[8:], "foreign"),
        (patched(GOOD, 21, b"\x03"), "foreign"),
        (patched(GOOD, 117, b"\x01"), "foreign"),
        (patched(GOOD, 123, b"\0\0"), "foreign"),
        (levels(BLUE, priority=200, source=2, previewData=True), "preview"),
    ],
    ids=lambda value: value if isinstance(value, str) else len(value),
)
def test_a_bad_packet_is_counted_and_takes_nothing_over(packet, reason):
    rig = Rig(1)
    assert rig.sacn(packet, levels(RED)) == [RED]
    assert rig.dropped == {reason: 1}


def test_a_source_name_need_not_be_text():
    assert Rig(1).sacn(patched(levels(RED), 44, b"\xff" * 64)) == [RED]


@pytest.mark.parametrize(("size", "start"), [(512, 1), (510, 4), (512, 512), (300, 2), (1, 1)])
def test_pixels_are_unpacked_as_the_sender_packed_them(size, start):
    rgb = picture(200)
    channels = bytes(start - 1) + rgb
    parts = (channels[at : at + size] for at in range(0, len(channels), size))
    packets = [levels(part.ljust(512, b"\0"), 1 + at) for at, part in enumerate(parts)]
    rig = Rig(200, universe_size=size, start_channel=start)
    assert (rig.sacn(*packets), rig.said) == ([rgb], [])


def test_rgbw_has_128_pixels_in_a_universe():
    rgbw = bytes([1, 2, 3, 10]) * 130
    frames = Rig(130, channels=4).sacn(levels(rgbw[:512]), levels(rgbw[512:], 2))
    assert frames == [bytes([11, 12, 13]) * 130]


def test_a_sender_that_lights_512_channels_is_told_of_the_option():
    rig = Rig(200)
    rig.sacn(levels(b"\xff" * 510 + bytes(2)))
    assert rig.said == []
    rig.sacn(levels(b"\xff" * 512, 1, 1), levels(b"\xff" * 512, 1, 2))
    assert len(rig.said) == 1 and "--universe-size 512" in rig.said[0]
