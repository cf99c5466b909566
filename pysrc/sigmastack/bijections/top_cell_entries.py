"""The top-cell entries of a sortable permutation, deleted and put back (docs/beyond/minima.md).

A top-cell entry is one that went into the top active cell. They may stand at any positions
but position 1, so they are what the binomial coefficient of Open Problem 5.5 counts.

>>> positions, rest = delete_top_cell_entries("63812457")
>>> list(positions), str(rest)
([3, 8], '631245')
>>> print(insert_top_cell_entries(positions, rest))
63812457
"""

from sigmastack.bijections.domains import Source
from sigmastack.bijections.split import check_positions
from sigmastack.errors import DomainError
from sigmastack.objects.patterns import Letters
from sigmastack.objects.permutation import Permutation
from sigmastack.objects.rows import standardise
from sigmastack.objects.subset import Subset
from sigmastack.sorting.growth import children, sortable_grid


def top_cell_entries(permutation: Letters) -> Subset:
    """The positions of the top strip, and of each entry below the leftmost one of its own strip.

    >>> list(top_cell_entries("2413")), list(top_cell_entries("52413"))
    ([2, 4], [5])
    """
    grid = sortable_grid(permutation)
    values = {
        value
        for row, strip in enumerate(grid.strips, 1)
        for value in strip
        if row == 1 or value < strip[0]
    }
    return Subset(i for i, value in enumerate(grid.permutation, 1) if value in values)


def delete_top_cell_entries(permutation: Letters) -> tuple[Subset, Permutation]:
    """The positions of the top-cell entries, and the other entries, standardised.

    >>> delete_top_cell_entries("2413")
    (Subset([2, 4]), Permutation([2, 1]))
    """
    entries = Permutation.of(permutation)
    if not entries:
        raise DomainError("The permutation is empty, and this map needs an opening entry.")
    positions = top_cell_entries(entries)
    deleted = set(positions)
    kept = [value for i, value in enumerate(entries, 1) if i not in deleted]
    return positions, Permutation(standardise(kept))


def insert_top_cell_entries(positions: Source, permutation: Letters) -> Permutation:
    """Grow again a permutation with no top-cell entry, using the top active cell at `positions`.

    >>> print(insert_top_cell_entries([2, 4], "21"))
    2413
    """
    subset = Subset.of(positions)
    present, rest = delete_top_cell_entries(permutation)
    if present:
        raise DomainError(f"There is already a top-cell entry, at position {present[0]}.")
    check_positions(subset, len(rest))
    minima = sortable_grid(rest).minima
    grown, entries, inserted = Permutation([1]), iter(rest[1:]), set(subset)
    for position in range(2, len(rest) + len(subset) + 1):
        options = children(grown)
        if position in inserted:
            grown = options[0].permutation
            continue
        value = next(entries)
        row = None if value in minima else 1 + sum(minimum > value for minimum in minima)
        grown = next(c.permutation for c in options if (c.cell[0] if c.cell else None) == row)
    return grown
