"""The manual stays true: its table of boards, its links, and its snippets."""

import re
import signal
from pathlib import Path

import pytest
from PIL import Image

from tests import wire
from tests.animations.support import Clock
from ws2812b_variants._plan.chain import Chain
from ws2812b_variants.host.diagnosis import named_boards
from ws2812b_variants.transports import ddp
from ws2812b_variants.variants import find

ROOT = Path(__file__).parents[1]
PAGES = [ROOT / "README.md", *sorted(ROOT.glob("docs/*.md"))]
COLUMNS = [(["XL_1615", "XL_3030", "XL_4020"], False), (["XL_1615"], True)]
COLUMNS += [(["XL_3332", "XL_1010"], False), (["XL_5050"], False)]
COLUMNS += [(["WS2812B_2020_V6", "WS2812B_2020", "WS2812C_2020"], False), (["SK6812"], False)]


def read(page):
    return page.read_text(encoding="utf-8")


def snippets(page):
    return re.findall(r"^```python\n(.*?)^```", read(page), re.M | re.S)


def cell(board, part, fast):
    way = named_boards.diagnose(board, Chain(find(part), 1, fast=fast))
    if any(each.topic == "memory" for each in way.findings):
        return "**too little RAM**"
    if way.timing.faults:
        verdict = "**high off**" if "wrong" in " ".join(way.timing.notes) else "**low off**"
    else:
        verdict = "in spec"
    transport = way.timing.transport.replace("neopixel_write", "native")
    return f"{transport}, {verdict}" + (f", up to {way.longest:,} px" if way.longest else "")


@pytest.mark.parametrize("board", named_boards.NAMES)
def test_the_table_of_boards_is_the_solvers(board):
    row = re.search(rf"^\| `{board}` .*", read(ROOT / "docs/boards.md"), re.M)[0]
    written = [text.strip() for text in row.split("|")[2:-2]]
    for (parts, fast), text in zip(COLUMNS, written, strict=True):
        assert {cell(board, part, fast) for part in parts} == {text}


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)
def test_links_lead_somewhere(page):
    for target in re.findall(r"\]\((?!http)([^)]+)\)", read(page)):
        name, _, anchor = target.partition("#")
        file = page.parent / name if name else page
        assert file.exists(), target
        if anchor:
            headings = re.findall(r"^#+ (.*)", read(file), re.M)
            slugs = [re.sub(r"[^\w -]", "", each).lower().replace(" ", "-") for each in headings]
            assert anchor in slugs, target


@pytest.mark.parametrize(
    ("page", "code"),
    [
        pytest.param(page, code, id=f"{page.stem}-{number}")
        for page in PAGES
        for number, code in enumerate(snippets(page), 1)
    ],
)
@pytest.mark.filterwarnings("error::RuntimeWarning")
def test_each_snippet_runs_alone(page, code, linux, monkeypatch, tmp_path):
    linux(bufsiz=65536)
    clock = Clock()
    clock.install(monkeypatch.setattr)
    for method in ("open", "send", "close"):
        monkeypatch.setattr(ddp.DDP, method, getattr(wire.Tap(), method))
    monkeypatch.chdir(tmp_path)
    monkeypatch.syspath_prepend(tmp_path)
    (tmp_path / "layout.json").write_text(str([[at % 5, at // 5] for at in range(20)]))

    def sleep(seconds):
        clock.advance(seconds)
        clock.sleeps.append(seconds)
        if len(clock.sleeps) % 5 == 0:
            raise KeyboardInterrupt

    monkeypatch.setattr("time.sleep", sleep)
    Image.new("P", (4, 4)).save(tmp_path / "logo.gif")
    for other in snippets(page):
        if file := re.match(r"# (?!code)(\w+\.py)\n", other):
            (tmp_path / file[1]).write_text(other)
    names = {"__name__": "snippet"}
    handler = signal.getsignal(signal.SIGTERM)
    try:
        exec(compile(code, page.name, "exec"), names)
    except KeyboardInterrupt:
        assert "while True" in code
    finally:
        signal.signal(signal.SIGTERM, handler)
    for name, value in names.items():
        if name.startswith("test_"):
            value()
