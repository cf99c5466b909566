"""The Narayana triangle, in which a cell shows the words and the paths that it counts."""

from __future__ import annotations

from functools import partial

from sigmastack.bijections.psi import psi
from sigmastack.drawing.gallery import gallery_scene
from sigmastack.drawing.path_tiles import dyck_tile
from sigmastack.families.words import words_avoiding
from sigmastack.numbers import catalan, narayana
from sigmastack.widgets.controls import button
from sigmastack.widgets.display import both_widths
from sigmastack.widgets.inputs import Inputs
from sigmastack.widgets.markup import Child, h
from sigmastack.widgets.tables import Cell, table
from sigmastack.widgets.widget import View, Widget

_SIZES = range(1, 7)


def render(inputs: Inputs) -> View:
    n = inputs.integer("n", 1, _SIZES[-1])
    k = inputs.integer("k", 1, n)

    def show(row: int, column: int, cell: Cell) -> Child:
        if not 1 <= column <= row + 1:
            return cell
        choice = button(cell, {"n": row + 1, "k": column}, pressed=(row + 1, column) == (n, k))
        choice.attributes["aria-label"] = f"{cell} of length {row + 1} with maximum {column}"
        return choice

    rows: list[list[Cell]] = [
        [size, *(narayana(size, j) or "" for j in _SIZES), catalan(size)] for size in _SIZES
    ]
    triangle = table(
        "narayana",
        "Words of length n that avoid 1221, by their maximum k",
        ["n \\ k", *_SIZES, "All"],
        rows,
        show=show,
        sequences=[[narayana(size, j) for size in _SIZES for j in range(1, size + 1)]],
    )
    words = [word for word in words_avoiding("1221").list(n) if max(word) == k]
    tiles = [dyck_tile(psi(word), k, str(word)) for word in words]
    told = f"Length {n}, maximum {k}: {len(words)} in all. Double rises in each path: {k - 1}."
    gallery = partial(gallery_scene, tiles, f"The words {', '.join(map(str, words))}, with paths")
    return View(
        h("div.ss-pick-table", triangle),
        both_widths(gallery, "narayana-paths", title=told),
        announce=told,
    )


WIDGET = Widget(render, defaults={"n": "4", "k": "3"})
