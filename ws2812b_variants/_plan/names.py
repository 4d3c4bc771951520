"""Finds a part by its name."""

from __future__ import annotations

TYPE_CHECKING = False
if TYPE_CHECKING:
    from .._values.variant import Variant


def look_up(name: str, parts: tuple[Variant, ...]) -> Variant:
    if not isinstance(name, str):
        raise TypeError(f"variant must be a Variant or a part's name, not {name!r}")
    if "&" in name:
        first, rest = name.split("&", 1)
        return look_up(first, parts).__and__(look_up(rest, parts))  # small boards have no &
    for part in parts:
        if _plain(name) in (_plain(part.name), _plain(part.catalogue_name or part.name)):
            return part
    known = ", ".join(part.name for part in parts)
    raise ValueError(f"Unknown part {name!r}. The known ones are {known}.")


def _plain(name: str) -> str:
    return "".join(letter for letter in name.upper() if letter.isalpha() or letter.isdigit())
