"""Grids with something picked out: a pattern, a strip, a new entry or the letters of φ."""

from collections.abc import Collection, Mapping, Sequence

from sigmastack.drawing.grid import GridPlot
from sigmastack.drawing.palette import Colour
from sigmastack.drawing.plot import Mark, spoken
from sigmastack.drawing.scene import Circle, Group, Rect, Scene, Shape, Style, Text, entry
from sigmastack.objects.patterns import MU
from sigmastack.objects.permutation import Permutation
from sigmastack.occurrence import Occurrence
from sigmastack.sorting.grid import Cell, Grid

#: Two grids of this size fit side by side in the text column.
HALF = 255
FULL = 310


class MarkedGrid(GridPlot):
    """A grid that fills its square at any length, so that a figure keeps its size as it changes."""

    def __init__(self, grid: Grid, *, size: float = FULL, spare_columns: int = 0) -> None:
        super().__init__(grid, size=size, unit=size, spare_columns=spare_columns)
        self.marks: dict[int, Mark] = {}

    def tint_strip(self, i: int, colour: Colour) -> None:
        """Tint a horizontal strip, from its minimum to the right-hand edge."""
        left, low, _, high = self.cell_bounds(i, i)
        self.under.append(self.box(left, low, self.columns + 1, high, Style(fill=colour)))

    def show(self, occurrence: Occurrence) -> None:
        """Join up an occurrence of 2314 or μ, with the regions that μ needs empty."""
        if occurrence.pattern == str(MU):
            self.shade_mesh(MU, occurrence)
        self.join(occurrence.positions)
        self.marks |= dict.fromkeys(occurrence.positions, Mark())

    def disc(self, position: float, value: float, colour: Colour, text: str = "+") -> Group:
        """Return a disc that marks where an entry could go."""
        disc = Circle(0, 0, 8, Style(colour, "paper", 1.3))
        return Group([disc, Text(0, 0, text, 12, colour, bold=True)], *self.at(position, value))

    def write_word(
        self,
        word: Sequence[int],
        *,
        colours: Mapping[int, Colour] = {},
        dimmed: Collection[int] = (),
    ) -> None:
        """Put each letter under its column. Those at the positions in `colours` are ringed."""
        self.margins = (*self.margins[:2], 32, self.margins[3])
        half = min(11, self.x_unit / 2 - 0.5)
        for position, letter in enumerate(word, 1):
            x, y = self.at(position, 0)
            ring, dim = colours.get(position), position in dimmed
            style = Style(ring, "paper", 1.8) if ring else Style(fill="paper" if dim else "wash")
            shapes: list[Shape] = [
                Rect(-half, -11, 2 * half, 22, style, 5),
                Text(0, 0, str(letter), 13, ring or ("muted" if dim else "ink"), bold=not dim),
            ]
            self.over.append(Group(shapes, x, y + 18, entry(position)))

    def finish(self, remark: str, attributes: Mapping[int, Mapping[str, str]] = {}) -> Scene:
        """Return the grid with its strips and points. The remark ends the text alternative."""
        self.rule_strips()
        self.points(marks=self.marks, squares=self.grid.minima_positions, attributes=attributes)
        return self.scene(f"Grid of {spoken(self.values)}. {remark}")


def verdict_scene(
    permutation: Permutation, found: Occurrence | None, added: int | None, cell: Cell | None = None
) -> Scene:
    """Return a grid with its 2314 or μ, if any, and a cell tinted. An added entry is called y."""
    plot = MarkedGrid(Grid(permutation), size=HALF)
    if cell:
        plot.under.append(plot.cell(*cell, Style(fill="bluewash")))
    if found:
        plot.show(found)
    if added:
        plot.marks[added] = Mark("red" if found else "green", "y")
    return plot.finish(f"It contains {found}." if found else "It avoids 2314 and μ.")
