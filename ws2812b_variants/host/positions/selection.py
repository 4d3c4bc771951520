"""Which parts of a board form the chain, and in what order."""

from __future__ import annotations

import re
from collections.abc import Callable, Hashable, Iterable, Sequence
from fnmatch import fnmatchcase
from itertools import combinations
from typing import TypeVar

from ..._plan.names import SUFFIX_S
from . import names, ranges
from .errors import LayoutError, brief, counted, shell_word, some
from .model import Chain, Component, Options, Part

AnyPart = TypeVar("AnyPart", bound=Component)
Item = TypeVar("Item")

_GROUPS_LISTED = 10
_GROUPS_NOTED = 12
_LONGEST_OFFER = 80
_XL_1615 = re.compile(r"xl[-_ ]?1615")
_REFERENCE_RANGE = re.compile(r"(\D*)([0-9]{1,9})\s*-\s*(?:\1)?([0-9]{1,9})")


class _UnclearError(Exception):
    """The options leave a choice among these parts."""

    def __init__(self, problem: str, parts: list[Part], all_are_leds: bool = False) -> None:
        self.problem = problem
        self.parts = parts
        self.all_are_leds = all_are_leds


def choose(parts: list[Part], options: Options) -> list[Part]:
    """Return the LEDs in chain order, or raise an error that lists the choices."""
    try:
        leds = _pick(parts, options)
    except _UnclearError as unclear:
        raise _offer_choices(unclear, parts) from None
    _refuse_repeats(leds)
    return leds


def note_parts(chain: Chain, leds: Sequence[Component]) -> None:
    """Say what the LEDs are, and which of the driver's variants that is."""
    chain.notes += [describe(group) for group in groups(leds)[:_GROUPS_NOTED]]
    kinds = dict.fromkeys(part.kind for part in leds)
    variants = dict.fromkeys(names.variant_name(*kind) for kind in kinds)
    chain.notes += [f"Variant: {name}" for name in variants if name]
    chain.variants = [] if None in variants else [name for name in variants if name]
    if any(names.has_suffix_s(*kind) and _XL_1615.search(" ".join(kind)) for kind in kinds):
        chain.doubts.append(SUFFIX_S)


def groups(parts: Iterable[AnyPart]) -> list[list[AnyPart]]:
    """Gather the parts that share a prefix, a side, a value and a footprint."""
    return gather(parts, lambda part: (part.prefix.casefold(), part.side, part.kind))


def gather(items: Iterable[Item], key: Callable[[Item], Hashable]) -> list[list[Item]]:
    gathered: dict[Hashable, list[Item]] = {}
    for item in items:
        gathered.setdefault(key(item), []).append(item)
    return list(gathered.values())


def describe(group: Sequence[Component]) -> str:
    side = f" on the {group[0].side}" if group[0].side else ""
    return f"{len(group)} x {names.title(group[0])}{side}: {some(references(group))}"


def references(group: Sequence[Component]) -> list[str]:
    """Return a group's references, as ranges if they are plainly numbered."""
    if all(part.reference == f"{part.prefix}{part.number}" for part in group):
        return ranges.spell((part.number or 0 for part in group), group[0].prefix)
    return [part.reference for part in _in_natural_order(group)]


def _pick(parts: list[Part], options: Options) -> list[Part]:
    pool = [part for part in parts if options.side in (None, part.side)]
    if not pool:
        raise _UnclearError(f"no part is on the {options.side}", parts)
    if options.value:
        wanted = {part for value in options.value for part in _with_value(pool, value)}
        pool = [part for part in pool if part in wanted]
    if options.ref:
        terms = [term.strip() for ref in options.ref for term in ref.split(",")]
        return [part for term in terms for part in _with_reference(pool, term, options)]
    leds = pool if options.value else list(filter(names.is_addressable, pool))
    if not leds:
        raise _UnclearError("no value or footprint names an addressable LED", pool)
    places = gather(leds, lambda part: (part.prefix.casefold(), part.side))
    if len(places if options.value else groups(leds)) > 1:
        problem = f"{len(leds)} LEDs are in {len(groups(leds))} groups, which may not be one chain"
        raise _UnclearError(problem, leds, all_are_leds=True)
    return _in_natural_order(leds)


def _with_value(pool: list[Part], value: str) -> list[Part]:
    text = value.strip().casefold()
    found = [part for part in pool if text in part.kind] or [
        part for part in pool if any(text in name for name in part.kind)
    ]
    if not found or not text:
        raise _UnclearError(f"no part fits --value {shell_word(value)}", pool)
    return found


def _with_reference(pool: list[Part], term: str, options: Options) -> list[Part]:
    text = term.casefold()
    found = [part for part in pool if part.prefix.casefold() == text]
    if not found and (named := [part for part in pool if part.reference.casefold() == text]):
        return named
    downwards = False
    if span := _REFERENCE_RANGE.fullmatch(text):
        first, last = int(span[2]), int(span[3])
        downwards = first > last
        numbers = range(min(first, last), max(first, last) + 1)
        numbered = (part for part in pool if part.number is not None)
        found = [p for p in numbered if p.prefix.casefold() == span[1] and p.number in numbers]
    elif not found:
        found = [part for part in pool if fnmatchcase(part.reference.casefold(), text)]
    if not found:
        raise _UnclearError(f"no part fits --ref {shell_word(term)}", pool)
    if not options.value:
        # A prefix alone does not make an LED: D is for diodes too.
        leds = list(filter(names.is_addressable, found))
        if not leds and len({part.kind for part in found}) > 1:
            raise _UnclearError(f"--ref {shell_word(term)} fits parts of several kinds", found)
        found = leds or found
    return _in_natural_order(found)[:: -1 if downwards else 1]


def _in_natural_order(parts: Sequence[AnyPart]) -> list[AnyPart]:
    return sorted(parts, key=lambda part: part.natural_key)


def _refuse_repeats(leds: list[Part]) -> None:
    repeats = [same for same in gather(leds, lambda p: tuple(p.natural_key)) if len(same) > 1]
    if not repeats:
        return
    reference = brief(repeats[0][0].reference)
    lines = sorted({part.line for part in repeats[0]})
    if len(lines) == 1:
        raise LayoutError(f"--ref names {reference} twice. Name each LED once.")
    later_lines = (line for same in repeats for line in sorted({p.line for p in same})[1:])
    listed = ",".join(ranges.spell(later_lines))
    option = f"--skip-lines {listed if len(listed) <= _LONGEST_OFFER else 'LINES'}"
    others = f" ({counted(len(repeats), 'reference')} in all)" if len(repeats) > 1 else ""
    raise LayoutError(
        f"{reference} is repeated from line {lines[0]}{others}. "
        f"Give each LED its own reference, or keep the first with {option}.",
        lines[1],
        option,
    )


def _offer_choices(unclear: _UnclearError, parts: list[Part]) -> LayoutError:
    def likeliest_first(group: list[Part]) -> tuple[bool, bool, int]:
        return not names.is_addressable(group[0]), not names.may_be_led(group[0]), -len(group)

    found = sorted(groups(unclear.parts), key=likeliest_first)
    offers = [_options_for(group, parts) for group in found[:_GROUPS_LISTED]]
    width = max(map(len, offers))
    details = [
        f"  {offer:{width}}  {describe(group)} (line {group[0].line})"
        for offer, group in zip(offers, found)
    ]
    if len(found) > len(offers):
        details.append(f"  and {counted(len(found) - len(offers), 'more group')}")
    if unclear.all_are_leds:
        prefixes = {group[0].prefix.casefold(): group[0].prefix or "*" for group in found}
        joined = shell_word(brief(",".join(prefixes.values())))
        details.append(f"If they are one chain, add --ref {joined} (in the order of the wiring).")
    return LayoutError(f"{unclear.problem}. Choose the LEDs:", None, offers[0], details)


def _options_for(group: list[Part], parts: list[Part]) -> str:
    """Return the fewest options that pick just this group."""
    sample = group[0]
    clues = [("ref", sample.prefix), ("value", sample.value), ("value", sample.footprint)]
    clues += [("side", sample.side), ("ref", ",".join(references(group)))]
    clues = [
        (k, text) for k, text in clues if 0 < len(text) <= _LONGEST_OFFER and text.isprintable()
    ]
    for count in (1, 2, 3):
        for trial in combinations(clues, count):
            refs, values, sides = (
                [text for key, text in trial if key == flag] for flag in ("ref", "value", "side")
            )
            try:
                picked = _pick(parts, Options(refs, values, sides[0] if sides else None))
            except _UnclearError:
                continue
            if len(picked) == len(group) and set(picked) == set(group):
                return " ".join(
                    f"--{flag}{'=' if text.startswith('-') else ' '}{shell_word(text)}"
                    for flag, text in trial
                )
    return "--ref REFERENCES"
