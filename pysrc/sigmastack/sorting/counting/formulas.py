"""The machines that a formula or a recurrence counts, so that no states need be visited."""

from collections.abc import Callable, Iterator
from functools import cache
from itertools import accumulate, count, islice
from typing import NamedTuple

from sigmastack.objects.patterns.model import Pattern
from sigmastack.sorting.counting.recurrences import RECURRENCE_231, RECURRENCE_312, count_213


class CountingFormula(NamedTuple):
    """One machine's counts from length 0, without end.

    The method is "formula" for one from the literature, and "recurrence" for one of ours.
    """

    counts: Callable[[], Iterator[int]]
    method: str


def _count_12() -> Iterator[int]:
    """The Catalan numbers, since Sort(12) = Av(213)."""
    term = 1
    for n in count():
        yield term
        term = term * (4 * n + 2) // (n + 2)


def _count_21() -> Iterator[int]:
    """2(3n)! / ((n + 1)! (2n + 1)!), conjectured by West and proved by Zeilberger."""
    yield 1
    term = 1
    for n in count(1):
        yield term
        term = term * 3 * (3 * n + 1) * (3 * n + 2) // (2 * (n + 2) * (2 * n + 3))


def _count_123() -> Iterator[int]:
    """The partial sums of the partial sums of the Catalan numbers, less their index (A294790)."""
    yield 1
    for index, total in enumerate(accumulate(accumulate(_count_12()))):
        yield total - index


def _count_132() -> Iterator[int]:
    """The binomial transform of the Catalan numbers (Corollary 4.10), by its linear recurrence."""
    yield 1
    term, following = 1, 2
    for n in count(1):
        yield term
        term, following = following, ((6 * n + 4) * following - 5 * n * term) // (n + 2)


def _count_321() -> Iterator[int]:
    """2^(n − 1), since Sort(321) = Av(123, 132) (Theorem 1.1)."""
    yield 1
    for exponent in count():
        yield 1 << exponent


FORMULAS: dict[tuple[Pattern, ...], CountingFormula] = {
    (Pattern((1, 2)),): CountingFormula(_count_12, "formula"),
    (Pattern((2, 1)),): CountingFormula(_count_21, "formula"),
    (Pattern((1, 2, 3)),): CountingFormula(_count_123, "formula"),
    (Pattern((1, 3, 2)),): CountingFormula(_count_132, "formula"),
    (Pattern((2, 1, 3)),): CountingFormula(count_213, "recurrence"),
    (Pattern((2, 3, 1)),): CountingFormula(RECURRENCE_231.terms, "recurrence"),
    (Pattern((3, 1, 2)),): CountingFormula(RECURRENCE_312.terms, "recurrence"),
    (Pattern((3, 2, 1)),): CountingFormula(_count_321, "formula"),
}


@cache
def _found(sigma: str) -> tuple[list[int], Iterator[int]]:
    return [], FORMULAS[Pattern(tuple(map(int, sigma))),].counts()


def terms(sigma: str, longest: int) -> list[int]:
    """The counts from length 0 for a pattern that has a formula. Each is computed only once.

    >>> terms("231", 7)
    [1, 1, 2, 6, 23, 102, 496, 2569]
    """
    known, rest = _found(sigma)
    try:
        known += islice(rest, max(0, longest + 1 - len(known)))
    except KeyboardInterrupt:
        _found.cache_clear()  # An interrupted generator gives no more terms.
        raise
    return known[: longest + 1]
