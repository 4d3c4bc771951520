"""Draws docs/gallery.md and the manual's pictures from the code: `python docs/make_gallery.py`."""

from __future__ import annotations

import inspect
import math
import time
import warnings
from collections.abc import Callable
from functools import partial
from pathlib import Path
from unittest import mock

import numpy as np
from PIL import Image

from animations import Layout, Palette, Scene, palettes
from ws2812b_variants import WS2812B
from ws2812b_variants.host.display.picture import Picture, as_seen, save_gif
from ws2812b_variants.host.playing import show
from ws2812b_variants.simulator import Simulator

DOCS = Path(__file__).parent
IMAGES = DOCS / "images" / "effects"
FRAMES, FRAME_MS, SIDE = 24, 100, 80
STEP_MS, COLORS = 20, 255
SKIPPED = {"confetti": 10, "juggle": 5, "sand": 120, "wipe": 15}  # frames, while they fill
CLOCK_SECONDS = (10 * 60 + 9) * 60 + 35
DARK_ROOM = 60  # how much brighter the dither picture is drawn, as an eye would adapt

PAGE = """\
# Gallery

Each effect on a 16 × 16 matrix, on an irregular board, and below them on a strip of 40. They have
their defaults, except that `Text` has a palette, and `Meter` and `Spectrum` are fed a made-up
beat. Each picture is 2.4 s at 10 frames a second, drawn in software. `ws2812b demo --effect NAME`
plays one. [Animations](animations.md#effects) and [Composing](composing.md#more-effects) have
their arguments.

`python docs/make_gallery.py` writes this page.

## Effects

| Picture | Effect | Module in `animations.effects` |
|---|---|---|
{effects}

## Compositions

Each is on a 16 × 16 matrix. [Composing](composing.md) explains the options. The lines go into this
program, which on a board imports its effects by name:

```python
{preamble}
# the lines of a composition
while True:
    scene.animate()
    scene.wait()
```

{compositions}

## Palettes

They are in `animations.palettes`, and are shown from place 0 to place 1.

| Picture | Palette | Cyclic |
|---|---|---|
{palettes}
"""

PREAMBLE = """\
import board
from adafruit_led_animation.animation.comet import Comet
from adafruit_led_animation.animation.rainbowchase import RainbowChase
from animations import Layout, Scene, palettes
from animations.effects import *
from ws2812b_variants import WS2812B

pixels = WS2812B(board.MOSI, 256, max_current_ma=2000)  # on a Pico, board.GP0
scene = Scene(pixels, Layout.grid(16, 16, serpentine=True))"""
COMPOSITIONS = {
    "Kaleidoscope": """
        scene.add(Gradient(scene.layer(opacity=0.06, along="radius"), palette=palettes.NEON))
        part = scene.layer("screen", mirror="xy")
        scene.add(Juggle(part, count=3))""",
    "Beacon": """
        rings = scene.layer(along="radius")
        rays = scene.layer("add", along="angle", trails=1)
        scene.add(RainbowChase(rings, 0.12, size=1, spacing=4, step=40))
        scene.add(Comet(rays, 0.025, 0x0050FF, tail_length=2, ring=True))""",
    "Tartan": """
        warp = scene.layer(along="x", tile=(2, 1))
        weft = scene.layer("add", along="y", tile=(1, 2))
        scene.add(Wave(warp, color=0xC80A00))
        scene.add(Wave(weft, color=0x005A78, period=3))""",
    "Carpet": """
        part = scene.layer(mirror="xy", trails=0.8)
        life = Life(part, palette=[0x0A28FF, 0x0A28FF, 0xFF7800], period=5)
        scene.add(life)""",
    "Heart of plasma": """
        heart = scene.layer()
        scene.add(Heartbeat(heart, color=0xFFFFFF, period=1.2))
        scene.add(Plasma(scene.layer(mask=heart), palette=palettes.TROPICAL, period=3))""",
    "Winter night": """
        scene.add(Aurora(scene.layer(opacity=0.3), period=5))
        scene.add(Snow(scene.layer("screen")))
        scene.layer(area=(0, 15, 16, 1)).fill(0x8CA0DC)""",
    "Sprite": """
        scene.add(Starfield(scene.layer(opacity=0.3)))
        heart = scene.layer("transparent_black", area=(0, 0, 9, 9))
        scene.add(Heartbeat(heart))
        scene.tween(heart, "position", (12, 9), 3.5)""",
}


def star() -> Layout:
    """The irregular board."""
    corners = [
        (1 if index % 2 == 0 else 0.52) * np.exp(1j * math.tau * (index / 10 - 0.25))
        for index in range(11)
    ]
    points = [0j]
    for steps in range(1, 5):
        for start, end in zip(corners, corners[1:]):
            points += list(np.linspace(start, end, steps, endpoint=False) * steps)
    return Layout([(point.real, point.imag) for point in points])


def film(
    build: Callable[[WS2812B], Scene], layout: Layout, size: int, skip: int
) -> list[Image.Image]:
    """It leaves out the first `skip` frames."""
    now_ms = 0
    picture, images = Picture(layout.points, size), []
    with (
        mock.patch("animations._paced.ticks_ms", lambda: now_ms),
        mock.patch("adafruit_led_animation.monotonic_ns", lambda: now_ms * 10**6),
        mock.patch("random.getrandbits", lambda _: 1),  # the seed
        mock.patch("time.localtime", lambda: time.gmtime(CLOCK_SECONDS + now_ms // 1000)),
    ):
        pixels = WS2812B(Simulator(), len(layout))
        scene = build(pixels)
        for frame in range(skip + FRAMES):
            for _ in range(FRAME_MS // STEP_MS):
                now_ms += STEP_MS
                scene.animate()
            if frame >= skip:
                images.append(picture.draw(np.array(pixels[:], np.uint8).tobytes()))
    return images


def save(name: str, frames: list[Image.Image]) -> None:
    """With one palette for all the frames, a GIF stores only what changes."""
    colors = Image.fromarray(np.vstack(frames)).quantize(COLORS, Image.Quantize.FASTOCTREE)
    indexed = (frame.quantize(palette=colors, dither=Image.Dither.NONE) for frame in frames)
    save_gif(IMAGES / f"{name}.gif", indexed, FRAME_MS / 1000)


def alone(name: str, layout: Layout, pixels: WS2812B) -> Scene:
    scene = Scene(pixels, layout)
    scene.add(show.alone(name, scene.layer()))
    return scene


def composed(code: str, layout: Layout, pixels: WS2812B) -> Scene:
    imports = [line for line in PREAMBLE.splitlines() if line.startswith("from")]
    scene = Scene(pixels, layout)
    exec("\n".join([*imports, code]), {"scene": scene})
    return scene


def composition_section(title: str, code: str) -> str:
    code, layout = inspect.cleandoc(code), Layout.grid(16, 16, serpentine=True)
    name = "composed_" + title.lower().replace(" ", "_")
    save(name, film(partial(composed, code, layout), layout, 112, 10))
    return f"### {title}\n\n![](images/effects/{name}.gif)\n\n```py\n{code}\n```"


def effect_row(name: str) -> str:
    parts = [
        (Layout.grid(16, 16), SIDE, (0, 0)),
        (star(), SIDE, (SIDE + 2, 2)),
        (Layout.line(40), 2 * SIDE, (0, SIDE + 5)),
    ]
    frames = [Image.new("RGB", (2 * SIDE + 2, SIDE + 12), (10, 10, 12)) for _ in range(FRAMES)]
    for layout, size, corner in parts:
        images = film(partial(alone, name, layout), layout, size, SKIPPED.get(name, 0))
        for frame, image in zip(frames, images):
            frame.paste(image, corner)
    save(name, frames)
    kind = show.effect_class(name)
    summary = " ".join(inspect.cleandoc(kind.__doc__).split("\n\n")[0].split())
    summary = summary.split(": `")[0].rstrip(".")
    return f"| ![](images/effects/{name}.gif) | **{kind.__name__}**. {summary}. | `{name}` |"


def palette_row(name: str, palette: Palette) -> str:
    rgb = np.array([palette.color_at(place) for place in np.linspace(0, 1, 2 * SIDE)], np.uint8)
    file = f"palette_{name.lower()}.png"
    Image.fromarray(np.tile(as_seen(rgb.tobytes()), (14, 1, 1))).save(IMAGES / file)
    return f"| ![](images/effects/{file}) | `{name}` | {'yes' if palette.cyclic else 'no'} |"


def dither_picture() -> Image.Image:
    """Three dim pictures on 32 × 32 XL-1615: above without dither, and below with it."""
    x, y = np.meshgrid(np.linspace(0, 1, 32), np.linspace(0, 1, 32))
    sunset = np.stack([0.3 + 0.7 * y, 0.1 + 0.55 * y, 0.6 * (1 - y) * (1 - x / 2)], axis=-1) * 255
    cases = [
        (np.full((32, 32, 3), 255), {"max_current_ma": 500}),
        (np.full((32, 32, 3), (255, 160, 0)), {"brightness": 0.07, "gamma": 2.2}),
        (sunset, {"brightness": 0.012}),
    ]
    picture = Picture(Layout.grid(32, 32).points, 192)
    sheet = Image.new("RGB", (3 * 200 - 8, 2 * 200 - 8))
    for column, (rgb, options) in enumerate(cases):
        for row, dither in enumerate((False, True)):
            leds = Simulator()
            with warnings.catch_warnings():
                warnings.simplefilter("ignore")  # they are too dark on purpose
                pixels = WS2812B(leds, 1024, variant="XL_1615", dither=dither, **options)
            pixels.blit(rgb.astype(np.uint8))
            seen = np.array(leds.pixels, np.uint8) * DARK_ROOM
            sheet.paste(picture.draw(seen.tobytes()), (200 * column, 200 * row))
    return sheet


def main() -> None:
    IMAGES.mkdir(parents=True, exist_ok=True)
    ready_made = [item for item in vars(palettes).items() if isinstance(item[1], Palette)]
    page = PAGE.format(
        effects="\n".join(effect_row(name) for name in show.effect_names()),
        preamble=PREAMBLE,
        compositions="\n\n".join(composition_section(*each) for each in COMPOSITIONS.items()),
        palettes="\n".join(palette_row(name, palette) for name, palette in ready_made),
    )
    dither_picture().save(DOCS / "images" / "dither.png")
    (DOCS / "gallery.md").write_text(page, encoding="utf-8")


if __name__ == "__main__":
    main()
