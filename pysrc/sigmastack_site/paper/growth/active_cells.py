"""Growing a sortable permutation by pressing its active cells. An inactive cell says why not."""

from sigmastack.drawing.growth import GrowingGrid
from sigmastack.objects.patterns import occurrences
from sigmastack.sorting.grid import Grid
from sigmastack.sorting.growth import children, why_inactive
from sigmastack.sorting.narration import listed
from sigmastack_site.common.sortable import sortable_field
from sigmastack_site.toolkit import fields
from sigmastack_site.toolkit.controls import button, clickable, controls, field, option
from sigmastack_site.toolkit.display import cell_name, diagram, joined, sentence
from sigmastack_site.toolkit.figure import Figure, View
from sigmastack_site.toolkit.markup import Child, words_of

_LIMIT = 12


def _refusal(plot: GrowingGrid, row: int, lettered: bool) -> Child:
    """Draw the pattern that an entry in this strip would make, and return it in words."""
    grid = plot.grid
    if lettered:
        word = (*grid.word, row)
        found = next(occurrences("2231", word))
        plot.attempt(row, found.positions[:-1])
        plot.write_word(word, colours=dict.fromkeys(found.positions, "red"))
        return (
            f"The letter {row} cannot come next: the letters {listed(found.values)} would form "
            "2231, and the points above them 2314."
        )
    obstacle = why_inactive(grid.permutation, row)
    assert obstacle is not None
    positions = obstacle.positions
    if obstacle.condition == "i":
        own_minimum = grid.minima_positions[grid.word[positions[0] - 1] - 1]
        positions = (own_minimum, *positions, grid.minima_positions[-1])
    plot.attempt(row, positions)
    cell = cell_name((row, len(grid.minima)))
    return [cell, f" fails condition ({obstacle.condition}): {obstacle}"]


def _summary(grid: Grid, lettered: bool) -> Child:
    if len(grid.permutation) == _LIMIT:
        return f"The figure holds {_LIMIT} entries and is now full. Undo, or start again."
    if lettered:
        letters = [*(row for row, _ in grid.active_cells), len(grid.minima) + 1]
        return f"The letters that can follow {grid.word} are {listed(letters)}."
    cells = joined(map(cell_name, grid.active_cells), ", ")
    count = len(grid.active_cells) + 1
    return ["Active: ", cells, f". With the new minimum, that makes {count} children."]


class ActiveCells(Figure):
    can_undo = True

    p = sortable_field("6375124", limit=_LIMIT)
    row = fields.picked(
        lambda self: range(1, self.p.active_cells[0][0]), restarts_with=("p",), undone=False
    )
    letters = fields.choice("no", "Letters", ("no", "yes"))

    def view(self) -> View:
        grid = self.p
        permutation, lettered = grid.permutation, self.letters == "yes"
        plot, inactive = GrowingGrid(grid), grid.active_cells[0][0] - 1
        asked = self.row
        for row in range(1, inactive + 1):
            plot.refuse(
                row, option(f"Why is strip {row} inactive?", {"row": row}, pressed=row == asked)
            )
        for row, child in enumerate(children(permutation), inactive + 1):
            name = f"letter {row}" if lettered else child.operation.replace("minimum", "min")
            press = clickable(f"Add an entry in strip {row}: {name}", {"p": child.permutation})
            plot.offer(child, name, press if len(permutation) < _LIMIT else {})
        if asked:
            text = _refusal(plot, asked, lettered)
        else:
            text = _summary(grid, lettered)
            if lettered:
                plot.write_word(grid.word)
        keys = {i: {"data-key": f"entry-{i}"} for i in range(1, len(permutation) + 1)}
        return View(
            controls(
                field(self, "p"),
                button("Start from 1", {"p": "1"}, disabled=len(permutation) == 1),
            ),
            diagram(plot.finish(words_of(text), keys), "growth", subject=permutation),
            sentence(text),
            announce=f"{permutation}. {words_of(text)}",
            explore={"p": permutation},
        )


FIGURE = ActiveCells
