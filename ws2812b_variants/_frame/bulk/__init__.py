"""Arithmetic on every byte of a frame, in the quickest way that the interpreter has.

The three modules give the same bytes. Each has:

    total(frame)          the sum of the bytes
    dimmer(size)          makes dim(frame, level), giving each byte × level // 256 and their sum
    mapper(size, tables)  makes look_up(frame), with a table for each channel

A result holds until the next call.
"""

import sys

TYPE_CHECKING = False
if TYPE_CHECKING or sys.implementation.name == "cpython":
    from .on_cpython import dimmer, mapper, total
else:
    try:
        __import__("ulab")
    except ImportError:
        from .plain import dimmer, mapper, total
    else:
        from .on_ulab import dimmer, mapper, total

__all__ = ["dimmer", "mapper", "total"]
