"""Stands in for `alarm`. A deep sleep ends the program, as Ctrl-C does."""

import hardware


class pin:
    class PinAlarm:
        def __init__(self, pin, value, pull=False):
            self.pin = pin


def exit_and_deep_sleep_until_alarms(*alarms):
    hardware.claim(*[each.pin for each in alarms])
    raise KeyboardInterrupt
