"""The page's controls, and what the program's stand-ins then read."""

import time

import pytest

from tests.animations.conftest import clock  # noqa: F401
from ws2812b_variants.host.desktop import inputs, link, pins
from ws2812b_variants.host.desktop.controls import Controls
from ws2812b_variants.host.desktop.standins import (
    alarm,
    analogio,
    board,
    digitalio,
    keypad,
    supervisor,
    touchio,
)


@pytest.fixture
def controls(monkeypatch, clock):  # noqa: F811
    with Controls() as controls:
        monkeypatch.setattr(
            link, "tell", lambda kind, *rest: kind == "input" and controls.note(*rest)
        )
        monkeypatch.setattr(inputs, "_names", [])
        monkeypatch.setattr(inputs, "shared", None)
        monkeypatch.setattr("time.perf_counter_ns", lambda: round(1e9 * time.monotonic()))
        monkeypatch.setattr("time.monotonic_ns", time.perf_counter_ns)
        pins.named.cache_clear()
        inputs.connect(controls.shared())
        yield controls


@pytest.fixture
def readings(clock):  # noqa: F811
    def readings(read, count, seconds=0.06):
        return [clock.advance(seconds) or read() for _ in range(count)]

    return readings


def labels(controls):
    return [each["label"] for each in controls.controls()]


def click(controls, label):
    for is_down in (True, False):
        controls.change(f"button {label}", is_down)


@pytest.mark.parametrize(
    ("pull", "pressed"), [(digitalio.Pull.UP, False), (digitalio.Pull.DOWN, True)]
)
def test_a_press_works_against_the_pull(controls, readings, pull, pressed):
    button = digitalio.DigitalInOut(board.GP1)
    button.pull = pull
    controls.change("button GP1", True)
    assert readings(lambda: button.value, 3) == [pressed] * 3


def test_clicks_wait_for_a_slow_program_but_do_not_pile_up(controls, readings):
    pad = touchio.TouchIn(board.A1)
    for _ in range(100):
        click(controls, "A1 touch")
    assert readings(lambda: pad.value, 9, seconds=5) == [True, False] * 3 + [False] * 3


def test_a_click_lasts_long_enough_for_a_debouncer(controls, readings):
    pad = touchio.TouchIn(board.A1)
    click(controls, "A1 touch")
    assert 45 < sum(readings(lambda: pad.raw_value > pad.threshold, 200, seconds=0.001)) < 55


def test_only_inputs_that_are_open_are_on_the_page(controls):
    button, led = digitalio.DigitalInOut(board.GP1), digitalio.DigitalInOut(board.LED)
    led.switch_to_output()
    with analogio.AnalogIn(board.A0), keypad.Keys([board.GP2], value_when_pressed=False):
        assert labels(controls) == ["GP1", "A0", "GP2"]
    button.deinit()
    assert labels(controls) == []


def test_a_knob_stays_as_the_program_starts_again(controls):
    with analogio.AnalogIn(board.A1), analogio.AnalogIn(board.A0) as knob:
        controls.change("slider A0", 65535)
        assert knob.value == 65535
    inputs._names.clear()
    inputs.connect(controls.shared())
    assert [analogio.AnalogIn(pin).value for pin in (board.A0, board.A1)] == [65535, 32768]


@pytest.mark.parametrize("change", [("slider A0", 65536), ("slider A0", True), ("button A0", True)])
def test_a_bad_change_is_refused(controls, change):
    knob = analogio.AnalogIn(board.A0)
    with pytest.raises(ValueError, match=r"0 to 65535|no such input"):
        controls.change(*change)
    assert knob.value == 32768


def test_a_key_matrix_gives_events(controls, readings):
    keys = keypad.KeyMatrix([board.GP1, board.GP2], [board.GP3, board.GP4, board.GP5])
    click(controls, "GP1 key 5")
    assert readings(keys.events.get, 3) == [keypad.Event(5, True), keypad.Event(5, False), None]
    assert (keys.key_count, keys.key_number_to_row_column(5)) == (6, (1, 2))


def test_a_full_queue_of_events_says_so(controls, readings):
    keys, event = keypad.Keys([board.GP1], value_when_pressed=False, max_events=1), keypad.Event(9)
    click(controls, "GP1")
    assert readings(lambda: len(keys.events), 2) == [1, 1] and keys.events.overflowed
    assert keys.events.get_into(event) and event == keypad.Event(0) and not keys.events


def test_keys_wait_for_a_busy_program_in_order_and_with_their_times(controls, clock):  # noqa: F811
    keys = keypad.Keys([board.GP2, board.GP3], value_when_pressed=False)
    other, start = keypad.Keys([board.GP4], value_when_pressed=False), supervisor.ticks_ms()
    pins_pressed = [2, 2, 3, 4, 2, 2, 2, 3]
    for pin in pins_pressed:
        click(controls, f"GP{pin}")
        clock.advance(10)  # the ticks wrap on the way
    events = list(iter(keys.events.get, None))
    assert [each.pressed for each in events] == [True, False] * 7 and len(other.events) == 2
    assert [(each.key_number, each.timestamp) for each in events[::2]] == [
        (pin - 2, (start + 10_000 * at) % 2**29) for at, pin in enumerate(pins_pressed) if pin < 4
    ]


def test_clear_drops_the_presses_that_were_waiting(controls, readings):
    keys = keypad.Keys([board.GP2], value_when_pressed=False, max_events=3)
    for _ in range(5000):
        click(controls, "GP2")
    assert keys.events.overflowed
    keys.events.clear()
    assert readings(keys.events.get, 3) == [None] * 3 and not keys.events.overflowed


@pytest.mark.parametrize(
    ("edge", "presses", "woken_by", "seconds"),
    [
        (False, {}, "time", 5),
        (False, {2: True}, "pin", 2),
        (False, {0: True}, "pin", 0),
        (True, {0: True}, "time", 5),
        (True, {0: True, 1: False, 3: True}, "pin", 3),
    ],
)
def test_light_sleep_ends_at_the_first_alarm(
    controls, monkeypatch, edge, presses, woken_by, seconds
):
    def advance(_):
        now[0] += 1
        controls.change("button GP2", presses.get(now[0], controls.controls()[0]["value"]))

    now = [0]
    monkeypatch.setattr("time.monotonic", lambda: now[0])
    monkeypatch.setattr("time.sleep", advance)
    monkeypatch.setattr(alarm, "wake_alarm", None)
    with digitalio.DigitalInOut(board.GP2):
        controls.change("button GP2", 0 in presses)
    alarms = {
        "pin": alarm.pin.PinAlarm(board.GP2, value=False, edge=edge, pull=True),
        "time": alarm.time.TimeAlarm(monotonic_time=5),
    }
    assert alarm.light_sleep_until_alarms(*alarms.values()) is alarm.wake_alarm is alarms[woken_by]
    assert now == [seconds] and labels(controls) == []
