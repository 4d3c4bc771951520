"""Recognises common files that cannot be read, and says what to do about each."""

from __future__ import annotations

import re

from .errors import LayoutError

_THE_BOARD = "Give the .kicad_pcb file."
_EXPORT = "Export its pick-and-place file as text or CSV."
_KNOWN = [
    (r"\s*(?://[^\n]*\n\s*|/\*(?:[^*]|\*(?!/))*\*/\s*)*(?:function\b|(?:var|let|export)\s|\(\w*\)\s*=>)",
     "a Pixelblaze map that is a program, and it is not run",
     "Save the array that it returns, as [[x, y], ...]: a browser's console can print it."),
    (r"\s*\(kicad_sch\b|EESchema", "a KiCad schematic, which has no places", _THE_BOARD),
    (r"\s*\((?:footprint|module)\b", "one KiCad footprint", _THE_BOARD),
    (r"\s*\(export\b", "a KiCad netlist, which has no places", _THE_BOARD),
    (r'\s*\{\s*"board"\s*:', "a KiCad project's settings", _THE_BOARD),
    (r"\s*\(kicad_pcb\b", "a KiCad board that was saved as UTF-16", "Save it as UTF-8."),
    (r"PCBNEW-BOARD", "a board from before KiCad 4", "Open it in KiCad and save it again."),
    (r"(?s)\s*<.{0,300}<eagle\b", "an Eagle design", f"{_EXPORT} Or import it into KiCad."),
    (r'(?s)\s*\{.{0,300}"docType"|\s*\["DOCTYPE"', "an EasyEDA design", _EXPORT),
    (r"G04|%TF\.|%FS|M48\b", "a Gerber or drill file, which names no parts", _EXPORT),
    (r"(?i)\s*<(?:!doctype html|html)", "a web page", "Download the raw file that it shows."),
    (r"version https://git-lfs", "a Git LFS pointer", "Run `git lfs pull` to get the file."),
]  # fmt: skip
_LOOKED_AT = 20_000


def refuse(text: str) -> None:
    for start, what, cure in _KNOWN:
        if re.match(start, text[:_LOOKED_AT]):
            raise LayoutError(f"this is {what}. {cure}")
