"""Writes pictures of every form, byte by byte, since Pillow saves only a few of them."""

import struct
import zlib
from itertools import groupby, product

import numpy as np

GIF_PASSES = (0, 8), (4, 8), (2, 4), (1, 2)
ADAM7 = "0088", "4088", "0448", "2044", "0224", "1022", "0112"  # left, top, and the two steps
PNG_DEPTHS = {0: (1, 2, 4, 8, 16), 2: (8, 16), 3: (1, 2, 4, 8), 4: (8, 16), 6: (8, 16)}
BMP_MASKS = {
    "565": (16, (0xF800, 0x7E0, 0x1F, 0)),
    "555": (16, (0x7C00, 0x3E0, 0x1F, 0)),
    "argb": (32, (0xFF0000, 0xFF00, 0xFF, 0xFF000000)),
    "rgbx": (32, (0xFF000000, 0xFF0000, 0xFF00, 0)),
}


def packed(values, depth):
    """Numbers of so many bits each, with the highest bit first."""
    bits = np.asarray(values).reshape(-1, 1) >> np.arange(depth - 1, -1, -1) & 1
    return np.packbits(bits).tobytes()


def lzw(dots, depth, clears):
    """With `clears` false a full table stays in use, as the standard allows."""
    clear = 1 << depth
    codes, table, width, run = [(clear, depth + 1)], {}, depth + 1, dots[0]
    for dot in dots[1:]:
        if (run, dot) in table:
            run = table[run, dot]
            continue
        codes.append((run, width))
        if clear + 2 + len(table) < 4096:
            table[run, dot] = clear + 2 + len(table)
            width = max(width, table[run, dot].bit_length())
        elif clears:
            codes.append((clear, width))
            table, width = {}, depth + 1
        run = dot
    codes += [(run, width), (clear + 1, min(12, (clear + 2 + len(table)).bit_length()))]
    bits = [code >> at & 1 for code, width in codes for at in range(width)]
    data = np.packbits(bits, bitorder="little").tobytes()
    parts = [data[at : at + 255] for at in range(0, len(data), 255)]
    return bytes([depth]) + b"".join(bytes([len(part)]) + part for part in parts) + b"\0"


def gif(seed, size=(7, 9), count=5, *, end=b";", between=b"", depth=None, whole=False):
    """Frames with random areas, palettes, transparency, disposal, interlacing and delays."""
    random = np.random.default_rng(seed)
    depth = depth or int(random.integers(1, 9))
    flags, background = 0x80 | depth - 1, random.integers(1 << depth)
    data = b"GIF89a" + struct.pack("<HHBBx", *size, flags, background) + random.bytes(3 << depth)
    data += b"!\xff\x0bNETSCAPE2.0\3\1\0\0\0!\xfe\5Hello\0"
    for _ in range(count):
        left, top, width, height = 0, 0, *size
        if not whole and random.random() < 0.6:
            left, top = random.integers(size)
            width, height = random.integers(1, (size[0] - left + 1, size[1] - top + 1))
        control, delay, clear = random.integers(4) << 2 | random.integers(2), random.integers(30), 1
        data += b"!\xf9\4" + struct.pack("<BHBx", control, delay, clear)
        is_local, is_interlaced = random.random(2) < 0.3
        flags = (0x80 | depth - 1) * is_local | 0x40 * is_interlaced
        data += b"," + struct.pack("<4HB", left, top, width, height, flags)
        data += random.bytes(3 << depth) * int(is_local)
        dots = random.integers(1 << depth, size=(height, width))
        dots[random.random(dots.shape) < 0.4] = dots[0, 0] = clear
        if is_interlaced:
            dots = np.vstack([dots[first::step] for first, step in GIF_PASSES])
        data += lzw(dots.ravel().tolist(), max(2, depth), seed % 2) + between
    return data + end


def chunk(name, data):
    return struct.pack(">I", len(data)) + name + data + struct.pack(">I", zlib.crc32(name + data))


def filtered(rows, step, random):
    above = np.zeros(len(rows[0]), int)
    for row in (np.frombuffer(each, np.uint8).astype(int) for each in rows):
        left, corner = (np.r_[[0] * step, each][: len(row)] for each in (row, above))
        near = np.array([left, above, corner])
        paeth = np.choose(abs(left + above - corner - near).argmin(axis=0), near)
        kind = random.integers(5)
        guess = (0, left, above, (left + above) // 2, paeth)[kind]
        yield bytes([kind]) + (row - guess).astype(np.uint8).tobytes()
        above = row


def png(kind, depth, is_interlaced=False, has_clear=False, size=(7, 9), extra=b""):
    random, channels = np.random.default_rng(depth + kind), {2: 3, 4: 2, 6: 4}.get(kind, 1)
    dots = random.integers(1 << depth, size=(size[1], size[0], channels))
    rows = b""
    for left, top, across, down in (map(int, each) for each in ADAM7 * is_interlaced or ["0011"]):
        if (part := dots[top::down, left::across]).size:
            step = max(1, depth * channels // 8)
            rows += b"".join(filtered([packed(row, depth) for row in part], step, random))
    header = struct.pack(">IIBBxxB", *size, depth, kind, is_interlaced)
    data = b"\x89PNG\r\n\x1a\n" + chunk(b"IHDR", header) + chunk(b"tEXt", b"Title\0A") + extra
    if kind == 3:
        data += chunk(b"PLTE", random.bytes(3 << depth))
    if has_clear:
        alphas = b"\0" + random.bytes((1 << min(depth, 8)) // 2 - 1)
        data += chunk(b"tRNS", alphas if kind == 3 else packed(dots[0, 0], 16))
    rows = zlib.compress(rows)
    return data + chunk(b"IDAT", rows[:9]) + chunk(b"IDAT", rows[9:]) + chunk(b"IEND", b"")


def run_lengths(dots, bits):
    """Rows that begin with four dots as they are, and go on in runs."""
    data = b""
    for row in dots.tolist():
        data += b"\0\4" + packed(row[:4], bits)
        for value, run in groupby(row[4:]):
            data += bytes([len(list(run)), value * 17 if bits == 4 else value])
        data += b"\0\0"
    return data + b"\0\1"


def bmp(bits, masks=(), *, header=40, is_top_down=False, is_rle=False, palette=None, size=(7, 9)):
    random, (width, height), entry = np.random.default_rng(bits), size, 3 if header == 12 else 4
    palette = palette or (random.bytes(entry << bits) if bits <= 8 else b"")
    if bits <= 8:
        dots = random.integers(len(palette) // entry, size=(height, width))
        rows = [packed(row, bits) for row in dots]
    else:
        rows = [random.bytes(width * bits // 8) for _ in range(height)]
    body = run_lengths(dots, bits) if is_rle else b"".join(r + bytes(-len(r) % 4) for r in rows)
    if header == 12:
        head = struct.pack("<I4H", header, width, height, 1, bits)
    else:
        packing, down = 3 if masks else 8 // bits * is_rle, -height if is_top_down else height
        head = struct.pack(
            "<IiiHHI12xI4x", header, width, down, 1, bits, packing, len(palette) // 4
        )
        head += b"".join(struct.pack("<I", each) for each in masks[: 3 if header == 40 else 4])
    head = head.ljust(header, b"\0") + palette
    return b"BM" + struct.pack("<I4xI", 14 + len(head + body), 14 + len(head)) + head + body


def every_form():
    """Files by name, each of 7 x 9 dots unless it is tiny."""
    files = {f"{seed}.gif": gif(seed) for seed in range(40)}
    files |= {f"end{at}.gif": gif(at, end=end) for at, end in enumerate((b"", b";\0\0", b";" * 99))}
    files["stray.gif"] = gif(4, between=b"\0")
    for kind, is_interlaced, has_clear in product(PNG_DEPTHS, (False, True), (False, True)):
        for depth in PNG_DEPTHS[kind] if kind < 4 or not has_clear else ():
            name = f"{kind}-{depth}{'i' * is_interlaced}{'t' * has_clear}.png"
            files[name] = png(kind, depth, is_interlaced, has_clear)
    files["wide_key.png"] = png(0, 1, extra=chunk(b"tRNS", b"\0\xff"))
    files["short_offset.bmp"] = bmp(4)[:10] + struct.pack("<I", 54) + bmp(4)[14:]
    files["tiny.png"] = png(2, 8, True, size=(1, 1))
    for bits in (1, 4, 8, 16, 24, 32):
        files[f"{bits}.bmp"] = bmp(bits)
        files[f"{bits}down.bmp"] = bmp(bits, header=124, is_top_down=True)
    for (name, (bits, masks)), header in product(BMP_MASKS.items(), (40, 108)):
        if (name, header) != ("argb", 40):
            files[f"{name}-{header}.bmp"] = bmp(bits, masks, header=header)
    for bits in (4, 8):
        files[f"rle{bits}.bmp"] = bmp(bits, is_rle=True)
        files[f"os2-{bits}.bmp"] = bmp(bits, header=12)
        files[f"mono{bits}.bmp"] = bmp(bits, palette=b"\0\0\0\0\xff\xff\xff\0")
    return files


def mutated(data, seed):
    """The file cut short, or with a byte or two changed."""
    random, changed = np.random.default_rng(seed), bytearray(data)
    if seed % 4 == 0:
        return data[: random.integers(len(data))]
    for at in random.integers(min(len(data), 60 if seed % 2 else 9999), size=2):
        changed[at] = random.choice([0, 1, 128, 255, random.integers(256)])
    return bytes(changed)
