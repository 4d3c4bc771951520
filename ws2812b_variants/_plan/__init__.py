"""What runs once, as a strip is made. It does no I/O.

A board unloads all of this package afterwards. So other code that goes onto boards imports it
inside functions, and keeps none of its objects.
"""

import sys


def unload() -> None:
    """Give a board back the memory that this package takes."""
    if sys.implementation.name == "cpython":
        return
    for name in list(sys.modules):
        if name.startswith(__name__):
            del sys.modules[name]
    del sys.modules[__name__[: __name__.rfind(".")]]._plan
