"""What runs once, as a strip is made. It does no I/O.

A board unloads all of this package afterwards. So other code that goes onto boards imports it
inside functions, and keeps none of its objects.
"""

import sys

_ALSO_UNLOADED = ("figures", "variant_rules", "connect", "circuitpython", "_settings")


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
    """Give a board back the memory of this package, and of the other code that runs once."""
    if sys.implementation.name == "cpython":
        return
    modules, package = sys.modules, __name__[: __name__.rfind(".")]
    for name in list(modules):
        parent, _, leaf = name.rpartition(".")
        if name.startswith(__name__):
            del modules[name]
        elif leaf in _ALSO_UNLOADED and (parent + ".").startswith(package + "."):
            del modules[name]
            setattr(modules[parent], leaf, None)  # the smallest builds have no `delattr`
    if hasattr(modules[package], "_plan"):
        del modules[package]._plan
