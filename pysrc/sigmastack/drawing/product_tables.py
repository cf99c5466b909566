"""A sum of products, drawn as one table for each term: subsets down, Dyck paths across."""

from __future__ import annotations

from collections.abc import Callable, Sequence

from sigmastack.drawing.path_tiles import dyck_outline
from sigmastack.drawing.scene import Group, Rect, Scene, Shape, Style, Text
from sigmastack.objects.paths import DyckPath
from sigmastack.objects.subset import Subset

#: The cell of a subset and a path, centred on the origin.
Cell = Callable[[Subset, DyckPath], Group]
Term = tuple[Sequence[Subset], Sequence[DyckPath]]

_ACROSS, _DOWN, _HEADER, _GAP = 56, 28, 32, 10
_MOST_COLUMNS = 5


def product_tables_scene(terms: Sequence[Term], cell: Cell, *, narrow: bool = False) -> Scene:
    """Lay the terms' tables out like words on a page."""
    room = 345 if narrow else 610
    shapes: list[Shape] = []
    x = y = width = height = 0.0
    for table in (_table(subsets, paths, cell) for subsets, paths in terms):
        if x and x + table.width > room:
            x, y = 0, height + _GAP
        shapes.append(Group(table.shapes, x, y))
        width, height = max(width, x + table.width), max(height, y + table.height)
        x += table.width + _GAP
    sizes = ", ".join(f"{len(subsets)} by {len(paths)}" for subsets, paths in terms)
    return Scene(width, height, shapes, f"Tables of subsets by Dyck paths, of sizes {sizes}")


def _table(subsets: Sequence[Subset], paths: Sequence[DyckPath], cell: Cell) -> Scene:
    left = 24 + 14 * len(subsets[0])
    shapes: list[Shape] = [Text(8, 15, f"{len(subsets)} × {len(paths)}", 13, "ink", "start", True)]
    y = 18
    for start in range(0, len(paths), _MOST_COLUMNS):
        y += _HEADER
        columns = [
            (left + (index + 0.5) * _ACROSS, path)
            for index, path in enumerate(paths[start : start + _MOST_COLUMNS])
        ]
        shapes += [Group([dyck_outline(path, 6)], x, y - 4) for x, path in columns]
        for subset in subsets:
            middle = y + _DOWN / 2
            shapes.append(Text(left - 2, middle, str(subset), 11.5, "muted", "end"))
            shapes += [cell(subset, path)._replace(x=x, y=middle) for x, path in columns]
            y += _DOWN
    width = left + min(len(paths), _MOST_COLUMNS) * _ACROSS + 4
    return Scene(width, y + 4, [Rect(0, 0, width, y + 4, Style(fill="wash"), 8), *shapes], "")


def cell_shapes(text: str, *, chosen: bool) -> list[Shape]:
    """A cell's box and text."""
    style = Style("blue", "bluewash", 2) if chosen else Style("faint", "paper")
    return [Rect(2 - _ACROSS / 2, -12, _ACROSS - 4, 24, style, 5), Text(0, 0, text, 13)]
