"""One term of the sum as a rectangle: Narayana many rows, and binomially many columns."""

from itertools import combinations

from sigmastack.bijections.top_cell_entries import insert_top_cell_entries, top_cell_entries
from sigmastack.drawing.plot import Plot
from sigmastack.drawing.scene import Dots, Group, Rect, Scene, Shape, Style, Text
from sigmastack.families.permutations import sorted_by
from sigmastack.objects.permutation import Permutation
from sigmastack.objects.subset import Subset
from sigmastack.sorting.grid import Grid
from sigmastack_site.toolkit import fields
from sigmastack_site.toolkit.controls import (
    chips,
)
from sigmastack_site.toolkit.display import diagram, sentence
from sigmastack_site.toolkit.figure import Figure, View
from sigmastack_site.toolkit.markup import h

_LENGTH = 5


def _tile(permutation: Permutation, size: float) -> list[Shape]:
    plot, minima = Plot(permutation, size=size), Grid(permutation).minima_positions
    edge, top_cell = len(permutation) + 1, top_cell_entries(permutation)
    shapes: list[Shape] = [plot.box(0, 0, edge, edge, Style("faint"))._replace(radius=4)]
    for position, value in enumerate(permutation, 1):
        x, y = plot.at(position, value)
        if position in minima:
            shapes.append(Rect(x - 3, y - 3, 6, 6, Style(fill="blue")))
        elif position in top_cell:
            shapes += [Dots([(x, y)], 4.6, "purple"), Dots([(x, y)], 2, "paper")]
        else:
            shapes.append(Dots([(x, y)], 2.8, "ink"))
    return [*shapes, Text(2 + size / 2, size + 12, str(permutation), 11, "muted")]


def rectangle_scene(rests: list[Permutation], subsets: list[Subset], *, narrow: bool) -> Scene:
    """Each permutation with no top-cell entry, grown again with each set of positions."""
    side = 42 if narrow else 60
    pitch = min(84, 290 // len(subsets)) if narrow else 84
    size = min(pitch - 10, 60)
    shapes: list[Shape] = []
    for j, subset in enumerate(subsets):
        name = str(subset).replace(" ", "")
        shapes.append(Text(side + j * pitch + 2 + size / 2, 8, name, 12, "purple", bold=True))
    for i, rest in enumerate(rests):
        y = 20 + i * (size + 26)
        shapes.append(Text(side - 6, y + 2 + size / 2, str(rest), 12, "ink", "end", bold=True))
        for j, subset in enumerate(subsets):
            shapes.append(
                Group(_tile(insert_top_cell_entries(subset, rest), size), side + j * pitch, y)
            )
    description = f"Sortable permutations in {len(rests)} rows and {len(subsets)} columns"
    return Scene(side + len(subsets) * pitch, 20 + len(rests) * (size + 26), shapes, description)


class NarayanaRectangle(Figure):
    top_cell = fields.number(1, "Top-cell entries", 0, _LENGTH - 1)
    minima = fields.number(3, "Minima", 1, _LENGTH)

    def view(self) -> View:
        top_cell, minima = self.top_cell, self.minima
        rests = [
            p
            for p in sorted_by("132").list(_LENGTH - top_cell)
            if not top_cell_entries(p) and len(Grid(p).minima) == minima
        ]
        subsets = list(map(Subset, combinations(range(2, _LENGTH + 1), top_cell)))
        text = (
            f"Columns × rows = {len(subsets)} × {len(rests)} = {len(subsets) * len(rests)}, "
            f"the number of sortable permutations of length {_LENGTH} with these two counts."
        )
        wide, narrow = (rectangle_scene(rests, subsets, narrow=narrow) for narrow in (False, True))
        choices = (
            chips(self, {str(k): {key: k} for k in range(least, least + _LENGTH)}, label)
            for key, least, label in (("top_cell", 0, "Top-cell entries"), ("minima", 1, "Minima"))
        )
        return View(
            h("div.ss-row", choices),
            diagram(wide, "rectangle", narrow=narrow) if rests else None,
            sentence(text),
            announce=text,
        )


FIGURE = NarayanaRectangle
