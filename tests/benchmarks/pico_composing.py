"""What each layer option and transition costs on an emulated Pico. `tests/pico/bench` runs them."""

OPTIONS = (
    "",
    "mirror='x'",
    "mirror='y'",
    "mirror='xy'",
    "tile=(2, 2)",
    "along='x'",
    "along='y'",
    "along='radius'",
    "along='angle'",
    "trails=0.5",
    "pixels=range(255, -1, -1)",
    "area=(0, 0, 16, 16)",
)
STILL = "layer = stage.layer({})\nlayer.fill(0x804020)"
MOVING = "\ndef prepare(turn):\n    layer.position = turn % 5, turn % 3"
TRANSITION = """
    stage.add(Solid(stage.layer(), color=0x804020))
    stage.add(Solid(stage.layer(), color=0x204080), transition={!r})
    stage.animate()
    stage.next()
    import time
    time.sleep(20)
    """


def cases():
    from tests.benchmarks.pico import grid, staged  # it imports this module

    matrix = grid(16, 16)
    for option in OPTIONS:
        name = f"Composing: layer({option})"
        yield staged(f"{name}, still", matrix, STILL.format(option))
        if option.startswith(("mirror", "tile", "along")) or not option:
            body = f"stage.add(Plasma(stage.layer({option}), seed=1))"
            yield staged(f"{name}, Plasma", matrix, body, ["plasma"])
    yield staged(
        "Composing: an 8 x 8 area that moves", matrix, STILL.format("area=(0, 0, 8, 8)") + MOVING
    )
    for name in "fade", "wipe_left", "clock", "push_left", "push_up":
        yield staged(f"Composing: {name}", matrix, TRANSITION.format(name), ["solid"], "Playlist")
