"""Breaks a text into lines."""

from __future__ import annotations

TYPE_CHECKING = False
if TYPE_CHECKING:
    from typing import Any


def wrapped(text: str, font: Any, columns: int) -> list[tuple[int, int]]:
    """Where each line starts and ends. It breaks between words, and else inside a long one."""
    lines, start = [], 0
    for paragraph in text.split("\n"):
        end, last = start, start + len(paragraph)
        while end < last:
            end += 1
            if text[end - 1] != " " and end - start > 1 and font.line(text[start:end])[1] > columns:
                space = text[start:end].rfind(" ")
                cut = start + space if space > 0 else end - 1
                lines.append((start, cut))
                start = cut + (space > 0)
        lines.append((start, last))
        start = last + 1
    return lines
