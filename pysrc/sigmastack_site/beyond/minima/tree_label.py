"""A label read off the grid, and the labels of the children found in two ways."""

from sigmastack.drawing.growth import GrowingGrid
from sigmastack.objects.permutation import Permutation
from sigmastack.objects.rows import standardise
from sigmastack.sorting.growth import children
from sigmastack.sorting.succession import child_labels, label, shape
from sigmastack_site.common.sortable import sortable_field
from sigmastack_site.toolkit.controls import (
    button,
    clickable,
    controls,
    field,
)
from sigmastack_site.toolkit.display import diagram, row, sentence
from sigmastack_site.toolkit.figure import Figure, View
from sigmastack_site.toolkit.tables import Cell, table

_LIMIT = 12


class TreeLabel(Figure):
    can_undo = True

    p = sortable_field("75863124", limit=_LIMIT)

    def view(self) -> View:
        grid = self.p
        permutation, first = grid.permutation, grid.active_cells[0][0]
        bits, plot = label(permutation), GrowingGrid(grid)
        for strip in range(1, first):
            plot.refuse(strip)
        rows: list[list[Cell]] = []
        for i, (child, by_rule) in enumerate(
            zip(children(permutation), child_labels(bits), strict=True)
        ):
            name = f"bit {bits[i]}" if child.cell else "new min"
            press = clickable(f"Go to child {i}: {name}", {"p": child.permutation})
            plot.offer(child, name, press if len(permutation) < _LIMIT else {})
            pieces = ", ".join(map(str, shape(by_rule)))
            rows.append([i, by_rule, label(child.permutation), f"({pieces})"])
        text = f"Read from the top down, the label of {permutation} is {bits}."
        parent = Permutation(standardise(permutation[:-1]))
        header = ["Child", "By rule", "By grid", "Shape"]
        return View(
            controls(
                field(self, "p"),
                button("Remove the last entry", {"p": parent}, disabled=not parent),
            ),
            row(
                diagram(plot.finish(text), "label", subject=permutation),
                table("children", "The labels of its children", header, rows, sequences=[]),
            ),
            sentence(text),
            announce=text,
            explore={"p": permutation},
        )


FIGURE = TreeLabel
