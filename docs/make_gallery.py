"""Draws docs/gallery.md and the manual's pictures from the code: `python docs/make_gallery.py`."""

from __future__ import annotations

import inspect
import math
import warnings
from pathlib import Path
from unittest import mock

import numpy as np
from PIL import Image

from animations import Layout, Palette, palettes
from ws2812b_variants import WS2812B
from ws2812b_variants.host.display.picture import Picture, as_seen, save_gif
from ws2812b_variants.host.playing import show
from ws2812b_variants.simulator import Simulator

DOCS = Path(__file__).parent
IMAGES = DOCS / "images" / "effects"
FRAMES, FRAME_MS, SIDE = 30, 100, 80
DARK_ROOM = 60  # how much brighter the dither picture is drawn, as an eye would adapt

PAGE = """\
# Gallery

Each effect on a 16 × 16 matrix, on an irregular board, and below them on a strip of 40. They have
their defaults, except that `Text` has a palette, and `Meter` and `Spectrum` are fed a made-up
beat. Each picture is 3 s at 10 frames a second, drawn in software. `ws2812b demo --effect NAME`
plays one, and [Animations](animations.md#effects) has their arguments.

`python docs/make_gallery.py` writes this page.

## Effects

| Picture | Effect | Module in `animations.effects` |
|---|---|---|
{effects}

## Palettes

They are in `animations.palettes`, and are shown from place 0 to place 1.

| Picture | Palette | Cyclic |
|---|---|---|
{palettes}
"""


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


def film(name: str, layout: Layout, size: int) -> list[Image.Image]:
    now_ms = 0
    picture, images = Picture(layout.points, size), []
    with (
        mock.patch("animations._base.clock.ticks_ms", lambda: now_ms),
        mock.patch("random.getrandbits", lambda _: 1),  # the seed
    ):
        pixels = WS2812B(Simulator(), len(layout))
        scene = show.build(pixels, layout, name)
        for _ in range(FRAMES):
            now_ms += FRAME_MS
            scene.animate()
            images.append(picture.draw(np.array(pixels[:], np.uint8).tobytes()))
    return images


def effect_row(name: str) -> str:
    parts = [
        (Layout.grid(16, 16), SIDE, (0, 0)),
        (star(), SIDE, (SIDE + 2, 2)),
        (Layout.line(40), 2 * SIDE, (0, SIDE + 5)),
    ]
    frames = [Image.new("RGB", (2 * SIDE + 2, SIDE + 12), (10, 10, 12)) for _ in range(FRAMES)]
    for layout, size, corner in parts:
        for frame, image in zip(frames, film(name, layout, size)):
            frame.paste(image, corner)
    save_gif(
        IMAGES / f"{name}.gif", (f.quantize(128).convert("RGB") for f in frames), FRAME_MS / 1000
    )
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
        palettes="\n".join(palette_row(name, palette) for name, palette in ready_made),
    )
    dither_picture().save(DOCS / "images" / "dither.png")
    (DOCS / "gallery.md").write_text(page, encoding="utf-8")


if __name__ == "__main__":
    main()
