"""The grid, one idea at a time."""

from __future__ import annotations

from sigmastack.drawing.marked_grid import MarkedGrid
from sigmastack.drawing.palette import Colour
from sigmastack.drawing.plot import spoken
from sigmastack.drawing.scene import Lines, Scene, Style
from sigmastack.sorting.grid import Grid

LAYERS = ("minima", "blocks", "strips", "cells", "core")


def layer_scene(grid: Grid, layer: str) -> Scene:
    """One of the `LAYERS`, with points that can be dragged."""
    plot = MarkedGrid(grid, size=350)
    rows, top = len(grid.minima), plot.rows + 1
    for index in range(1, rows + 1):
        left, low, right, _ = plot.cell_bounds(index, index)
        wash: Colour = "bluewash" if index % 2 else "orangewash"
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
