"""Writes small KiCad boards, in the form of each version."""

from dataclasses import dataclass, field

VERSIONS = {4: 4, 5: 20171130, 6: 20211014, 7: 20221018, 8: 20240108, 9: 20241229, 10: 20260206}
VERSIONS[11] = 20260616  # the format after KiCad 10
PIN_OUTS = ["VDD DOUT VSS DIN", "DOUT VDD VSS DIN", "VSS DOUT VDD DIN", "DOUT VSS DIN VDD"]
_CORNERS = [(-1, -1), (-1, 1), (1, 1), (1, -1)]


@dataclass
class Part:
    reference: str
    value: str
    nets: list  # of its pads, in order; "" for an open one
    at: tuple = (0, 0, 0)
    functions: list = field(default_factory=list)
    footprint: str = "SMD"
    layer: str = "F.Cu"
    offsets: list = field(default_factory=list)
    more: str = ""


def led(reference, into, out, at=(0, 0, 0), pins=PIN_OUTS[0], named=True, value="WS2812B", **more):
    nets = {"VDD": more.pop("supply", "+5V"), "VSS": "GND", "DIN": into, "DOUT": out} | more.pop(
        "nets", {}
    )
    names = pins.split()
    return Part(reference, value, [nets[name] for name in names], at, names * named, **more)


def chip(*data):
    return Part(
        "U1", "RP2040", ["+5V", "GND", *data, *(f"io{at}" for at in range(12))], (-20, 0, 0)
    )


def row(references, first="DATA", last="", y=0, **options):
    """LEDs 10 mm apart, each of which feeds the next."""
    nets = [first, *(f"Net-({each}-Out)" for each in references[:-1]), last]
    return [
        led(each, nets[at], nets[at + 1], (10 * at, y, 0), **options)
        for at, each in enumerate(references)
    ]


def board(parts, version=8):
    nets = list(dict.fromkeys(["", *(net for part in parts for net in part.nets)]))

    def quoted(text):
        is_plain = version < 6 and text and not set(text) & set(" ()")
        return text if is_plain else '"' + text.replace('"', '\\"') + '"'

    numbers = {net: at for at, net in enumerate(nets)}

    def pad(part, at):
        net, number = part.nets[at], at + 1
        if version >= 10:
            on = f"(net {quoted(net or f'unconnected-({part.reference}-Pad{number})')})"
        else:
            on = f"(net {numbers[net]} {quoted(net)})" if net else ""
        if version >= 6 and part.functions:
            on += f' (pinfunction "{part.functions[at]}{f"_{number}" * (version >= 10)}")'
        x, y = part.offsets[at] if part.offsets else _CORNERS[at % 4]
        return f"(pad {quoted(str(number))} smd rect (at {x} {y}) (size 1 1) (layers F.Cu) {on})"

    def footprint(part):
        texts = (("Reference", part.reference), ("Value", part.value))
        labels = (
            f'(property "{key}" {quoted(text)}'
            if version >= 8
            else f"(fp_text {key.lower()} {quoted(text)}"
            for key, text in texts
        )
        x, y, degrees = part.at
        pose = f"(at {x:g} {y:g} {degrees:g})"
        if version > 10:
            pose = f"(transform (translate {x:g} {y:g}) (rotate {degrees:g}) (scale 1 1))"
        lines = [
            f"({'module' if version < 6 else 'footprint'} {quoted('Lib:' + part.footprint)}",
            f"(layer {quoted(part.layer)}) {pose} {part.more}",
            *(f"{label} (at 0 2) (effects (font (size 1 1))))" for label in labels),
            '(fp_text user "a :) \\" (" (at 0 0)) (fp_line (start 0 0) (end 1 1))',
            *(pad(part, at) for at in range(len(part.nets))),
        ]
        return "\n    ".join(lines) + ")"

    listed = [f"(net {at} {quoted(net)})" for at, net in enumerate(nets)] * (version < 10)
    zone = "(zone (net 1) (polygon (pts (xy 0 0) (xy 1 0) (xy 1 1))))"
    items = [*listed, *map(footprint, parts), zone]
    return f"(kicad_pcb (version {VERSIONS[version]})\n  " + "\n  ".join(items) + "\n)\n"
