"""The series of docs/beyond/states.md, read literally. Each function gives a coefficient of x^n."""

from collections.abc import Iterable, Sequence
from functools import cache


def product(factors: Iterable[Sequence[int]], n: int) -> int:
    """The coefficient of x^n in a product of series, each given at least that far.

    >>> product([[1, 1, 1], [1, 2, 3]], 2)
    6
    """
    total = [1] + [0] * n
    for factor in factors:
        total = [sum(total[i] * factor[k - i] for i in range(k + 1)) for k in range(n + 1)]
    return total[n]


@cache
def series_231(letter: str, k: int, n: int) -> int:
    """F_k or H_k."""
    return (n == 0) + sum(
        series_231("H", j, i) * series_231("F", k - j + 1, n - 1 - i)
        for j in range(letter == "H", k + 1)
        for i in range(n)
    )


@cache
def series_213(letter: str, star: bool, t: int, n: int) -> int:
    """F_t or H_t, with a star or without."""
    if n == 0:
        return 1
    stays = series_213("F", True, t, n - 1) if star and letter == "F" else 0
    return stays + sum(
        series_213("F", star and b == 0, t - b + (letter == "H"), i)
        * series_213("H", star, b, n - 1 - i)
        for b in range(t + 1)
        for i in range(n)
    )


def f_312(t: int, c: int, n: int) -> int:
    """F(t, c)."""
    return g_312(t, c, n) + sum(
        m_312(t, s, i) * g_312(s, c, n - i) for i in range(1, n + 1) for s in range(1, t + i + 1)
    )


@cache
def g_312(t: int, c: int, n: int) -> int:
    """G(t, c)."""
    return f_312(t, c - 1, n - 1) if 0 < c <= n else int(c == n == 0)


@cache
def m_312(t: int, s: int, n: int) -> int:
    """M(t, s)."""
    return sum(g_312(t - b, s - b, n) for b in range(min(t + 1, s)))


def by_recurrence(sigma: str, longest: int) -> list[int]:
    """The counts from length 0, by the recurrence that the machine's moves give.

    >>> [by_recurrence(sigma, 6)[-1] for sigma in ("231", "213", "312")]
    [496, 273, 201]
    """
    if sigma == "213":
        return [1, *(series_213("F", True, 0, n) for n in range(longest))]
    lengths = range(longest + 1)
    return [series_231("F", 0, n) if sigma == "231" else f_312(0, 0, n) for n in lengths]
