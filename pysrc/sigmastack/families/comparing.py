"""Jobs that list a family: to count its members by a statistic, or to compare it with another."""

from __future__ import annotations

from collections import Counter
from collections.abc import Callable, Hashable
from typing import TYPE_CHECKING, Any, NamedTuple

from sigmastack.errors import InputError
from sigmastack.families.family import Family
from sigmastack.jobs import Job, Progress, finish
from sigmastack.numbers import LONGEST_SEARCH, natural

if TYPE_CHECKING:
    from sigmastack.effort import Effort


_CANDIDATES_BETWEEN_REPORTS = 16


def listing_job[T](
    family: Family[T], n: int, visit: Callable[[T], object], effort: Effort | None = None
) -> Job[None]:
    """Call `visit` on each member of length n. With the family's `effort`, report the part done."""
    text, expected = f"Listing {family.name} at length {n}", effort and max(1, effort.visits[n])
    for tried, member in enumerate(family._search(n)):
        if member is not None:
            visit(member)
        if not tried % _CANDIDATES_BETWEEN_REPORTS:
            yield Progress(text, min(1, tried / expected) if expected else None)


def distribution_job[T, Value: Hashable](
    family: Family[T], measure: Callable[[T], Value], n: int, effort: Effort | None = None
) -> Job[Counter[Value]]:
    """Return how many members of length n have each value of a measure."""
    counts: Counter[Value] = Counter()

    def visit(member: T) -> None:
        counts[measure(member)] += 1

    yield from listing_job(family, n, visit, effort)
    return counts


class Excess(NamedTuple):
    """A family's size at one length, how many members another lacks, and the least of those."""

    size: int
    extra: int
    least: Any


def excess_job(
    family: Family[Any], other: Family[Any], n: int, effort: Effort | None = None
) -> Job[Excess]:
    """Look for each member of length n in another family of the same kind."""
    size = extra = 0
    least: Any = None

    def visit(member: Any) -> None:
        nonlocal size, extra, least
        size += 1
        if not other._has(member):
            extra += 1
            least = member if least is None else min(least, member)

    yield from listing_job(family, n, visit, effort)
    return Excess(size, extra, least)


def least_of(*excesses: Excess) -> Any:
    """The lexicographically least member that any of them found, or None."""
    return min((excess.least for excess in excesses if excess.extra), default=None)


def smallest_disagreement[T](first: Family[T], second: Family[T], n: int) -> T | None:
    """The shortest object in only one family, least among those; None if none is found up to n.

    >>> from sigmastack import permutations_avoiding, sorted_by
    >>> print(smallest_disagreement(permutations_avoiding("2314", "132"), sorted_by("132"), 6))
    2413
    """
    if first.kind is not second.kind:
        raise InputError(f"{first.name} and {second.name} hold different kinds of object.")
    for length in range(natural(n, limit=LONGEST_SEARCH) + 1):
        jobs = excess_job(first, second, length), excess_job(second, first, length)
        least: T | None = least_of(*map(finish, jobs))
        if least is not None:
            return least
    return None
