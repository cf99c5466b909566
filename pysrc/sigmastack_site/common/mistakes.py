"""The first wrong pop or wrong push of the 132-stack, and the 2314 or μ that causes it.

This is the proof of Theorem 3.4 in the chapter "Two forbidden patterns", as a program.
"""

from collections.abc import Collection
from itertools import chain
from typing import Literal, NamedTuple

from sigmastack.objects.patterns import MU, occurrences
from sigmastack.objects.permutation import Permutation
from sigmastack.occurrence import Occurrence
from sigmastack.sorting.grid import Grid
from sigmastack_site.common.first_stack import moments


class Mistake(NamedTuple):
    """After `time` moves of the first stack, `smaller` is bound to leave it before `larger`."""

    time: int
    kind: Literal["wrong pop", "wrong push"]
    smaller: int
    larger: int
    occurrence: Occurrence


def first_mistake(permutation: Permutation) -> Mistake | None:
    """Return the first mistake with its 2314 or μ, or None if the permutation is sortable.

    >>> print(first_mistake(Permutation("24135")).occurrence)
    2314 formed by 2, 4, 1, 5 at positions 1, 2, 3, 5
    """
    grid = Grid(permutation)
    minimum_of = {x: m for m, block in zip(grid.minima, grid.blocks, strict=True) for x in block}

    def occurrence(name: str, *values: int) -> Occurrence:
        return Occurrence(name, tuple(permutation.index(value) + 1 for value in values), values)

    for time, (step, stack, read, _) in enumerate(moments(permutation), 1):
        x = step.value
        if step.move == "transfer":
            if y := next((entry for entry in permutation[read:] if entry > x), 0):
                w, _, u = step.blocker
                return Mistake(time, "wrong pop", x, y, occurrence("2314", u, x, w, y))
        elif x in minimum_of and (y := stack[-2]) > x:
            return Mistake(time, "wrong push", x, y, occurrence("μ", minimum_of[x], y, x))
    return None


def preferred_occurrence(permutation: Permutation, preferred: Collection[int]) -> Occurrence | None:
    """Return the first 2314, or else μ, with the most entries at the preferred positions.

    >>> preferred_occurrence(Permutation("23415"), {3}).values
    (2, 4, 1, 5)
    """
    found = chain(occurrences("2314", permutation), occurrences(MU, permutation))
    return max(found, key=lambda each: sum(i in preferred for i in each.positions), default=None)
