"""Stands in for `keypad`. Each key is a button on the page, however it would be wired."""

from __future__ import annotations

from collections import deque
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass, field
from typing import Any

from .. import inputs
from ..inputs import Key
from ..pins import Device, Pin
from .supervisor import TICKS_PERIOD, ticks_ms


@dataclass(unsafe_hash=True, repr=False)
class Event:
    key_number: int = 0
    pressed: bool = True
    timestamp: int | None = field(default=None, compare=False)

    def __post_init__(self) -> None:
        if self.timestamp is None:
            self.timestamp = ticks_ms()

    @property
    def released(self) -> bool:
        return not self.pressed

    def __repr__(self) -> str:
        return f"<Event: key_number {self.key_number} {'pressed' if self.pressed else 'released'}>"


class EventQueue:
    """A board fills it in the background. Catching up at each call gives the same events."""

    def __init__(self, keys: list[Key], max_events: int) -> None:
        self._keys, self._room = keys, max_events
        self._numbers = {key.slot: number for number, key in enumerate(keys)}
        self._events: deque[Event] = deque()
        self._overflowed = False
        self._edges_read = inputs.shared.edge_count

    @property
    def overflowed(self) -> bool:
        self._catch_up()
        return self._overflowed

    def get(self) -> Event | None:
        return self._events.popleft() if len(self) else None

    def get_into(self, event: Event) -> bool:
        if found := self.get():
            vars(event).update(vars(found))
        return bool(found)

    def clear(self) -> None:
        self._catch_up()
        self._events.clear()
        self._overflowed = False

    def __len__(self) -> int:
        self._catch_up()
        return len(self._events)

    def _report_held_keys(self) -> None:
        self._catch_up()
        for number, key in enumerate(self._keys):
            if key.is_down:
                self._record(Event(number))

    def _catch_up(self) -> None:
        first, self._edges_read = self._edges_read, inputs.shared.edge_count
        for slot, is_down, age_ms in inputs.shared.edges(first, self._edges_read):
            if slot in self._numbers:
                timestamp = (ticks_ms() - age_ms) % TICKS_PERIOD
                self._record(Event(self._numbers[slot], is_down, timestamp))

    def _record(self, event: Event) -> None:
        if len(self._events) < self._room:
            self._events.append(event)
        else:
            self._overflowed = True


class _Scanner(Device):
    def __init__(
        self,
        pins: Sequence[Pin],
        keys: Iterable[Key],
        interval: float = 0.02,
        max_events: int = 64,
        debounce_threshold: int = 1,
    ) -> None:
        if max_events < 1:
            raise ValueError(f"max_events must be 1 or more, not {max_events}")
        self._held = [Device(pin) for pin in pins]
        self._keys = list(keys)  # only now do they come onto the page
        self.key_count = len(self._keys)
        self._queue: EventQueue | None = EventQueue(self._keys, max_events)

    @property
    def events(self) -> EventQueue:
        if self._queue is None:
            raise ValueError("This keypad was shut with deinit(): make a new one")
        return self._queue

    def reset(self) -> None:
        """Report the keys that are down as pressed, whether or not they were reported before."""
        self.events._report_held_keys()

    def deinit(self) -> None:
        self._queue = None
        for key in self._keys:
            key.close()
        for device in self._held:
            device.deinit()


class Keys(_Scanner):
    def __init__(
        self, pins: Sequence[Pin], *, value_when_pressed: bool, pull: bool = True, **scan: Any
    ) -> None:
        super().__init__(pins, (Key(pin.id) for pin in pins), **scan)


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
        keys = _numbered(row_pins[0], len(row_pins) * self._columns, self._columns)
        super().__init__([*row_pins, *column_pins], keys, *more, **scan)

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
        super().__init__([clock, latch, *lines], _numbered(lines[0], count, min(count, 8)), **scan)


def _numbered(first_pin: Pin, count: int, columns: int) -> Iterator[Key]:
    """A grid of keys. The pin tells two keypads apart."""
    grid = {"group": f"Keys on {first_pin.id}", "columns": columns}
    for number in range(count):
        yield Key(f"{first_pin.id} key {number}", caption=str(number), **grid)
