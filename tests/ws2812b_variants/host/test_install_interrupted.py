"""Wherever `install` stops, the next run ends with the drive that one whole run would have left.

The libraries are small ones of the same shape as the real ones, so that every step can be tried.
"""

import shutil
from pathlib import Path
from zlib import crc32

import pytest

from ws2812b_variants.host.cli import main
from ws2812b_variants.host.files import board_files, compiler, installed
from ws2812b_variants.host.files.drive import read_tree

from .fat_drive import FatDrive

ADAFRUIT = ["adafruit_pixelbuf", "adafruit_ticks", "adafruit_led_animation/__init__"]
IMAGELOAD = ["adafruit_imageload/__init__", "adafruit_imageload/bmp/indexed"]
OURS = ["ws2812b_variants/driver", "animations/playlist", "animations/effects/fire"]
# A folder of the releases has become a module, and a module of theirs a folder.
NOW = [*OURS, "animations/_stage", "animations/_kit/waves"]
RELEASED = [*OURS, "animations/_stage/blends", "animations/_kit"]
USERS = {
    "boot_out.txt": b"Adafruit CircuitPython 10.0.3",
    "code.py": b"my program",
    "lib/animations/effects/mine.py": b"my effect",
}
EDIT = {"lib/animations/effects/fire.py": b"my fire"}
FORMS = {"source": ["--source"], "compiled": []}


def files_of(modules, version=""):
    return {f"lib/{name}.py": f"# {name} {version}\n".encode() * 60 for name in modules}


def first_release():
    return files_of(ADAFRUIT) | files_of(RELEASED, "first")


def second_release():
    files = files_of(ADAFRUIT + IMAGELOAD) | files_of(RELEASED, "second")
    for folder in ("lib/animations/", "lib/ws2812b_variants/"):
        files[folder + "installed.txt"] = "".join(
            f"{crc32(data):08x} {path.removeprefix(folder)}\n"
            for path, data in files.items()
            if path.startswith(folder)
        ).encode()
    return files


@pytest.fixture
def drive(tmp_path, monkeypatch):
    def library(name):
        files = files_of(ADAFRUIT + IMAGELOAD + NOW).items()
        return {Path(path[4:]): data for path, data in files if path.startswith(f"lib/{name}")}

    def compile_all(sources):
        return {path.with_suffix(".mpy"): b"C" + data[:700] for path, data in sources.items()}

    released = {(path, crc32(data)) for path, data in files_of(RELEASED, "first").items()}
    monkeypatch.setattr(board_files, "library", library)
    monkeypatch.setattr(compiler, "compile_all", compile_all)
    monkeypatch.setattr(installed, "released", lambda: released)
    return FatDrive(tmp_path / "drive", monkeypatch)


def install(drive, form):
    return main(["install", str(drive.root), "--example=first_light", "--overwrite", *FORMS[form]])


def prepare(drive, start):
    releases = {"first release": first_release, "second release": second_release}
    if start in FORMS:
        drive.restore({"boot_out.txt": USERS["boot_out.txt"]})
        assert install(drive, start) == 0
    drive.restore((releases[start]() if start in releases else drive.snapshot()) | USERS | EDIT)


def fill_up(drive, form):
    """Leave the least room that `install` accepts."""
    drive.capacity -= drive.free
    before = drive.snapshot()
    while install(drive, form):
        assert drive.snapshot() == before
        drive.capacity += 512
    drive.restore(before)


def states_on_the_way(drive, form):
    """What a cut in the power could leave."""
    states = []
    drive.on_operation = lambda: states.append(drive.snapshot())
    assert install(drive, form) == 0
    drive.on_operation = None
    return [state for state, before in zip(states, [None, *states]) if state != before]


def expected(drive, form):
    drive.restore({name: USERS[name] for name in ("boot_out.txt", "code.py")})
    assert install(drive, form) == 0
    return drive.snapshot() | {"lib/animations/effects/mine.py": b"my effect"}


@pytest.mark.parametrize("room", ["roomy", "full"])
@pytest.mark.parametrize(
    ("start", "form"),
    [
        ("first release", "compiled"),
        ("second release", "compiled"),
        ("second release", "source"),
        ("source", "compiled"),
        ("compiled", "source"),
    ],
)
def test_the_next_run_finishes_after_a_power_cut(drive, state_folder, capsys, start, form, room):
    whole = {each: expected(drive, each) for each in FORMS}
    prepare(drive, start)
    if room == "full":
        fill_up(drive, form)
    capsys.readouterr()
    states = states_on_the_way(drive, form)
    assert drive.snapshot() == whole[form] and len(states) > 10
    assert ("one by one" in capsys.readouterr().out) == (room == "full")
    for number, state in enumerate(states):
        drive.restore(state)
        # The second run may want the other form, which may need more room.
        then = list(FORMS)[number % 2] if room == "roomy" or form == "source" else form
        drive.on_operation = lambda: None
        assert install(drive, then) == 0
        drive.on_operation = None
        assert drive.snapshot() == whole[then]
    assert set(read_tree(state_folder).values()) == {b"my fire"}


def test_an_edit_is_saved_before_the_drive_is_touched(drive, state_folder):
    prepare(drive, "second release")
    fill_up(drive, "compiled")
    shutil.rmtree(state_folder)
    before = drive.snapshot()

    def check():
        assert drive.snapshot() == before or [*read_tree(state_folder).values()] == [b"my fire"]

    drive.on_operation = check
    assert install(drive, "compiled") == 0 and drive.snapshot() != before


def test_ctrl_c_on_a_roomy_drive_leaves_each_library_old_or_new(drive):
    def library(snapshot, name):
        paths = [path for path in snapshot if path.startswith(f"lib/{name}/")]
        return {path: snapshot[path] for path in paths if not path.endswith("installed.txt")}

    def interrupt():
        if next(countdown, None) == 0:
            raise KeyboardInterrupt

    new = expected(drive, "compiled")
    prepare(drive, "second release")
    old = drive.snapshot()
    for steps in range(1000):
        drive.restore(old)
        countdown, drive.on_operation = iter(range(steps, -1, -1)), interrupt
        status = install(drive, "compiled")
        drive.on_operation, found = None, drive.snapshot()
        for name in ("animations", "ws2812b_variants", "adafruit_imageload"):
            assert library(found, name) in (library(old, name), library(new, name))
        assert b"my program" in (found["code.py"], found.get("code_old.py"))
        if status != 130:
            break
    assert status == 0 and steps > 50


def test_a_library_that_a_release_left_half_copied_is_finished(drive):
    whole = expected(drive, "compiled")
    files = second_release() | USERS
    del files["lib/adafruit_imageload/bmp/indexed.py"]
    drive.restore(files)
    assert install(drive, "compiled") == 0 and drive.snapshot() == whole
