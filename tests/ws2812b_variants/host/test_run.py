"""The command from end to end. Its clock is fake, and moves 0.1 s when a program prints "tick"."""

import json
import re
import sys
import wave
from pathlib import Path
from textwrap import dedent
from types import SimpleNamespace

import numpy as np
import pytest
from PIL import Image

from tests.animations.conftest import clock  # noqa: F401
from tests.animations.effects.samples import tone
from ws2812b_variants.host import cli
from ws2812b_variants.host.desktop import runner
from ws2812b_variants.host.desktop.controls import Controls
from ws2812b_variants.host.display import viewer
from ws2812b_variants.host.files import board_files, compiler, drive

HEAD = "import board, neopixel, time\n"
# Its end is there only so that a test fails, rather than hangs.
ENDLESS = "while time.monotonic() < 20:"


@pytest.fixture
def cues():
    """What the test does when the program prints a word."""
    return {}


@pytest.fixture
def run(tmp_path, monkeypatch, capsys, clock, cues):  # noqa: F811
    show = runner.write

    def on_print(stream, text):
        if text == "tick":
            clock.advance(0.1)
        show(stream, text)
        cues.pop(text, lambda: None)()

    def run(program, *options):
        if program is not None:
            save("drive/code.py", HEAD + dedent(program))
        status = cli.main(["run", "drive/code.py", *options])
        out, err = capsys.readouterr()
        return SimpleNamespace(status=status, out=out.replace("tick\n", ""), err=err)

    def save(name, text):
        (tmp_path / name).parent.mkdir(parents=True, exist_ok=True)
        (tmp_path / name).write_text(text, encoding="utf-8")

    monkeypatch.setattr(runner, "write", on_print)
    monkeypatch.delenv("FORCE_COLOR", raising=False)
    monkeypatch.chdir(tmp_path)
    run.save = save
    return run


def peak_ma(result):
    return int(re.search(r"peak (\d+) mA", result.out)[1])


def test_a_program_that_ends_gets_its_prints_and_then_the_current(run):
    result = run("""
        pixels = neopixel.NeoPixel(board.D6, 10)
        pixels.fill(0xFFFFFF)
        print("[bold]é", __name__)
        print("tick")
        pixels.fill(0)
        for _ in range(3):
            print("tick")
    """)
    assert result.status == 0
    assert "not a terminal, so nothing is drawn: see --gif" in result.err
    assert result.out == (
        "[bold]é __main__\n"
        "10 × GENERIC: 2 frames in 0.4 s (5 frames/s). Current: peak 610 mA, mean 160 mA.\n"
    )


def test_every_way_to_make_a_strip_takes_the_variant(run):
    result = run(
        """
        import busio, digitalio, microcontroller.pin, neopixel_spi
        from neopixel_write import neopixel_write
        from ws2812b_variants import WS2812B
        for strip in (
            neopixel.NeoPixel(board.NEOPIXEL, 20),
            neopixel.NeoPixel(microcontroller.pin.GPIO7, 20),
            neopixel_spi.NeoPixel_SPI(board.SPI(), 20, frequency=6400000),
            WS2812B(getattr(board, "GP0", None) or board.MOSI, 20),
            WS2812B(busio.SPI(board.GP2, MOSI=board.GP3), 20),
        ):
            strip.fill(0xFF0000)
        neopixel_write(digitalio.DigitalInOut(board.A1), bytes([0, 255, 0] * 20))
        """,
        "--variant=xl3332",
        "--seconds=9",
    )
    assert (result.status, result.err) == (0, "")
    assert result.out.startswith("120 pixels on 6 strips")
    assert peak_ma(result) == 120 * 5.45


def test_the_budget_holds_for_plain_strips_together(run):
    program = """
        neopixel.NeoPixel(board.D5, 30).fill(0xFFFFFF)
        neopixel.NeoPixel(board.D6, 30).fill(0xFFFFFF)
    """
    assert 285 < peak_ma(run(program, "--max-current-ma=300")) <= 300


def test_a_program_for_another_part_is_warned_and_judged(run):
    result = run(
        """
        from ws2812b_variants import WS2812B, XL_1615
        class Mine(type(XL_1615)):
            channel_ma = 3
        WS2812B(board.D6, 4, variant=Mine("Mine")).fill(0x555555)
        """,
        "--variant=WS2812B_2020_V6",
    )
    assert "drives board.D6 as Mine, but --variant fits WS2812B_2020_V6" in result.err
    assert "Timing fault: T1L" in result.out


def test_a_multi_strip_fills_a_layout_in_the_gif(run):
    run.save("square.json", json.dumps([[0, 0], [1, 0], [1, 1], [0, 1]]))
    result = run(
        """
        from ws2812b_variants import MultiStrip, WS2812B
        pixels = MultiStrip(WS2812B(board.GP0, 2), WS2812B(board.GP1, 2))
        pixels[:] = [0xFF0000, 0x00FF00, 0x0000FF, 0x800000]
        """,
        "--layout=square.json",
        "--gif=out.gif",
    )
    assert "Wrote out.gif.\n2 × GENERIC, 2 × GENERIC: 1 frame in" in result.out
    with Image.open("out.gif") as gif:
        centres = np.array(gif.convert("RGB"))[20::40, 20::40]
    assert centres.tolist() == [[[255, 0, 0], [0, 255, 0]], [[188, 0, 0], [0, 0, 255]]]


def test_a_multi_strip_is_drawn_in_the_order_in_which_it_was_joined(run):
    run(
        """
        import busio
        from animations import Layout, Scene
        from ws2812b_variants import MultiStrip, WS2812B
        last, other = WS2812B(board.GP0, 2), WS2812B(board.GP1, 2)
        other.fill(0xFFFFFF)
        print("tick")
        pixels = MultiStrip(WS2812B(busio.SPI(board.GP2, board.GP3), 2), last)
        Scene(pixels, Layout.grid(2, 2))
        pixels[:] = [0xFF0000, 0x00FF00, 0x0000FF, 0]
        pixels.show()
        """,
        "--gif=out.gif",
    )
    with Image.open("out.gif") as gif:
        before, after = (gif.seek(at) or np.array(gif.convert("RGB")) for at in (0, 1))
    assert after[20:80:40, 20::40].reshape(4, 3).argmax(axis=1).tolist() == [0, 1, 2, 0]
    assert before[20, 20].max() == 32 and before[140, 20].min() == after[140, 20].min() == 255


def test_a_limit_is_known_until_another_strip_takes_its_pin(run, monkeypatch):
    told = []
    monkeypatch.setattr(runner.Strips, "set_limits", lambda _, limits: told.append(limits))
    run("""
        from ws2812b_variants import MultiStrip, WS2812B
        WS2812B(board.GP0, 2, max_current_ma=30)
        with MultiStrip(WS2812B(board.GP2, 2), WS2812B(board.GP1, 2), max_current_ma=50) as both:
            both.max_current_ma = 40
        WS2812B(board.GP1, 2)
        """)
    first, joined = (("board.GP0",), 30), ("board.GP2", "board.GP1")
    assert list(filter(None, told)) == [
        *([first], [first, (joined, 50)]),
        *([first, (joined, 40)], [first]),
    ]


def test_a_layout_that_fits_no_strip_is_an_error(run):
    run.save("line.json", "[[0, 0], [1, 0], [2, 0]]")
    result = run("neopixel.NeoPixel(board.D6, 8).fill(1)", "--layout=line.json")
    assert result.status == 1
    assert "line.json was not used. The layout has 3 points and the strip 8 pixels" in result.err


LOOPS = {
    "busy": f"{ENDLESS} pass",
    "asleep": "time.sleep(20)",
    "bare except": f"{ENDLESS}\n try:\n  try: time.sleep(1)\n  except: pass\n except: pass",
    "asyncio": "import asyncio\nasyncio.run(asyncio.sleep(20))",
}


@pytest.mark.parametrize("loop", LOOPS.values(), ids=list(LOOPS))
def test_seconds_ends_any_loop(run, loop):
    program = f"neopixel.NeoPixel(board.D6, 1).fill(1)\nprint('tick')\n{loop}\nprint('too late')"
    result = run(program, "--seconds=0.05")
    assert (result.status, result.err) == (0, "")
    assert result.out.startswith("1 × GENERIC: 1 frame in 0.1 s")


def test_seconds_ends_a_program_that_makes_no_strip(run):
    result = run(f"{ENDLESS}\n print('tick'); time.sleep(0.001)\nprint('late')", "--seconds=1")
    assert result.status == 0
    assert "late" not in result.out
    assert "made no strip" in result.err


def test_ctrl_c_lets_the_program_tidy_up(run, cues):
    def press_ctrl_c():
        raise KeyboardInterrupt

    cues["ready"] = press_ctrl_c
    result = run("""
        with neopixel.NeoPixel(board.D6, 1) as pixels:
            try:
                pixels.fill(0xFF0000)
                print("ready", end="")
                time.sleep(20)
            except KeyboardInterrupt:
                print(", bye", end="")
    """)
    assert result.status == 0
    assert result.out.startswith("ready, bye\n1 × GENERIC: 2 frames")


def test_a_traceback_shows_only_the_programs_own_lines(run):
    result = run("def divide():\n    return 1 / 0\ndivide()")
    assert result.status == 1
    assert re.findall(r'File ".*(code\.py)", line (\d)', result.err) == [
        ("code.py", "4"),
        ("code.py", "3"),
    ]
    assert result.err.count("File ") == 2
    assert result.err.endswith("ZeroDivisionError: division by zero\n")


@pytest.mark.parametrize(
    ("program", "status", "message"),
    [
        ("import wifi", 1, "The module wifi is missing"),
        ("import bitbangio", 1, "The module bitbangio is missing"),
        ("import compiled", 1, "The module compiled is here only as .mpy"),
        ("import adafruit_bmp280", 1, "try `pip install adafruit-circuitpython-bmp280`"),
        ("if True print()", 1, "line 2\n    if True print()"),
        ("raise SystemExit(3)", 3, ""),
        ("raise SystemExit('No sensor')", 1, "No sensor"),
    ],
)
def test_a_failure_is_named(run, program, status, message):
    run.save("drive/lib/compiled.mpy", "")
    run.save("drive/lib/adafruit_bmp280.mpy", "")
    result = run(program, "--seconds=9")
    assert result.status == status
    assert message in result.err


@pytest.mark.parametrize("options", [[], ["--source"]])
def test_a_drive_that_install_wrote_runs_with_its_users_own_files(run, options):
    run.save("drive/boot_out.txt", "Adafruit CircuitPython 10.0.3")
    assert cli.main(["install", "drive", *options]) == 0
    run.save("drive/lib/animations/effects/mine.py", "from .plasma import Plasma as Mine")
    run.save("drive/lib/animations/effects/ocean.py", "Ocean = 'edited'")
    run.save("drive/lib/animations/extras/more.py", "WORD = 'added'")
    result = run("""
        from adafruit_led_animation.animation.comet import Comet
        from animations.effects import Mine, Ocean
        from animations.extras.more import WORD
        pixels = neopixel.NeoPixel(board.D6, 4)
        Mine(pixels).animate()
        print(Ocean, WORD, max(map(max, pixels)) > 0)
    """)
    assert result.status == 0 and "edited added True" in result.out


def test_the_programs_folder_is_its_drive(run, tmp_path):
    run.save("drive/secrets.py", "WHERE = 'beside'")
    run.save("drive/lib/colorsys.py", "WHERE = 'lib'")
    run.save("drive/data/name.txt", "data")
    run.save("pickle.py", "raise SystemExit('the working folder is not on the path')")
    for for_boards in ("asyncio/__init__.py", "neopixel.py"):
        run.save(f"drive/lib/{for_boards}", "raise SystemExit('needs CircuitPython')")
    result = run("""
        import asyncio, colorsys, secrets
        print(secrets.WHERE, colorsys.WHERE)
        print(open("data/name.txt").read(), open("/data/name.txt").read())
    """)
    assert (result.status, result.out) == (0, "beside lib\ndata data\n")
    assert not list(tmp_path.rglob("__pycache__"))


def test_the_boards_clocks_start_with_the_program(run):
    result = run("""
        import gc, supervisor
        from board import *
        print(time.monotonic() < 20, time.monotonic_ns() < 20e9, gc.mem_free() > 0, D6)
        print(45_000 < 2**29 - supervisor.ticks_ms() <= 65_536)
    """)
    assert result.out == "True True True board.D6\nTrue\n"


def test_a_reset_starts_the_program_again(run):
    result = run("""
        import microcontroller, os, supervisor
        starts = len(os.listdir())
        open(f"{starts}.txt", "w").close()
        neopixel.NeoPixel(board.D6, starts).fill(1)
        print(starts)
        [microcontroller.reset, supervisor.reload, print][starts - 1]()
    """)
    assert result.status == 0
    assert result.out.startswith("1\n2\n3\n\n3 × GENERIC: 3 frames")


def test_a_crash_of_the_interpreter_is_reported(run):
    result = run("import os, signal\nos.kill(os.getpid(), signal.SIGKILL)", "--seconds=9")
    assert (result.status, result.err) == (1, "ws2812b: The program was ended by signal 9\n")


def test_watch_runs_each_save_afresh_and_outlives_an_error(run, cues, clock, monkeypatch):  # noqa: F811
    def mend_while_it_waits(seconds):
        cues.pop("mend", lambda: None)()
        clock.advance(seconds)

    monkeypatch.setattr("time.sleep", mend_while_it_waits)
    run.save("drive/lib/look.py", "NAME = 'first'")
    cues["first"] = lambda: run.save("drive/lib/look.py", "NAME = 1 / 0")
    cues["mend"] = lambda: run.save("drive/lib/look.py", "NAME = 'the third'")
    cues["the third"] = lambda: clock.advance(1000)
    program = f"import look\nprint(look.NAME)\n{ENDLESS}\n print('tick'); time.sleep(0.005)"
    result = run(program, "--watch", "--seconds=500")
    assert result.status == 0
    assert result.out.replace("tick", "").split("\n")[:2] == ["first", "the third"]
    assert "ZeroDivisionError" in result.err
    assert result.err.count("Saved: running drive/code.py again.") == 2


@pytest.mark.parametrize(
    ("program", "options", "message"),
    [
        (None, [], "drive/code.py: No such file"),
        (None, ["--watch"], "drive/code.py: No such file"),
        ("", ["--variant=XL_9"], "XL_1615"),
        ("", ["--gif=nowhere/out.gif"], "Cannot write nowhere/out.gif"),
        (
            "neopixel.NeoPixel(board.D6, 30)\ntime.sleep(20)",
            ["--max-current-ma=20"],
            "--max-current-ma is 20, but the program's pixels draw 30 mA when dark",
        ),
    ],
)
def test_bad_input_is_refused(run, program, options, message):
    result = run(program, *options)
    assert result.status == 1
    assert message in result.err
    assert "Traceback" not in result.err


def test_the_manuals_example_passes(run):
    manual = (Path(__file__).parents[3] / "docs/desktop.md").read_text(encoding="utf-8")
    blocks = dict(re.findall(r"```python\n# (\S+)\n(.*?)```", manual, re.DOTALL))
    run.save("drive/gauge.py", blocks["gauge.py"])
    result = run(f"{blocks['test_gauge.py']}\ntest_half_full()\n{blocks['code.py']}")
    assert result.status == 0
    assert result.out.splitlines()[-1] in manual


def test_a_run_leaves_no_stand_in_behind(run):
    before = sys.modules.get("board"), list(sys.path)
    assert run("").status == 0
    assert (sys.modules.get("board"), sys.path) == before


@pytest.mark.parametrize(
    ("strip", "options", "peak_ma"),
    [
        ("neopixel.NeoPixel(board.D6, 1000, brightness=0.003)", [], 508),
        ("WS2812B(board.D6, 1000, variant='xl1615', brightness=0.003)", [], 508),
        ("neopixel.NeoPixel(board.D6, 1000)", ["--max-current-ma", "500"], 500),
    ],
)
def test_dither_reaches_every_strip_and_the_limit(run, strip, options, peak_ma):
    program = f"from ws2812b_variants import WS2812B\n{strip}.fill(0xFFFFFF)\n"
    result = run(program, "--variant", "xl1615", "--dither", *options)
    assert f"peak {peak_ma} mA" in result.out and "full white" not in result.err


def test_pixels_act_as_on_firmware_and_what_a_board_refuses_is_warned_of_once(run):
    result = run("""
        pixels = neopixel.NeoPixel(board.D5, 4, brightness=0.1)
        pixels[0:2] = (255, 0, 0, 0, 255, 0)
        pixels[2], pixels[3] = (255 / 2, 256, -1), 0x1FF0000
        print(pixels[:], pixels.brightness)
        pixels[1:] = (9, 8, 7)
        pixels[:1] = 0x010203
        pixels[::3] = (4, 5, 6)
        print(list(pixels))
        """)
    assert result.out.splitlines()[:2] == [
        "((255, 0, 0), (0, 255, 0), (127, 0, 255), (255, 0, 0)) 0.1",
        "[(4, 5, 6), (0, 0, 9), (0, 0, 8), (4, 5, 6)]",
    ]
    assert (result.status, result.err.count("A board raises")) == (0, 1)


def test_nvm_outlives_a_reset(run):
    result = run("""
        import microcontroller
        starts = microcontroller.nvm[0] = (microcontroller.nvm[0] + 1) % 256
        print(starts)
        if starts < 2:
            microcontroller.reset()
        """)
    assert result.out.split() == ["0", "1", "2"]


def test_seconds_ends_a_program_that_resets_for_ever(run):
    program = """
        import microcontroller
        neopixel.NeoPixel(board.D5, 1).fill(9)
        print("tick")
        microcontroller.reset()
        """
    assert "1 × GENERIC" in run(program, "--seconds", "0.25").out


def test_other_hardware_is_a_null_device_and_named_once(run):
    result = run("""
        import array, audiobusio, audiocore, audiomixer, pulseio, pwmio, usb_hid, usb_midi
        from audiopwmio import PWMAudioOut
        with pwmio.PWMOut(board.D1, frequency=440, variable_frequency=True) as buzzer:
            buzzer.duty_cycle += 5
            print(buzzer.frequency, buzzer.duty_cycle)
        audio, mixer = PWMAudioOut(board.A0), audiomixer.Mixer(voice_count=3)
        audio.play(mixer)
        mixer.voice[2].play(audiocore.RawSample(b"1"), loop=True)
        samples = array.array("H", [0] * 4)
        audiobusio.PDMIn(board.D2, board.D3, sample_rate=16000).record(samples, 4)
        pulses = pulseio.PulseIn(board.D4)
        usb_hid.devices[0].send_report(b"")
        usb_midi.ports[1].write(b"123")
        print(audio.playing, set(samples), len(pulses), bool(pulses), usb_midi.ports[0].read(3))
        """)
    assert result.out.splitlines() == ["440 5", "False {32768} 0 False None"]
    assert result.err.count("is not simulated") == 8 and result.err.count(" pwmio ") == 1


def test_ulab_is_numpy_with_ulabs_habits(run):
    result = run("""
        import ulab.numpy
        from ulab import numpy as np
        from ulab.utils import spectrogram
        print(np.array([1]).dtype == np.float, np.array([257], dtype=np.uint8)[0], np is ulab.numpy)
        print(spectrogram(np.ones(4))[0], len(np.fft.fft(np.ones(4))))
        """)
    assert result.out.splitlines() == ["True 1 True", "4.0 2"]


def test_a_gif_never_takes_the_place_of_another_kind_of_file(run, tmp_path):
    result = run("neopixel.NeoPixel(board.D5, 1).fill(9)", "--gif", "drive/code.py")
    assert result.status == 1 and "is no GIF" in result.err
    assert (tmp_path / "drive/code.py").read_text().endswith(".fill(9)")


def test_a_recording_tells_its_limit_first_and_its_progress(run):
    program = "neopixel.NeoPixel(board.D5, 1).fill(9)\nfor _ in range(60): print('tick')"
    for _ in range(2):  # an older GIF may be replaced
        first, second = run(program, "--gif", "a.gif").err.splitlines()
        assert first.startswith("Recording up to 60 s") and re.match(r"Writing 1\d\d fr", second)


@pytest.fixture
def drawn(monkeypatch):
    """The places in the picture, each time that they change."""
    seen, stacked = [], viewer.stacked
    monkeypatch.setattr(viewer, "stacked", lambda groups: seen.append(stacked(groups)) or seen[-1])
    return seen


@pytest.mark.parametrize(
    ("options", "places"),
    [
        ([], [[0, 0], [1, 0], [1, 1], [0, 1]]),
        (["--layout", "2x2,vertical"], [[0, 0], [0, 1], [1, 0], [1, 1]]),
    ],
)
def test_the_layout_is_the_scenes_unless_one_is_given(run, drawn, options, places):
    program = """
        from animations import Layout, Scene
        Scene(neopixel.NeoPixel(board.D6, 4), Layout.grid(2, 2, serpentine=True)).animate()
        """
    assert run(program, *options).status == 0 and np.allclose(drawn[-1], places)


def test_a_scenes_layout_goes_to_its_own_strip_with_its_depth(run, drawn):
    run("""
        from animations import Layout, Scene
        first, second = (neopixel.NeoPixel(pin, 2) for pin in (board.D5, board.D6))
        Scene(second, Layout([(0, 0, 0), (0, 0, 1)]))
        """)
    first, second = np.diff(drawn[-1].reshape(2, 2, 2), axis=1)[:, 0]
    assert first.tolist() == [1, 0] and second[0] > 0 > second[1]


@pytest.mark.parametrize(
    ("grid", "words"),
    [("2x2,snake", "'snake' is none of serpentine"), ("0x2", "width"), ("9999x9999", "at most")],
)
def test_a_wrong_grid_is_named(run, grid, words):
    result = run("", "--layout", grid)
    assert result.status == 1 and f"--layout {grid}: " in result.err and words in result.err


@pytest.mark.parametrize(
    "listen",
    [
        "audiobusio.PDMIn(board.D1, board.D2, sample_rate=8000).record(samples, 256)",
        "analogbufio.BufferedIn(board.A0, sample_rate=8000).readinto(samples, loop=True)",
    ],
)
@pytest.mark.parametrize("width", [1, 2, 3])
def test_the_microphone_hears_a_wav(run, listen, width):
    levels = tone(1000, rate=44_100) * 2**31 + 2**31 * (width == 1)
    with wave.open("a.wav", "wb") as file:
        file.setparams((1, width, 44_100, 0, "NONE", ""))
        file.writeframes(levels.astype("<i8").view("u1").reshape(-1, 8)[:, 4 - width : 4].tobytes())
    program = f"""
        import analogbufio, audiobusio, array, numpy
        samples = array.array("H", [0] * 256)
        {listen}
        print(abs(numpy.fft.rfft(samples))[1:].argmax() + 1, round(numpy.std(samples), -3))
        """
    assert run(program, "--sound", "a.wav").out == "32 11000.0\n"


def test_a_file_that_is_no_wav_is_named(run):
    run.save("a.wav", "ID3 and so on")
    assert "save it as a 16-bit PCM WAV" in run("", "--sound", "a.wav").err


# The program's own clock moves only as it sleeps, and an hour at a time.
FAKE_SLEEP = """
        now = [0]
        time.monotonic = lambda: now[0]
        time.sleep = lambda seconds: now.append(now.pop() + 3600)
"""


def test_deep_sleep_tidies_up_and_starts_again_with_what_a_board_keeps(run):
    result = run(
        FAKE_SLEEP
        + """
        import alarm, atexit, microcontroller, rtc
        from alarm.time import TimeAlarm
        start = alarm.sleep_memory[0]
        print(start, microcontroller.nvm[0], type(alarm.wake_alarm).__name__, end=" ")
        alarm.sleep_memory[0], microcontroller.nvm[0:1] = start + 1, bytes([7])
        if start == 0:
            rtc.RTC().datetime = time.struct_time((2001, 2, 3, 4, 5, 6, 0, -1, -1))
            atexit.register(print, "atexit")
            try:
                alarm.exit_and_deep_sleep_until_alarms(TimeAlarm(monotonic_time=60))
            except Exception:
                print("caught")
            finally:
                print("finally", end=" ")
        print(time.localtime()[:3])
        if start == 1:
            microcontroller.reset()
        """
    )
    assert result.status == 0 and "in deep sleep until 60 s have passed" in result.err
    assert result.out.splitlines() == [
        "0 255 NoneType finally atexit",
        "1 7 TimeAlarm (2001, 2, 3)",
        "2 7 NoneType (2001, 2, 3)",
    ]


def test_a_button_on_the_page_wakes_the_program(run, monkeypatch):
    real_note, listed = Controls.note, []

    def press_once_asleep(controls, name, looks):
        real_note(controls, name, looks)
        if name == "button GP2" and looks is not None:
            listed.extend(each["label"] for each in controls.controls())
            controls.change(name, True)

    monkeypatch.setattr(Controls, "note", press_once_asleep)
    monkeypatch.setattr(runner.Deadline, "start", runner.Deadline.expire)
    result = run(
        """
        import alarm, analogio
        if alarm.wake_alarm:
            print(isinstance(alarm.wake_alarm, alarm.pin.PinAlarm), alarm.wake_alarm.pin)
            neopixel.NeoPixel(board.D6, 1)  # the test ends at the first strip
        else:
            knob = analogio.AnalogIn(board.A0)
            alarm.exit_and_deep_sleep_until_alarms(alarm.pin.PinAlarm(board.GP2, value=False))
        """,
        "--web=0",
    )
    assert "True None\n" in result.out and listed == ["GP2"]


def test_a_sleep_that_nothing_can_end_says_so_and_can_be_stopped(run, cues):
    def press_ctrl_c():
        raise KeyboardInterrupt

    cues["ws2812b: The program is in deep sleep until board.GP2 is pressed."] = press_ctrl_c
    result = run("""
        import alarm
        alarm.exit_and_deep_sleep_until_alarms(alarm.pin.PinAlarm(board.GP2, value=False))
    """)
    assert result.status == 0 and "add --web to press" in result.err


def test_the_time_follows_its_source(run):
    result = run("""
        import rtc
        class Chip:
            datetime = time.struct_time((2018, 3, 17, 21, 1, 47, 5, -1, -1))
        rtc.set_time_source(Chip())
        print(time.localtime()[:6], time.localtime(time.time() + 13)[:6])
    """)
    assert result.out == "(2018, 3, 17, 21, 1, 47) (2018, 3, 17, 21, 2, 0)\n"


def test_storage_guards_the_programs_folder(run, tmp_path):
    result = run("""
        import storage
        for readonly in True, False:
            storage.remount("/", readonly=readonly)
            try:
                with open("/log.txt", "a") as log:
                    log.write(str(storage.getmount("/").readonly))
            except OSError as error:
                print(error.errno)
        storage.erase_filesystem()
    """)
    assert result.out == "30\n" and (tmp_path / "drive/log.txt").read_text() == "False"
    assert result.err.count("belongs in boot.py") == 1 and "it is not erased" in result.err


@pytest.mark.parametrize("in_lib", ["nothing", "source", "compiled"])
def test_a_sensors_driver_imports(run, tmp_path, in_lib):
    names = ("adafruit_ahtx0", "adafruit_ds3231", "adafruit_register", "adafruit_bus_device")
    files = {path: data for name in names for path, data in board_files.library(name).items()}
    files = {"nothing": {}, "source": files, "compiled": compiler.compile_all(files)}[in_lib]
    for path, data in files.items():
        drive.write(tmp_path / "drive/lib" / path, data)
    result = run("""
        import adafruit_ahtx0, adafruit_ds3231
        print("/drive/lib/" in adafruit_ds3231.i2c_bit.__file__)
        try:
            adafruit_ahtx0.AHTx0(board.I2C())
        except RuntimeError:
            print("no sensor")
    """)
    assert result.out == f"{in_lib == 'source'}\nno sensor\n"
