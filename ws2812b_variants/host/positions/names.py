"""What a part's value and footprint say about it."""

from __future__ import annotations

import re
from contextlib import suppress
from functools import cache

from ... import variants
from .errors import brief
from .model import Component

# One-wire LEDs. An XL-1615RGBC is one only with the suffix: the -RF is a plain RGB LED.
_ADDRESSABLE = re.compile(
    r"ws[-_ ]?281[2-8]|(?<![a-z0-9])2812[a-e]|sk[-_ ]?68[01]\d|apa10[46]|tx1812|in-?pi\d\d|neopixel"
)
# A header for an outside strip is often named after the strip.
_CONNECTOR = re.compile(r"conn|header|hdr|socket|jst|molex|terminal|test_?point|jumper")
_ANY_LED = re.compile(r"led|rgb")


def is_addressable(part: Component) -> bool:
    return _is_addressable(*part.kind)


def is_connector(footprint: str) -> bool:
    return bool(_CONNECTOR.search(footprint.casefold()))


def may_be_led(part: Component) -> bool:
    return bool(_ANY_LED.search(f"{part.prefix} {part.value} {part.footprint}".casefold()))


def variant_name(value: str, footprint: str) -> str | None:
    """Return the name of the driver's variant for this part, if it has one."""
    if has_suffix_s(value, footprint):
        return None
    # A longer name can hold the part's: LED_WS2812B-2020-V6_PLCC4. But a piece such as XL-1615
    # is only a size, which plain LEDs share.
    by_value, by_footprint = (
        next(filter(None, map(_known, [text, *_addressable_words(text)])), None)
        for text in (value, footprint)
    )
    if by_footprint and by_footprint.startswith(by_value or "?"):
        return by_footprint  # more specific, such as WS2812B-2020-V6 for WS2812B-2020
    if by_value == "GENERIC":
        return by_footprint or by_value
    # Another one-wire LED may have borrowed the footprint of a known one.
    return by_value or (None if _addressable_words(value) else by_footprint)


def _known(name: str) -> str | None:
    if "&" not in name and name.casefold() != "generic":  # to the driver, & joins several parts
        with suppress(ValueError):
            return variants.find(name).name
    return None


def has_suffix_s(value: str, footprint: str) -> bool:
    return any(word.endswith("-s") for word in _addressable_words(f"{value} {footprint}"))


def _addressable_words(text: str) -> list[str]:
    words = re.split(r"[_:\s]", text.casefold())
    return list(filter(_ADDRESSABLE.search, words))


def title(part: Component) -> str:
    value, footprint = brief(part.value), brief(part.footprint)
    if value and footprint and value != footprint:
        return f"{value} ({footprint})"
    return value or footprint or "with no value or footprint"


@cache
def _is_addressable(value: str, footprint: str) -> bool:
    if is_connector(footprint):
        return False
    return bool(_ADDRESSABLE.search(f"{value}\n{footprint}") or variant_name(value, footprint))
