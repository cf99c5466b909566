"""The grid of any permutation, built up from its minima to its core."""

from sigmastack.drawing.marked_grid import MarkedGrid
from sigmastack.drawing.palette import Colour
from sigmastack.drawing.plot import spoken
from sigmastack.drawing.scene import Lines, Scene, Style
from sigmastack.objects.permutation import Permutation
from sigmastack.sorting.grid import Grid
from sigmastack.sorting.machine import MACHINE_132
from sigmastack_site.common.draggable import DraggablePlot
from sigmastack_site.toolkit import fields
from sigmastack_site.toolkit.controls import controls, field, switch
from sigmastack_site.toolkit.display import cell_name, diagram, facts, row, symbol, tokens
from sigmastack_site.toolkit.figure import View
from sigmastack_site.toolkit.markup import Child, h

_LEGENDS = {
    "minima": "Each square is lower than everything to its left. Together they form a staircase.",
    "blocks": "A block holds the entries between one square and the next.",
    "strips": "A strip holds the entries whose values lie between those of two squares.",
    "cells": "A cell is where a strip crosses a block. These are the nonempty ones.",
    "core": "The core is what remains when the squares are taken away.",
}


def parts_scene(grid: Grid, layer: str) -> Scene:
    """Return the grid showing one kind of part, with points that can be dragged."""
    plot = MarkedGrid(grid, size=350)
    rows, top = len(grid.minima), plot.rows + 1
    for index in range(1, rows + 1):
        left, low, right, _ = plot.cell_bounds(index, index)
        wash: Colour = "bluewash" if index % 2 else "wash"
        if layer == "blocks":
            plot.under.append(plot.box(left, low, right, top, Style(fill=wash)))
        elif layer == "strips":
            plot.tint_strip(index, wash)
    if layer == "minima":
        corners = [
            plot.at(side, low)
            for left, low, right, _ in (plot.cell_bounds(i, i) for i in range(1, rows + 1))
            for side in (left, right)
        ]
        plot.rule().under.append(Lines([corners], Style("blue", width=1.6)))
    else:
        if layer == "cells":
            plot.tint_cells()
        plot.rule_strips()
    squares = grid.minima_positions
    hidden = squares if layer == "core" else ()
    plot.points(squares=squares, attributes=plot.draggable(), hidden=hidden)
    return plot.scene(f"Plot of {spoken(grid.permutation)}, showing its {layer}")


def _parts(grid: Grid, layer: str) -> list[tuple[Child, tuple[int, ...]]]:
    match layer:
        case "minima":
            return [(symbol("m", i), (value,)) for i, value in enumerate(grid.minima, 1)]
        case "blocks":
            return [(symbol("B", j), block) for j, block in enumerate(grid.blocks, 1)]
        case "strips":
            return [(symbol("H", i), strip) for i, strip in enumerate(grid.strips, 1)]
        case "cells":
            return [(cell_name(cell), values) for cell, values in grid.cells.items()]
    return [("Core", grid.core)]


class GridParts(DraggablePlot):
    p = fields.typed(Permutation, "63812457", limit=16)
    layer = fields.choice("cells", "Part", {name: name.title() for name in _LEGENDS}, undone=False)

    def view(self) -> View:
        permutation, layer = self.p, self.layer
        grid = Grid(permutation)
        parts = [
            (name, tokens(xs, origins=[permutation.index(x) + 1 for x in xs]) if xs else "empty")
            for name, xs in _parts(grid, layer)
        ]
        verdict = f"This permutation is {'' if MACHINE_132.sorts(permutation) else 'not '}sortable."
        return View(
            controls(
                field(self, "p"),
                switch(self, "layer"),
            ),
            row(
                diagram(parts_scene(grid, layer), "grid", subject=permutation),
                h("div.ss-aside", h("p", _LEGENDS[layer]), facts(parts), h("p.ss-small", verdict)),
            ),
            announce=f"{_LEGENDS[layer]} {verdict}",
            explore={"p": permutation},
        )


FIGURE = GridParts
