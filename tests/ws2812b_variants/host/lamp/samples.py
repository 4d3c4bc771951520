RED = {"effect": "Solid", "color": [255, 0, 0], "brightness": 1}


def solid(red, green, blue):
    """A request of WLED's API."""
    return {"seg": {"fx": 0, "col": [[red, green, blue]]}}


def largest_step(levels):
    return max(abs(after - before).max() for before, after in zip(levels, levels[1:]))
