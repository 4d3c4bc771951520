"""One effect a module, so that a board loads only what it plays.

from animations.effects import Fire
"""

from __future__ import annotations

TYPE_CHECKING = False
if TYPE_CHECKING:
    from typing import Any


def __getattr__(name: str) -> Any:
    """`LavaLamp` is in `lava_lamp`. Only CPython's `import *` asks for `__all__`."""
    if name == "__all__":
        from pkgutil import iter_modules

        return [each.name.title().replace("_", "") for each in iter_modules(__path__)]
    letters = [name[at : at + 1] for at in range(len(name))]  # a board would keep name[at] for good
    module = "".join("_" + each if each.isupper() else each for each in letters).lower()[1:]
    if name[:1].isupper() and name[1:2].islower():
        try:
            return getattr(__import__(f"{__name__}.{module}", None, None, (name,)), name)
        except ImportError as error:
            if f"effects.{module}" not in str(error):
                raise
    raise AttributeError(f"there is no effect {name}")
