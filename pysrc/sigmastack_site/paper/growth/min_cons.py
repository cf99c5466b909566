"""The two insertions into one active cell, side by side."""

from sigmastack.drawing.marked_grid import verdict_scene
from sigmastack.sorting.growth import insert_cons, insert_min
from sigmastack_site.common.mistakes import preferred_occurrence
from sigmastack_site.common.sortable import sortable_field
from sigmastack_site.toolkit import fields
from sigmastack_site.toolkit.controls import controls, field, select
from sigmastack_site.toolkit.display import cell_name, diagram, row, sentence
from sigmastack_site.toolkit.figure import Figure, View
from sigmastack_site.toolkit.markup import Child, h, words_of


class MinCons(Figure):
    p = sortable_field("641253", limit=11)
    row = fields.choice(
        "",
        "Active cell",
        lambda self: {str(i): f"In strip {i}" for i, _ in self.p.active_cells},
        restarts_with=("p",),
    )

    def view(self) -> View:
        grid, permutation, strip = self.p, self.p.permutation, int(self.row)
        cell, n = (strip, len(grid.minima)), len(permutation)
        tries = {"min": insert_min(permutation, strip)}
        # The entries that the proof of Proposition 4.6 names.
        named = [grid.minima_positions[strip - 1], n]
        text: list[Child] = [cell_name(cell)]
        if cell in grid.cells:
            tries["cons"] = insert_cons(permutation, strip)
            named.append(permutation.index(grid.cells[cell][-1]) + 1)
            where = "in a lower strip" if grid.word[-1] > strip else "in no lower strip"
            text.append(f" is not empty, and the entry just before y is {where}.")
        else:
            text.append(" is empty, so cons has no entry to follow.")
        panels = []
        for name, longer in tries.items():
            found = preferred_occurrence(longer, named)
            result = f"creates {found.pattern}" if found else "stays sortable"
            title: Child = [h("b", f"{'✗' if found else '✓'} {name}"), f" {result}"]
            scene = verdict_scene(longer, found, n + 1, cell)
            panels.append(diagram(scene, name, title=title, subject=longer))
            if not found:
                text.append(f" Here {name} works, and gives {longer}.")
        return View(
            controls(
                field(self, "p"),
                select(self, "row"),
            ),
            row(panels),
            sentence(text),
            announce=words_of(text),
            explore={"p": permutation},
        )


FIGURE = MinCons
