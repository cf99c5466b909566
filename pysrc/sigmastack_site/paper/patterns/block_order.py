"""Lemma 3.1: the blocks of a permutation, before and after the first pass."""

from itertools import pairwise

from sigmastack.drawing.plot import Plot
from sigmastack.drawing.scene import Scene
from sigmastack.drawing.spans import box_entries
from sigmastack.objects.permutation import Permutation
from sigmastack.sorting.grid import Grid
from sigmastack.sorting.machine import MACHINE_132
from sigmastack_site.common.draggable import DraggablePlot
from sigmastack_site.toolkit import fields
from sigmastack_site.toolkit.controls import chips, controls, field
from sigmastack_site.toolkit.display import diagram, outcome, row
from sigmastack_site.toolkit.figure import View

_EXAMPLES = ("689371524", "679381524", "689371542")


def _scene(grid: Grid, values: Permutation, *, draggable: bool = False) -> Scene:
    """Return the plot of the entries in some order, with the grid's blocks boxed."""
    plot = Plot(values, size=280, margins=(24, 2, 2, 2)).rule()
    for number, block in enumerate(grid.blocks, 1):
        box_entries(plot, block, "B", str(number))
    return plot.points(
        squares=[values.index(minimum) + 1 for minimum in grid.minima],
        origins=[grid.permutation.index(value) + 1 for value in values],
        attributes=plot.draggable() if draggable else {},
    ).scene()


class BlockOrder(DraggablePlot):
    p = fields.typed(Permutation, _EXAMPLES[0], limit=12)

    def view(self) -> View:
        grid = Grid(self.p)
        between = MACHINE_132.first_pass(grid.permutation)
        rise = next(((x, y) for x, y in pairwise(between[: len(grid.core)]) if x < y), None)
        words = "Sortable: the core entries leave in decreasing order."
        if rise:
            x, y = rise
            words = f"Not sortable: {x} leaves before {y}, and the 1 follows them to make a 231."
        return View(
            controls(field(self, "p")),
            chips(self, {text: {"p": text} for text in _EXAMPLES}),
            row(
                diagram(_scene(grid, grid.permutation, draggable=True), "input", title="Input"),
                diagram(_scene(grid, between), "first-pass", title="First pass", subject=between),
            ),
            outcome("bad" if rise else "good", words),
            announce=words,
            explore={"p": grid.permutation},
        )


FIGURE = BlockOrder
