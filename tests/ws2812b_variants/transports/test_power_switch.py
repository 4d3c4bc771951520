import pytest

from tests import vm
from tests.wire import Tap
from ws2812b_variants import WS2812B, XL_1615, MultiStrip

LIT, BLACK = b"\0\0\7", bytes(3)


class Bench:
    """A clock, switches and wires that write one log."""

    def __init__(self, monkeypatch):
        self.log, self.now = [], 0.0
        monkeypatch.setattr("time.monotonic", lambda: self.now)
        monkeypatch.setattr("time.sleep", lambda seconds: self.log.append(("wait", seconds)))

    def switch(self):
        log = self.log

        class Output:
            value = property(fset=lambda _, level: log.append(level))

            def switch_to_output(self, value):
                log.append(value)

        return Output()

    def strip(self, switch, **options):
        tap = Tap()
        tap.frames, tap.finish = self.log, lambda: self.log.append("finish")
        return WS2812B(tap, 1, variant=XL_1615, power_pin=switch, **options)

    def take(self):
        taken, self.log[:] = self.log[:], []
        return taken


@pytest.fixture
def bench(monkeypatch):
    return Bench(monkeypatch)


@pytest.mark.parametrize("on", [True, False])
def test_the_supply_is_on_from_before_a_lit_frame_until_a_second_of_black(bench, on):
    strip = bench.strip(bench.switch(), power_on=on)
    strip.fill(0)
    assert (bench.take(), strip.current_ma) == ([not on], 0)
    for _ in range(2):
        strip.fill(7)
        strip.show()
        assert bench.take() == [on, ("wait", 0.05), LIT, LIT] and strip.current_ma > 0.4
        bench.now += 5
        strip.fill(0)
        bench.now += 0.99
        strip.show()
        assert (bench.take(), strip.current_ma) == ([BLACK, BLACK], 0.4)
        bench.now += 0.02
        strip.show()
        strip.show()
        assert (bench.take(), strip.current_ma) == ([BLACK, "finish", not on], 0)


def test_a_blink_starts_the_second_again(bench):
    strip = bench.strip(bench.switch())
    for color in (7, 0, 0) * 3:
        bench.now += 0.6
        strip.fill(color)
    assert [each for each in bench.log if isinstance(each, bool)] == [False, True]


def test_black_that_the_dimmer_makes_counts_too(bench):
    strip = bench.strip(bench.switch())
    strip.fill(7)
    strip.dimmer = 0
    bench.now += 1
    strip.show()
    assert bench.log[-1] is False


def test_power_off_and_deinit_act_at_once(bench):
    strip = bench.strip(bench.switch())
    strip.fill(7)
    bench.take()
    strip.power_off()
    assert bench.take() == [BLACK, "finish", False]
    strip.show()
    assert bench.take() == [True, ("wait", 0.05), LIT]
    strip.deinit()
    strip.deinit()
    assert (bench.take(), strip.pin.closed) == ([BLACK, "finish", False], 1)


def test_an_interrupt_in_the_wait_does_not_shorten_the_next(bench, monkeypatch):
    strip = bench.strip(bench.switch())
    with monkeypatch.context() as patch, pytest.raises(KeyboardInterrupt):
        patch.setattr("time.sleep", lambda _: (_ for _ in ()).throw(KeyboardInterrupt))
        strip.fill(7)
    strip.show()
    assert bench.take() == [False, True, True, ("wait", 0.05), LIT]


def test_strips_share_a_switch_which_is_on_while_any_is_lit(bench):
    switch = bench.switch()
    with MultiStrip(bench.strip(switch), bench.strip(switch), max_current_ma=30) as pixels:
        pixels[0] = 7
        for _ in range(3):
            bench.now += 1
            pixels.show()
        assert [each for each in bench.take() if isinstance(each, bool)] == [False, True]
        pixels.power_off()
        assert bench.take() == [BLACK, BLACK, "finish", "finish", False]
        assert pixels.current_ma == 0
    assert bench.take() == []


def test_bad_input_is_refused(bench):
    switch = bench.switch()
    with pytest.raises(TypeError, match="power_pin must be a board pin"):
        bench.strip(2)
    with pytest.raises(ValueError, match="power_on must be True or False"):
        bench.strip(switch, power_on="low")
    with bench.strip(switch), pytest.raises(ValueError, match="the same power_on"):
        bench.strip(switch, power_on=False)
    with pytest.raises(ValueError, match="made with a power_pin"):
        WS2812B(Tap(), 1).power_off()


def test_it_drives_a_pin_under_blinka(linux):
    board = linux("agnostic").board
    with WS2812B(Tap(), 1, power_pin=board.Dx_OUTPUT) as strip:
        strip.fill(7)
    assert strip.pin.frames == [LIT, BLACK]


@pytest.mark.parametrize("port", ["rp2040", "samd51"])
def test_a_board_switches_across_the_wrap_of_its_ticks_and_frees_its_pins(port):
    program = f"""
        import hardware
        hardware.become({port!r})
        import board
        from ws2812b_variants import WS2812B
        for pin, power_pin in ((board.D5, board.D5), (board.D5, board.D6)):
            try:
                strip = WS2812B(pin, 1, power_pin=power_pin)
            except ValueError as error:
                report([str(error)[:9], list(hardware.claimed)])
        fake_time.now_ms = 65_000
        for color in (7, 0, 0, 0, 0, 7):
            strip.fill(color)
            report(hardware.levels["D6"])
            fake_time.sleep(0.4)
        strip.deinit()
        report([len(hardware.writes), list(hardware.claimed)])
        """
    refusal, *levels, end = vm.run(program)
    assert (refusal, end) == (["D5 in use", []], [7, []])
    assert levels == [True, True, True, True, False, True]
