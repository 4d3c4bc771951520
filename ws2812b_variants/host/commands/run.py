"""Run an unchanged board program on the simulator."""

from __future__ import annotations

import argparse
import sys
import time
import warnings
from collections.abc import Callable
from contextlib import ExitStack
from pathlib import Path
from typing import Any

from ...variants import GENERIC, Variant, find
from ..desktop import microphone, source
from ..desktop.controls import Controls
from ..desktop.page import Page
from ..desktop.runner import POLL_SECONDS, Deadline, Runner
from ..desktop.strips import Strips
from ..desktop.watcher import Watcher
from ..display.viewer import Viewer
from ..playing.stopping import until_stopped
from . import options, page

_REFUSALS = (ValueError, FileNotFoundError, RuntimeError)


def add_arguments(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("program", metavar="FILE", type=Path, help="the program, such as code.py")
    options.add(parser, "variant", "layout", "max-current-ma", "dither", "seconds", "gif")
    parser.add_argument("--watch", action="store_true", help="restart on save, as a board does")
    parser.add_argument("--sound", metavar="FILE", type=Path, help="a WAV for the microphone")
    page.add_arguments(parser)
    parser.epilog = (
        "--variant, --max-current-ma and --dither apply to all the program's strips, plain "
        "neopixel ones too. Ctrl-C stops."
    )


def run(args: argparse.Namespace) -> int:
    part = find(args.variant) if args.variant else None
    if args.sound:
        microphone.load(args.sound)  # so that a bad file is refused here
    args.retained = {}  # nvm and the like, which outlive resets and saves
    with until_stopped(), ExitStack() as stack:
        args.page = _open_page(args, stack) if page.is_wanted(args) else None
        deadline = Deadline(args.seconds)
        if args.watch:
            return _watch(args, part, deadline)
        try:
            status = _play(args, part, deadline)
        except _REFUSALS as error:
            if not (args.page and args.page.starts):
                raise  # no browser has had time to open the page
            status = _refuse(args, error)
        if args.page and not deadline.passed:
            _say("The program has ended, and the page stays. Ctrl-C stops.")
            with until_stopped():
                while not deadline.passed:
                    time.sleep(POLL_SECONDS)
        return status
    return 0


def _open_page(args: argparse.Namespace, stack: ExitStack) -> Page:
    args.program.stat()  # fail on a mistyped name before the page is served
    shown = Page(args.program.name, stack.enter_context(Controls()))
    stack.enter_context(page.served(args, shown.feed))
    stack.enter_context(warnings.catch_warnings())
    print_warning = warnings.showwarning

    def show_warning(message: Warning | str, *where: Any, **more: Any) -> None:
        print_warning(message, *where, **more)
        shown.warn(str(message))

    warnings.showwarning = show_warning
    return shown


def _play(
    args: argparse.Namespace,
    part: Variant | None,
    deadline: Deadline,
    saved: Callable[[], bool] = lambda: False,
) -> int:
    if args.page:
        args.page.clear()
    source.read(args.program)  # a file that cannot run is refused before anything starts
    viewer = Viewer(args.gif, layout=options.points(args))
    strips = Strips(viewer, part, args.max_current_ma, args.dither)
    if not (viewer.in_terminal or args.gif or args.seconds or args.page):
        _say("This is not a terminal, so nothing is drawn: see --gif. Ctrl-C stops.")
    runner = Runner(strips, deadline, saved, args.retained, args.page)
    with viewer:
        sound = str(args.sound.resolve()) if args.sound else ""
        status = runner.run(args.program, part or GENERIC, args.dither, sound)
        viewer.stop_drawing()  # or a tall picture would push the traceback off the screen
        print(runner.traceback, end="", file=sys.stderr)
    if args.page:
        args.page.end(status, runner.traceback)
    if not strips and not status:
        nothing = f"{args.program} made no strip on a pin of `board`, so there was nothing to show."
        _say(nothing, args.page)
    if viewer.layout_error and not status:
        raise ValueError(f"{args.layout} was not used. {viewer.layout_error}")
    return status


def _watch(args: argparse.Namespace, part: Variant | None, deadline: Deadline) -> int:
    args.program.stat()  # fail on a mistyped name, rather than wait for a save
    while True:
        watcher = Watcher(args.program, *filter(None, [args.layout]))
        try:
            with warnings.catch_warnings():  # so that each run repeats those that still hold
                status = _play(args, part, deadline, watcher.has_changed)
        except _REFUSALS as error:  # the next save may fix the error
            status = _refuse(args, error)
        if not (deadline.passed or watcher.has_changed()):
            _say(f"Save {args.program} to run it again. Ctrl-C stops.")
        while not (deadline.passed or watcher.has_changed()):
            time.sleep(POLL_SECONDS)
        if deadline.passed:
            return status
        _say(f"Saved: running {args.program} again.")


def _refuse(args: argparse.Namespace, error: Exception) -> int:
    """Say what the error is, and return the exit status."""
    _say(str(error), args.page)
    if args.page:
        args.page.refuse(str(error))
    return 1


def _say(message: str, shown: Page | None = None) -> None:
    if shown:
        shown.say(message)
    sys.stdout.flush()
    print(f"ws2812b: {message}", file=sys.stderr)
