"""Cuts each of the driver's operations short at every point, and checks what is left.

It runs on CPython and on boards. After each fault, no frame may have passed the budget, and the
strips must act just as they would have before the operation, or just as they would after it.
"""

import gc
import sys

from ws2812b_variants import WS2812B, XL_1615, MultiStrip

N = 8  # on each line
BUDGET_MA, HIGHER_MA = 40, 60  # white would draw 291 mA on each line
PICTURE = bytes(at * 37 % 200 + 55 for at in range(6 * N))
SETTINGS = ("max_current_ma", "gamma", "white_balance", "dither", "dimmer", "brightness")
_BLOCK_WORDS = 4  # the unit of a board's heap


class Wire:
    """A transport that allocates nothing, and knows what all the wires of its rig have drawn."""

    faults = ()

    def __init__(self, rig):
        self.rig, self.frame, self.total, self.is_open = rig, bytearray(4 * N), 0, False
        rig.wires.append(self)

    def open(self, chain):
        self.is_open = True
        return self

    def send(self, frame):
        self.total = together = 0
        for at in range(len(frame)):
            self.frame[at] = frame[at]
            self.total += frame[at]
        for wire in self.rig.wires:
            together += wire.total
        if together > self.rig.most_total:
            self.rig.most_total = together

    def close(self):
        self.is_open = False


class Rig:
    """Lit strips: one with a budget, or two that share one."""

    def __init__(self, lines=1, **options):
        self.wires, self.most_total = [], 0
        options = dict({"variant": XL_1615, "brightness": 0.75}, **options)
        if lines == 1:
            options.setdefault("max_current_ma", BUDGET_MA)
        self.strips = [WS2812B(Wire(self), N, **options) for _ in range(lines)]
        self.pixels = self.join() if lines > 1 else self.strips[0]
        self.pixels.blit(PICTURE[: 3 * len(self.pixels)])

    def join(self):
        return MultiStrip(*self.strips, max_current_ma=BUDGET_MA)

    def most_ma(self):
        """The highest draw since this was last asked."""
        most, self.most_total = self.most_total, 0
        return 0.4 * N * len(self.wires) + most * 12 / 255

    def outcome(self):
        """What the strips say and send. It fails if a frame passed the budget that they state."""
        pixels = self.pixels
        budget = pixels.max_current_ma
        assert self.most_ma() <= max(self.budget_before or 1e6, budget or 1e6), "passed in the act"
        frames = []
        pixels.show()
        self.most_ma()  # until now, a line may have kept a frame from under the old budget
        for color in (None, 0xFFFFFF):
            if color:
                pixels.fill(color)
            pixels.show()
            frames += [bytes(wire.frame) for wire in self.wires]
        assert self.most_ma() <= (budget or 1e6), "passed afterwards"
        each = [[getattr(strip, name) for name in SETTINGS] for strip in self.strips]
        return budget, each, [strip.auto_write for strip in self.strips], frames


def setter(name, value, **options):
    return lambda: Rig(**options), lambda rig: setattr(rig.pixels, name, value)


def shower(**options):
    def prepare():
        rig = Rig(**options)
        rig.pixels.auto_write = False
        rig.pixels.fill(0)
        rig.pixels[-N:] = [0xFFC080] * N  # with two lines, the light changes sides
        return rig

    return prepare, lambda rig: rig.pixels.show()


class Making(Rig):
    """It keeps the strip even if `__init__` raises, as a subclass that catches errors could."""

    class Strip(WS2812B):
        def __init__(self):
            pass

    def __init__(self, **options):
        self.wires, self.most_total, self.options = [], 0, options
        self.wire, self.pixels, self.is_made = Wire(self), self.Strip(), False
        self.strips = []

    def make(self):
        WS2812B.__init__(
            self.pixels, self.wire, N, variant=XL_1615, max_current_ma=BUDGET_MA, **self.options
        )
        self.is_made = True

    def outcome(self):
        try:
            if hasattr(self.pixels, "timing"):
                self.pixels.fill(0xFFFFFF)
        except ValueError:
            pass
        assert self.most_ma() <= BUDGET_MA, "passed afterwards"
        return self.is_made, self.wire.is_open


class Joining(Rig):
    """Two lit strips with budgets of their own. Together they draw more than the shared one."""

    def __init__(self, **options):
        self.wires, self.most_total, self.pixels = [], 0, None
        self.strips = [WS2812B(Wire(self), N, variant=XL_1615, **options) for _ in range(2)]
        for strip in self.strips:
            strip.fill(0xFFFFFF)

    def make(self):
        self.pixels = self.join()

    def outcome(self):
        if self.pixels is None:  # the strips must be free, and work as before
            for strip in self.strips:
                strip.fill(0xFFFFFE)
                assert strip.current_ma <= (strip.max_current_ma or 1e6), "passed its own"
            self.make()
        self.budget_before = None
        return Rig.outcome(self)


def maker(kind, **options):
    return lambda: kind(**options), kind.make


DIES = XL_1615.replace(channel_ma=(12, 12, 12.0001))  # each die is weighed, and draws as before
RGBW = XL_1615.replace(order="GRBW")
TRIALS = {
    "a first budget": setter("max_current_ma", BUDGET_MA, max_current_ma=None),
    "no budget": setter("max_current_ma", None),
    "making": maker(Making),
    "making with all options": maker(Making, gamma=2, dither=True, dimmer=0.5, brightness=0.5),
    "joining": maker(Joining),
    "joining with budgets and dither": maker(Joining, max_current_ma=HIGHER_MA, dither=True),
    "show with gamma": shower(gamma=2),
    "show with dies": shower(variant=DIES),
    "show with auto_white": shower(variant=RGBW, auto_white=True, gamma=2, dimmer=0.5),
}
for _lines, _of in ((1, ""), (2, " of two")):
    for _name, _trial in {
        "a higher budget": setter("max_current_ma", HIGHER_MA, lines=_lines),
        "a lower budget": setter("max_current_ma", 20, lines=_lines),
        "brightness": setter("brightness", 0.25, lines=_lines, brightness=1),
        "dithered brightness": setter("brightness", 0.25, lines=_lines, dither=True),
        "gamma": setter("gamma", 2, lines=_lines),
        "white balance": setter("white_balance", True, lines=_lines),
        "dither on": setter("dither", True, lines=_lines),
        "dither off": setter("dither", False, lines=_lines, dither=True),
        "dimmer": setter("dimmer", 0.5, lines=_lines),
        "show": shower(lines=_lines),
        "show with dither": shower(lines=_lines, dither=True, gamma=2, dimmer=0.5),
    }.items():
        TRIALS[_name + _of] = _trial


def keep_the_plan():
    """Spare a board from compiling `_plan`, and working out white, for each of many strips."""
    from ws2812b_variants import _plan
    from ws2812b_variants._plan import color

    gains = color.white_gains(XL_1615)
    _plan.unload, color.white_gains = lambda: None, lambda variant: gains


def _prepared(name):
    rig = TRIALS[name][0]()
    rig.budget_before = rig.pixels.max_current_ma if type(rig) is Rig else None
    rig.most_ma()
    return rig


def _both_outcomes(name):
    untouched, done = _prepared(name), _prepared(name)
    TRIALS[name][1](done)
    return untouched.outcome(), done.outcome()


class Interrupter:
    """`visit` is to be called before each line of the driver."""

    def __init__(self):
        self.visits, self.target, self.error = None, None, None

    def visit(self, line):
        if self.visits is not None:
            self.visits[line] = count = self.visits.get(line, 0) + 1
            if (line, count) == self.target:
                raise self.error

    def run(self, act, rig, target):
        self.visits, self.target = {}, target
        try:
            act(rig)
            return self.visits
        finally:
            self.visits = None


def interrupt_each_line(name, interrupter, error=KeyboardInterrupt):
    """Raise at the first, second and last visit to each line. Returns how often it raised."""
    act, outcomes, raised = TRIALS[name][1], _both_outcomes(name), 0
    interrupter.error = error
    for line, visits in interrupter.run(act, _prepared(name), None).items():
        for count in {1, min(2, visits), visits}:
            rig = _prepared(name)
            try:
                interrupter.run(act, rig, (line, count))
            except error:
                raised += 1
            assert rig.outcome() in outcomes, (name, line, count)
    return raised


def fail_each_allocation(name, ends=200, is_strict=True):
    """On a board's interpreter: give it no memory, and then one block more each time.

    Nothing is collected meanwhile, so each allocation in turn is the one that fails, and the code
    that handles the error gets no memory either. Between its first and last `ends` blocks, a long
    operation is only filling tables, and is sampled. Returns how often it failed.
    """
    act, outcomes, failures = TRIALS[name][1], _both_outcomes(name), 0
    rig = _prepared(name)
    gc.collect()
    gc.disable()
    before = gc.mem_alloc()
    act(rig)
    needed = (gc.mem_alloc() - before) // (_BLOCK_WORDS * (8 if sys.maxsize >> 32 else 4))
    gc.enable()
    for blocks in range(needed + 1):
        if ends < blocks < needed - ends and blocks % (needed // 20 + 1):
            continue
        rig = None
        gc.collect()
        room = [0] * (_BLOCK_WORDS * (1 + blocks))
        rig = _prepared(name)
        gc.collect()
        gc.disable()
        _fill_the_heap()
        room.clear()  # which frees all but one block at once
        try:
            act(rig)
        except MemoryError:
            failures += 1
        gc.enable()
        assert rig.outcome() in outcomes or not is_strict, (name, blocks)
    return failures


def _fill_the_heap():
    for size in (8192, 512, 64, 0):
        try:
            while True:
                bytearray(size) if size else object()
        except MemoryError:
            pass
