"""Well-known counting sequences, each computed from its formula, and matching terms to them."""

from collections.abc import Callable, Sequence
from decimal import Decimal
from functools import cache
from math import comb, factorial
from typing import NamedTuple
from urllib.parse import urlencode

from sigmastack.numbers import catalan, motzkin, narayana, sortable_count

_LEAST_COMPARED = 6
_SHIFTS = sorted(range(-3, 4), key=abs)
_TERMS_SEARCHED = 12
_LAST_COMPARED = 100


def _fibonacci(n: int) -> int:
    return sum(comb(n - 1 - k, k) for k in range(n))


def _large_schroeder(n: int) -> int:
    return sum(comb(n + k, 2 * k) * catalan(k) for k in range(n + 1))


@cache
def _bell(n: int) -> int:
    return sum(comb(n - 1, k) * _bell(k) for k in range(n)) if n else 1


def _baxter(n: int) -> int:
    total = sum(comb(n + 1, k) * comb(n + 1, k + 1) * comb(n + 1, k + 2) for k in range(n))
    return total // ((n + 1) * comb(n + 1, 2)) if n else 1


def _avoiding_1234(n: int) -> int:
    total = sum(comb(2 * k, k) * comb(n + 1, k + 1) * comb(n + 2, k + 1) for k in range(n + 1))
    return total // ((n + 1) ** 2 * (n + 2))


def _involutions(n: int) -> int:
    return sum(comb(n, 2 * k) * factorial(2 * k) // (factorial(k) << k) for k in range(n // 2 + 1))


@cache
def _fine(n: int) -> int:
    return (catalan(n - 1) - _fine(n - 1)) // 2 if n > 1 else n


#: By number in the OEIS: a name, and the term a(n) for n from 0.
USUAL: dict[str, tuple[str, Callable[[int], int]]] = {
    "A000108": ("the Catalan numbers", catalan),
    "A007317": ("the binomial transform of the Catalan numbers", sortable_count),
    "A006318": ("the large Schröder numbers", _large_schroeder),
    "A001003": (
        "the little Schröder numbers",
        lambda n: sum(narayana(n, k) << k - 1 for k in range(1, n + 1)) or 1,
    ),
    "A001006": ("the Motzkin numbers", motzkin),
    "A002026": ("the differences of the Motzkin numbers", lambda n: motzkin(n + 1) - motzkin(n)),
    "A000957": ("the Fine numbers", _fine),
    "A000045": ("the Fibonacci numbers", _fibonacci),
    "A001519": ("every other Fibonacci number", lambda n: _fibonacci(2 * n - 1) if n else 1),
    "A000129": ("the Pell numbers", lambda n: sum(comb(n, 2 * k + 1) << k for k in range(n))),
    "A000079": ("the powers of 2", lambda n: 2**n),
    "A000244": ("the powers of 3", lambda n: 3**n),
    "A000325": ("the numbers 2ⁿ − n", lambda n: 2**n - n),
    "A000027": ("the positive integers", lambda n: n),
    "A000124": ("the triangular numbers plus 1", lambda n: comb(n + 1, 2) + 1),
    "A000984": ("the central binomial coefficients", lambda n: comb(2 * n, n)),
    "A001405": ("the middle binomial coefficients", lambda n: comb(n, n // 2)),
    "A001764": ("the numbers of ternary trees", lambda n: comb(3 * n, n) // (2 * n + 1)),
    "A000139": (
        "West’s two-stack numbers",
        lambda n: 2 * comb(3 * n, n) // ((n + 1) * (2 * n + 1)),
    ),
    "A001181": ("the Baxter numbers", _baxter),
    "A005802": ("the sizes of Av(1234)", _avoiding_1234),
    "A000085": ("the numbers of involutions", _involutions),
    "A000110": ("the Bell numbers", _bell),
    "A000142": ("the factorials", factorial),
}


class Match(NamedTuple):
    """Term n is a(n + `shift`) of a usual sequence, for each n that was `compared`."""

    name: str
    oeis: str
    shift: int
    compared: range

    def __str__(self) -> str:
        index = f"n {'+' if self.shift > 0 else '−'} {abs(self.shift)}"
        return f"{self.name} ({self.oeis}{f', at {index}' if self.shift else ''})"


def usual_matches(terms: Sequence[int], start: int = 0) -> list[Match]:
    """The usual sequences that terms from n = 0 agree with, between `start` and n = 100.

    Term 0 is ignored, as conventions differ.

    >>> print(*usual_matches([1, 1, 2, 6, 22, 90, 394]))
    the large Schröder numbers (A006318, at n − 1)
    """
    found = []
    for oeis, (name, term) in USUAL.items():
        for shift in _SHIFTS:
            lengths = range(max(1, start, -shift), min(len(terms), _LAST_COMPARED + 1))
            if len(lengths) >= _LEAST_COMPARED and all(
                terms[n] == term(n + shift) for n in lengths
            ):
                found.append(Match(name, oeis, shift, lengths))
                break
    return found


def oeis_search(terms: Sequence[int], start: int = 0) -> str:
    """The address of a search for terms from n = 0, leaving out term 0 and any before `start`.

    >>> oeis_search([1, 1, 2, 5])
    'https://oeis.org/search?q=1,2,5'
    """
    query = ",".join(str(Decimal(term)) for term in terms[max(1, start) :][:_TERMS_SEARCHED])
    return f"https://oeis.org/search?{urlencode({'q': query}, safe=',')}"
