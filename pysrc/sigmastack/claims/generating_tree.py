"""Section 4, second part: growing a sortable permutation by its last entry."""

from itertools import combinations

from sigmastack.claims.claim import Cases, Claim
from sigmastack.claims.definitions import active_rows, sorts
from sigmastack.claims.listings import extensions, permutations, sortable
from sigmastack.objects.patterns import MU, occurrences
from sigmastack.objects.permutation import Permutation
from sigmastack.objects.rows import standardise
from sigmastack.sorting.grid import Grid
from sigmastack.sorting.growth import insert_cons, insert_min


def closed_under_prefixes(n: int) -> Cases:
    """Removing the last entry of a sortable permutation leaves a sortable one."""
    for p in permutations(n):
        if sorts(p):
            prefix = Permutation(standardise(p[:-1]))
            yield sorts(prefix) or f"{p} is sortable, but its prefix {prefix} is not."
        else:
            yield None


def only_active_cells_grow(n: int) -> Cases:
    """The sortable extensions are one in each active cell, and the new minimum."""
    for p in sortable(n):
        grid = Grid(p)
        rows = [Grid(longer).word[-1] for longer in extensions(p) if sorts(longer)]
        expected = [*active_rows(grid), len(grid.minima) + 1]
        yield rows == expected or (
            f"The sortable extensions of {p} end in strips {rows}; its active cells and a new "
            f"minimum would give {expected}."
        )


def activity_test(n: int) -> Cases:
    """Conditions (i) and (ii) hold when no core entry below m_i has a smaller entry after it."""
    for p in sortable(n):
        grid = Grid(p)
        falling = [x for x, later in combinations(p, 2) if x in grid.core and later < x]
        passing = [i for i, m in enumerate(grid.minima, 1) if all(x > m for x in falling)]
        yield passing == active_rows(grid) or (
            f"In {p}, the strips {passing} pass the test, and {active_rows(grid)} are active."
        )


def where_new_patterns_peak(n: int) -> Cases:
    """With y in an active cell, the 3 of a new 2314 is in its strip, and of a μ in its cell."""
    for p in sortable(n - 1):
        active = active_rows(Grid(p))
        for longer in extensions(p):
            grid = Grid(longer)
            if (i := grid.word[-1]) in active:
                cell = grid.cells.get((i, len(grid.minima)), ())
                for pattern, home in (("2314", grid.strips[i - 1]), (MU, cell)):
                    for found in occurrences(pattern, longer):
                        yield found.values[1] in home or f"{longer} has {found}."


def min_or_cons(n: int) -> Cases:
    """In a nonempty active cell, min works if the last entry is lower down; otherwise cons does."""
    for p in sortable(n):
        grid = Grid(p)
        for i in active_rows(grid):
            if (i, len(grid.minima)) in grid.cells:
                last_is_lower = grid.word[-1] > i
                by_min, by_cons = insert_min(p, i), insert_cons(p, i)
                works, fails = (by_min, by_cons) if last_is_lower else (by_cons, by_min)
                yield (sorts(works) and not sorts(fails)) or (
                    f"From strip {i} of {p}, {works} should be sortable and {fails} should not."
                )


def min_in_an_empty_cell(n: int) -> Cases:
    """In an empty active cell, min always works."""
    for p in sortable(n):
        grid = Grid(p)
        for i in active_rows(grid):
            if (i, len(grid.minima)) not in grid.cells:
                grown = insert_min(p, i)
                yield sorts(grown) or f"min in strip {i} of {p} gives {grown}, which is unsortable."


def exactly_one_insertion(n: int) -> Cases:
    """In each active cell, exactly one of min and cons gives a sortable permutation."""
    for p in sortable(n):
        grid = Grid(p)
        for i in active_rows(grid):
            is_empty = (i, len(grid.minima)) not in grid.cells
            tries = [insert_min(p, i)] if is_empty else [insert_min(p, i), insert_cons(p, i)]
            working = sum(map(sorts, tries))
            yield working == 1 or f"In strip {i} of {p}, {working} of min and cons work."


CLAIMS = (
    Claim("prefixes", "Lemma", "Prefixes stay sortable", closed_under_prefixes, 7, 9, ("3.5",)),
    Claim("activity-test", "Lemma", "A test for active cells", activity_test, 7, 10),
    Claim(
        "observations",
        "Lemma",
        "Where a new 2314 or μ can lie",
        where_new_patterns_peak,
        7,
        10,
        ("activity-test",),
    ),
    Claim(
        "4.6",
        "Proposition",
        "Min or cons in a nonempty cell",
        min_or_cons,
        7,
        10,
        ("3.5", "4.2", "4.5", "observations"),
    ),
    Claim(
        "4.7",
        "Proposition",
        "Min in an empty cell",
        min_in_an_empty_cell,
        7,
        10,
        ("3.5", "observations"),
    ),
    Claim(
        "4.8",
        "Corollary",
        "One insertion for each active cell",
        exactly_one_insertion,
        7,
        10,
        ("4.6", "4.7"),
    ),
    Claim(
        "active-cells",
        "Proposition",
        "Active cells give all the children",
        only_active_cells_grow,
        7,
        9,
        ("3.1", "3.5", "4.1", "4.3", "4.5", "4.8"),
    ),
)
