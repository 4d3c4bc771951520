"""The `ws2812b` command."""

from __future__ import annotations

import argparse
import signal
import sys
import threading
import warnings
from collections.abc import Sequence
from importlib import import_module

from .diagnosis import libraries
from .display import console

# Each is a module in `commands`. The first line of its docstring is its help.
_COMMANDS = ("demo", "run", "doctor", "layout", "install", "serve")
_INTERRUPTED = 130
# Abbreviations of these flags must keep working, though newer flags begin with the same letter.
_ABBREVIATED_FLAGS = {
    "run": ("--seconds", "--watch"),
    "layout": ("--value",),
    "install": ("--example",),
    "serve": ("--ddp-port", "--universe"),
}


def main(argv: Sequence[str] | None = None) -> int:
    argv = list(sys.argv[1:] if argv is None else argv) or ["--help"]
    with console.made_safe(), warnings.catch_warnings():
        warnings.showwarning = lambda message, *_, **__: _say(f"warning: {message}")
        try:
            args = _loaded_parser(argv[0]).parse_args([_in_full(word, argv[0]) for word in argv])
            return int(args.run(args))
        except BrokenPipeError:  # as in `ws2812b doctor | head`
            return 1
        except (ValueError, OSError, RuntimeError, MemoryError) as error:
            _say(_text(error))
        except ImportError as error:
            _say(libraries.cure(error))
        except KeyboardInterrupt:
            return _INTERRUPTED
    return 1


def _in_full(word: str, command: str) -> str:
    start, equals, value = word.partition("=")
    for flag in _ABBREVIATED_FLAGS.get(command, ()):
        if len(start) > len("--") and flag.startswith(start):
            return flag + equals + value
    return word


def _loaded_parser(wanted: str) -> argparse.ArgumentParser:
    """Let Ctrl-C kill the process during imports, or numpy reports a broken installation."""
    is_usual = signal.getsignal(signal.SIGINT) is signal.default_int_handler
    if not (is_usual and threading.current_thread() is threading.main_thread()):
        return _parser(wanted)
    signal.signal(signal.SIGINT, signal.SIG_DFL)
    try:
        return _parser(wanted)
    finally:
        signal.signal(signal.SIGINT, signal.default_int_handler)


def _parser(wanted: str) -> argparse.ArgumentParser:
    from importlib.metadata import version

    parser = argparse.ArgumentParser(prog="ws2812b", description="Tools for WS2812B LEDs.")
    parser.add_argument(
        "--version", action="version", version=version("circuitpython-ws2812b-variants")
    )
    commands = parser.add_subparsers(required=True, metavar="COMMAND")
    # Importing only the requested command saves seconds on a small Pi.
    for name in (wanted,) if wanted in _COMMANDS else _COMMANDS:
        module = import_module(f"{__package__}.commands.{name}")
        summary = (module.__doc__ or "").partition("\n")[0]
        command = commands.add_parser(name, help=summary, description=module.__doc__)
        module.add_arguments(command)
        command.set_defaults(run=module.run)
    return parser


def _text(error: Exception) -> str:
    if isinstance(error, OSError) and error.strerror:
        return f"{error.filename}: {error.strerror}" if error.filename else error.strerror
    return str(error)


def _say(message: str) -> None:
    print(f"ws2812b: {message}", file=sys.stderr)
