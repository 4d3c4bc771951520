"""What every command does with its console, its start, and a computer that lacks something."""

import ctypes
import io
import os
import signal
import subprocess
import sys
from pathlib import Path
from unittest.mock import MagicMock

import pytest
from adafruit_blinka.platform_dependencies import get_platform_dependencies
from packaging.requirements import Requirement

from ws2812b_variants.host import cli
from ws2812b_variants.host.commands import options
from ws2812b_variants.host.display import console

ROOT = Path(__file__).parents[3]
EVIL = "a\x1b]0;owned\x07\r\u202eb"


def with_numpy_as(tmp_path, source, program):
    (tmp_path / "numpy.py").write_text(source)
    env = os.environ | {"PYTHONPATH": f"{tmp_path}{os.pathsep}{ROOT}"}
    return subprocess.run([sys.executable, "-c", program], env=env, capture_output=True, text=True)


@pytest.mark.parametrize(
    "arguments",
    [
        ["doctor", "--variant", "xl1615", "--pixels", "1", "--board", "esp32", "--pin", EVIL],
        ["doctor", "--variant", EVIL, "--pixels", "1"],
        ["demo", EVIL],
        ["demo", "--seconds", "0.01", "--gif", EVIL],
        ["install", EVIL, "--export", "--driver-only"],
        ["run", f"{EVIL}.py"],
    ],
    ids=lambda arguments: arguments[0],
)
def test_no_name_reaches_the_terminal_with_its_escape_codes(
    arguments, capsys, tmp_path, monkeypatch
):
    monkeypatch.chdir(tmp_path)
    monkeypatch.setattr(os, "sync", lambda: None)
    Path(f"{EVIL}.py").write_text(
        "import board, ws2812b_variants as w\n"
        f"w.WS2812B(board.D1, 1, variant=w.Variant({EVIL!r})).fill(1)\n1 / 0"
    )
    try:
        cli.main(arguments)
    except SystemExit as refusal:
        assert refusal.code == 2
    said = "".join(capsys.readouterr())
    assert "owned" in said.lower() and not set(said) & set("\x1b\x07\r\u202e")


@pytest.mark.parametrize("encoding", ["cp437", "cp1251", "ascii"])
def test_a_code_page_that_lacks_a_character_gets_a_look_alike(monkeypatch, encoding):
    out = io.TextIOWrapper(io.BytesIO(), encoding, write_through=True)
    monkeypatch.setattr(sys, "stdout", out)
    assert cli.main(["doctor", "--variant", "xl1615", "--pixels", "8", "--board", "pico"]) == 0
    assert out.buffer.getvalue().startswith(b"8 x XL_1615")


def test_windows_is_told_to_obey_escape_codes(monkeypatch):
    def get_mode(handle, mode):
        mode._obj.value = 3
        return handle == "console"

    windows = MagicMock()
    windows.kernel32.GetStdHandle = {-11: "console", -12: "pipe"}.get
    windows.kernel32.GetConsoleMode = get_mode
    monkeypatch.setattr(ctypes, "windll", windows, raising=False)
    monkeypatch.setattr(sys, "platform", "win32")
    with console.made_safe():
        windows.kernel32.SetConsoleMode.assert_called_once_with("console", 7)


def test_ctrl_c_while_libraries_load_gives_no_traceback(tmp_path):
    interrupt = "import os, signal\nos.kill(os.getpid(), signal.SIGINT)"
    # A shell's background job, as this test run may be, inherits an ignored SIGINT.
    in_foreground = "import signal\nsignal.signal(signal.SIGINT, signal.default_int_handler)\n"
    demo = "from ws2812b_variants.host.cli import *\nmain(['demo'])"
    done = with_numpy_as(tmp_path, interrupt, in_foreground + demo)
    assert (done.returncode, done.stderr) == (-signal.SIGINT, "")


def test_without_openblas_the_driver_works_and_the_command_names_the_cure(tmp_path):
    broken = "raise ImportError('libopenblas.so.0: cannot open shared object file')"
    program = """if True:
        from ws2812b_variants import WS2812B
        from ws2812b_variants.host.cli import main
        from ws2812b_variants.simulator import Simulator
        leds = Simulator()
        WS2812B(leds, 300, dither=True, max_current_ma=9000).fill(0x010203)
        print(set(leds.pixels), main(["doctor", "--variant=xl1615", "--pixels=1", "--board=pi4"]))
        print(main(["demo"]))
        """
    done = with_numpy_as(tmp_path, broken, program)
    assert done.stdout.endswith("{(1, 2, 3)} 0\n1\n")
    assert done.stderr.endswith("run `sudo apt install libopenblas0`.\n")


def test_the_command_never_lets_blinka_ask(linux, monkeypatch):
    linux()
    monkeypatch.delenv("BLINKA_SKIP_DEPENDENCY_CHECK")
    monkeypatch.delitem(sys.modules, "board")
    for stream in ("stdin", "stdout"):
        monkeypatch.setattr(sys, stream, MagicMock(**{"readline.side_effect": AssertionError}))
    monkeypatch.setattr("subprocess.run", None)
    assert options.board().MOSI and not sys.stdout.write.called


@pytest.mark.parametrize("is_pi_5", [False, True])
def test_the_pi_extra_holds_all_that_blinka_would_ask_for(is_pi_5):
    detector = MagicMock(**{"board.any_raspberry_pi_5_board": is_pi_5})
    extra = (ROOT / "pyproject.toml").read_text().partition("\npi = [")[2].partition("\n]")[0]
    wanted = [Requirement(each).name for _, each in get_platform_dependencies(detector, (3, 11))]
    assert len(wanted) >= 3 and [name for name in wanted if f'"{name}' not in extra] == []


@pytest.mark.parametrize(
    ("line", "name", "value"),
    [
        ("run code.py --s 3", "seconds", 3),
        ("run code.py --w", "watch", True),
        ("run code.py --we", "web", 8080),
        ("layout a.csv --v=LED", "value", ["LED"]),
        ("install . --ex layers", "example", "layers"),
        ("serve --d 9", "ddp_port", 9),
        ("serve --uni 7", "universe", 7),
        ("serve --universe-s 510", "universe_size", 510),
    ],
)
def test_a_shortened_flag_keeps_its_meaning_beside_newer_ones(monkeypatch, line, name, value):
    run = MagicMock(return_value=0)
    monkeypatch.setattr(f"ws2812b_variants.host.commands.{line.split()[0]}.run", run)
    cli.main(line.split())
    assert getattr(run.call_args.args[0], name) == value


@pytest.mark.parametrize("command", ["demo", "run", "serve"])
def test_only_the_page_loads_aiohttp(command, tmp_path):
    (tmp_path / "code.py").touch()
    more = {"run": [str(tmp_path / "code.py")], "serve": ["--ddp-port=0", "--sacn-port=0"]}
    line = [command, "--seconds=0.01", *more.get(command, [])]
    program = f"""if True:
        import sys
        from ws2812b_variants.host.cli import main
        loaded = [(main({line} + web), "aiohttp" in sys.modules) for web in ([], ["--web=0"])]
        print(loaded)
        """
    done = subprocess.run([sys.executable, "-c", program], capture_output=True, text=True)
    assert done.stdout.endswith("[(0, False), (0, True)]\n")
