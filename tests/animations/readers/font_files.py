"""Writes fonts as BDF and as PCF. A glyph is (advance, left, bottom, its rows as text)."""

import struct

import numpy as np

BEARINGS = {
    " ": (2, 3, 3, "."),
    "H": (4, 0, 0, "#.# #.# ### #.# #.#"),
    "J": (2, -1, 0, ".# .# .# .# ##"),
}
# As in the common 6x10, each glyph fills its cell with blank rows and columns.
PADDED = {
    "H": (5, 0, -2, "..... #..#. #..#. #..#. ####. #..#. #..#. #..#. ..... ....."),
    "L": (5, 0, -2, "..... #.... #.... #.... #.... #.... #.... ####. ..... ....."),
    "g": (5, 0, -2, "..... ..... ..... .###. #..#. #..#. .###. ...#. #..#. .##.."),
}


def random_glyphs(characters, widest=20):
    random = np.random.default_rng(1)
    glyphs = {}
    for character in characters:
        width, height, left, bottom = random.integers((1, 1, -2, -2), (widest, 7, 3, 2))
        rows = random.choice(["#", "."], (height, width))
        rows[0, 0] = rows[-1, -1] = "#"
        glyphs[character] = int(width) + 1, int(left), int(bottom), " ".join(map("".join, rows))
    return glyphs


def _bits(art):
    return np.array([[dot == "#" for dot in row] for row in art.split()])


def extent(glyphs):
    """The ascent and the descent."""
    tops = [bottom + len(art.split()) for _, _, bottom, art in glyphs.values()]
    return max(tops), -min(each[2] for each in glyphs.values())


def bdf(glyphs):
    ascent, descent = extent(glyphs)
    lines = ["STARTFONT 2.1", "SIZE 8 75 75", f"FONTBOUNDINGBOX 8 {ascent + descent} 0 {-descent}"]
    lines += ["STARTPROPERTIES 1", 'CHARSET_ENCODING "1"', "ENDPROPERTIES", f"CHARS {len(glyphs)}"]
    for character, (advance, left, bottom, art) in glyphs.items():
        bits = _bits(art)
        lines += [f"STARTCHAR u{ord(character)}", f"ENCODING {ord(character)}", "SWIDTH 500 0"]
        lines += [f"DWIDTH {advance} 0", f"BBX {bits.shape[1]} {len(bits)} {left} {bottom}"]
        lines += ["BITMAP", *(np.packbits(row).tobytes().hex().upper() for row in bits), "ENDCHAR"]
    return "\n".join([*lines, "ENDFONT", ""]).encode()


def pcf(glyphs, high_byte=True, high_bit=True, padding=4, unit=1, is_compressed=True):
    order = ">" if high_byte else "<"
    form = 4 * high_byte | 8 * high_bit | padding.bit_length() - 1 | unit.bit_length() - 1 << 4
    metrics = struct.pack(order + "IH"[is_compressed], len(glyphs))
    bitmaps, offsets, codes = b"", [], [ord(each) for each in glyphs]
    for advance, left, bottom, art in glyphs.values():
        bits = _bits(art)
        numbers = left, left + bits.shape[1], advance, bottom + len(bits), -bottom
        small = bytes(each + 128 for each in numbers)
        metrics += small if is_compressed else struct.pack(order + "5hxx", *numbers)
        bits = np.pad(bits, ((0, 0), (0, -bits.shape[1] % (8 * padding))))
        units = np.packbits(bits, bitorder="big" if high_bit else "little").reshape(-1, unit)
        offsets.append(len(bitmaps))
        bitmaps += (units if high_byte == high_bit else units[:, ::-1]).tobytes()
    columns, pages = ([min(each), max(each)] for each in reversed(np.divmod(codes, 256)))
    numbers = np.full((256, 256), 0xFFFF, order + "u2")
    numbers.flat[codes] = range(len(codes))
    numbers = numbers[pages[0] : pages[1] + 1, columns[0] : columns[1] + 1]
    sizes = [len(glyphs), *offsets, *[len(bitmaps)] * 4]
    tables = [
        (2, form, struct.pack(order + "38xhhxx", *extent(glyphs))),
        (4, form | 256 * is_compressed, metrics),
        (8, form, struct.pack(f"{order}{len(sizes)}I", *sizes) + bitmaps),
        (32, form, struct.pack(order + "4Hxx", *columns, *pages) + numbers.tobytes()),
    ]
    head, body = b"\1fcp" + struct.pack("<I", len(tables)), b""
    for kind, its_form, data in tables:
        data = struct.pack("<I", its_form) + data + bytes(-len(data) % 4)
        head += struct.pack("<4I", kind, its_form, len(data), 8 + 16 * len(tables) + len(body))
        body += data
    return head + body
