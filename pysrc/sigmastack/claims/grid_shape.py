"""Section 4, first part: the shape of a sortable permutation's grid."""

from itertools import combinations, product

from sigmastack.claims.claim import Cases, Claim
from sigmastack.claims.definitions import contains
from sigmastack.claims.listings import sortable
from sigmastack.objects.rows import in_a_row
from sigmastack.sorting.grid import Grid


def nothing_north_east(n: int) -> Cases:
    """No nonempty cell lies strictly above and to the right of another."""
    for p in sortable(n):
        for (i, j), (u, v) in product(Grid(p).cells, repeat=2):
            if u < i and v > j:
                yield f"{p} is sortable, yet cells ({i}, {j}) and ({u}, {v}) both have entries."
        yield True


def sealed_entries(n: int) -> Cases:
    """Once an entry of strip i has been followed by one below m_i, nothing larger follows."""
    for p in sortable(n):
        grid = Grid(p)
        for minimum, strip in zip(grid.minima, grid.strips, strict=True):
            for x in strip:
                for low, later in combinations(p[p.index(x) + 1 :], 2):
                    if low < minimum and later > x:
                        yield f"In {p}, {x} is sealed by {low}, and yet {later} follows."
        yield True


def inversions_are_separated(n: int) -> Cases:
    """Between the two entries of an inversion in cell (i, j) lies an entry below m_i."""
    for p in sortable(n):
        grid = Grid(p)
        for (i, _), cell in grid.cells.items():
            for x, y in combinations(cell, 2):
                between = p[p.index(x) + 1 : p.index(y)]
                if x > y and not any(z < grid.minima[i - 1] for z in between):
                    yield f"In {p}, nothing between {x} and {y} is below {grid.minima[i - 1]}."
        yield True


def cells_are_colayered(n: int) -> Cases:
    """Every cell avoids 132 and 213."""
    for p in sortable(n):
        for cell, entries in Grid(p).cells.items():
            yield not contains(entries, "132", "213") or (
                f"Cell {cell} of {p} is {in_a_row(entries)}, which contains 132 or 213."
            )


def strips_are_colayered(n: int) -> Cases:
    """Every horizontal strip avoids 132 and 213."""
    for p in sortable(n):
        for i, entries in enumerate(Grid(p).strips, 1):
            yield not contains(entries, "132", "213") or (
                f"Strip {i} of {p} is {in_a_row(entries)}, which contains 132 or 213."
            )


def core_avoids_213(n: int) -> Cases:
    """Without its ltr-minima, a sortable permutation avoids 213."""
    for p in sortable(n):
        core = Grid(p).core
        yield not contains(core, "213") or f"The core of {p}, {in_a_row(core)}, contains 213."


CLAIMS = (
    Claim(
        "4.1", "Lemma", "Nothing north-east of a nonempty cell", nothing_north_east, 8, 11, ("3.3",)
    ),
    Claim(
        "sealing", "Lemma", "Nothing larger follows a sealed entry", sealed_entries, 7, 10, ("3.3",)
    ),
    Claim(
        "4.2",
        "Lemma",
        "A lower entry splits each inversion in a cell",
        inversions_are_separated,
        8,
        11,
        ("3.3",),
    ),
    Claim(
        "4.3", "Proposition", "Cells avoid 132 and 213", cells_are_colayered, 8, 10, ("3.3", "4.2")
    ),
    Claim(
        "4.4",
        "Proposition",
        "Strips avoid 132 and 213",
        strips_are_colayered,
        7,
        10,
        ("3.1", "4.3"),
    ),
    Claim(
        "4.5", "Proposition", "The core avoids 213", core_avoids_213, 8, 10, ("3.1", "3.3", "4.2")
    ),
)
