import sys

import pytest
from hypothesis import HealthCheck, settings

from .fake_linux import FakeLinux, forget_blinka

settings.register_profile(
    "seeded",
    derandomize=True,
    deadline=None,
    database=None,
    suppress_health_check=[HealthCheck.function_scoped_fixture],
)
settings.load_profile("seeded")


@pytest.fixture(autouse=True)
def state_folder(monkeypatch, tmp_path_factory, request):
    """No test writes to the user's own."""
    home = tmp_path_factory.getbasetemp() / "state" / str(abs(hash(request.node.nodeid)))
    monkeypatch.setenv("XDG_STATE_HOME", str(home))
    monkeypatch.delenv("STATE_DIRECTORY", raising=False)
    return home / "ws2812b"


@pytest.fixture
def linux(monkeypatch, tmp_path_factory):
    """Call it to be on a Linux board: `linux("pi5", bufsiz=4096).board.MOSI`."""
    before = forget_blinka()

    def become(*model, **set_up):
        return FakeLinux(monkeypatch, tmp_path_factory.mktemp("linux"), *model, **set_up)

    yield become
    forget_blinka()
    sys.modules.update(before)
