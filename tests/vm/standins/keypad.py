"""Stands in for `keypad`. A test lists its `presses`, each as (ms, key number)."""

import fake_time
import hardware

presses = []


class Event:
    def __init__(self, key_number, pressed):
        self.key_number, self.pressed, self.released = key_number, pressed, not pressed


class _Events:
    release = None

    def get(self):
        event, self.release = self.release, None
        if not event and presses and presses[0][0] <= fake_time.now_ms:
            number = presses.pop(0)[1]
            event, self.release = Event(number, True), Event(number, False)
        return event


class Keys:
    def __init__(self, pins, *, value_when_pressed):
        hardware.claim(*pins)
        self._pins, self.events = pins, _Events()

    def __enter__(self):
        return self

    def __exit__(self, *error):
        hardware.release(*self._pins)


class KeyMatrix(Keys):
    def __init__(self, row_pins, column_pins):
        super().__init__(row_pins + column_pins, value_when_pressed=False)
