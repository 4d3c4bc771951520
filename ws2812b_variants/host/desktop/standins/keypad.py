"""Stands in for `keypad`. Each key is a button on the page, however it would be wired."""

from __future__ import annotations

from collections import deque
from collections.abc import Sequence
from dataclasses import dataclass, field
from typing import Any

from ..inputs import Button
from ..pins import Device, Pin
from .supervisor import ticks_ms


@dataclass(unsafe_hash=True, repr=False)
class Event:
    key_number: int = 0
    pressed: bool = True
    timestamp: int = field(default_factory=ticks_ms, compare=False)

    @property
    def released(self) -> bool:
        return not self.pressed

    def __repr__(self) -> str:
        return f"<Event: key_number {self.key_number} {'pressed' if self.pressed else 'released'}>"


class EventQueue:
    def __init__(self, buttons: list[Button], max_events: int) -> None:
        self.overflowed = False
        self._buttons, self._room = buttons, max_events
        self._events: deque[Event] = deque()
        self._down: set[int] = set()

    def get(self) -> Event | None:
        return self._events.popleft() if len(self) else None

    def get_into(self, event: Event) -> bool:
        if found := self.get():
            vars(event).update(vars(found))
        return bool(found)

    def clear(self) -> None:
        self._scan()
        self._events.clear()
        self.overflowed = False

    def __len__(self) -> int:
        self._scan()
        return len(self._events)

    def _scan(self) -> None:
        for number, button in enumerate(self._buttons):
            if (pressed := button.is_pressed) != (number in self._down):
                self._down ^= {number}
                if len(self._events) < self._room:
                    self._events.append(Event(number, pressed))
                else:
                    self.overflowed = True


class _Scanner(Device):
    def __init__(
        self,
        pins: Sequence[Pin],
        labels: Sequence[str],
        interval: float = 0.02,
        max_events: int = 64,
        debounce_threshold: int = 1,
    ) -> None:
        self._held = [Device(pin) for pin in pins]
        self._buttons = [Button(label) for label in labels]
        self.events, self.key_count = EventQueue(self._buttons, max_events), len(labels)

    def reset(self) -> None:
        """Keys that are down are then reported again."""
        self.events._down.clear()

    def deinit(self) -> None:
        for button in self._buttons:
            button.close()
        for device in self._held:
            device.deinit()


class Keys(_Scanner):
    def __init__(
        self, pins: Sequence[Pin], *, value_when_pressed: bool, pull: bool = True, **scan: Any
    ) -> None:
        super().__init__(pins, [getattr(pin, "id", "") for pin in pins], **scan)


class KeyMatrix(_Scanner):
    def __init__(
        self,
        row_pins: Sequence[Pin],
        column_pins: Sequence[Pin],
        columns_to_anodes: bool = True,
        *more: Any,
        **scan: Any,
    ) -> None:
        self._columns = len(column_pins)
        labels = _numbered(row_pins[0], len(row_pins) * len(column_pins))
        super().__init__([*row_pins, *column_pins], labels, *more, **scan)

    def key_number_to_row_column(self, key_number: int) -> tuple[int, int]:
        return divmod(key_number, self._columns)

    def row_column_to_key_number(self, row: int, column: int) -> int:
        return row * self._columns + column


class ShiftRegisterKeys(_Scanner):
    def __init__(
        self,
        *,
        clock: Pin,
        data: Pin | Sequence[Pin],
        latch: Pin,
        key_count: int | Sequence[int],
        value_when_pressed: bool,
        value_to_latch: bool = True,
        **scan: Any,
    ) -> None:
        lines = list(data) if isinstance(data, Sequence) else [data]
        count = sum(key_count) if isinstance(key_count, Sequence) else key_count
        super().__init__([clock, latch, *lines], _numbered(lines[0], count), **scan)


def _numbered(first_pin: Pin, count: int) -> list[str]:
    """The pin tells two keypads apart."""
    return [f"{getattr(first_pin, 'id', '')} key {number}" for number in range(count)]
