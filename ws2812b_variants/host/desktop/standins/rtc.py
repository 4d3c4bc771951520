"""Stands in for `rtc`. The clock shows this computer's time, until the program sets it."""

from __future__ import annotations

import time
from typing import Any

from .. import retained

_desktop_time, _desktop_localtime = time.time, time.localtime
_source: Any = None  # what `set_time_source` was given


class RTC:
    calibration = 0

    @property
    def datetime(self) -> time.struct_time:
        return _desktop_localtime(_rtc_seconds())

    @datetime.setter
    def datetime(self, value: Any) -> None:
        retained.keep("rtc offset", _as_seconds(value) - _desktop_time())


def set_time_source(rtc: Any) -> None:
    global _source
    _source = rtc


def install() -> None:
    """On a board, `time.time()` and `time.localtime()` read the time source."""
    vars(time).update(time=_time, localtime=_localtime)


def _time() -> float:
    return _rtc_seconds() if _source is None else _as_seconds(_source.datetime)


def _localtime(seconds: float | None = None) -> time.struct_time:
    if seconds is not None:
        return _desktop_localtime(seconds)
    return (RTC() if _source is None else _source).datetime


def _rtc_seconds() -> float:
    return _desktop_time() + retained.values.get("rtc offset", 0)


def _as_seconds(value: Any) -> float:
    if not (isinstance(value, tuple) and len(value) == 9):
        raise TypeError(f"A date and time is a time.struct_time of 9 numbers, not {value!r}")
    # A board ignores the last three: the weekday, the day of the year and summer time.
    return time.mktime(time.struct_time((*value[:6], 0, 0, -1)))
