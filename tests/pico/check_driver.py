"""The driver on real firmware: its waveform, its endings, its names, its stack and its heap."""

import json
import re
from pathlib import Path

import numpy as np
import pytest

from tests import pico, wire
from tests.pico import CTRL_C, CTRL_D, Cue
from tests.ws2812b_variants import test_subclasses, traced_source

RGB = bytes([0x00, 0xFF, 0xA5, 0x5A, 0x80, 0x01])


def assert_in_spec(frames, part, fast):
    sheet = wire.limits(part, fast)
    for frame in frames:
        assert frame.low_before_us * 1000 >= sheet["reset"][0]
        for name, (least, most) in frame.ns.items():
            assert sheet[name][0] <= least <= most <= sheet[name][1], name


@pytest.mark.parametrize("fast", [False, True])
@pytest.mark.parametrize("part", wire.PARTS)
def test_pio_meets_the_sheet(part, fast):
    run = pico.run(f"""
        import board
        from ws2812b_variants import WS2812B, {part}
        with WS2812B(board.GP0, 40, variant={part}, fast={fast}, strict=True) as pixels:
            pixels.blit({RGB} * 20)
            pixels.show()
        """)
    assert not run.error
    assert [frame.data for frame in run.pins[0]] == [wire.grb(RGB * 20)] * 2 + [bytes(120)]
    assert_in_spec(run.pins[0], part, fast)


@pytest.mark.parametrize("part", ["XL_1615", "XL_3332"])
def test_spi_meets_the_sheet(part):
    program = f"""
        import board, busio
        from ws2812b_variants import WS2812B
        bus = busio.SPI(board.GP2, MOSI=board.GP3)
        WS2812B(bus, 40, variant={part!r}, strict=True).blit({RGB} * 20)
        """
    run = pico.run(program, pins=[3])
    assert (run.error, [frame.data for frame in run.pins[3]]) == ("", [wire.grb(RGB * 20)])
    assert_in_spec(run.pins[3], part, False)


STRIPS = {
    "one strip": "WS2812B(board.GP0, 300)",
    "MultiStrip": "MultiStrip(WS2812B(board.GP0, 300), WS2812B(board.GP1, 300))",
}
LAST = "pixels.fill(0x010203)"
BUSY = f"print('ready')\nwhile True: {LAST}"
INTERRUPT = [Cue("ready", 0.05, CTRL_C)]
ENDINGS = {
    "last line": (LAST, []),
    "exception": (f"{LAST}\n1 / 0", []),
    "Ctrl-C": (BUSY, INTERRUPT),
    "Ctrl-C again and again": (BUSY, [Cue("ready", 0.05, CTRL_C), Cue("Keyboard", 0.001, CTRL_C)]),
    "handler of Ctrl-C": (
        f"try:\n print('ready')\n while True: pixels.fill(9)\nexcept KeyboardInterrupt: {LAST}",
        INTERRUPT,
    ),
    "reload": (f"{LAST}\nsupervisor.reload()\nwhile True: pass", []),
    "sys.exit": (f"{LAST}\nsys.exit()", []),
    "strip collected": (f"{LAST}\npixels = None\ngc.collect()", []),
    "exit handler": (f"pixels.fill(9)\ndef goodbye(): {LAST}", []),
}


@pytest.mark.parametrize("ending", ENDINGS)
@pytest.mark.parametrize("strip", STRIPS)
def test_the_last_frame_is_whole(strip, ending):
    code, cues = ENDINGS[ending]
    run = pico.run(
        "import atexit, board, gc, supervisor, sys\n"
        "def goodbye(): pass\n"
        "atexit.register(lambda: goodbye())\n"  # before the driver's own, so it runs after it
        "from ws2812b_variants import WS2812B, MultiStrip\n"
        f"pixels = {STRIPS[strip]}\n{code}\n",
        cues=cues,
        pins=[0, 1] if strip == "MultiStrip" else [0],
    )
    assert any(pico.ENDED in line for line in run.lines)
    for frames in run.pins.values():
        assert {frame.bits for frame in frames} == {300 * 24}
        assert frames[-1].data == b"\2\1\3" * 300


def test_a_program_runs_again_after_a_reload():
    code = "import board, ws2812b_variants\nws2812b_variants.WS2812B(board.GP0, 300).fill(7)"
    run = pico.run(code, cues=[Cue("Press any key", 0.01, CTRL_D)])
    assert (run.error, [frame.data for frame in run.pins[0]]) == ("", [b"\0\0\7" * 300] * 2)


def test_a_star_import_gives_the_public_names_and_no_others():
    import ws2812b_variants

    run = pico.run("""
        before = set(globals()) | {"before"}
        from ws2812b_variants import *
        print(*set(globals()) - before)
        print(XL_1615.channel_ma, MultiStrip.__name__)
        """)
    submodules = {"driver", "errors", "multi_strip", "transports", "variants"}
    assert set(run.printed[0].split()) - submodules == set(ws2812b_variants.__all__)
    assert run.printed[1] == "12 MultiStrip"


@pytest.mark.parametrize(
    "strip",
    [
        "WS2812B(board.GP0, 8, variant=XL_1615, max_current_ma=500)",
        "WS2812B(board.GP0, 8, variant='XL_1615 & XL_3332', gamma=2.2, white_balance=True)",
        "WS2812B(board.GP0, 8, variant=XL_1615.replace(t0l=(9000, 9100)))",  # which warns
        "WS2812B(busio.SPI(board.GP2, MOSI=board.GP3), 8, variant=XL_1615)",
        "MultiStrip(WS2812B(board.GP0, 8), WS2812B(board.GP1, 8), max_current_ma=100)",
        "WS2812B(board.GP0, 8, variant='SK6812', max_current_ma=9, white_balance=True)",  # too dark
        "MultiStrip(WS2812B(board.GP0, 8, gamma=2, dither='time'), max_current_ma=20)",
        "WS2812B(board.GP0, 8, bpp=4, auto_white=True, gamma=2, dimmer=0.5, power_pin=board.GP2)",
        "WS2812B(board.GP0, 8, bpp=4, auto_white=True, dither=True, dimmer=1e-6)",
    ],
)
def test_a_strip_is_made_and_shown_from_five_calls_deep(strip):
    run = pico.run(f"""
        import board, busio
        from ws2812b_variants import WS2812B, XL_1615, MultiStrip
        def call(depth, first=None, second=None):
            if depth < 5:
                return call(depth + 1)
            pixels = {strip}
            pixels.fill(0xFFFFFF)
            return len(pixels)
        print("made", call(1) >= 8)
        """)
    assert (run.error, run.printed[-1]) == ("", "made True")


@pytest.mark.parametrize(("budget", "most_heap"), [(None, 23_200), (500, 27_200)])
def test_the_import_and_a_strip_keep_little_heap(budget, most_heap):
    run = pico.run(f"""
        import board, gc
        gc.collect()
        before = gc.mem_free()
        from ws2812b_variants import WS2812B, XL_1615
        pixels = WS2812B(board.GP0, 60, variant=XL_1615, max_current_ma={budget})
        pixels.fill(0xFFFFFF)
        gc.collect()
        print(before - gc.mem_free())
        """)
    print(f"{run.printed[0]} bytes are kept")
    assert int(run.printed[0]) <= most_heap


def test_dither_is_exact_on_the_pin():
    run = pico.run("""
        import board
        from ws2812b_variants import WS2812B, XL_1615
        pixels = WS2812B(board.GP0, 256, variant=XL_1615, brightness=0.1, gamma=2.2, dither=True)
        pixels.fill((255, 160, 0))
        pixels.brightness = 0.101  # too small a change for the native PixelBuf
        pixels.gamma = 1
        pixels.max_current_ma = 120
        pixels.dither = "time"
        pixels.show()
        pixels.dither = False
        print(pixels[0], pixels.brightness, pixels.current_ma <= 120)
        """)
    assert (run.error, run.printed[-1]) == ("", "(255, 160, 0) 0.101 True")
    *frames, plain = [np.array(list(frame.data)).reshape(256, 3) for frame in run.pins[0]]
    grb, spare = np.array([160, 255, 0]), (120 - 256 * 0.4) * 255 / 12
    wanted = [255 * (grb * each / 255) ** 2.2 for each in (0.1, 0.101)] + [grb * 0.101]
    wanted += [grb / grb.sum() * spare / 256] * 3
    for frame, exact in zip(frames, wanted, strict=True):
        assert np.abs(frame.mean(axis=0) - exact).max() <= 0.05 and not frame[:, 2].any()
        runs = np.lib.stride_tricks.sliding_window_view(frame, 16, axis=0)
        assert np.abs(runs.mean(axis=2) - exact).max() <= 0.2
    assert all(0.98 * 120 <= 102.4 + frame.sum() * 12 / 255 <= 120 for frame in frames[3:])
    assert (frames[4] != frames[5]).any() and len(np.unique(plain, axis=0)) == 1


def test_a_multistrip_takes_a_flat_slice_as_a_strip_does():
    program = """
        import board
        from ws2812b_variants import *
        pixels = MultiStrip(WS2812B(board.GP0, 2), WS2812B(board.GP1, 2))
        for whole in (pixels, WS2812B(board.GP2, 4)):
            for levels in (bytes(range(6)), list(range(6, 12))):
                whole[1:3] = levels
                print(*whole[1], *whole[2])
        """
    run = pico.run(program)
    assert (run.error, run.printed[-4:]) == ("", ["0 1 2 3 4 5", "6 7 8 9 10 11"] * 2)


def test_a_multistrip_with_dither_and_dies_keeps_its_budget_and_dims_first():
    program = """
        import board
        from ws2812b_variants import *
        part = XL_1615.replace(channel_ma=(12, 8, 4))
        class Mine(MultiStrip):
            def fill(self, color):
                super().fill(color)
        strips = [WS2812B(pin, 100, variant=part, dither=True) for pin in (board.GP0, board.GP1)]
        pixels = Mine(*strips, max_current_ma=300)
        pixels.fill(0)
        pixels[100:] = 0xFFFFFF
        pixels[:] = [0xFFFFFF] * 100 + [0] * 100
        print(isinstance(pixels, MultiStrip), pixels.n, pixels.dither)
        """
    run = pico.run(program, pins=[0, 1])
    assert (run.error, run.printed[-1]) == ("", "True 200 True")
    lit, dark = run.pins[0][-1], run.pins[1][-1]
    assert (
        294 <= 80 + sum(sum(lit.data[at::3]) * ma for at, ma in enumerate((8, 12, 4))) / 255 <= 300
    )
    assert not any(dark.data) and lit.start_ms > dark.start_ms + 100 * 24 * 0.002


def test_darkness_is_warned_of_and_white_passes_through_layers():
    run = pico.run("""
        import board
        from animations import Scene
        from ws2812b_variants import WS2812B
        WS2812B(board.GP1, 8, brightness=0.05, gamma=2.2)
        scene = Scene(WS2812B(board.GP0, 9, bpp=4, variant="SK6812"))
        scene.layer().blit(bytes([200, 200, 200] * 9))
        scene.layer("add", count=1).fill((1, 0, 0))
        scene.layer("multiply", start=7)[:] = [(255, 0, 0), (128, 128, 128)]
        scene.animate()
        """)
    assert not run.error and "Warning: With brightness=0.05 and gamma=2.2" in run.printed[0]
    pixels = [0, 1, 0, 200] + [0, 0, 0, 200] * 6 + [0, 200, 0, 0] + [0, 0, 0, 100]
    assert run.pins[0][-1].data == bytes(pixels)


def test_a_bare_strip_lights_soon_after_power_on():
    run = pico.run("import board, ws2812b_variants\nws2812b_variants.WS2812B(board.GP0, 8).fill(7)")
    assert run.pins[0][0].start_ms <= 1600


def test_blit_gives_the_bytes_of_a_slice_from_few_modules():
    run = pico.run("""
        import board, sys
        from ulab import numpy as np
        from ws2812b_variants import WS2812B
        frame = np.array([at * 37 % 256 for at in range(30)], dtype=np.uint8)
        for bpp in (3, 4):
            with WS2812B(board.GP0, 10, bpp=bpp, max_current_ma=100) as pixels:
                for brightness in (1, 1, 1, 0.5, 1):
                    frame += 5
                    pixels.auto_write = False
                    pixels.brightness, pixels.auto_write = brightness, True
                    pixels.blit(frame)
                    print(bytes(level for pixel in pixels for level in pixel[:3]) == bytes(frame))
                    pixels[:] = [tuple(frame[at : at + 3]) for at in range(0, 30, 3)]
        print(sum(name.startswith("ws2812b_variants") for name in sys.modules))
        """)
    assert (run.error, run.printed[:-1]) == ("", ["True"] * 10) and int(run.printed[-1]) <= 11
    frames = [frame.data for frame in run.pins[0] if any(frame.data)]
    assert len(set(frames)) == 10 and frames[::2] == frames[1::2]


@pytest.mark.parametrize("gamma", [0.4, 2, 3])
def test_gamma_is_quick_and_exact_for_every_byte(gamma):
    run = pico.run(f"""
        import board, digitalio, time
        from ws2812b_variants import WS2812B
        marker = digitalio.DigitalInOut(board.GP{pico.MARKER})
        marker.switch_to_output()
        for n in (256, 87):
            with WS2812B(board.GP0, n, pixel_order="RGB", gamma={gamma}) as pixels:
                pixels.blit(bytes(at % 256 for at in range(3 * n)))
                time.sleep(0.02)
                marker.value = True
                pixels.show()
                marker.value = False
        """)
    table = bytes(int(255 * (byte / 255) ** gamma + 0.5) for byte in range(256)) * 3
    assert [run.pins[0][at].data for at in (1, 4)] == [table, table[: 3 * 87]]
    assert not run.error and run.marks[0] <= 3.5


def test_the_dimmer_and_auto_white_are_right_on_the_pin():
    run = pico.run("""
        import board
        from ws2812b_variants import WS2812B
        options = {"pixel_order": "RGBW", "auto_white": True, "gamma": 2, "max_current_ma": 2250}
        pixels = WS2812B(board.GP0, 250, **options)
        pixels.fill((255, 204, 102))
        pixels.dimmer = 0.5
        pixels.dither = True
        pixels.dimmer = 1e-6
        """)
    full, half, dithered, faint = (np.array([*f.data]).reshape(-1, 4) for f in run.pins[0])
    exact = np.array([255 - 40.8, 163.2 - 40.8, 0, 40.8])
    exact *= 2000 * 255 / 20 / 250 / exact.sum()
    assert not run.error and full.sum() * 20 / 255 <= 2000 and 1 <= faint.sum() <= 2
    assert np.abs(full - exact).max() <= 1 and np.abs(half - exact / 2).max() <= 1
    assert dithered.mean(axis=0) == pytest.approx(exact / 2, rel=0.02)


def test_the_power_pin_is_on_around_every_frame_and_the_data_line_rests_low():
    program = """
        import board, time
        from ws2812b_variants import WS2812B
        with WS2812B(board.GP0, 300, power_pin=board.GP15) as pixels:
            pixels.fill(0)
            pixels.fill(7)
            for _ in range(6):
                pixels.fill(0)
                time.sleep(0.3)
            pixels.fill(8)
            pixels.power_off()
            time.sleep(0.1)
            pixels.show()
        """
    run = pico.run(program, pins=[0, pico.MARKER])
    frames, starts = run.pins[0], [each.start_ms for each in run.pins[pico.MARKER]]
    assert not run.error and [f.data[2] for f in frames] == [7, 0, 0, 0, 0, 0, 8, 0, 8, 0]
    assert {frame.bits for frame in frames} == {300 * 24} and len(run.marks) == 3
    for frame in frames:
        end_ms = frame.start_ms + frame.bits * frame.ns["period"][1] / 1e6
        assert any(
            on + 49 <= frame.start_ms < end_ms < on + ms for on, ms in zip(starts, run.marks)
        )


def test_the_manuals_sleep_turns_the_supply_off():
    page = (Path(__file__).parents[2] / "docs/power.md").read_text(encoding="utf-8")
    (program,) = re.findall(r"^```py\n(.*?)^```", page, re.M | re.S)
    program = program.replace("board.GP2", f"board.GP{pico.MARKER}").replace("(10)", "(0.2)")
    run = pico.run(program, seconds=2.5)
    assert not run.error and [any(frame.data) for frame in run.pins[0][:2]] == [True, False]
    assert 250 < run.marks[0] < 300


def test_a_subclass_keeps_its_own_attributes():
    run = pico.run(
        "import json\ndef report(value): print(json.dumps(value))" + test_subclasses.PROGRAM
    )
    assert not run.error
    test_subclasses.assert_right([json.loads(line) for line in run.printed])


def run_trial(call, traced):
    files = traced_source.files(traced)
    if not traced:  # keep the compiled files
        files = {path: data for path, data in files.items() if len(path.parts) == 1}
    files = {f"lib/{path.as_posix()}": data for path, data in files.items()}
    run = pico.run(f"{traced_source.START}print({call})", files=files, seconds=200)
    assert not run.error
    return int(run.printed[-1])


@pytest.mark.parametrize("name", ["dither off", "brightness", "a first budget", "show of two"])
def test_each_allocation_failing_leaves_the_limit_and_the_settings_whole(name):
    assert run_trial(f"fault_trials.fail_each_allocation({name!r}, ends=50)", traced=False) > 5


@pytest.mark.parametrize("name", ["dither off", "show with gamma"])
def test_so_does_an_interrupt_at_each_line(name):
    assert run_trial(f"fault_trials.interrupt_each_line({name!r}, interrupter)", traced=True) > 20


def test_the_readmes_snippets_run_as_they_stand():
    readme = (Path(__file__).parents[2] / "README.md").read_text(encoding="utf-8")
    first, second = re.findall(r"^```python\n(.*?)^```", readme, re.M | re.S)
    run = pico.run(first)
    assert (run.error, [frame.bits for frame in run.pins[0]]) == ("", [64 * 24])
    run = pico.run(second, seconds=6)
    assert not run.error and len({frame.data for frame in run.pins[0]}) > 10
