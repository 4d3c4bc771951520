"""The limit cannot be lost to an interrupt, or to a lack of memory."""

import sys
from pathlib import Path

import pytest

import ws2812b_variants
from tests import vm
from ws2812b_variants._frame.threads_cpython import WRITE_LOCK
from ws2812b_variants.host.files.board_files import library

from . import fault_trials, traced_source

PACKAGE = str(Path(ws2812b_variants.__file__).parent)
each_trial = pytest.mark.parametrize("name", fault_trials.TRIALS)
# The others run the same lines on a board as on CPython.
WITH_OWN_ARITHMETIC = ["show", "show with dither", "show with auto_white", "dither off"]


class Tracer(fault_trials.Interrupter):
    def run(self, act, rig, target):
        def trace(frame, event, argument):
            if event == "line":
                self.visit((frame.f_code.co_filename, frame.f_lineno))
            file = frame.f_code.co_filename
            return trace if file.startswith(PACKAGE) and "_plan" not in file else None

        usual = sys.gettrace()
        sys.settrace(trace)
        try:
            return super().run(act, rig, target)
        finally:
            sys.settrace(usual)


@pytest.fixture(scope="module")
def libs(tmp_path_factory):
    made = {traced: tmp_path_factory.mktemp("lib") for traced in (False, True)}
    for traced, lib in made.items():
        for path, data in (traced_source.files(traced) | library("adafruit_pixelbuf")).items():
            (lib / path).parent.mkdir(parents=True, exist_ok=True)
            (lib / path).write_bytes(data)
    return made


@pytest.fixture(autouse=True)
def write_lock_released():
    """A tracer can raise as a `with` lets go of a lock, which a real interrupt cannot."""
    yield
    while WRITE_LOCK._is_owned():
        WRITE_LOCK.release()


@each_trial
@pytest.mark.parametrize("error", [KeyboardInterrupt, MemoryError])
def test_an_error_at_each_line_on_cpython(name, error):
    assert fault_trials.interrupt_each_line(name, Tracer(), error) > 20


@pytest.mark.parametrize("ulab", [False, True])
def test_an_interrupt_at_each_line_on_a_board(libs, ulab):
    program = f"""{traced_source.START}
for name in {WITH_OWN_ARITHMETIC}:
    report(fault_trials.interrupt_each_line(name, interrupter))
"""
    raised = vm.run(program, ulab=ulab, lib=libs[True])
    assert len(raised) == len(WITH_OWN_ARITHMETIC) and min(raised) > 20


@each_trial
def test_each_allocation_failing_on_a_board(libs, name):
    # On this interpreter a float takes memory, as it does on no board, so an undo that needs one
    # fails too. Then only the budget must hold. The checks on the Pico are strict.
    is_strict = not any(word in name for word in ("brightness", "dither o", "making"))
    program = f"""{traced_source.START}
report(fault_trials.fail_each_allocation({name!r}, is_strict={is_strict}))
"""
    (failures,) = vm.run(program, lib=libs[False], heap="2M" if "balance" in name else "800K")
    assert failures > 0
