"""Where a new last entry can go: every height, or cell by cell."""

from collections.abc import Mapping, Sequence

from sigmastack.drawing.marked_grid import MarkedGrid
from sigmastack.drawing.palette import Colour
from sigmastack.drawing.plot import Mark
from sigmastack.drawing.scene import Group, Lines, Rect, Shape, Style, Text, hatching
from sigmastack.sorting.grid import Grid
from sigmastack.sorting.growth import Child


class GrowingGrid(MarkedGrid):
    """A grid with a panel at the end of each strip, and one beneath for a new minimum."""

    def __init__(self, grid: Grid) -> None:
        self._length = len(grid.permutation)
        super().__init__(grid, spare_columns=max(1, round(self._length / 3)))

    def _panel(self, row: int, fill: Colour) -> Rect:
        levels = (self._length + 1, *self.grid.minima, 0)
        left, right = self._length + 0.6, self.columns + 1
        return self.box(left, levels[row], right, levels[row - 1], Style(fill=fill))

    def offer(self, child: Child, text: str, attributes: Mapping[str, str]) -> None:
        """Show where a child's last entry goes, with a word or two beside it."""
        panel = self._panel(child.cell[0] if child.cell else len(self.grid.minima) + 1, "greenwash")
        spot = self.disc(self._length + 1, child.permutation[-1] - 0.5, "green")
        spot = spot._replace(x=max(spot.x, panel.x + 11))
        name = Text(spot.x + 12, spot.y, text, 12, "green", "start", bold=True)
        self.under.append(Group([panel, spot, name], attributes=attributes))

    def refuse(self, row: int, attributes: Mapping[str, str] = {}) -> None:
        """Hatch the end of a strip whose cell is inactive."""
        box = self._panel(row, "redwash")
        shapes: list[Shape] = [box, hatching(box.x, box.y, box.width, box.height, "red")]
        self.under.append(Group(shapes, attributes=attributes))

    def attempt(self, row: int, positions: Sequence[int]) -> None:
        """Show the pattern that the entries at these positions would form with one in this row."""
        spot = self.disc(self._length + 1, self.grid.minima[row - 1] + 0.5, "red", "✗")
        points = [self.at(position, self.values[position - 1]) for position in positions]
        self.under += [Lines([[*points, (spot.x, spot.y)]], Style("red", width=1.6)), spot]
        self.marks |= dict.fromkeys(positions, Mark())
