import sys

import pytest


@pytest.fixture(autouse=True)
def no_display_thread():
    """Adafruit's image reader starts displayio's thread, whose sleeps would move a fake clock."""
    yield
    if displayio := sys.modules.get("displayio"):
        displayio._stop_background()


@pytest.fixture
def saved(tmp_path):
    """Writes bytes to a file named `sample`, and gives its path."""

    def save(data):
        (tmp_path / "sample").write_bytes(data)
        return tmp_path / "sample"

    return save
