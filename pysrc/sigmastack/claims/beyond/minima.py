"""Open Problem 5.5, by the generating tree of the permutations and its top-cell entries."""

from collections.abc import Iterator
from itertools import combinations, islice
from math import comb

from sigmastack.bijections.top_cell_entries import (
    delete_top_cell_entries,
    insert_top_cell_entries,
    top_cell_entries,
)
from sigmastack.claims.claim import Cases, Claim
from sigmastack.claims.comparisons import has_distribution, has_size, is_bijection
from sigmastack.claims.definitions import active_rows, is_increasing, sorts
from sigmastack.claims.listings import extensions, sortable
from sigmastack.numbers import narayana
from sigmastack.objects.permutation import Permutation
from sigmastack.objects.subset import Subset
from sigmastack.sorting.grid import Grid
from sigmastack.sorting.growth import children
from sigmastack.sorting.succession import child_labels, child_shapes, label, levels, shape


def _minima(permutation: Permutation) -> int:
    return len(Grid(permutation).minima)


def _without_top_cell_entries(n: int) -> Iterator[Permutation]:
    return (p for p in sortable(n) if not top_cell_entries(p))


def top_cell(n: int) -> Cases:
    """An inversion needs a visit to a lower strip, and the lowest one fixes the active cells."""
    for p in sortable(n):
        grid, t = Grid(p), 1
        for i, (minimum, strip) in enumerate(zip(grid.minima, grid.strips, strict=True), 1):
            for entry in strip:
                least = min(p[p.index(entry) :])
                if minimum < least < entry:
                    yield f"In {p}, {entry} has a smaller entry after it, but none lower."
                t = i if least < minimum else t
        yield list(active_rows(grid)) == list(range(t, len(grid.minima) + 1)) or (
            f"The active cells of {p} do not start at strip {t}."
        )


def succession_rule(n: int) -> Cases:
    """A label alone gives the labels of the children that the machine sorts, and so the count."""
    for p in sortable(n - 1):
        real = [longer for longer in extensions(p) if sorts(longer)]
        if real != [child.permutation for child in children(p)]:
            yield f"The tree does not give {p} the children that the machine sorts."
        found, expected = tuple(map(label, real)), child_labels(label(p))
        yield found == expected or (
            f"The children of {p} have the labels {', '.join(found)}, "
            f"and the rule gives {', '.join(expected)}."
        )
    by_rule = next(islice(levels(), n, None)).total()
    yield from has_size(f"level {n} of the tree", sortable(n), by_rule)


def top_cell_entries_in_grid(n: int) -> Cases:
    """By the grid, only child 0 adds a top-cell entry, and every child keeps the earlier ones."""
    for p in sortable(n):
        grid = Grid(p)
        if (not top_cell_entries(p)) != (p[0] == n and all(map(is_increasing, grid.strips))):
            yield f"The test for top-cell entries is wrong about {p}."
        for i, child in enumerate(filter(sorts, extensions(p))):
            expected = [*top_cell_entries(p), n + 1] if i == 0 else list(top_cell_entries(p))
            yield list(top_cell_entries(child)) == expected or (
                f"The top-cell entries of {child} are at {expected}, and the grid disagrees."
            )


def top_cell_entries_are_free(n: int) -> Cases:
    """Deleting the top-cell entries is a bijection onto the pairs, which growing again undoes."""
    pairs = (
        (Subset(positions), rest)
        for length in range(1, n + 1)
        for rest in _without_top_cell_entries(length)
        for positions in combinations(range(2, n + 1), n - length)
    )
    yield from is_bijection("Deleting", delete_top_cell_entries, sortable(n), pairs, "the pairs")
    for p in sortable(n):
        positions, rest = delete_top_cell_entries(p)
        is_kept = _minima(rest) == _minima(p) and insert_top_cell_entries(positions, rest) == p
        yield None if is_kept else f"{p} does not come back from {positions} and {rest}."


def shapes(n: int) -> Cases:
    """A shape alone gives the shapes of all the children but child 0."""
    for p in sortable(n):
        found = [shape(label(child)) for child in filter(sorts, extensions(p))][1:]
        yield found == child_shapes(shape(label(p))) or (
            f"The children of {p} have the shapes {found}."
        )


def narayana_is_left(n: int) -> Cases:
    """With no top-cell entry, n(j, k) sortable permutations have length j + 1 and k + 1 minima."""
    expected = {k + 1: narayana(n - 1, k) for k in range(n)}
    description = "permutations with no top-cell entry and {k} minima"
    yield from has_distribution(description, _without_top_cell_entries(n), _minima, expected)


def direct_count(n: int) -> Cases:
    """C(n−1, j) n(j, k) sortable permutations have n − 1 − j top-cell entries and k + 1 minima."""
    for j in range(n):
        members = (p for p in sortable(n) if len(top_cell_entries(p)) == n - 1 - j)
        expected = {k + 1: comb(n - 1, j) * narayana(j, k) for k in range(j + 1)}
        description = f"permutations with {n - 1 - j} top-cell entries and {{k}} minima"
        yield from has_distribution(description, members, _minima, expected)


CLAIMS = (
    Claim("top-cell", "Lemma", "The top active cell", top_cell, 7, 10, ("4.2",)),
    Claim("succession", "Theorem", "The succession rule", succession_rule, 7, 10, ("top-cell",)),
    Claim(
        "bystanders-in-grid",
        "Lemma",
        "Top-cell entries in the grid",
        top_cell_entries_in_grid,
        6,
        9,
        ("top-cell",),
    ),
    Claim(
        "bystanders-free",
        "Proposition",
        "Top-cell entries can stand anywhere",
        top_cell_entries_are_free,
        6,
        9,
        ("succession", "bystanders-in-grid"),
    ),
    Claim("shapes", "Lemma", "The rule for shapes", shapes, 6, 9, ("succession",)),
    Claim(
        "narayana-equation",
        "Proposition",
        "Narayana counts what is left",
        narayana_is_left,
        7,
        10,
        ("shapes",),
    ),
    Claim(
        "direct-count",
        "Theorem",
        "Open Problem 5.5, directly",
        direct_count,
        6,
        9,
        ("bystanders-free", "narayana-equation"),
    ),
)
