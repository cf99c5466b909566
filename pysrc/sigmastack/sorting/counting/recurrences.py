"""The counts of the 213-, 231- and 312-machines, by the formulas proved in docs/beyond/series.md.

They are ours, and are not in the preprint.
"""

from collections import deque
from collections.abc import Iterator, Sequence
from itertools import count
from math import comb
from operator import mul
from typing import NamedTuple

# A polynomial is the list of its coefficients, from the constant term up.
Polynomial = Sequence[int]


def value_at[Number: (int, float)](polynomial: Sequence[Number], x: Number) -> Number:
    """Evaluate a polynomial.

    >>> value_at([1, 0, 2], 3)
    19
    """
    total = 0 * x
    for coefficient in reversed(polynomial):
        total = total * x + coefficient
    return total


class ProvedRecurrence(NamedTuple):
    """The rule Σ weights[i](n) · a(n − i) = 0, which holds for every n after the first terms."""

    first_terms: tuple[int, ...]
    weights: tuple[Polynomial, ...]

    def terms(self) -> Iterator[int]:
        """Every term, from n = 0.

        >>> from itertools import islice
        >>> list(islice(RECURRENCE_312.terms(), 8))
        [1, 1, 2, 5, 15, 52, 201, 843]
        """
        yield from self.first_terms
        latest = deque(self.first_terms, maxlen=len(self.weights) - 1)
        for n in count(len(self.first_terms)):
            leading, *others = (value_at(weight, n) for weight in self.weights)
            latest.append(-sum(map(mul, others, reversed(latest), strict=False)) // leading)
            yield latest[-1]


# tests/derivations/derive_recurrences.py proves both rules from the algebraic equations.
RECURRENCE_231 = ProvedRecurrence(
    (1, 1, 2, 6, 23, 102, 496, 2569, 13934, 78295, 452439, 2674769),
    (
        (0, -18, -99, -162, -81),
        (0, -2112, 10794, -15708, 6306),
        (-852120, 2354562, -2357739, 1011198, -156021),
        (84091680, -134893668, 80143916, -20878332, 2009524),
        (-2504753280, 2860320194, -1217671353, 228933646, -16031007),
        (35600907840, -31672746344, 10533826678, -1551902236, 85437182),
        (-284289534120, 207637174218, -56769808291, 6885509142, -312555149),
        (1360565295600, -844260574452, 196259536024, -20254979028, 782992256),
        (-3958684361280, 2136000822648, -432000625956, 38810661132, -1306716624),
        (6936335097840, -3304850939808, 590476135836, -46884781752, 1395788364),
        (-7505788046400, 3182303334060, -506093213490, 35778634740, -948657630),
        (4949899718400, -1890147530880, 270628162560, -17219018880, 410780160),
        (-1549774356480, 545946992640, -72077967360, 4226826240, -92897280),
    ),
)
RECURRENCE_312 = ProvedRecurrence(
    (1, 1, 2, 5, 15),
    ((-15, -11, -2), (9, 35, 20), (21, 19, -44), (15, -77, 34), (15, 15, -6), (-45, 19, -2)),
)


def count_213() -> Iterator[int]:
    """The terms of 1 + t − t² + (x − t²)c, where x = t(1 − t)² and c = (t − t²)/(1 − x) + c².

    >>> from itertools import islice
    >>> list(islice(count_213(), 8))
    [1, 1, 2, 5, 16, 62, 273, 1307]
    """
    yield 1
    c, factor = [0], [0]
    y = 0  # the latest coefficient of (t − t²)/(1 − x)
    for n in count(1):
        t, t_squared = _power_of_t(1, n), _power_of_t(2, n)
        y += t - t_squared
        # In c², each product but the middle one comes twice.
        twice = sum(map(mul, c[1 : (n + 1) // 2], reversed(c), strict=False))
        c.append(y + 2 * twice + (0 if n % 2 else c[n // 2] ** 2))
        factor.append((n == 1) - t_squared)
        yield t - t_squared + sum(map(mul, factor, reversed(c), strict=False))


def _power_of_t(k: int, n: int) -> int:
    """The coefficient of x^n in t^k, by Lagrange inversion."""
    return k * comb(3 * n - k - 1, n - k) // n if n >= k else 0
