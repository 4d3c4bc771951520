"""One effect a module, so that a board loads only what it plays.

from animations.effects import Fire
"""

from __future__ import annotations


def __getattr__(name: str) -> type:
    """`LavaLamp` is in `lava_lamp`."""
    module = "".join("_" + each if each.isupper() else each for each in name).lower()[1:]
    if name[0].isupper() and name[1:2].islower():
        try:
            return getattr(__import__(f"{__name__}.{module}", None, None, (name,)), name)
        except ImportError as error:
            if f"effects.{module}" not in str(error):
                raise
    raise AttributeError(f"there is no effect {name}")
