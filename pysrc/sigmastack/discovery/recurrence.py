"""Guessing a linear recurrence with polynomial coefficients, as gfun and ore_algebra do.

A recurrence is a linear relation among the sequences nⁱ a(n − j). Arithmetic modulo a prime finds
the smallest shape that has one, whole numbers solve for it, and it must give back every term.
"""

from collections.abc import Iterator, Sequence
from fractions import Fraction
from typing import Any

from sigmastack.discovery.polynomials import Polynomial, roots, trimmed, without_repeated_roots
from sigmastack.discovery.relations import (
    PRIME,
    leading_zeros,
    number_of_terms,
    relations_job,
    search_sizes,
    spare_terms,
    why_nothing_fits,
)
from sigmastack.discovery.writing import as_latex, product_text, sum_text, typeset_guess
from sigmastack.errors import InputError
from sigmastack.jobs import Job, Progress, finish
from sigmastack.sorting.counting.recurrences import value_at
from sigmastack.terms.term_reader import read_terms

HIGHEST_ORDER = 12


class Recurrence:
    """A guess: p₀(n) a(n) + p₁(n) a(n − 1) + … = 0 for every n after the `initial` terms.

    `coefficients[j][i]` is the coefficient of nⁱ in pⱼ. `spare` is the number of nonzero terms that
    played no part in finding the recurrence, and that it then predicted.

    >>> from sigmastack import guess_recurrence
    >>> rule = guess_recurrence([1, 1, 2, 6, 24, 120, 720, 5040, 40320, 362880])
    >>> print(rule)
    a(n) = n a(n − 1) for n ≥ 1
    >>> rule.coefficients, rule.initial, rule.spare
    (((1,), (0, -1)), (1,), 6)
    """

    def __init__(
        self, coefficients: Sequence[Polynomial], initial: Sequence[int], spare: int
    ) -> None:
        self.coefficients = tuple(map(tuple, coefficients))
        self.initial = tuple(initial)
        self.spare = spare

    def terms(self, count: int) -> list[Any]:
        """The terms from n = 0. They are exact: any that is not whole is a `Fraction`.

        >>> from sigmastack import guess_recurrence
        >>> guess_recurrence({n: n * 2**n for n in range(1, 12)}).terms(14)[-2:]
        [49152, 106496]
        """
        count, terms = number_of_terms(count), list[Any](self.initial)
        for n in range(len(terms), count):
            leading, *others = (value_at(each, n) for each in self.coefficients)
            total = -sum(factor * terms[n - j] for j, factor in enumerate(others, 1))
            whole, remainder = divmod(total, leading)
            terms.append(Fraction(total, leading) if remainder else whole)
        return terms[:count]

    def _formula(self) -> str:
        leading, *others = self.coefficients
        right = [
            product_text([-c for c in each], f" a(n − {j})", "n")
            for j, each in enumerate(others, 1)
            if each
        ]
        return f"{product_text(leading, ' a(n)', 'n')[1]} = {sum_text(right)}"

    def __str__(self) -> str:
        return f"{self._formula()} for n ≥ {len(self.initial)}"

    def __repr__(self) -> str:
        return f"<Guess: {self}, with {self.spare} spare terms>"

    def _latex(self) -> str:
        formula = as_latex(self._formula()).replace(" a(", r"\,a(")
        return rf"{formula} \quad (n \ge {len(self.initial)})"

    def _repr_latex_(self) -> str:
        return typeset_guess(self._latex(), self.spare)


def _rows(terms: Sequence[int], order: int, unknowns: int, modulus: int = 0) -> Iterator[list[int]]:
    """For each n, the values of nⁱ a(n − j), by i and then j."""
    first = leading_zeros(terms) + order
    for n in range(first, min(len(terms), first + 2 * unknowns + 20)):
        row = [terms[n - j] % modulus if modulus else terms[n - j] for j in range(order + 1)]
        for index in range(unknowns - order - 1):
            row.append(row[index] * n % modulus if modulus else row[index] * n)
        yield row


def _last_zero(polynomial: Polynomial) -> int | None:
    """The largest natural number that is a root, or 0; None if the roots are out of range."""
    try:
        near = [round(z.real) for z in roots(without_repeated_roots(polynomial))]
    except ArithmeticError:
        return None
    return max([0, *(n for n in near if not value_at(polynomial, n))])


def _solved(
    terms: list[int], order: int, unknowns: int, report: Progress
) -> Job[Recurrence | None]:
    """The one recurrence of this shape, if few enough terms fix it and it predicts the others."""
    relations, needed = yield from relations_job(_rows(terms, order, unknowns), unknowns, report)
    if len(relations) != 1:
        return None
    coefficients = [trimmed(relations[0][j :: order + 1]) for j in range(order + 1)]
    # Where p₀ is 0, the recurrence does not give the term.
    if not coefficients[0] or (last_zero := _last_zero(coefficients[0])) is None:
        return None
    first = leading_zeros(terms) + order
    initial = max(first, last_zero + 1)
    if not (spare := spare_terms(terms, max(initial, first + needed))):
        return None
    for n in range(initial, len(terms)):
        yield report
        if sum(value_at(each, n) * terms[n - j] for j, each in enumerate(coefficients)):
            return None
    sign = 1 if coefficients[0][-1] > 0 else -1
    return Recurrence([[sign * c for c in each] for each in coefficients], terms[:initial], spare)


def recurrence_job(terms: list[int]) -> Job[Recurrence | None]:
    """Do the work of `guess_recurrence`, for terms from n = 0."""
    sizes = search_sizes(terms[leading_zeros(terms) :])
    for most in sizes:
        for order in range(1, HIGHEST_ORDER + 1):
            # The first equation takes `order` more terms.
            unknowns = min(most, len(terms) - leading_zeros(terms) - order - 1)
            if unknowns <= order:
                break
            report = Progress(f"Fitting a recurrence of order {order}", order / (HIGHEST_ORDER + 1))
            rows = _rows(terms, order, unknowns, PRIME)
            relations, _ = yield from relations_job(rows, unknowns, report, PRIME)
            if relations and (
                found := (yield from _solved(terms, order, len(relations[0]), report))
            ):
                return found
    return None


def guess_recurrence(
    terms: Any, start: int | None = None, *, strict: bool = False
) -> Recurrence | None:
    """Guess a linear recurrence with polynomial coefficients, or return None if none fits.

    The arguments, and the evidence that is asked for, are those of `guess_equation`. The search
    goes up to order 12, and to 160 unknown coefficients.

    >>> involutions = [1, 1, 2, 4, 10, 26, 76, 232, 764, 2620, 9496, 35696, 140152]
    >>> rule = guess_recurrence(involutions)
    >>> rule, rule.terms(14)[-1]
    (<Guess: a(n) = a(n − 1) + (n − 1) a(n − 2) for n ≥ 2, with 6 spare terms>, 568504)
    """
    given = read_terms(terms, start)
    given.warn()
    found = finish(recurrence_job(given.from_zero))
    if found is None and strict:
        raise InputError(why_nothing_fits(given.from_zero, given.start, "linear recurrence"))
    return found
