"""The algebraic equations of the 231-, 213- and 312-machines, and their growth rates.

tests/derivations derives them in exact algebra, following docs/beyond/series.md.
"""

from collections.abc import Sequence
from itertools import pairwise

from sigmastack.sorting.counting.recurrences import Polynomial, value_at

#: The coefficients of 1, A, A², … as polynomials in x, where A is the series of the counts.
EQUATIONS: dict[str, tuple[Polynomial, ...]] = {
    "231": ((2, -27), (-3, 48), (1, -23, -12), (0, 3, -1, 16), (0, 0, 3, -8), (0, 0, 0, 1)),
    "312": (
        (-1, 27, -272, 1249, -2082, 1419, -335, -4),
        (1, -28, 298, -1512, 2819, -1952, 226, 148, 1),
        (0, 0, 0, 16, 272, -1008, 1136, -400, -16),
        (0, 0, 0, 0, 0, 0, 64, -128, 64),
    ),
    "213": (
        (0, 16, 27, -18, -1, 0, 1),
        (0, -66, -35, 135, -30, -1, -3),
        (-1, 102, -60, -172, 141, -13, 3),
        (4, -73, 114, 11, -93, 38, -1),
        (-6, 27, -46, 38, -16, 3),
        (4, -9, 3, 5, -3),
        (-1, 3, -3, 1),
    ),
}

#: Each has one root between 0 and 1/3. For 231 and 312 that root is the radius of convergence.
#: For 213 it is the value of t there, where x = t(1 − t)².
SINGULAR: dict[str, Polynomial] = {
    "231": (-27, 374, -1755, 3456),
    "312": (1, -8, 5, 1),
    "213": (1, -5, 6, -1),
}


def real_roots(polynomial: Sequence[float], low: float, high: float) -> list[float]:
    """Where a polynomial changes sign between two numbers, in increasing order.

    >>> [round(root, 9) for root in real_roots([6, -5, 1], 0, 4)]
    [2.0, 3.0]
    """
    if len(polynomial) < 2:
        return []
    # Between two turning points there is at most one root.
    turns = real_roots([i * c for i, c in enumerate(polynomial)][1:], low, high)
    roots = []
    for left, right in pairwise([low, *turns, high]):
        rises = value_at(polynomial, right) > 0
        if (value_at(polynomial, left) > 0) != rises:
            for _ in range(44):
                middle = (left + right) / 2
                is_past = (value_at(polynomial, middle) > 0) == rises
                left, right = (left, middle) if is_past else (middle, right)
            roots.append(left)
    return roots


def growth_rate(sigma: str) -> float:
    """The limit of the n-th root of the n-th count.

    >>> [round(growth_rate(sigma), 6) for sigma in EQUATIONS]
    [7.412447, 7.295897, 6.780167]
    """
    (root,) = real_roots(SINGULAR[sigma], 0, 1 / 3)
    return 1 / (root * (1 - root) ** 2 if sigma == "213" else root)
