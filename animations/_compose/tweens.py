"""Moves attributes of any object from one value to another."""

from __future__ import annotations

from .. import _checks as checks
from .._paced import Paced
from ..colors import mix
from ..effect import Option
from ..layer import Layer
from .easing import Ease

TYPE_CHECKING = False
if TYPE_CHECKING:
    from typing import Any

# Our properties that have a range, and that can be set and set back with nothing to be seen.
_SAFE_TO_TRY = "opacity", "period", "speed", "fps", "dimmer", "gamma", "max_current_ma"


class Tween:
    """It passes through its `stops` in turn, which share its time evenly."""

    def __init__(self, thing: Any, name: str, to: Any, ease: Ease, then: Any) -> None:
        if then is not None and not callable(then):
            raise TypeError(
                f"then must be a function, such as lambda: ..., not {checks.brief(then)}"
            )
        if not hasattr(thing, name):
            raise AttributeError(f"a {type(thing).__name__} has no {name!r} to tween")
        self.thing, self.name, self._ease, self.then = thing, name, ease, then
        self.end_us = ease.start_us + ease.length_us
        first = getattr(thing, name)
        stops = to if isinstance(to, list) else [to]
        if not stops:
            raise ValueError(f"the list to tween {name} through is empty: give it a value")
        is_named_color = "color" in name.split("_") or "colour" in name.split("_")
        self._is_color = is_named_color or any(map(_is_channels, stops + [first]))
        if first is None and not self._is_color:
            raise ValueError(f"{name} is None: set it to the value that the tween is to start from")
        # An effect that has a palette has no colour to start from.
        stops = [stops[0] if first is None else first] + stops
        is_pair = checks.length(stops[0]) == 2
        for each in stops:
            if self._is_color:
                checks.rgb(each)
            elif is_pair and checks.length(each) != 2:
                raise ValueError(f"{name} is (x, y), so it cannot go to {checks.brief(each)}")
            else:
                for part in each if is_pair else [each]:
                    checks.number(f"each value of a tween of {name}", part)
        self._stops = stops
        if not self._is_color:
            _check_range(thing, name, stops[1:])
        self._set(stops[0])  # this ends a layer's fade, which would seem to be taking over

    def is_taken_over(self) -> bool:
        """Whether something else has set the attribute."""
        return bool(getattr(self.thing, self.name) != self._seen)

    def advance(self, now_us: int) -> bool:
        """Set the attribute, and tell whether it has arrived."""
        done = self._ease.at(now_us)
        self._set(self._stops[-1] if done == 1 else self._between(done))
        return done == 1

    def _set(self, value: Any) -> None:
        setattr(self.thing, self.name, value)
        if self._is_color:
            _skip_palette_fades(self.thing)
        self._seen = getattr(self.thing, self.name)

    def _between(self, done: float) -> Any:
        index, share = divmod(done * (len(self._stops) - 1), 1)
        before, after = self._stops[int(index) : int(index) + 2]
        if self._is_color:
            return mix(before, after, share)
        if checks.length(before):
            return tuple(one + (other - one) * share for one, other in zip(before, after))
        value = before + (after - before) * share
        option = getattr(type(self.thing), self.name, None)
        return (
            round(value) if isinstance(option, Option) and type(option._default) is int else value
        )


def _check_range(thing: Any, name: str, stops: list[Any]) -> None:
    """Raise now what the setter would raise later. Others' setters are not tried: a servo moves."""
    option = getattr(type(thing), name, None)
    is_strip = hasattr(type(thing), "max_current_ma")
    if isinstance(option, Option):
        for each in stops:
            option.check(each)
    elif name in _SAFE_TO_TRY and (is_strip or isinstance(thing, (Layer, Paced))):
        first, auto_write = getattr(thing, name), is_strip and thing.auto_write
        if auto_write:
            thing.auto_write = False
        try:
            for each in stops:
                setattr(thing, name, each)
        finally:
            if getattr(thing, name) != first:
                setattr(thing, name, first)
            if auto_write:
                thing.auto_write = True


def _skip_palette_fades(thing: Any) -> None:
    """An effect fades to each new colour, and so would lag. Scenes and groups pass theirs on."""
    if hasattr(thing, "_skip_palette_fade"):
        thing._skip_palette_fade()
    elif hasattr(thing, "animate"):
        for player in getattr(thing, "_players", ()):
            _skip_palette_fades(player.animation)
        for member in getattr(thing, "_members", ()):
            _skip_palette_fades(member)


def _is_channels(value: Any) -> bool:
    return isinstance(value, (tuple, list)) and len(value) > 2


class Tweens:
    def __init__(self) -> None:
        self._running: list[Tween] = []
        self._ended_us: int | None = None

    def start(self, now_us: int, thing: Any, name: str, to: Any, *timing: Any) -> None:
        seconds, easing, then = timing
        # One that another's `then` starts counts from when that was due, so a chain keeps time.
        start_us = now_us if self._ended_us is None else self._ended_us
        tween = Tween(thing, name, to, Ease(start_us, seconds, easing), then)
        others = [each for each in self._running if each.thing is not thing or each.name != name]
        self._running = others + [tween]

    def advance(self, now_us: int) -> None:
        for tween in self._running:
            if tween not in self._running:
                continue
            is_over, then = True, None  # an error from its setter ends it too
            try:
                if not tween.is_taken_over():
                    is_over, then = tween.advance(now_us), tween.then
            finally:
                if is_over:
                    self._running = [each for each in self._running if each is not tween]
            if is_over and then:
                self._ended_us = tween.end_us
                try:
                    then()
                finally:
                    self._ended_us = None
