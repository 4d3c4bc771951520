"""A board's small heap: whether it is running short, and what to say when it has run out."""

from __future__ import annotations

import gc
import sys

from .._kit import ON_BOARD

_COLLECTION_US = 20_000  # what one takes on a Pico, with its heap nearly full


def is_short(count: int) -> bool:
    """Whether so little is free that what is not playing should give its memory up."""
    wanted = 32_000 + 48 * count  # enough to compile a module, or to prepare an effect
    if not ON_BOARD or gc.mem_free() >= wanted:  # type: ignore[attr-defined]
        return False
    gc.collect()
    return bool(gc.mem_free() < wanted)  # type: ignore[attr-defined]


def tidy(spare_us: int) -> None:
    """Collect a board's garbage now, if that is sure to take less time than there is to spare.

    A collection that comes by itself comes in the middle of a frame, and holds it up.
    """
    if ON_BOARD and spare_us >= _COLLECTION_US:
        gc.collect()


def unload(*modules: object) -> None:
    """Let a board have back the memory of modules that have done their work."""
    for module in modules if ON_BOARD else ():
        name = module.__name__  # type: ignore[attr-defined]
        package, _, own_name = name.rpartition(".")
        del sys.modules[name]
        delattr(sys.modules[package], own_name)


def too_little(error: MemoryError, what: str, count: int) -> MemoryError:
    """The error to raise in place of this one. The innermost cause is the one that is named."""
    if str(error).startswith("Too little"):
        return error
    return MemoryError(
        f"Too little memory for {what} of {count} pixels: use fewer pixels, layers or effects"
    )
