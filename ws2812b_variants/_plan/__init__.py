"""What runs once, as a strip is made. It does no I/O.

A board unloads all of this package afterwards. So other code that goes onto boards imports it
inside functions, and keeps none of its objects.
"""

import sys


def warn(message: str) -> None:
    if sys.implementation.name == "cpython":
        import warnings

        depth, ours = 1, __name__.partition(".")[0] + "."
        while sys._getframe(depth - 1).f_globals.get("__name__", "").startswith(ours):
            depth += 1  # up to the line of the user's own program
        warnings.warn(message, RuntimeWarning, stacklevel=depth)
    else:
        print("Warning:", message)


def unload() -> None:
    """Give a board back the memory that this package takes."""
    if sys.implementation.name == "cpython":
        return
    for name in list(sys.modules):
        if name.startswith(__name__):
            del sys.modules[name]
    package = sys.modules[__name__[: __name__.rfind(".")]]
    if hasattr(package, "_plan"):
        del package._plan
