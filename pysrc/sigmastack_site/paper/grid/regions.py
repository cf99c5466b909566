"""The regions of a sortable grid that Lemma 4.1 to Proposition 4.5 speak of, and their proofs.

A statement has several instances in a grid. Breaking it at one of them creates a 2314 or a μ.
"""

from collections.abc import Collection, Iterator
from itertools import combinations
from typing import NamedTuple

from sigmastack.objects.permutation import Permutation
from sigmastack.objects.rows import standardise
from sigmastack.occurrence import Occurrence
from sigmastack.sorting.grid import Cell, Grid
from sigmastack_site.common.mistakes import preferred_occurrence
from sigmastack_site.common.proofs.grid_positions import GridPositions


class Region(NamedTuple):
    """The open rectangle between two positions and two values."""

    left: int
    low: int
    right: int
    high: int


class Instance(NamedTuple):
    """The positions of the entries that a statement applies to, their cell, and its regions."""

    anchors: tuple[int, ...]
    cell: Cell
    regions: tuple[Region, ...]


class Violation(NamedTuple):
    """A permutation changed so as to break a statement, and the pattern that it then contains."""

    permutation: Permutation
    occurrence: Occurrence
    #: The position of the entry that was added, if one was.
    added: int | None = None


def _bounds(grid: Grid, cell: Cell) -> Region:
    return Region(*map(int, GridPositions(grid.permutation).box(cell)))


def _core(grid: Grid) -> list[tuple[int, int, Cell]]:
    """Return the position, value and cell of each core entry, from left to right."""
    place = grid.permutation.index
    return sorted((place(x) + 1, x, cell) for cell, xs in grid.cells.items() for x in xs)


def north_east(grid: Grid) -> Iterator[Instance]:
    """Lemma 4.1: the cells strictly above and to the right of an entry's cell must be empty.

    >>> next(north_east(Grid("4231"))).regions
    (Region(left=4, low=4, right=5, high=5),)
    """
    beyond = len(grid.permutation) + 1
    for position, _, cell in _core(grid):
        _, _, right, high = _bounds(grid, cell)
        if right < beyond and high < beyond:
            yield Instance((position,), cell, (Region(right, high, beyond, beyond),))


def under_inversions(grid: Grid) -> Iterator[Instance]:
    """Lemma 4.2: the region under an inversion of a cell, below its strip, must not be empty.

    >>> next(under_inversions(Grid("31524"))).regions
    (Region(left=3, low=0, right=5, high=3),)
    """
    for (left, x, cell), (right, y, other) in combinations(_core(grid), 2):
        if cell == other and x > y:
            yield Instance((left, right), cell, (Region(left, 0, right, _bounds(grid, cell).low),))


def around_rises(grid: Grid) -> Iterator[Instance]:
    """Proposition 4.3: in a cell, nothing lies above, below or beside an increasing pair's box.

    >>> [site.anchors for site in around_rises(Grid("1234"))]
    [(2, 3), (2, 4), (3, 4)]
    """
    for (left, x, cell), (right, y, other) in combinations(_core(grid), 2):
        if cell == other and x < y:
            edge = _bounds(grid, cell)
            arms = (
                Region(left, y, right, edge.high),
                Region(right, x, edge.right, y),
                Region(left, edge.low, right, x),
                Region(edge.left, x, left, y),
            )
            yield Instance((left, right), cell, arms)


def along_strips(grid: Grid) -> Iterator[Instance]:
    """Proposition 4.4: in an entry's strip, later cells lie below it and earlier cells above it.

    >>> next(along_strips(Grid("231"))).regions
    (Region(left=3, low=3, right=4, high=4),)
    """
    beyond = len(grid.permutation) + 1
    for position, value, cell in _core(grid):
        edge = _bounds(grid, cell)
        later = Region(edge.right, value, beyond, edge.high)
        earlier = Region(grid.minima_positions[cell[0] - 1], edge.low, edge.left, value)
        if regions := tuple(each for each in (later, earlier) if each.left < each.right):
            yield Instance((position,), cell, regions)


def beyond_inversions(grid: Grid) -> Iterator[Instance]:
    """Proposition 4.5: nothing comes after an inversion of the core and above it.

    >>> next(beyond_inversions(Grid("3142"))).regions
    (Region(left=4, low=4, right=5, high=5),)
    """
    beyond = len(grid.permutation) + 1
    for (left, x, cell), (right, y, _) in combinations(_core(grid), 2):
        if x > y:
            yield Instance((left, right), cell, (Region(right, x, beyond, beyond),))


def _violation(values: list[int], preferred: Collection[int], added: int | None) -> Violation:
    changed = Permutation._unchecked(standardise(values))
    found = preferred_occurrence(changed, preferred)
    if found is None:
        raise ValueError(f"{changed} is sortable, so the region was not one of a statement.")
    return Violation(changed, found, added)


def middle(region: Region) -> tuple[int, int]:
    """Return the position and the value of a new entry in the middle of a region.

    >>> middle(Region(4, 4, 5, 7))
    (5, 6)
    """
    return (region.left + region.right + 1) // 2, (region.low + region.high + 1) // 2


def with_entry_in(grid: Grid, site: Instance, region: Region) -> Violation:
    """Return the permutation with an entry added in the middle of a forbidden region.

    >>> site = next(north_east(grid := Grid("4231")))
    >>> print(with_entry_in(grid, site, site.regions[0]).permutation)
    42315
    """
    position, value = middle(region)
    values = [entry + (entry >= value) for entry in grid.permutation]
    values.insert(position - 1, value)
    # The proofs begin their pattern with the minimum of the site's strip.
    named = (grid.minima_positions[site.cell[0] - 1], *site.anchors)
    return _violation(values, [each + (each >= position) for each in named], position)


def entries_in(permutation: Permutation, region: Region) -> list[int]:
    """Return the positions of the entries inside a region.

    >>> entries_in(Permutation("31524"), Region(3, 0, 5, 3))
    [4]
    """
    positions = range(region.left + 1, region.right)
    return [i for i in positions if region.low < permutation[i - 1] < region.high]


def emptied(grid: Grid, site: Instance) -> Violation:
    """Return the permutation without the entries under an inversion.

    >>> grid = Grid("31524")
    >>> print(emptied(grid, next(under_inversions(grid))).occurrence)
    μ formed by 2, 4, 3 at positions 1, 3, 4
    """
    gone = entries_in(grid.permutation, site.regions[0])
    values = [value for i, value in enumerate(grid.permutation, 1) if i not in gone]
    first, second = site.anchors
    return _violation(values, (first, second - len(gone)), None)
