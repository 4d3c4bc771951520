"""Imports run one way, those for types and those inside functions too."""

import ast
from graphlib import TopologicalSorter
from pathlib import Path

import pytest

from tests import vm

ROOT = Path(__file__).parents[1]
PARTS = ["errors", "_values", "_plan", "_frame", "transports", "variants"]
MAY_IMPORT = {
    "errors": [],
    "_values": ["errors"],
    "_plan": ["errors", "_values"],
    "_frame": ["errors", "_values", "_hooks_cpython"],
    "variants": ["_values", "_plan"],
    "transports": ["errors", "_values", "_plan", "_frame"],
    "simulator": PARTS,
    "_settings": ["errors", "_values", "_plan", "_frame"],
    "_setters": ["_plan", "_frame", "_settings"],
    "_hooks_cpython": [],
    "driver": [*PARTS, "_settings", "_setters", "_hooks_cpython"],
    "multi_strip": ["_plan", "_frame", "transports", "driver", "_hooks_cpython"],
    "__init__": [*PARTS, "driver", "multi_strip"],
}
FILES = {
    ".".join(path.relative_to(ROOT).with_suffix("").parts): path
    for package in ("ws2812b_variants", "animations")
    for path in sorted((ROOT / package).rglob("*.py"))
}


def imported_by(module):
    for node in ast.walk(ast.parse(FILES[module].read_bytes())):
        if isinstance(node, ast.Import):
            names = [alias.name for alias in node.names]
        elif isinstance(node, ast.ImportFrom):
            above = module.split(".")[: -node.level] if node.level else []
            names = [".".join(filter(None, [*above, node.module, a.name])) for a in node.names]
        else:
            continue
        for name in names:
            home = name.rpartition(".")[0]
            options = (name, f"{name}.__init__", home, f"{home}.__init__")
            yield from [option for option in options if option in FILES][:1]


GRAPH = {module: set(imported_by(module)) for module in FILES}


@pytest.mark.parametrize("module", [name for name in FILES if ".host." not in name])
def test_a_module_imports_only_from_below(module):
    package, part = module.split(".")[:2]
    for other in GRAPH[module]:
        assert other.split(".")[0] == package
        assert package == "animations" or other.split(".")[1] in [part, *MAY_IMPORT[part]]


def test_no_files_import_each_other_in_a_circle():
    driver = {name: GRAPH[name] for name in FILES if name.startswith("ws2812b_variants")}
    driver = {name: others for name, others in driver.items() if ".host." not in name}
    order = list(TopologicalSorter(driver).static_order())
    assert order.index("ws2812b_variants._plan.solver") < order.index("ws2812b_variants.driver")


def test_no_files_of_animations_import_each_other_in_a_circle():
    def without_its_folder(name):  # a folder's `__init__` may load its files on demand
        return GRAPH[name] - {name.rpartition(".")[0] + ".__init__"}

    ours = {name: without_its_folder(name) for name in FILES if name.startswith("animations")}
    order = list(TopologicalSorter(ours).static_order())
    assert order.index("animations.layer") < order.index("animations.scene")


def test_the_arithmetic_of_animations_knows_nothing_above_it():
    below = ("animations._math.", "animations._checks", "animations._memory")
    modules = [module for module in FILES if module.startswith(below)]
    assert modules
    for module in modules:
        assert all(other.startswith(below) for other in GRAPH[module]), module


@pytest.mark.parametrize(
    ("line", "unwanted"),
    [
        ("import animations", "effects _compose _build _canvas _fonts _pictures"),
        ("from animations import Scene", "rotation transitions compositor effects _canvas"),
        ("from animations.effects.fire import Fire", "_compose ocean"),
    ],
)
def test_a_board_loads_only_what_a_program_names(line, unwanted):
    (loaded,) = vm.run(f"{line}\nreport(list(sys.modules))", ulab=True)
    ours = " ".join(name for name in loaded if name.startswith("animations"))
    assert "animations._math" in ours
    assert [word for word in unwanted.split() if word in ours] == []


@pytest.mark.parametrize("port", ["rp2040", "samd51"])
@pytest.mark.parametrize("pin", ["board.D5", "board.MOSI", "busio.SPI(board.SCK, board.MOSI)"])
def test_a_board_keeps_nothing_of_the_plan(port, pin):
    loaded, marked = vm.run(f"""
        import gc, hardware
        hardware.become({port!r})
        import board, busio, microcontroller  # a board has these built in
        from ws2812b_variants import WS2812B
        from ws2812b_variants._plan import solver
        solver.ballast = bytearray(1 << 20)  # it stays if anything holds on to the solver
        del solver
        pixels = WS2812B({pin}, 8, variant="xl3332", gamma=2.2, max_current_ma=100)
        pixels.fill(0xFFFFFF)
        report([name for name in sys.modules if "_plan" in name])
        gc.collect()
        report(gc.mem_alloc() > 1 << 20)
        """)
    assert (loaded, marked) == ([], False)


def test_the_wheel_lists_every_package():
    listed = (ROOT / "pyproject.toml").read_text(encoding="utf-8")
    packages = {name.rpartition(".")[0] for name in FILES}
    assert [name for name in packages if f'\n    "{name}",' not in listed] == []
