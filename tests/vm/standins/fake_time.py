"""Stands in for `time`. It moves when slept on, and by `step_us` each time that it is read."""

from collections import namedtuple

now_ms = 0
start_of_day = 0  # the seconds since midnight when now_ms was 0
spare_us = 0  # kept apart from now_ms, since small boards have no integers over 30 bits
step_us = 100
stop_ms = None  # Ctrl-C is pressed at this time


def advance(us):
    global now_ms, spare_us, stop_ms
    whole_ms, spare_us = divmod(spare_us + int(us), 1000)
    now_ms += whole_ms
    if stop_ms is not None and now_ms >= stop_ms:
        stop_ms = None
        raise KeyboardInterrupt


def now_us():
    return now_ms * 1000 + spare_us


def sleep(seconds):
    advance(int(seconds * 1000) * 1000)  # boards sleep for whole milliseconds


def localtime():
    minutes, second = divmod(start_of_day + now_ms // 1000, 60)
    fields = "tm_year", "tm_mon", "tm_mday", "tm_hour", "tm_min", "tm_sec"
    return namedtuple("struct_time", fields)(2020, 1, 1, minutes // 60 % 24, minutes % 60, second)


def monotonic():
    advance(step_us)
    return now_ms / 1000


def monotonic_ns():
    try:
        int("1" * 12)
    except (OverflowError, ValueError):
        raise NotImplementedError("No long integer support")
    advance(step_us)
    return now_us() * 1000
