"""The counting sequences of the paper, all in exact integers."""

import operator
from collections.abc import Iterable, Iterator
from itertools import pairwise
from math import comb
from typing import Any

from sigmastack.errors import InputError, LimitError

#: The limit on a size, unless a call has its own.
LARGEST_SIZE = 1_000_000
#: The limit on a length up to which objects are searched for.
LONGEST_SEARCH = 10_000
# For the calls whose time is cubic in their size.
_LONGEST_TABLE = 50_000


def natural(number: int, what: str = "The length", limit: int | None = LARGEST_SIZE) -> int:
    """Return a whole number from 0 to `limit`, or say that `what` is not one.

    >>> natural(-1)
    Traceback (most recent call last):
    sigmastack.errors.InputError: The length cannot be negative.
    """
    try:
        number = operator.index(number)
    except TypeError:
        raise InputError(f"{what} must be a whole number, not a {type(number).__name__}.") from None
    if number < 0:
        raise InputError(f"{what} cannot be negative.")
    if limit is not None and number > limit:
        raise LimitError(f"{what} may be at most {limit:,}.")
    return number


def _terms(source: Any) -> list[Any]:
    from sigmastack.terms.term_reader import read_terms  # Imported on use, to shorten start-up.

    terms = read_terms(source, 0, whole=False)
    natural(len(terms.values), "The number of terms", _LONGEST_TABLE)
    terms.warn(depth=2)
    return list(terms.values)


def catalan(n: int) -> int:
    """The number of Dyck paths of semilength n.

    >>> [catalan(n) for n in range(7)]
    [1, 1, 2, 5, 14, 42, 132]
    """
    n = natural(n, "n")
    return comb(2 * n, n) // (n + 1)


def narayana(n: int, k: int) -> int:
    """The number of Dyck paths of semilength n with k peaks.

    >>> [narayana(4, k) for k in range(6)], narayana(0, 0)
    ([0, 1, 6, 6, 1, 0], 1)
    """
    n, k = natural(n, "n"), natural(k, "k", None)
    return comb(n, k) * comb(n, k - 1) // n if n and k else int(n == k)


def motzkin(n: int) -> int:
    """The number of unlabelled Motzkin paths of length n.

    >>> [motzkin(n) for n in range(8)]
    [1, 1, 2, 4, 9, 21, 51, 127]
    """
    before = current = 1
    for m in range(2, natural(n, "n") + 1):
        before, current = current, ((2 * m + 1) * current + (3 * m - 3) * before) // (m + 2)
    return current


def binomial_transform(terms: Iterable[int]) -> list[int]:
    """The sequence whose n-th term is the sum of C(n, k) times the k-th of `terms`.

    >>> binomial_transform(map(catalan, range(7)))
    [1, 2, 5, 15, 51, 188, 731]
    """
    row, transformed = _terms(terms), []
    while row:
        transformed.append(row[0])
        row = [left + right for left, right in pairwise(row)]
    return transformed


def summand_ratio(n: int, k: int) -> tuple[int, int]:
    """The numerator and denominator of summand k + 1 over summand k in `sortable_summands(n)`.

    >>> summand_ratio(4, 1)
    (12, 6)
    """
    return (n - 1 - k) * (4 * k + 2), (k + 1) * (k + 2)


def sortable_summands(n: int) -> Iterator[int]:
    """Yield C(n − 1, k) times the k-th Catalan number, for k from 0 to n − 1.

    >>> list(sortable_summands(4))
    [1, 3, 6, 5]
    """
    term = 1
    for k in range(n):
        yield term
        above, below = summand_ratio(n, k)
        term = term * above // below


def sortable_count(n: int) -> int:
    """The number of 132-sortable permutations of length n, by the paper's formula.

    >>> [sortable_count(n) for n in range(8)]
    [1, 1, 2, 5, 15, 51, 188, 731]
    """
    n = natural(n)
    return sum(sortable_summands(n)) if n else 1


def sortable_by_minima(n: int, k: int) -> int:
    """Entry (n, k) of the triangle that splits `sortable_count(n)` by left-to-right minima.

    >>> [sortable_by_minima(5, k) for k in range(1, 6)]
    [1, 15, 24, 10, 1]
    """
    n, k = natural(n, limit=_LONGEST_TABLE), natural(k, "The number of minima", None)
    if not n or not k:
        return int(n == k)
    return sum(comb(n - 1, j) * narayana(j, k - 1) for j in range(k - 1, n))


def continued_fraction(levels: Iterable[int], terms: int, depth: int | None = None) -> list[int]:
    """Expand 1 / (1 − a₀x − x² / (1 − a₁x − x² / …)) to `terms` coefficients.

    `levels` is a₀, a₁, …, and its last entry repeats for ever. With `depth`, the fraction is cut
    off after that many levels.

    >>> continued_fraction([2, 3], 7)
    [1, 2, 5, 15, 51, 188, 731]
    >>> continued_fraction([2, 3], 7, depth=2)
    [1, 2, 5, 15, 50, 175, 625]
    """
    weights = [natural(level, "A level's weight", None) for level in _terms(levels)]
    terms = natural(terms, "The number of terms", _LONGEST_TABLE)
    if not weights or depth == 0:
        raise InputError("A continued fraction needs at least one level.")
    reach = terms // 2 + 1  # no deeper level affects these terms
    depth = reach if depth is None else min(reach, natural(depth, "The depth", None))
    weights = (weights + weights[-1:] * depth)[:depth]
    # By Flajolet's correspondence, the coefficients count Motzkin paths that stay below `depth`.
    by_height = [1] + [0] * (depth - 1)
    series = []
    for _ in range(terms):
        series.append(by_height[0])
        padded = [0, *by_height, 0]
        by_height = [padded[h] + a * padded[h + 1] + padded[h + 2] for h, a in enumerate(weights)]
    return series
