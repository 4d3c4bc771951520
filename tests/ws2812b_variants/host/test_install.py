import os
import shutil
from functools import cache
from pathlib import Path
from types import SimpleNamespace

import pytest

from tests import vm
from ws2812b_variants.host.cli import main
from ws2812b_variants.host.files import board_files, compiler, installed
from ws2812b_variants.host.files.drive import read_tree, write

FIRST_LIGHT = board_files.examples()["first_light"].read_bytes()
LIBRARY = cache(board_files.library)


@pytest.fixture
def drive(tmp_path, monkeypatch):
    monkeypatch.setattr(board_files, "library", LIBRARY)
    monkeypatch.setattr(os, "sync", lambda: None)
    monkeypatch.setattr(os, "fsync", lambda handle: None)
    (tmp_path / "boot_out.txt").write_text("Adafruit CircuitPython 10.0.3 on 2025-10-17; Pico\r\n")
    (tmp_path / "code.py").write_bytes(b'print("Hello World!")\r\n')
    return tmp_path


def install(drive, *options):
    return main(["install", str(drive), *options])


@pytest.mark.parametrize(
    ("example", "options", "entries"),
    [("first_light", ["--driver-only"], 2), ("layers", [], 6)],
)
def test_what_it_copies_runs_on_a_board(drive, example, options, entries):
    assert install(drive, "--source", "--example", example, *options) == 0
    assert sorted(path.name for path in drive.iterdir()) == ["boot_out.txt", "code.py", "lib"]
    assert len(list((drive / "lib").iterdir())) == entries
    assert not [path for path in read_tree(drive) if {"host", "__pycache__"} & {*path.parts}]
    program = f"""
        import hardware
        fake_time.stop_ms = 300
        try:
            exec({(drive / "code.py").read_text()!r}, {{}})
        except KeyboardInterrupt:
            report(max(max(frame) for _, _, frame in hardware.writes))
        """
    assert vm.run(program, ulab=not options, lib=drive / "lib")[0] > 0


def test_a_users_code_is_replaced_only_when_asked_and_then_kept(drive, capsys):
    for number in range(2):
        (drive / "code.py").write_text(f"mine = {number}")
        before = read_tree(drive)
        assert install(drive, "--example", "first_light") == 1
        assert "--overwrite" in capsys.readouterr().err and read_tree(drive) == before
        assert install(drive, "--example", "first_light", "--overwrite") == 0
    assert (drive / "code.py").read_bytes() == FIRST_LIGHT
    kept = [(drive / name).read_text() for name in ("code_old.py", "code_old1.py")]
    assert kept == ["mine = 0", "mine = 1"]


def test_an_update_keeps_the_users_libraries_and_effects(drive, capsys):
    (drive / "lib").mkdir()
    (drive / "lib/adafruit_ticks.mpy").write_bytes(b"C")
    install(drive)
    (drive / "lib/animations/effects/mine.py").write_text("mine")
    (drive / "lib/animations/scene.py").write_text("old")
    capsys.readouterr()
    assert install(drive) == 0
    assert "lib/ws2812b_variants is up to date" in capsys.readouterr().out
    assert (drive / "lib/animations/effects/mine.py").read_text() == "mine"
    assert [path.name for path in drive.glob("lib/animations/scene.*")] == ["scene.mpy"]
    assert not (drive / "lib/adafruit_ticks.py").exists()


@pytest.mark.parametrize(
    ("spoil", "options", "message"),
    [
        (lambda drive: (drive / "boot_out.txt").unlink(), [], "not a CircuitPython drive"),
        (lambda drive: (drive / "boot_out.txt").write_text("?"), [], "not a CircuitPython drive"),
        (lambda drive: write(drive / "lib/animations/a.py", b""), [], "not this project's"),
        (lambda drive: None, ["--example", "disco"], "There are adafruit_animations,"),
        (lambda drive: None, ["--example", "layers", "--driver-only"], "needs the animations"),
    ],
)
def test_a_refusal_writes_nothing(drive, capsys, spoil, options, message):
    spoil(drive)
    before = read_tree(drive)
    assert install(drive, *options) == 1
    assert message in capsys.readouterr().err and read_tree(drive) == before


def test_room_is_checked_first(drive, capsys, monkeypatch):
    usage = shutil.disk_usage(drive)._replace(free=400_000)
    monkeypatch.setattr(shutil, "disk_usage", lambda path: usage)
    assert install(drive, "--source") == 1
    assert "390 KiB free" in capsys.readouterr().err and not (drive / "lib").exists()
    assert install(drive, "--driver-only") == 0


def test_an_edited_file_is_kept_and_named_and_no_other(drive, capsys, state_folder):
    install(drive)
    (drive / "lib/animations/scene.py").write_text("mine")
    for _ in range(2):
        assert install(drive) == 0
    ((path, data),) = read_tree(state_folder).items()
    assert (path.parts[2:], data) == (("lib", "animations", "scene.py"), b"mine")
    assert capsys.readouterr().out.count("edited lib/animations/scene.py, so there is a copy") == 1


def test_what_an_early_release_installed_is_cleared_and_copied(drive, state_folder):
    package = drive / "lib/ws2812b_variants"
    package.mkdir(parents=True)
    for name in ("power.py", "driver.py", "mine.py"):
        (package / name).write_text(name)
    assert install(drive, "--driver-only") == 0
    assert (package / "mine.py").exists() and not (package / "power.py").exists()
    assert sorted(read_tree(state_folder).values()) == [b"driver.py", b"power.py"]


def test_a_drive_with_room_for_one_copy_is_updated_in_place(drive, monkeypatch, capsys):
    install(drive)
    whole = read_tree(drive)
    for name in ("animations/scene.py", "ws2812b_variants/driver.py"):
        (drive / "lib" / name).write_text("old")
    usage = shutil.disk_usage(drive)._replace(free=60_000)
    monkeypatch.setattr(shutil, "disk_usage", lambda path: usage)
    assert install(drive) == 0
    assert read_tree(drive) == whole and "one by one" in capsys.readouterr().out


def test_the_files_that_macos_adds_are_neither_copied_nor_left(drive, monkeypatch, state_folder):
    real_open, real_unlink = Path.open, os.unlink

    def open_as_macos(path, mode="r", *more, **options):
        if "w" in mode and drive / ".ws2812b-new" in path.parents:
            assert not path.name.startswith("._")
            real_open(path.with_name("._" + path.name), "w").close()
        return real_open(path, mode, *more, **options)

    def unlink_as_macos(name, **options):
        real_unlink(name, **options)
        if name in ("driver.mpy", "._driver.mpy"):
            real_unlink("driver.mpy" if name[0] == "." else "._driver.mpy", **options)

    monkeypatch.setattr(Path, "open", open_as_macos)
    install(drive, "--driver-only")
    assert not list(drive.rglob("._*"))
    (drive / "lib/ws2812b_variants/._driver.mpy").write_text("attributes")
    (drive / "lib/ws2812b_variants/errors.mpy").unlink()
    monkeypatch.setattr(os, "unlink", unlink_as_macos)
    assert install(drive, "--driver-only") == 0
    assert sorted(path.name for path in drive.iterdir()) == ["boot_out.txt", "code.py", "lib"]
    assert not state_folder.exists()


def test_an_example_does_not_shadow_a_main_py_in_silence(drive, capsys):
    (drive / "code.py").rename(drive / "main.py")
    assert install(drive, "--example", "first_light") == 1
    assert "in place of your main.py" in capsys.readouterr().err and not (drive / "lib").exists()
    assert install(drive, "--example", "first_light", "--overwrite") == 0
    assert "in place of your main.py" in capsys.readouterr().out and (drive / "main.py").exists()
    (drive / "code.txt").touch()
    assert install(drive, "--example", "first_light", "--overwrite") == 1


def test_export_gives_the_same_files_in_a_plain_folder(drive, tmp_path_factory):
    folder = tmp_path_factory.mktemp("export") / "new"
    assert install(folder, "--export", "--example", "layers") == 0
    install(drive, "--example", "layers")
    (drive / "boot_out.txt").unlink()
    assert read_tree(folder) == read_tree(drive)


@pytest.mark.parametrize(
    ("banner", "says"),
    [
        ("8.2.10 on 2024-02-14; Raspberry Pi Pico with rp2040", "has CircuitPython 8"),
        ("9.2.1 on 2024-11-20; Adafruit Trinket M0 with samd21e18", "SAMD21 has too little RAM"),
        ("10.0.3 on 2025-10-17; Adafruit Feather M4 Express with samd51j19", ""),
    ],
)
def test_it_speaks_up_for_a_board_that_cannot_run_the_library(drive, capsys, banner, says):
    (drive / "boot_out.txt").write_text(f"Adafruit CircuitPython {banner}")
    install(drive, "--driver-only")
    said = capsys.readouterr().err
    assert says in said and bool(says) == bool(said)


def test_the_next_run_recovers_from_a_pulled_cable(drive):
    (drive / ".ws2812b-old").mkdir()
    (drive / "code.py").rename(drive / ".ws2812b-old/code.py")
    (drive / ".ws2812b-new/lib").mkdir(parents=True)
    assert install(drive, "--driver-only") == 0
    assert sorted(path.name for path in drive.iterdir()) == ["boot_out.txt", "code.py", "lib"]


def modules(drive):
    """The endings that each module has in lib/."""
    found = {}
    for path in drive.glob("lib/**/*.*py"):
        found.setdefault(path.with_suffix("").as_posix().lower(), []).append(path.suffix)
    return found


def test_only_async_code_stays_source(drive):
    install(drive)
    compiled = read_tree(drive)
    assert {data[:2] for path, data in compiled.items() if path.suffix == ".mpy"} == {b"C\x06"}
    assert all(b"async def" in path.read_bytes() for path in drive.glob("lib/**/*.py"))
    found = compiler.compile_all({Path("a.py"): b"async def a(): 1", Path("b.py"): b"'async'"})
    assert [path.name for path in found] == ["a.py", "b.mpy"]


def test_going_to_source_and_back_leaves_one_form_of_each_module(drive, state_folder):
    install(drive)
    compiled, names = read_tree(drive), modules(drive).keys()
    install(drive, "--source")
    assert modules(drive) == {name: [".py"] for name in names}
    install(drive)
    assert read_tree(drive) == compiled and not state_folder.exists()


@pytest.mark.parametrize("version", ["11.0.0-alpha.1", "8.2.10", ""])
def test_another_firmware_gets_source_in_place_of_all_compiled_files(drive, capsys, version):
    install(drive)
    (drive / "boot_out.txt").write_text(f"Adafruit CircuitPython {version}")
    assert install(drive) == 0 and not list(drive.rglob("*.mpy"))
    assert "compiled files suit CircuitPython 9 and 10" in capsys.readouterr().out


@pytest.mark.parametrize(
    ("program", "reason"),
    [
        (None, "mpy-cross is not installed"),
        (b"for another processor", "does not run on this computer"),
        (b"#!/bin/sh\necho mpy v6.3", "no working compiler"),
        (b"#!/bin/sh\necho mpy v6.2; exit 1", "failed on adafruit_pixelbuf.py"),
    ],
)
def test_without_a_compiler_it_copies_source(
    drive, capsys, monkeypatch, tmp_path_factory, program, reason
):
    install(drive, "--driver-only")
    package = tmp_path_factory.mktemp("mpy_cross")
    (package / "mpy-cross").write_bytes(program or b"")
    spec = program and SimpleNamespace(origin=package / "__init__.py")
    monkeypatch.setattr(compiler, "find_spec", lambda name: spec)
    assert install(drive, "--driver-only") == 0 and not list(drive.rglob("*.mpy"))
    assert reason in capsys.readouterr().out


@pytest.mark.parametrize("options", [[], ["--source"]])
@pytest.mark.parametrize(
    "name",
    [
        *("Driver.py", "DRIVER.MPY", "driver.py", "driver.mpy", "Driver/notes.txt", "_plan.py"),
        *("Transports", "Transports/SPI.py", "installed.txt", "Installed.TXT"),
    ],
)
def test_a_file_that_would_clash_on_fat_or_hide_ours_is_saved(drive, state_folder, name, options):
    install(drive, "--driver-only", *options)
    whole = read_tree(drive)
    write(drive / "lib/ws2812b_variants" / name, b"mine")
    assert install(drive, "--driver-only", *options) == 0 and read_tree(drive) == whole
    assert list(read_tree(state_folder).values()) == [b"mine"]


def test_an_adafruit_library_is_the_users_once_a_module_of_it_differs(drive, capsys):
    install(drive)
    write(drive / "lib/adafruit_imageload/bmp/indexed.mpy", b"from the bundle")
    write(drive / "lib/adafruit_led_animation/mine.py", b"added")
    theirs = read_tree(drive / "lib/adafruit_imageload")
    assert install(drive, "--source") == 0
    assert capsys.readouterr().out.count("Kept your") == 1
    assert read_tree(drive / "lib/adafruit_imageload") == theirs
    assert not list(drive.glob("lib/adafruit_led_animation/**/*.mpy"))
    assert (drive / "lib/adafruit_led_animation/mine.py").read_bytes() == b"added"


def test_an_example_that_has_since_changed_is_still_not_the_users(drive, monkeypatch, tmp_path):
    with monkeypatch.context() as patch:
        write(tmp_path / "older.py", b"an older example")
        patch.setattr(board_files, "examples", lambda: {"older": tmp_path / "older.py"})
        install(drive, "--driver-only", "--example", "older")
    install(drive, "--driver-only", "--source")
    assert install(drive, "--driver-only", "--example", "first_light") == 0


@pytest.mark.parametrize("ending", [b"\n", b"\r\n"])
def test_the_first_releases_own_files_are_not_taken_for_edits(drive, state_folder, ending):
    for path, data in read_tree(Path(__file__).with_name("first_release")).items():
        write(drive / path.with_suffix(""), data.replace(b"\n", ending))
    assert install(drive, "--driver-only", "--example", "first_light") == 0
    assert not state_folder.exists() and not list(drive.glob("lib/**/*.py"))
    assert not (drive / "lib/ws2812b_variants/_bulk").exists()


@pytest.mark.parametrize("encoding", ["ascii", "utf-8-sig", "utf-16"])
@pytest.mark.parametrize("ending", ["\n", "\r\n", " \r\r\n\n"])
def test_the_second_releases_list_is_read_however_it_was_saved(drive, encoding, ending):
    text = f"08aff005 __init__.py{ending}0e1a9296 _base/__init__.py{ending}"
    write(drive / "lib/animations/installed.txt", text.encode(encoding))
    assert installed.read(drive, "animations") == {
        ("lib/animations/__init__.py", 0x08AFF005),
        ("lib/animations/_base/__init__.py", 0x0E1A9296),
    }


def test_a_file_that_a_pulled_cable_left_empty_is_written_again(drive, state_folder):
    install(drive)
    whole = read_tree(drive)
    for name in ("adafruit_ticks", "adafruit_imageload/__init__", "animations/scene"):
        write(drive / f"lib/{name}.mpy", b"")
    assert install(drive) == 0 and read_tree(drive) == whole and not state_folder.exists()


def test_an_adafruit_library_is_ours_again_once_its_edit_is_gone(drive):
    install(drive)
    write(drive / "lib/adafruit_ticks.py", b"edited")
    install(drive)
    (drive / "lib/adafruit_ticks.py").unlink()
    assert install(drive, "--source") == 0 and not list(drive.rglob("*.mpy"))
