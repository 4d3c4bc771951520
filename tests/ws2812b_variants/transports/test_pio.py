import pytest

from tests import vm, wire

from .emulator import pio_runs

RGB = bytes([0x00, 0xFF, 0xA5, 0x5A, 0x80, 0x01])
START = """
        import board, hardware
        from ws2812b_variants import WS2812B, XL_1615
"""


@pytest.mark.parametrize("system_hz", [125_000_000, 150_000_000, 200_000_000])
def test_the_program_sends_the_frame_inside_each_sheet(system_hz):
    cases = [(part, fast) for part in wire.PARTS for fast in (False, True)]
    results = vm.run(
        f"""{START}
        hardware.cpu_hz = {system_hz}
        for part, fast in {cases}:
            with WS2812B(board.GP3, 2, variant=part, fast=fast, strict=True) as strip:
                machine = hardware.state_machines[-1]
                machine.byte_us = int(strip.timing.period * 8 / 1000) + 1
                strip.blit({RGB})
                strip.show()
            sent = hardware.writes[-3][2]
            report([machine.program, machine.request, machine.shifting, machine.gaps_us, sent])
        """
    )
    assert len(results) == len(cases)
    for (part, fast), (program, request, shifting, gaps_us, sent) in zip(cases, results):
        assert shifting == {"auto_pull": True, "pull_threshold": 8, "out_shift_right": False}
        divider = system_hz * 256 // request  # in 256ths, as rp2pio works it out
        divider += system_hz * 256 % divider != 0
        assert divider % 256 == 0, "a fractional divider jitters"
        runs = pio_runs(program, sent, system_hz * 256 / divider)
        assert wire.read(runs, part, fast, resets=False) == wire.grb(RGB)
        assert len(gaps_us) == 3 and min(gaps_us) * 1000 >= wire.SHEETS[part]["reset"][0]
        bit_ns = max(high + low for (_, high), (_, low) in zip(runs[1::2], runs[2:-1:2]))
        assert not fast or 1024 * 24 * bit_ns + 1e6 < 1e9 / 30


def test_drawing_goes_on_while_a_frame_goes_out_and_does_not_tear_it():
    waited_us, sent = vm.run(
        f"""{START}
        strip = WS2812B(board.GP0, 500, auto_write=False)
        strip.fill(0x010101)
        before = fake_time.now_us()
        strip.show()
        report(fake_time.now_us() - before)
        strip.fill(0x020202)
        strip.show()
        strip.fill(0x030303)
        strip.deinit()
        report([list(set(frame)) for _, _, frame in hardware.writes])
        """
    )
    assert waited_us < 1000  # of the frame's 15,000
    assert sent == [[1], [2], [0]]


@pytest.mark.parametrize(
    "ending",
    [
        "pixels.fill(7)",
        "pixels.fill(7); fake_time.stop_ms = fake_time.now_ms + 2",  # Ctrl-C during the wait
        "pixels.fill(9); hardware.exit_handlers.insert(0, lambda: pixels.fill(7))",
    ],
)
@pytest.mark.parametrize("lines", [1, 2])
def test_the_last_frame_is_whole_when_the_firmware_resets_pio(lines, ending):
    (frames,) = vm.run(
        f"""{START}
        from ws2812b_variants import MultiStrip
        strips = [WS2812B(pin, 300) for pin in (board.GP0, board.GP1)[:{lines}]]
        pixels = MultiStrip(*strips) if {lines} > 1 else strips[0]
        {ending}
        hardware.end_program()
        report([frame for _, _, frame in hardware.writes[-{lines}:]])
        """
    )
    assert frames == [[0, 0, 7] * 300] * lines


def test_the_stand_in_cuts_a_frame_that_nothing_waits_for():
    (sent,) = vm.run(
        f"""{START}
        WS2812B(board.GP0, 300).fill(7)
        hardware.exit_handlers.clear()
        hardware.end_program()
        report(len(hardware.writes[-1][2]))
        """
    )
    assert sent < 900


def test_failures_are_clear_and_free_what_was_taken():
    in_use, no_machine, no_memory, state = vm.run(
        f"""{START}
        import rp2pio
        def attempt(pin, kind):
            try:
                WS2812B(pin, 8)
            except kind as error:
                report(str(error))
        first = WS2812B(board.GP0, 8)
        attempt(board.GP0, ValueError)
        hardware.free_state_machines = 0
        attempt(board.GP1, RuntimeError)
        first.deinit()
        first.deinit()
        from ws2812b_variants.transports import pio
        def exhausted(size):
            raise MemoryError
        pio.bytearray = exhausted
        attempt(board.GP0, MemoryError)
        pio.bytearray = bytearray
        WS2812B(board.GP0, 8).deinit()
        report([list(hardware.claimed), hardware.free_state_machines])
        """
    )
    assert in_use == "GP0 in use: deinit() what holds the pin, or choose another"
    assert no_machine.startswith("All state machines in use: deinit() something")
    assert no_memory.startswith("Too little memory for 8 pixels")
    assert state == [[], 1]


@pytest.mark.parametrize(("switch", "on"), [("NEOPIXEL_POWER", 1), ("NEOPIXEL_POWER_INVERTED", 0)])
@pytest.mark.parametrize("port", ["rp2040", "ESP32S3"])
def test_the_boards_own_pixel_is_powered_while_in_use(port, switch, on):
    assert vm.run(
        f"""
        import hardware
        hardware.become({port!r}, ["NEOPIXEL", {switch!r}]){START}
        with WS2812B(board.NEOPIXEL, 1):
            report(hardware.levels[{switch!r}])
        report(list(hardware.claimed))
        """
    ) == [on, []]
