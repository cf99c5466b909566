"""The grid that the ltr-minima cut a permutation into (Section 4 of the preprint)."""

from functools import cached_property

from sigmastack.objects.patterns import Letters
from sigmastack.objects.permutation import Permutation
from sigmastack.objects.word import RGF
from sigmastack.sorting.machine import MACHINE_132

Cell = tuple[int, int]


def strip_word(permutation: Permutation) -> RGF:
    """The number of each entry's horizontal strip; a ltr-minimum counts as in the strip above it.

    >>> list(strip_word(Permutation([2, 4, 1, 3])))
    [1, 1, 2, 1]
    """
    strip_of = [0] * (len(permutation) + 1)
    least, strips = len(permutation) + 1, 0
    for value in permutation:
        if value < least:
            strips += 1
            strip_of[value:least] = [strips] * (least - value)
            least = value
    return RGF._unchecked(map(strip_of.__getitem__, permutation))


class Grid:
    """A permutation, written m_1 B_1 m_2 B_2 … with m_1 > m_2 > … its ltr-minima.

    Cell (i, j) holds the entries of block B_j whose values lie in strip H_i, which is between m_i
    and m_(i−1). Strips count from the top. The minima belong to no block, strip or cell.

    >>> grid = Grid("63812457")
    >>> grid.minima, grid.blocks
    ((6, 3, 1), ((), (8,), (2, 4, 5, 7)))
    >>> grid.cells
    {(1, 2): (8,), (1, 3): (7,), (2, 3): (4, 5), (3, 3): (2,)}
    """

    def __init__(self, permutation: Letters) -> None:
        self._permutation = Permutation.of(permutation)
        self._word = strip_word(self._permutation)

    def __repr__(self) -> str:
        return f"Grid({list(self._permutation)})"

    def _as_permutation(self) -> Permutation:
        return self._permutation

    @property
    def permutation(self) -> Permutation:
        """The permutation itself."""
        return self._permutation

    @property
    def word(self) -> RGF:
        """The strip of each entry in turn, with m_i counted in H_i. This is φ(π)."""
        return self._word

    @cached_property
    def minima_positions(self) -> tuple[int, ...]:
        """The positions of the ltr-minima."""
        positions: list[int] = []
        for position, strip in enumerate(self._word, 1):
            if strip > len(positions):
                positions.append(position)
        return tuple(positions)

    @cached_property
    def minima(self) -> tuple[int, ...]:
        """The values m_1, m_2, … of the ltr-minima."""
        return tuple(self._permutation[position - 1] for position in self.minima_positions)

    @cached_property
    def blocks(self) -> tuple[tuple[int, ...], ...]:
        """The vertical strips B_1, B_2, …"""
        bounds = (*self.minima_positions, len(self._permutation) + 1)
        return tuple(
            self._permutation[bounds[j] : bounds[j + 1] - 1] for j in range(len(bounds) - 1)
        )

    @cached_property
    def strips(self) -> tuple[tuple[int, ...], ...]:
        """The horizontal strips H_1, H_2, …, each from left to right."""
        strips: list[list[int]] = [[] for _ in self.minima]
        for (i, _), values in self.cells.items():
            strips[i - 1] += values
        return tuple(map(tuple, strips))

    @cached_property
    def cells(self) -> dict[Cell, tuple[int, ...]]:
        """The entries of each nonempty cell (i, j), row by row."""
        cells: dict[Cell, list[int]] = {}
        j = 0
        for value, i in zip(self._permutation, self._word, strict=True):
            if i > j:
                j = i
            else:
                cells.setdefault((i, j), []).append(value)
        return {cell: tuple(cells[cell]) for cell in sorted(cells)}

    @cached_property
    def core(self) -> tuple[int, ...]:
        """The entries that are not ltr-minima."""
        return tuple(value for block in self.blocks for value in block)

    @cached_property
    def active_cells(self) -> tuple[Cell, ...]:
        """The cells of the last block that can take a new last entry and stay 132-sortable.

        They run from some row down to the last. An unsortable permutation has none.
        """
        if not self._permutation or not MACHINE_132.sorts(self._permutation):
            return ()
        last = len(self.minima)
        top = max((i for i, j in self.cells if j < last), default=1)
        least_later = len(self._permutation) + 1
        for value, i in zip(reversed(self.blocks[-1]), reversed(self._word), strict=False):
            if value > least_later:
                top = max(top, i)
            least_later = min(least_later, value)
        return tuple((i, last) for i in range(top, last + 1))
