"""An estimate of the cost of listing a family."""

from collections.abc import Iterator
from itertools import count, islice
from typing import Any

from sigmastack.effort import Effort, extrapolated
from sigmastack.families.family import Family
from sigmastack.objects.paths import DyckPath, MotzkinPath
from sigmastack.objects.permutation import Permutation
from sigmastack.objects.word import RGF

_LONGEST = 20
_COST_OF_ENTRY = {Permutation: 2.5, RGF: 0.6, DyckPath: 0.6, MotzkinPath: 1.3}
_COST_OF_PROBE = 3_000


def listing_effort(family: Family[Any], searches: int = 1) -> Effort:
    """Return the effort up to length 20. A candidate permutation meets `searches` patterns.

    >>> from sigmastack import permutations_avoiding
    >>> [listing_effort(permutations_avoiding(p)).browser_limit for p in ("321", "54321")]
    [11, 9]
    """
    weight = _COST_OF_ENTRY[family.kind] * (max(1, searches) if family.kind is Permutation else 1)
    candidates = tuple(islice(extrapolated(_cheap_sizes(family, weight)), _LONGEST + 1))
    return Effort(candidates, tuple(weight * n * tried for n, tried in enumerate(candidates)))


def _cheap_sizes(family: Family[Any], weight: float) -> Iterator[int]:
    for n in count():
        yield (size := sum(1 for _ in family._search(n)))
        if n >= 5 and weight * (n + 1) * size >= _COST_OF_PROBE:
            return
