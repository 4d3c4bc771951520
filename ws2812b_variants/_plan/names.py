"""Finds a part by its name."""

from __future__ import annotations

TYPE_CHECKING = False
if TYPE_CHECKING:
    from .._values import Variant

SUFFIX_S = (
    'There is no sheet for parts marked "-S". XL-1615 ones are reported to need the timing of '
    + 'XL-3332: try the variant "XL_1615 & XL_3332", which suits both.'
)


def look_up(name: str, parts: tuple[Variant, ...]) -> Variant:
    if not isinstance(name, str):
        raise TypeError(f"variant must be a Variant or a part's name, not {name!r}")
    if "&" in name:
        first, rest = name.split("&", 1)
        return look_up(first, parts).__and__(look_up(rest, parts))  # small boards have no &
    for part in parts:
        if _plain(name) in (_plain(part.name), _plain(part.catalogue_name or part.name)):
            return part
    if _plain(name) == "WS2812B":  # many makers' silicon goes by this name
        return look_up("GENERIC", parts)
    known = ", ".join(part.name for part in parts)
    advice = f" {SUFFIX_S}" if "1615" in name and name.rstrip().upper().endswith("-S") else ""
    raise ValueError(f"Unknown part {name!r}.{advice} The known ones are {known}.")


def _plain(name: str) -> str:
    return "".join(letter for letter in name.upper() if letter.isalpha() or letter.isdigit())
