import pytest

from tests.animations.conftest import clock  # noqa: F401
from ws2812b_variants.host.desktop.watcher import Watcher


@pytest.mark.parametrize(
    ("name", "restarts"),
    [
        *((name, True) for name in ("code.py", "a.py", "a/b.py", "lib/a/b/c.py", "layout.json")),
        *((name, False) for name in ("out.gif", "log.txt", ".#code.py")),
    ],
)
def test_which_saves_count(tmp_path, clock, name, restarts):  # noqa: F811
    watcher = Watcher(tmp_path / "code.py", tmp_path / "layout.json")
    (tmp_path / name).parent.mkdir(parents=True, exist_ok=True)
    seen = []
    for text in ("", "the editor's second step", None):
        if text is not None:
            (tmp_path / name).write_text(text)
        clock.advance(0.3)
        seen.append(watcher.has_changed())
    assert seen == [False, False, restarts]
