"""Growing a 132-sortable permutation by a new last entry (Section 4 of the preprint).

The new entry is either a new ltr-minimum or goes in a cell of the last block. Such a cell is named
here by its row, which is the number of its horizontal strip.
"""

from typing import Literal, NamedTuple

from sigmastack.errors import DomainError, InputError
from sigmastack.objects.patterns import Letters
from sigmastack.objects.permutation import Permutation, appended
from sigmastack.objects.rows import whole_numbers
from sigmastack.sorting.grid import Cell, Grid
from sigmastack.sorting.machine import MACHINE_132


class Child(NamedTuple):
    """A permutation one entry longer than its parent, and how it was made.

    >>> children("1")[0]
    Child(permutation=Permutation([1, 2]), operation='min', cell=(1, 1))
    """

    permutation: Permutation
    operation: Literal["min", "cons", "new minimum"]
    cell: Cell | None


class Obstacle(NamedTuple):
    """Why a cell is inactive: the condition that fails, and the entries responsible.

    Under "i", one entry lies below the cell and in an earlier block. Under "ii", two entries of
    the last block lie below the cell and form an inversion.

    >>> print(why_inactive("4231", 1))
    3 is in a lower strip and an earlier block, so a new entry here would complete a 2314.
    """

    condition: Literal["i", "ii"]
    positions: tuple[int, ...]
    values: tuple[int, ...]

    def __str__(self) -> str:
        if self.condition == "i":
            return (
                f"{self.values[0]} is in a lower strip and an earlier block, "
                "so a new entry here would complete a 2314."
            )
        return (
            f"{self.values[0]} comes before {self.values[1]} lower down in the last block, "
            "so a new entry here would complete a 213 in the core."
        )


def _last_cell(grid: Grid, row: int) -> Cell:
    (row,), rows = whole_numbers([row]), len(grid.minima)
    if not 1 <= row <= rows:
        raise InputError(f"There is no strip {row}: the number of strips is {rows}.")
    return row, rows


def sortable_grid(permutation: Letters) -> Grid:
    """The grid of a permutation that has to be 132-sortable.

    >>> sortable_grid("2413").active_cells
    ((1, 2), (2, 2))
    """
    grid = Grid(permutation)
    if found := MACHINE_132.witnesses(grid.permutation):
        raise DomainError(
            f"The permutation is not 132-sortable: it contains {found.input}.", found.input
        )
    return grid


def _by_min(grid: Grid, cell: Cell) -> Permutation:
    return appended(grid.permutation, grid.minima[cell[0] - 1] + 1)


def _by_cons(grid: Grid, cell: Cell) -> Permutation:
    return appended(grid.permutation, grid.cells[cell][-1] + 1)


def insert_min(permutation: Letters, row: int) -> Permutation:
    """Add a last entry at the very bottom of this strip, whether or not the result is sortable.

    >>> print(insert_min("2413", 1))
    25143
    """
    grid = Grid(permutation)
    return _by_min(grid, _last_cell(grid, row))


def insert_cons(permutation: Letters, row: int) -> Permutation:
    """Add a last entry just above the last one of this cell, whether or not the result is sortable.

    >>> print(insert_cons("2413", 1))
    25134
    """
    grid = Grid(permutation)
    cell = _last_cell(grid, row)
    if cell not in grid.cells:
        raise DomainError(f"Cell {cell} is empty, so cons has no entry to follow.")
    return _by_cons(grid, cell)


def why_inactive(permutation: Letters, row: int) -> Obstacle | None:
    """What stops this cell of a 132-sortable permutation from growing, or None if it is active.

    >>> why_inactive("53142", 2), why_inactive("53142", 1)
    (None, Obstacle(condition='ii', positions=(4, 5), values=(4, 2)))
    """
    grid = sortable_grid(permutation)
    row, _ = _last_cell(grid, row)
    entries, minima = grid.permutation, set(grid.minima_positions)
    previous = None  # the last position seen that is lower down in the last block
    for position, (value, strip) in enumerate(zip(entries, grid.word, strict=True), 1):
        if strip <= row or position in minima:
            continue
        if position < grid.minima_positions[-1]:
            return Obstacle("i", (position,), (value,))
        if previous and entries[previous - 1] > value:
            return Obstacle("ii", (previous, position), (entries[previous - 1], value))
        previous = position
    return None


def children(permutation: Letters) -> tuple[Child, ...]:
    """The children in the generating tree: one for each active cell, then the new minimum.

    >>> [(str(child.permutation), child.operation) for child in children("213")]
    [('2134', 'cons'), ('3142', 'min'), ('3241', 'new minimum')]
    """
    grid = sortable_grid(permutation)
    grown = [
        Child(_by_cons(grid, cell), "cons", cell)
        if cell in grid.cells and grid.word[-1] <= cell[0]
        else Child(_by_min(grid, cell), "min", cell)
        for cell in grid.active_cells
    ]
    return (*grown, Child(appended(grid.permutation, 1), "new minimum", None))
