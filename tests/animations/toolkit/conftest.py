import json

import pytest

from tests import vm

from .programs import BOARD_CLOCK, program


@pytest.fixture
def on_linux(clock, monkeypatch, tmp_path):
    def run(body, files=None, **values):
        monkeypatch.chdir(tmp_path)
        for name, data in (files or {}).items():
            (tmp_path / name).write_bytes(data)
        reports = []
        names = {"advance": lambda ms: clock.advance(ms / 1000)}
        names["report"] = lambda value: reports.append(json.loads(json.dumps(value)))
        exec(program(body, values), names)
        return reports

    return run


@pytest.fixture
def on_board():
    def run(body, files=None, **values):
        saving = "".join(
            f"with open({name!r}, 'wb') as file: file.write({data!r})\n"
            for name, data in (files or {}).items()
        )
        return vm.run(saving + BOARD_CLOCK + program(body, values), ulab=True)

    return run


@pytest.fixture(params=["on_linux", "on_board"])
def run(request):
    """`run(body, files, NAME=value)` gives what the program reports."""
    return request.getfixturevalue(request.param)
