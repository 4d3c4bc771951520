"""Turns a map in three dimensions to the side that is wanted, and flattens it unless asked."""

from __future__ import annotations

from dataclasses import replace

from .errors import LayoutError
from .model import Chain, Options

VIEWS = ("top", "front", "side")


def turned(chain: Chain, options: Options) -> Chain:
    leds, doubts = chain.leds, list(chain.doubts)
    if leds[0].z is None:
        if options.view or options.keep_z:
            raise LayoutError("this file is flat, so it takes no --view or --keep-z. Leave it out.")
        return chain
    if options.view in ("front", "side"):  # Z points up in the file, and Y down in a layout
        top = max(led.z or 0 for led in leds)
        ground = ((led.x, led.y) if options.view == "front" else (led.y, led.x) for led in leds)
        leds = [
            replace(led, x=across, y=round(top - (led.z or 0), 9), z=depth)
            for led, (across, depth) in zip(leds, ground)
        ]
    if options.keep_z is False:
        if not options.view and len({led.z for led in leds}) > 1:
            doubts.append(
                "Z was dropped: the layout is the view along Z. If Z points up, as in a scanned "
                "tree, give `ws2812b layout` --view front. --keep-z keeps all three."
            )
        leds = [replace(led, z=None) for led in leds]
    return replace(chain, leds=leds, doubts=doubts)
