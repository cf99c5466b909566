"""Exactly uniform Dyck paths and subsets in linear expected time, using only small integers."""

from __future__ import annotations

from bisect import bisect_left
from itertools import accumulate, compress
from typing import TYPE_CHECKING

from sigmastack.numbers import summand_ratio
from sigmastack.objects.paths import RISE, DyckPath
from sigmastack.objects.subset import Subset

if TYPE_CHECKING:
    from random import Random


def random_dyck(n: int, chance: Random) -> DyckPath:
    """Draw a path of semilength n by the cycle lemma.

    Of the 2n + 1 rotations of n Us and n + 1 Ds, exactly one is a Dyck path followed by a D.
    """
    steps = ["U"] * n + ["D"] * (n + 1)
    chance.shuffle(steps)
    heights = list(accumulate(map(RISE.__getitem__, steps)))
    lowest = heights.index(min(heights))
    return DyckPath._unchecked(steps[lowest + 1 :] + steps[:lowest])


def random_subset(n: int, size: int, chance: Random) -> Subset:
    """Draw a subset of 2..n that has this size."""
    inside = [True] * size + [False] * (n - 1 - size)
    chance.shuffle(inside)
    return Subset._unchecked(compress(range(2, n + 1), inside))


def propose_semilength(n: int, chance: Random) -> int | None:
    """Return each k with probability proportional to C(n − 1, k) c_k, or else None.

    These summands rise and then fall. A uniform k is kept with probability its summand over the
    largest, which is a product of neighbouring ratios: one coin is tossed for each.
    """

    def falls(k: int) -> bool:
        above, below = summand_ratio(n, k)
        return above < below

    peak = bisect_left(range(n), True, key=falls)
    proposal = chance.randrange(n)
    for k in range(proposal, peak) if proposal < peak else reversed(range(peak, proposal)):
        smaller, larger = sorted(summand_ratio(n, k))
        if chance.randrange(larger) >= smaller:
            return None
    return proposal


def random_pair(n: int, chance: Random) -> tuple[DyckPath, Subset]:
    """Draw the path and the subset of a sortable permutation of length n, which is at least 1."""
    semilength = None
    while semilength is None:
        semilength = propose_semilength(n, chance)
    return random_dyck(semilength, chance), random_subset(n, n - 1 - semilength, chance)
