"""Dyck paths and subsets in lexicographic order: listing, ranking and unranking.

Both are sequences of yes-or-no choices, with yes first. The share of the completions that start
with yes is a ratio of small numbers, so one running count replaces a table of counts.
"""

from collections.abc import Callable, Iterator, Sequence
from math import comb

from sigmastack.numbers import catalan
from sigmastack.objects.paths import DyckPath
from sigmastack.objects.subset import Subset

# From the number of completions, and of yeses and noes left: how many of them start with yes.
_Share = Callable[[int, int, int], int]


def _starting_up(total: int, ups: int, downs: int) -> int:
    height = downs - ups
    return total * ((height + 2) * ups) // ((height + 1) * (ups + downs))


def _starting_in(total: int, inside: int, outside: int) -> int:
    return total * inside // (inside + outside)


def _rank(choices: Sequence[bool], total: int, share: _Share) -> int:
    yeses = sum(choices)
    noes, rank = len(choices) - yeses, 0
    for choice in choices:
        first = share(total, yeses, noes)
        if choice:
            total, yeses = first, yeses - 1
        else:
            total, noes, rank = total - first, noes - 1, rank + first
    return rank


def _unrank(rank: int, yeses: int, noes: int, total: int, share: _Share) -> Iterator[bool]:
    while yeses or noes:
        first = share(total, yeses, noes)
        yield (choice := rank < first)
        if choice:
            total, yeses = first, yeses - 1
        else:
            total, noes, rank = total - first, noes - 1, rank - first


def rank_dyck(path: DyckPath) -> int:
    """Count the paths of the same length that come earlier, with U before D."""
    return _rank([step == "U" for step in path], catalan(len(path) // 2), _starting_up)


def unrank_dyck(n: int, rank: int) -> DyckPath:
    """Return the path of semilength n that has this rank."""
    choices = _unrank(rank, n, n, catalan(n), _starting_up)
    return DyckPath._unchecked("U" if up else "D" for up in choices)


def dyck_paths(n: int) -> Iterator[DyckPath]:
    """Yield the paths of semilength n in order of rank."""
    steps = ["U"] * n + ["D"] * n
    while True:
        yield DyckPath._unchecked(steps)
        # Turn the last U that starts above the axis into a D, and then rise as early as possible.
        ups = downs = 0
        while steps and (steps[-1] == "D" or downs - ups < 2):
            if steps.pop() == "U":
                ups += 1
            else:
                downs += 1
        if not steps:
            return
        steps[-1:] = "D" + "U" * (ups + 1) + "D" * (downs - 1)


def rank_subset(subset: Subset, n: int) -> int:
    """Count the subsets of 2..n of the same size that come earlier."""
    chosen = set(subset)
    choices = [position in chosen for position in range(2, n + 1)]
    return _rank(choices, comb(n - 1, len(subset)), _starting_in)


def unrank_subset(n: int, size: int, rank: int) -> Subset:
    """Return the subset of 2..n that has this size and rank."""
    choices = _unrank(rank, size, n - 1 - size, comb(n - 1, size), _starting_in)
    return Subset._unchecked(position for position, inside in enumerate(choices, 2) if inside)
