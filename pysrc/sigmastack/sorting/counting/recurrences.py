"""Recurrences that count the 213-, 231- and 312-machines in polynomial time.

They are not in the preprint. The manual's page on counting sketches their derivations, in the same
letters, and says how far merging states confirms them.

Each unknown is a family of power series in x, held as lists of coefficients. One more length adds
one coefficient to every series and one series to every family, so no work is done twice.
"""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from itertools import count
from operator import mul

from sigmastack.sorting.counting.progress import Work

Series = list[int]


def count_213() -> Work:
    """Count the 213-sortable permutations of every length.

    >>> from sigmastack.sorting.counting.progress import up_to
    >>> list(up_to(7, count_213()))[-1]
    1307
    """
    yield 1
    f: list[Series] = []
    h: list[Series] = []
    f_star: list[Series] = []
    h_star: list[Series] = []
    for depth in count():
        for family in f, h, f_star, h_star:
            family.append([1])
        for t, order, fraction in _diagonal(depth):
            last = order - 1
            for shift, plain, starred in (0, f, f_star), (1, h, h_star):
                splits = [(f[t - b + shift], b) for b in range(t + 1)]
                plain[t].append(_products(((top, h[b]) for top, b in splits), last))
                splits[0] = f_star[t + shift], 0
                starred[t].append(_products(((top, h_star[b]) for top, b in splits), last))
            f_star[t][order] += f_star[t][last]  # the newcomer is a new maximum
            yield fraction
        yield f_star[0][depth]


def count_231() -> Work:
    """Count the 231-sortable permutations of every length.

    >>> from sigmastack.sorting.counting.progress import up_to
    >>> list(up_to(7, count_231()))[-1]
    2569
    """
    f: list[Series] = []
    h: list[Series] = []
    for depth in count():
        f.append([1])
        h.append([1])
        for k, order, fraction in _diagonal(depth):
            f[k].append(_products(((h[j], f[k - j + 1]) for j in range(k + 1)), order - 1))
            h[k].append(f[k][order] - f[k + 1][order - 1])
            yield fraction
        yield f[0][depth]


def count_312() -> Work:
    """Count the 312-sortable permutations of every length.

    >>> from sigmastack.sorting.counting.progress import up_to
    >>> list(up_to(7, count_312()))[-1]
    843
    """
    # The coefficient of x^order is f[order][c][t] in F(t, c) and m[order][t][s] in M(t, s).
    # With the summed index last, each sum over s is one call. G is F shifted, so it is not kept.
    f: list[list[list[int]]] = []
    m: list[list[list[int]]] = []
    for depth in count():
        f.append([[] for _ in range(depth + 1)])
        m.append([])
        f[0][0].append(1)
        for t, order, fraction in _diagonal(depth):
            row = [0, *(m[order][t - 1] if t else [0] * order)]
            for c, column in enumerate(f[order - 1]):
                row[c + 1] += column[t]
            m[order].append(row)
            f[order][0].append(sum(row))
            for c in range(order):
                later = (sum(map(mul, m[i][t], f[order - 1 - i][c])) for i in range(1, order - c))
                f[order][c + 1].append(f[order - 1][c][t] + sum(later))
            yield fraction
        yield f[depth][0][0]


def _diagonal(depth: int) -> Iterator[tuple[int, int, float]]:
    """Yield each index and positive order that add up to `depth`, with the part then done."""
    for order in range(1, depth + 1):
        yield depth - order, order, order / (depth + 1)


def _products(pairs: Iterable[tuple[Series, Series]], order: int) -> int:
    """Return the coefficient of x^order in a sum of products of two series."""
    return sum(sum(map(mul, left, right[order::-1])) for left, right in pairs)
