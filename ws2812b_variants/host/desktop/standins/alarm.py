"""Stands in for `alarm`, as a Pico has it. A pin alarm is a button on the page."""

from __future__ import annotations

import atexit
import sys
import time as clock  # `time` is one of this module's members
from collections.abc import Sequence
from contextlib import ExitStack, closing
from types import ModuleType
from typing import Any, NoReturn

from .. import inputs, link, retained
from ..pins import Device, Pin

_POLL_SECONDS = 0.01
_SLACK_SECONDS = 0.01  # a board's clock counts in whole ms, so "now" is not yet in the past


class TimeAlarm:
    def __init__(
        self, *, monotonic_time: float | None = None, epoch_time: int | None = None
    ) -> None:
        now = clock.monotonic()
        if monotonic_time is None and epoch_time is not None:
            self.monotonic_time = now + epoch_time - int(clock.time())
        elif monotonic_time is not None and epoch_time is None:
            self.monotonic_time = float(monotonic_time)
        else:
            raise ValueError("Give one of monotonic_time and epoch_time")
        if self.monotonic_time < now - _SLACK_SECONDS:
            raise ValueError("The alarm's time is in the past: give time.monotonic() + seconds")


class PinAlarm:
    def __init__(self, pin: Pin, *, value: bool, edge: bool = False, pull: bool = False) -> None:
        Device(pin).deinit()  # the pin must be free, but the alarm does not claim it
        self.pin, self.value, self._edge = pin, bool(value), edge


Alarm = TimeAlarm | PinAlarm


class DeepSleepRequest(BaseException):
    """Ends the program through its `finally` clauses. Its arguments are the alarms."""


def light_sleep_until_alarms(alarm: Alarm, *more: Alarm) -> Alarm:
    global wake_alarm
    wake_alarm = _wait(_checked((alarm, *more)))
    return wake_alarm


def exit_and_deep_sleep_until_alarms(*alarms: Alarm, preserve_dios: Sequence[Any] = ()) -> NoReturn:
    if preserve_dios:
        link.warn_once("Only ESP32 boards have preserve_dios. A Pico raises NotImplementedError.")
    raise DeepSleepRequest(*_checked(alarms))


def deep_sleep(request: DeepSleepRequest) -> NoReturn:
    """Wait for an alarm, then restart. `boot` calls this once the program has ended."""
    atexit._run_exitfuncs()
    link.tell("asleep")
    until = " or ".join(map(_describe, request.args)) or "it is stopped"
    print(f"ws2812b: The program is in deep sleep until {until}.", file=sys.stderr)
    retained.keep("woken by", type(_wait(request.args)).__name__)
    link.restart()


def _checked(alarms: Sequence[Alarm]) -> Sequence[Alarm]:
    for each in alarms:
        if not isinstance(each, (TimeAlarm, PinAlarm)):
            raise TypeError(f"Sleep takes a TimeAlarm or a PinAlarm, not {each!r}")
    timers = sum(isinstance(each, TimeAlarm) for each in alarms)
    if timers > 1:
        raise ValueError("Only one TimeAlarm can be set: give the earliest")
    if alarms and not (timers or inputs.has_page()):
        link.warn_once("Only a pin can wake the program: add --web to press its button.")
    return alarms


def _wait(alarms: Sequence[Alarm]) -> Alarm:
    timer = next((each for each in alarms if isinstance(each, TimeAlarm)), None)
    with ExitStack() as stack:
        buttons = {
            each: stack.enter_context(closing(inputs.Button(each.pin.id)))
            for each in alarms
            if isinstance(each, PinAlarm)
        }
        # An edge alarm whose button is already down waits for the next press.
        held = {each for each, button in buttons.items() if each._edge and button.is_pressed}
        while True:
            for each, button in buttons.items():
                if not button.is_pressed:
                    held.discard(each)
                elif each not in held:
                    return each
            if timer and clock.monotonic() >= timer.monotonic_time:
                return timer
            clock.sleep(_POLL_SECONDS)


def _describe(alarm: Alarm) -> str:
    if isinstance(alarm, PinAlarm):
        return f"{alarm.pin} is pressed"
    return f"{max(0, alarm.monotonic_time - clock.monotonic()):.0f} s have passed"


def _after_deep_sleep() -> Alarm | None:
    """A Pico remembers which kind of alarm woke it, but not its pin or its time."""
    kind = retained.values.get("woken by")
    if kind is None:
        return None
    retained.keep("woken by", None)
    if kind == TimeAlarm.__name__:
        alarm: Any = object.__new__(TimeAlarm)
        alarm.monotonic_time = 0.0
    else:
        alarm = object.__new__(PinAlarm)
        alarm.pin, alarm.value = None, False
    return alarm


wake_alarm = _after_deep_sleep()
sleep_memory = retained.Memory("sleep_memory", bytes(256))
pin, time = ModuleType("alarm.pin"), ModuleType("alarm.time")
vars(pin)["PinAlarm"], vars(time)["TimeAlarm"] = PinAlarm, TimeAlarm
