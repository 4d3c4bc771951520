"""Reads the numbers that a Raspberry Pi's config.txt sets for one model."""

from __future__ import annotations

import os
import re
from collections.abc import Iterator

SETTING = re.compile(r"\s*(\w+)\s*=\s*(\d+)\s*(#.*)?")
_FILTER = re.compile(r"\s*\[(.*?)\]")
_INCLUDE = re.compile(r"\s*include\s+(\S+)")
_MODEL = re.compile(r"(pi|cm)\d\w*\+?")
_DEEPEST_INCLUDE = 4
# The filters that a model obeys, by the end of Blinka's name for it. Any other is a Pi 1.
_FILTERS = {
    "CM1": "pi1 cm1",
    "2B": "pi2",
    "3B": "pi3",
    "3A_PLUS": "pi3 pi3+",
    "3B_PLUS": "pi3 pi3+",
    "CM3": "pi3 cm3",
    "CM3_PLUS": "pi3 pi3+ cm3+",
    "AVNET_IIOT_GW": "pi3 cm3",
    "4B": "pi4",
    "400": "pi4 pi400",
    "CM4": "pi4 cm4",
    "CM4S": "pi4 cm4s",
    "ZERO": "pi0",
    "ZERO_W": "pi0 pi0w",
    "ZERO_2_W": "pi0 pi0w pi02",
}


def read(path: str, model: str) -> dict[str, int]:
    """Lines under a filter that cannot be evaluated here, such as [gpio4=1], are left out."""
    ours = _FILTERS.get(model, "pi1").split()
    settings, is_our_model, is_certain = {}, True, True
    for line in _lines(path, os.path.dirname(path), 0):
        if found := _FILTER.match(line):
            name = found[1].lower()
            if name == "all":
                is_our_model = is_certain = True
            elif _MODEL.fullmatch(name):  # it replaces the last model, but no other kind of filter
                is_our_model = name in ours
            else:
                is_certain = False
        elif is_our_model and is_certain and (found := SETTING.fullmatch(line.rstrip())):
            settings[found[1].lower()] = int(found[2])
    return settings


def _lines(path: str, boot: str, depth: int) -> Iterator[str]:
    try:
        with open(path, encoding="utf-8-sig", errors="replace") as file:
            for line in file:
                if not (found := _INCLUDE.match(line)):
                    yield line
                elif depth < _DEEPEST_INCLUDE:
                    yield from _lines(os.path.join(boot, found[1].lstrip("/")), boot, depth + 1)
    except (OSError, ValueError):  # a missing file, or a name that none can have
        return
