"""Growing a sortable permutation, beside what is left of it without its top-cell entries."""

from sigmastack.bijections.top_cell_entries import delete_top_cell_entries
from sigmastack.drawing.growth import GrowingGrid
from sigmastack.drawing.marked_grid import MarkedGrid
from sigmastack.drawing.plot import Mark
from sigmastack.drawing.scene import entry
from sigmastack.objects.permutation import Permutation
from sigmastack.objects.rows import standardise
from sigmastack.sorting.grid import Grid
from sigmastack.sorting.growth import children
from sigmastack_site.common.sortable import sortable_field
from sigmastack_site.toolkit.controls import (
    button,
    clickable,
    controls,
    field,
)
from sigmastack_site.toolkit.display import diagram, row, sentence
from sigmastack_site.toolkit.figure import Figure, View

_LIMIT = 12


class WithoutTopCellEntries(Figure):
    can_undo = True

    p = sortable_field("63812457", limit=_LIMIT)

    def view(self) -> View:
        grid = self.p
        permutation, whole = grid.permutation, GrowingGrid(grid)
        positions, rest = delete_top_cell_entries(permutation)
        for strip in range(1, grid.active_cells[0][0]):
            whole.refuse(strip)
        for i, child in enumerate(children(permutation)):
            press = clickable(f"Go to child {i}", {"p": child.permutation})
            whole.offer(child, f"child {i}", press if len(permutation) < _LIMIT else {})
        whole.marks |= dict.fromkeys(positions, Mark("purple"))
        kept = (i for i in range(1, len(permutation) + 1) if i not in positions)
        ties = {position: entry(origin) for position, origin in enumerate(kept, 1)}
        left = MarkedGrid(Grid(rest), size=236).finish("It has no top-cell entry.", ties)
        text = (
            f"The top-cell entries of {permutation} are at positions {positions}, and leave {rest}."
        )
        if not positions:
            text = f"{permutation} has no top-cell entry."
        parent = Permutation(standardise(permutation[:-1]))
        return View(
            controls(
                field(self, "p"),
                button("Remove the last entry", {"p": parent}, disabled=not parent),
                button("Start from 1", {"p": "1"}, disabled=not parent),
            ),
            row(
                diagram(
                    whole.finish(text),
                    "whole",
                    title="Top-cell entries ringed",
                    subject=permutation,
                ),
                diagram(left, "rest", title="Without them", subject=rest),
            ),
            sentence(text),
            announce=text,
            explore={"p": permutation},
        )


FIGURE = WithoutTopCellEntries
