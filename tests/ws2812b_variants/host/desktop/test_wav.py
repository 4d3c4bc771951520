import struct

import numpy as np
import pytest

from ws2812b_variants.host.desktop import wav

LEVELS = np.array([[0, 0.5], [-1, -0.5], [0.25, 0.25]])
GUID_TAIL = bytes.fromhex("000000001000800000aa00389b71")


def chunk(name, body, size=None):
    size = len(body) if size is None else size
    return name + struct.pack("<I", size) + body + bytes(len(body) % 2)


def wav_file(encoding=1, width=2, extensible=False, size=None, rate=8000):
    if encoding == 3:
        data = LEVELS.astype(f"<f{width}").tobytes()
    else:
        whole = (LEVELS * 2**31 + 2**31 * (width == 1)).astype("<i8")
        data = whole.view("u1").reshape(-1, 8)[:, 4 - width : 4].tobytes()
    tag = 0xFFFE if extensible else encoding
    header = struct.pack("<HHIIHH", tag, 2, rate, 2 * width * rate, 2 * width, 8 * width)
    if extensible:
        header += struct.pack("<HHIH", 22, 8 * width, 3, encoding) + GUID_TAIL
    chunks = chunk(b"JUNK", b"odd") + chunk(b"fmt ", header) + chunk(b"data", data, size)
    return chunk(b"RIFF", b"WAVE" + chunks + chunk(b"LIST", b"a title") * (size is None))


@pytest.fixture
def read(tmp_path):
    def read(data, seconds=600):
        (tmp_path / "a.wav").write_bytes(data)
        with (tmp_path / "a.wav").open("rb") as file:
            levels, rate = wav.read(file, seconds)
        return levels.tolist(), rate

    return read


@pytest.mark.parametrize("extensible", [False, True])
@pytest.mark.parametrize(("encoding", "width"), [(1, 1), (1, 2), (1, 3), (1, 4), (3, 4), (3, 8)])
def test_every_form_gives_the_same_sound(read, encoding, width, extensible):
    assert read(wav_file(encoding, width, extensible)) == ([0.25, -0.75, 0.25], 8000)


@pytest.mark.parametrize("size", [0, 0xFFFFFFFF])
def test_a_recording_whose_size_was_never_written_plays_to_its_last_whole_frame(read, size):
    assert read(wav_file(size=size)[:-1])[0] == [0.25, -0.75]


def test_only_the_start_of_a_long_file_is_read(read):
    assert read(wav_file(rate=1), seconds=2)[0] == [0.25, -0.75]


@pytest.mark.parametrize(
    ("data", "says"),
    [
        (wav_file(encoding=17), "compressed"),
        (wav_file(rate=0), "at 0 Hz"),
        (wav_file()[:40], "cut off"),
        (wav_file(size=0)[:-12], "no sound"),
        (b"", "no WAV"),
    ],
)
def test_a_file_that_cannot_play_is_told_why(read, data, says):
    with pytest.raises(ValueError, match=says):
        read(data)
