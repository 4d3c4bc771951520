"""Keeps `from animations import *` working on a board, where it takes only what is loaded.

A name that a program lacks is looked for among the built-ins. So a stand-in waits there for each
of ours, and puts the real thing in its place when it is first used.
"""

from __future__ import annotations

import builtins

TYPE_CHECKING = False
if TYPE_CHECKING:
    from collections.abc import Callable
    from typing import Any


def offer(names: list[str], load: Callable[[str], Any]) -> None:
    def real(name: str) -> Any:
        for each in names:  # all of them, so that isinstance() meets no stand-in later
            setattr(builtins, each, load(each))
        return load(name)

    class StandIn:
        def __new__(cls, name: str, *bases_and_body: Any) -> Any:
            if not bases_and_body:
                return object.__new__(cls)
            bases, body = bases_and_body  # `class Mine(Effect):` calls the type of `Effect`
            bases = tuple(real(each._name) if type(each) is cls else each for each in bases)
            return type(name, bases, body)

        def __init__(self, name: str) -> None:
            self._name = name

        def __call__(self, *arguments: Any, **options: Any) -> Any:
            return real(self._name)(*arguments, **options)

        def __getattr__(self, attribute: str) -> Any:
            return getattr(real(self._name), attribute)

    for name in names:
        setattr(builtins, name, StandIn(name))
