"""A permutation's grid by positions, as the proofs about it speak of it."""

from sigmastack.objects.permutation import Permutation
from sigmastack.sorting.grid import Cell, Grid
from sigmastack_site.common.proofs.sketch import Box


class GridPositions:
    """Where the minima and the core entries of a permutation are.

    >>> places = GridPositions(Permutation("3142"))
    >>> places.cells, places.minimum(2), places.box((1, 2))
    ({3: (1, 2), 4: (2, 2)}, 2, (2, 3, 5, 5))
    """

    def __init__(self, permutation: Permutation) -> None:
        grid = Grid(permutation)
        self.word, self.minima = grid.word, grid.minima_positions
        self.edge = len(permutation) + 1
        #: The entry at each position.
        self.value = dict(enumerate(permutation, 1))
        #: The cell of each core entry, from left to right.
        self.cells: dict[int, Cell] = {
            at: (self.word[at - 1], max(self.word[:at]))
            for at in self.value
            if at not in self.minima
        }
        self._levels = (self.edge, *grid.minima)

    def minimum(self, i: int) -> int | None:
        """The position of m_i. There is no m_0."""
        return self.minima[i - 1] if i else None

    def box(self, cell: Cell) -> Box:
        """The region of a cell."""
        (i, j), sides = cell, (*self.minima, self.edge)
        return sides[j - 1], self._levels[i], sides[j], self._levels[i - 1]

    def strip(self, i: int) -> Box:
        """The region of a horizontal strip."""
        return self.minima[i - 1], self._levels[i], self.edge, self._levels[i - 1]

    def block(self, j: int) -> Box:
        """The region of a vertical strip."""
        left, low, right, _ = self.box((j, j))
        return left, low, right, self.edge

    def first_below(self, i: int, start: int, end: int) -> int | None:
        """The first entry that stands between two positions and is smaller than m_i."""
        return next((at for at in range(start + 1, end) if self.value[at] < self._levels[i]), None)
