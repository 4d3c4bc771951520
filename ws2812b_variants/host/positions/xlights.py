"""xLights' custom model: a grid, perhaps of several layers, with a node's number in its cells."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterator
from statistics import fmean
from xml.parsers import expat

from . import numbered
from .errors import LayoutError, brief, counted
from .limits import MAX_CELLS, MAX_LEDS, MAX_XML_NESTING
from .model import Chain, Led, Options

Cell = tuple[int, int, int]  # a column, a row and a layer


def is_xml(text: str) -> bool:
    return text.lstrip().startswith("<")


def chain(text: str, options: Options) -> Chain:
    options.allow_only("an xLights model", "gaps")
    cells = defaultdict(list)
    for node, cell in _cells(_model(text)):
        cells[node].append(cell)
    if not cells:
        raise LayoutError("the model has no nodes. Number its cells in xLights, and export it.")
    is_flat = len({cell[2] for each in cells.values() for cell in each}) == 1
    placed = {}
    for node, each in cells.items():
        x, y, z = (round(fmean(axis), 3) for axis in zip(*each))
        placed[node] = Led(x, y, z=None if is_flat else z)
    found = numbered.chain(placed, 1, lambda node: None, options)
    if spread := sum(len(each) > 1 for each in cells.values()):
        found.notes.append(f"{counted(spread, 'node')} in several cells: each is at their middle.")
    return found


def _model(text: str) -> dict[str, str]:
    """The attributes of the one custom model."""
    elements: list[tuple[str, dict[str, str]]] = []
    parser, depth = expat.ParserCreate(), 0

    def refuse(problem: str) -> LayoutError:
        return LayoutError(f"{problem}. Export the model from xLights.", parser.CurrentLineNumber)

    def enter(name: str, attributes: dict[str, str]) -> None:
        nonlocal depth
        if (depth := depth + 1) > MAX_XML_NESTING:
            raise refuse(f"the XML is nested past the limit of {MAX_XML_NESTING} levels")
        elements.append((name, attributes))

    def leave(name: str) -> None:
        nonlocal depth
        depth -= 1

    def declare(*_: object) -> None:  # refusing a DOCTYPE rules out entities and outside files
        raise refuse("this XML has a DOCTYPE, which is not read")

    parser.StartElementHandler, parser.EndElementHandler = enter, leave
    parser.StartDoctypeDeclHandler = declare
    try:
        parser.Parse(text.lstrip(), True)
    except expat.ExpatError as error:
        raise refuse(f"the XML is damaged ({expat.ErrorString(error.code)})") from None
    models = [each for _, each in elements if {"CustomModel", "CustomModelCompressed"} & set(each)]
    if len(models) == 1:
        return models[0]
    if models:
        raise LayoutError(f"there are {len(models)} custom models. Export one of them alone.")
    if any(name.endswith("model") for name, _ in elements):
        raise LayoutError(
            "this xLights model is not a custom one, so it lists no nodes. In xLights, choose "
            "Export as Custom xLights Model. For a matrix or a ring, Layout.grid or ring will do."
        )
    raise LayoutError(f"this XML is <{brief(elements[0][0])}>, not an xLights model. Export one.")


def _cells(model: dict[str, str]) -> Iterator[tuple[int, Cell]]:
    if packed := model.get("CustomModelCompressed", "").strip():
        for item in filter(str.strip, packed.split(";")):
            words = item.split(",")
            if len(words) not in (3, 4):
                raise LayoutError(
                    f"'{brief(item)}' is not node,row,column. Export the model again."
                )
            row, column, layer = (_whole(word, MAX_CELLS) for word in [*words, "0"][1:4])
            if node := _whole(words[0], MAX_LEDS):
                yield node, (column, row, layer)
        return
    for layer, rows in enumerate(model.get("CustomModel", "").split("|")):
        for row, words_of_row in enumerate(rows.split(";")):
            for column, word in enumerate(words_of_row.split(",")):
                if word.strip() and (node := _whole(word, MAX_LEDS)):
                    yield node, (column, row, layer)


def _whole(word: str, most: int) -> int:
    word = word.strip()
    if not (word.isascii() and word.isdigit() and len(word) < 10 and int(word) <= most):
        raise LayoutError(
            f"'{brief(word)}' is not a whole number up to the limit of {most:,}. Correct it."
        )
    return int(word)
