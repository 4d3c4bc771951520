"""`ws2812b run` behaves as real firmware does."""

import pytest

from tests import pico
from ws2812b_variants.host.cli import main
from ws2812b_variants.host.desktop import runner
from ws2812b_variants.host.desktop.controls import Controls
from ws2812b_variants.host.desktop.strips import Strips

CALLS = """
pixels.fill((255 / 2, 0.9, 300.5))
pixels[0] = (256, -1, 511)
pixels[1] = (-3.5, 1e3, 1)
pixels[2] = 0x1FF8001
pixels[2] = -2
pixels[3] = 70000.7
pixels[0] = [1, 2, 3, 4]
pixels[0] = (1, 2, 3, 0.5)
pixels[-1] = (77, 77, 77)
pixels[0:2] = tuple(range(250, 250 + 2 * pixels.bpp))
pixels[:] = bytes(range(6 * pixels.bpp))
pixels[::2] = (255, 0, 9)
pixels[4:] = [(1.5, 2, 300), 0x030303]
pixels[1:2] = [8, 7, 6, 5][: pixels.bpp]
pixels[:] = [1, 2]
pixels[6] = 0
pixels[0] = (1, 2)
pixels[0] = ("1", 2, 3)
pixels.brightness = 0.1
pixels.fill(0xFFFE80)
pixels.brightness = 2
"""


@pytest.mark.parametrize("options", ["", "brightness=0.3", "bpp=4, brightness=0.7"])
def test_the_same_calls_print_and_send_the_same(options, tmp_path, capsys, monkeypatch):
    program = f"""import board
from ws2812b_variants import WS2812B
pixels = WS2812B(board.GP0, 6, auto_write=False, {options})
for call in {CALLS.strip().splitlines()}:
    try:
        exec(call)
    except Exception as error:
        print(type(error).__name__)
    pixels.show()
    print(pixels[:], pixels[0], round(100 * pixels.brightness))
"""
    frames = []
    monkeypatch.setattr(Strips, "send", lambda self, pin, frame: frames.append(frame))
    (tmp_path / "code.py").write_text(program)
    assert main(["run", str(tmp_path / "code.py")]) == 0
    here = capsys.readouterr()
    there = pico.run(program)
    assert here.out.splitlines()[:-1] == there.printed and "A board raises" not in here.err
    assert frames == [frame.data for frame in there.pins[0]]


BOARD_CALLS = """
alarm.wake_alarm, len(alarm.sleep_memory), alarm.sleep_memory[255], len(microcontroller.nvm)
store(slice(0, 2), b"ab")
store(slice(0, 2), b"abc")
store(slice(0, 2), [1, 2])
store(0, True)
store(0, 256)
store(256, 0)
TimeAlarm()
TimeAlarm(monotonic_time=99, epoch_time=99)
TimeAlarm(monotonic_time=time.monotonic() - 1)
round(TimeAlarm(epoch_time=int(time.time()) + 600).monotonic_time - time.monotonic()) // 7
PinAlarm(board.GP1, value=False)
PinAlarm(board.GP2, False)
PinAlarm(2, value=False)
PinAlarm(board.GP2, value=1, pull=True).value
alarm.light_sleep_until_alarms()
alarm.light_sleep_until_alarms(5)
alarm.light_sleep_until_alarms(TimeAlarm(monotonic_time=98), TimeAlarm(monotonic_time=99))
alarm.exit_and_deep_sleep_until_alarms(5)
setattr(rtc.RTC(), "datetime", (2020, 1, 1))
rtc.set_time_source(Chip()), tuple(time.localtime())[:6]
storage.getmount("/").label
storage.getmount("/sd")
"""


def test_alarms_clocks_and_storage_answer_and_fail_alike(tmp_path, capsys):
    program = f"""import alarm, board, digitalio, microcontroller, rtc, storage, time
TimeAlarm, PinAlarm = alarm.time.TimeAlarm, alarm.pin.PinAlarm
in_use = digitalio.DigitalInOut(board.GP1)
class Chip:
    datetime = time.struct_time((2018, 3, 17, 21, 1, 47, 5, -1, -1))
def store(index, value):
    alarm.sleep_memory[index] = value
    return list(alarm.sleep_memory[0:3])
time.sleep(0.1)
for number, call in enumerate({BOARD_CALLS.strip().splitlines()}):
    try:
        print(number, eval(call))
    except Exception as error:
        print(number, type(error).__name__)
"""
    (tmp_path / "code.py").write_text(program)
    assert main(["run", str(tmp_path / "code.py")]) == 0
    assert capsys.readouterr().out.splitlines() == pico.run(program).printed


def test_deep_sleep_ends_a_program_alike(tmp_path, capsys):
    program = """import alarm, atexit, time
time.sleep(0.1)
if not alarm.wake_alarm:
    atexit.register(print, "atexit")
    try:
        alarm.exit_and_deep_sleep_until_alarms({})
    except Exception:
        print("caught")
    finally:
        print("finally")
"""
    timer = "alarm.time.TimeAlarm(monotonic_time=time.monotonic() + 1)"
    (tmp_path / "code.py").write_text(program.format(timer))
    assert main(["run", str(tmp_path / "code.py")]) == 0
    there = pico.run(program.format(""))  # the emulator hangs as a TimeAlarm is armed
    assert capsys.readouterr().out.split() == there.printed == ["finally", "atexit"]


# On the Pico, a key is pressed by overriding its pin's input. Here, the print asks the test to.
KEYPAD = """import board, keypad, supervisor, sys, time
def press(pin, is_down):
    print(f"GP{pin} {is_down}")
    if sys.implementation.name == "circuitpython":
        import memorymap
        control = memorymap.AddressRange(start=0x40014004 + 8 * pin, length=4)
        control[0:4] = (5 | (2 if is_down else 3) << 16).to_bytes(4, "little")
    time.sleep(0.2)
def drain():
    events = [each for each in (keys.events.get() for _ in range(9)) if each]
    print(events, keys.events.overflowed)
    return events
def make(**options):
    return keypad.Keys((board.GP2, board.GP3), value_when_pressed=False, **options)
time.sleep(0.1)
keys = make()
press(2, False), press(3, False), keys.events.clear()
for pin in 2, 2, 3:
    press(pin, True), press(pin, False)
now = supervisor.ticks_ms()
ages = [(now - each.timestamp) % 2**29 for each in drain()]
print([age > 200 * (6 - at) - 100 for at, age in enumerate(ages)], ages == sorted(ages)[::-1])
press(2, True), press(2, False), press(3, True), keys.events.clear(), drain()
keys.reset(), drain()
press(3, False), drain()
keys.deinit()
for call in "keys.events", "make(max_events=0)", "keypad.Event(timestamp=None).timestamp > 0":
    try:
        print(eval(call))
    except Exception as error:
        print(type(error).__name__)
keys = make(max_events=2)
press(2, False), press(3, False), keys.events.clear()
press(2, True), press(3, True), press(2, False), drain()
keys.events.clear(), press(3, False), drain()
"""


def test_a_keypad_queues_alike(tmp_path, capsys, monkeypatch):
    def press_when_asked(stream, text):
        write(stream, text)
        if text.startswith("GP"):
            pin, is_down = text.split()
            controls[0].change(f"button {pin}", is_down == "True")

    controls, write, shared = [], runner.write, Controls.shared
    monkeypatch.setattr(runner, "write", press_when_asked)
    monkeypatch.setattr(Controls, "shared", lambda self: controls.append(self) or shared(self))
    monkeypatch.setattr(runner.Deadline, "start", runner.Deadline.expire)
    ending = "import neopixel\nneopixel.NeoPixel(board.GP0, 1)"  # the run ends at its first strip
    (tmp_path / "code.py").write_text(KEYPAD + ending)
    assert main(["run", str(tmp_path / "code.py"), "--web=0"]) == 0
    assert capsys.readouterr().out.splitlines()[2:-1] == pico.run(KEYPAD).printed
