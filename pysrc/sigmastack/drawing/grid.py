"""The grid of a permutation: its plot, cut into strips and cells by the ltr-minima."""

from collections.abc import Collection, Iterator, Sequence
from itertools import pairwise

from sigmastack.drawing.plot import Plot, spoken
from sigmastack.drawing.scene import Anchor, Boxes, Lines, Rect, Scene, Style, Symbols, Text
from sigmastack.sorting.grid import Grid

# A subscript is three quarters of this, and no label is under 9 px.
_SMALLEST_NAME = 12
_TINT = Style(fill="bluewash")


class GridPlot(Plot):
    """A plot that knows where its cells are."""

    def __init__(
        self, grid: Grid, *, size: float = 310, unit: float = 34, spare_columns: int = 0
    ) -> None:
        """`spare_columns` widens the last vertical strip, to leave room for new entries."""
        columns = len(grid.permutation) + spare_columns
        margins = (24, 32, 2, 2)
        super().__init__(grid.permutation, size=size, unit=unit, columns=columns, margins=margins)
        self.grid = grid
        self._sides = [*grid.minima_positions, self.columns + 1]
        self._levels = [self.rows + 1, *grid.minima]

    def cell_bounds(self, i: int, j: int) -> tuple[int, int, int, int]:
        """The left, low, right and high edges of a cell, as `box` and `forbid` take them."""
        return self._sides[j - 1], self._levels[i], self._sides[j], self._levels[i - 1]

    def cell(self, i: int, j: int, style: Style) -> Rect:
        """The rectangle of a cell."""
        return self.box(*self.cell_bounds(i, j), style)

    def tint_cells(self, *, named: bool = True) -> GridPlot:
        """Tint the nonempty cells, and name them if there is room."""
        self.under.append(Boxes([self.cell(i, j, _TINT) for i, j in self.grid.cells]))
        if named and self.numbered:
            taken = set(enumerate(self.values, 1))
            names = [self._cell_name(i, j, taken) for i, j in self.grid.cells]
            self.over.append(Symbols([name for name in names if name]))
        return self

    def _cell_name(self, i: int, j: int, taken: Collection[tuple[int, int]]) -> Text | None:
        """The name in a corner that no entry stands next to, or else smaller, above an entry."""
        left, low, right, high = self.cell_bounds(i, j)
        corners = [(left, high, 1, -1), (right, high, -1, -1), (right, low, -1, 1)]
        free = [(x, y, dx, dy) for x, y, dx, dy in corners if (x + dx, y + dy) not in taken]
        size = min(13, self.unit * 0.66 if free else (self.unit - self.radius) / 1.5)
        if size < _SMALLEST_NAME:
            return None
        position, value, across, up = (free or corners)[0]
        x, y = self.at(position, value)
        x, y = x + 2 * across, y + size * (0.6 if up < 0 else -0.9)
        anchor: Anchor = "start" if across > 0 else "end"
        return Text(x, y, "C", size, "blue", anchor, maths=True, subscript=f"{i},{j}")

    def rule_strips(self) -> GridPlot:
        """Draw the lines up and to the right from each ltr-minimum, and name the strips."""
        right, top = self.columns + 1, self.rows + 1
        corners = zip(self.grid.minima_positions, self.grid.minima, strict=True)
        strokes = [[self.at(i, top), self.at(i, low), self.at(right, low)] for i, low in corners]
        if strokes:
            strokes.append([self.at(1, top), self.at(right, top), self.at(right, 1)])
        width = min(0.7, self.unit / 14)
        self.under.append(Lines(strokes, Style("muted", width=max(0.08, width))))
        (far, high), room = self.at(right, top), 14 + 5 * len(str(len(self.grid.minima)))
        blocks = _spaced([self.at(side, 0)[0] for side in self._sides], room)
        strips = _spaced([self.at(0, level)[1] for level in self._levels], 16)
        self.over += [
            Symbols([_strip_name(x, high - 12, "B", j, "middle") for j, x in blocks]),
            Symbols([_strip_name(far + 4, y, "H", i, "start") for i, y in strips]),
        ]
        return self


def _strip_name(x: float, y: float, letter: str, number: int, anchor: Anchor) -> Text:
    return Text(x, y, letter, 14, "muted", anchor, maths=True, subscript=str(number))


def _spaced(edges: Sequence[float], room: float) -> Iterator[tuple[int, float]]:
    """The number and middle of each strip whose label would not touch the one before."""
    if len(edges) > 12:
        room *= 1.6
    last = -room
    for number, (start, end) in enumerate(pairwise(edges), 1):
        middle = (start + end) / 2
        if middle - last >= room:
            last = middle
            yield number, middle


def grid_scene(grid: Grid, *, size: float = 310) -> Scene:
    """The grid with its strips and nonempty cells labelled, and the ltr-minima as squares."""
    plot = GridPlot(grid, size=size, unit=size / 8).tint_cells().rule_strips()
    return plot.points(squares=grid.minima_positions).scene(
        f"Grid of {spoken(grid.permutation)}, cut at the ltr-minima {spoken(grid.minima)}"
    )
