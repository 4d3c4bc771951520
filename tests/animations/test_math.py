"""The shader, the mixer, the gather and rings on a board, against their twins on Linux."""

import numpy as np
import pytest

from animations._random import Random
from tests import vm

# Both interpreters run this, followed by one of the parts.
START = """
from array import array
from animations import Palette
from animations._math import convert, floats, frames, gather, mixer, np
from animations._random import Random

random = Random(5)

def byte():
    return random.choice((0, 1, 127, 128, 254, 255) if random.randrange(2) else range(256))

def noisy(count):
    frame = frames.Frame(count)
    for index in range(4 * count):
        frame.bytes[index] = byte()
    return frame

def show(name, numbers):
    report([name, [int(each) for each in numbers]])
"""
MIXER = """
for count in 1, 4, 67:
    tools = mixer.Mixer(count)
    for name in "invert", "darken", "multiply":
        frame = noisy(count)
        getattr(tools, name)(frame, noisy(count))
        show(name, frame.bytes)
    for weight in 0, 1, 128, 255, np.array([byte() for _ in range(count)], dtype=np.uint8):
        scaled, mixed = noisy(count), noisy(count)
        tools.scale(scaled, weight)
        tools.mix(mixed, noisy(count), weight)
        show("scale", scaled.bytes)
        show("mix", mixed.bytes)
    for share in 0, 1, 200, 256:
        frame = noisy(count)
        tools.dim(frame, share)
        show("dim", frame.bytes)
    show("brightest", tools.brightest(noisy(count)))
    show("rgb", frames.rgb_converter(count)(noisy(count)))
    frame.fill(0x01FF8002)
    show("fill", frame.bytes)
    indices = array("H", [random.randrange(count) for _ in range(count)])
    mixer.pick(frame.pixels, noisy(count).pixels, indices)
    show("pick", frame.bytes)
    mixer.put(frame.pixels, noisy(count).pixels, array("H", range(count - 1, -1, -1)))
    show("put", frame.bytes)
"""
GATHER = """
serpentine = [row * 8 + (7 - x if row % 2 else x) for row in range(40) for x in range(8)]
jumbled = [random.randrange(50) for _ in range(70)]
for indices in [0], serpentine, jumbled, list(range(9, -1, -1)) * 3, list(range(5, 30)) + [2]:
    target = noisy(len(indices))
    gather.Gather(array("H", indices)).frame(target, noisy(max(indices) + 1))
    show("gather", target.bytes)
for width, height in (1, 1), (9, 1), (1, 9), (2, 2), (7, 5):
    for share in 0, 20, 85:
        frame = noisy(width * height)
        gather.blur(frame, width, share)
        show("blur", frame.bytes)
"""
SHADER = """
from animations import _palette_mapper
from animations._math import shading
count = 67
for is_cyclic in True, False:
    size = frames.TABLE_SIZE
    palette = Palette([0x204060, 0xFF8000, 0x10FFC0], cyclic=is_cyclic)
    table = _palette_mapper.table(palette, size, size if is_cyclic else size / 2)
    for level in 0.0, 0.3, 1.0, None:
        for color in (255, 0, 77), None:
            frame, shader = noisy(count), shading.Shader(count)
            places, levels = random.array(count) * 9 - 4, random.array(count) * 1.4 - 0.2
            shader.begin(frame)
            levels = convert.levels(levels) if level is None else level
            if color:
                shader.add(color, levels)
            else:
                shader.add_mapped(table, is_cyclic, convert.places(places), levels)
            shader.end()
            show("one light", frame.bytes)
for lights in 0, 2, 70:
    frame, shader = noisy(count), shading.Shader(count, True)
    shader.begin(frame)
    for _ in range(lights):
        shader.add((255, 100, 2), 1.0)
    shader.end()
    show("many lights", frame.bytes)
"""
RINGS = """
from animations import Layout
from animations._math import rings
cube = Layout([(at % 4, at // 4 % 3, at // 12) for at in range(36)])
for layout in Layout.line(1), Layout.line(300), Layout.grid(9, 7, serpentine=True), cube:
    count = len(layout)
    distances = rings.Distances(count)
    for color in 0xFFFFFF, 0x0180FF, 0xC8000000, 0xFF10FF20:
        distances.measure(layout._axes, random.randrange(count), 16384)
        for near, span in (-3000, 6000), (2000, 3000), (9000, 16000), (40000, 100):
            frame = noisy(count)
            if random.randrange(2):
                frame.fill()
            distances.add_ring(frame, near, span, color, random.choice((1, 90, 256)))
            show("ring", frame.bytes)
"""
RANDOM = """
show("random", [random.randrange(1000) for _ in range(50)] + list(random.array(300) * 65536))
"""


@pytest.mark.parametrize(
    ("part", "most"),
    [(MIXER, 0), (GATHER, 0), (SHADER, 3), (RINGS, 8), (RANDOM, 0)],
    ids=["mixer", "gather", "shader", "rings", "random"],
)
def test_a_board_gives_the_bytes_that_linux_gives(part, most):
    on_linux = []
    exec(START + part, {"report": on_linux.append})
    on_board = vm.run(START + part, ulab=True)
    assert len(on_board) == len(on_linux) > 0
    for (name, expected), (_, got) in zip(on_linux, on_board):
        assert np.abs(np.subtract(expected, got)).max() <= most, name


def test_random_arrays_are_even_and_unrelated():
    random = Random(1)
    one, other = random.array(4000), random.array(4000)
    assert np.abs(np.histogram(one, 10, (0, 1))[0] - 400).max() < 70
    for each in other, *(np.roll(one, step) for step in (1, 2, 16, 256)):
        assert abs(np.corrcoef(one, each)[0, 1]) < 0.06
