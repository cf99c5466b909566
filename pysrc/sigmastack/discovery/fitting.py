"""Fitting a rational or algebraic generating function to some terms.

An equation is a linear relation among the series xⁱFʲ. Arithmetic modulo a prime finds the
smallest shape that has one, whole numbers solve for it, and the result must give back every term.
"""

from collections.abc import Iterator, Sequence
from typing import Any

from sigmastack.discovery.equation import Equation
from sigmastack.discovery.polynomials import Polynomial, plus, times, times_modulo, trimmed
from sigmastack.discovery.relations import (
    MOST_UNKNOWNS,
    PRIME,
    leading_zeros,
    relations_job,
    search_sizes,
    spare_terms,
    why_nothing_fits,
)
from sigmastack.errors import InputError
from sigmastack.jobs import Job, Progress, finish
from sigmastack.terms.term_reader import read_terms

HIGHEST_DEGREE = 12
_CHECKED_EXACTLY = 2 * MOST_UNKNOWNS
_MOST_ZEROS_KEPT = 3
_SOLVING = Progress("Solving for an equation")

#: The pairs (i, j) for which xⁱFʲ may appear.
_Shape = list[tuple[int, int]]


def _rows(shape: _Shape, powers: Sequence[Sequence[int]]) -> Iterator[list[int]]:
    """For each n, the coefficient of xⁿ in each xⁱFʲ."""
    for n in range(len(powers[0])):
        yield [powers[j][n - i] if i <= n else 0 for i, j in shape]


def _rational_shape(terms: Sequence[int]) -> _Shape:
    """The degrees of the Padé approximant with fewest coefficients, by Euclid's algorithm."""
    upper, lower = [0] * len(terms) + [1], trimmed([term % PRIME for term in terms])
    options = [(len(lower), 1)]
    while lower:
        inverse, size = pow(lower[-1], -1, PRIME), len(lower)
        while len(upper) >= size:
            factor = upper[-1] * inverse % PRIME
            ends = zip(upper[-size:], lower, strict=True)
            upper = trimmed(upper[:-size] + [(a - factor * b) % PRIME for a, b in ends])
        upper, lower = lower, upper
        options.append((len(lower), len(terms) + 2 - size))
    above, below = min(options, key=sum)
    return [(i, 0) for i in range(above)] + [(i, 1) for i in range(below)]


def _solved(shape: _Shape, terms: list[int], zeros: int) -> Job[Equation | None]:
    """The one equation of this shape, if few enough terms fix it and it predicts the others."""
    degree, head = max(j for _, j in shape), terms[: min(_CHECKED_EXACTLY, 2 * len(shape) + 40)]
    powers = [[1] + [0] * (len(head) - 1)]
    for _ in range(degree):
        yield _SOLVING
        powers.append(times(head, powers[-1], len(head)))
    relations, used = yield from relations_job(_rows(shape, powers), len(shape), _SOLVING)
    if len(relations) != 1:
        return None
    coefficients = [[0] * len(shape) for _ in powers]
    for (i, j), c in zip(shape, relations[0], strict=False):
        coefficients[j][i] = c
    sign = 1 if next(filter(None, coefficients[-1]), 0) > 0 else -1
    coefficients = [trimmed([sign * c for c in each]) for each in coefficients]
    # Where ∂P/∂F starts at xˢ, the first s + 1 terms single out a solution (Hensel's lemma).
    slope = [0] * len(head)
    for j in range(1, degree + 1):
        part = times(coefficients[j], powers[j - 1], len(head))
        slope = [a + j * b for a, b in zip(slope, part, strict=True)]
    start = terms[: next((s for s, c in enumerate(slope) if c), len(head)) + 1]
    spare = spare_terms(terms, max(used, len(start)))
    if not spare or 2 * len(start) > len(head) + 1 or not coefficients[-1]:
        return None
    yield _SOLVING
    checked = terms[:_CHECKED_EXACTLY]
    if Equation(coefficients, start, spare).terms(len(checked)) != checked:
        return None
    if terms != checked and not (yield from _holds(coefficients, terms, len(start) - 1)):
        return None
    return Equation(coefficients, start, spare, zeros)


def _holds(coefficients: Sequence[Polynomial], terms: Sequence[int], delay: int) -> Job[bool]:
    """Check the equation modulo the prime. A wrong term shows `delay` powers of x later."""
    total: list[int] = []
    for each in reversed(coefficients):
        yield _SOLVING
        total = plus(times_modulo(total, terms, len(terms) + delay, PRIME), each)
    return not any(c % PRIME for c in total)


def _algebraic(terms: list[int], zeros: int, unknowns: int) -> Job[Equation | None]:
    head = terms[: 2 * unknowns + 20]
    powers = [[1] + [0] * (len(head) - 1), [term % PRIME for term in head]]
    for degree in range(2, min(HIGHEST_DEGREE, unknowns - 2) + 1):
        report = Progress(f"Fitting an equation of degree {degree}", degree / (HIGHEST_DEGREE + 1))
        powers.append(times_modulo(powers[1], powers[-1], len(head), PRIME))
        shape = [divmod(index, degree + 1) for index in range(unknowns)]
        relations, _ = yield from relations_job(_rows(shape, powers), unknowns, report, PRIME)
        if relations and len(relations[0]) > degree:
            found = yield from _solved(shape[: len(relations[0])], terms, zeros)
            if found:
                return found
    return None


def equation_job(terms: list[int]) -> Job[Equation | None]:
    """Do the work of `guess_equation`, for terms from n = 0."""
    zeros = leading_zeros(terms)
    if not (sizes := search_sizes(terms[zeros:])):
        return None
    shape = _rational_shape(terms[zeros : zeros + _CHECKED_EXACTLY])
    if len(shape) <= sizes[-1] and (found := (yield from _solved(shape, terms[zeros:], zeros))):
        return found
    for unknowns in sizes:
        # Leading zeros mostly lengthen an equation, but a few can shorten it: xC is simpler than C.
        for kept in range(1 + (min(zeros, _MOST_ZEROS_KEPT) if unknowns == sizes[0] else 0)):
            found = yield from _algebraic(terms[zeros - kept :], zeros - kept, unknowns + kept)
            if found:
                return found
    return None


def guess_equation(
    terms: Any, start: int | None = None, *, strict: bool = False
) -> Equation | None:
    """Guess a rational or algebraic equation for the series of some terms, or return None.

    `terms` is a list, a mapping from n, a file's path, or text such as a b-file. `start` is the
    index of the first: by default the source's own, or else 0. With `strict`, finding nothing
    raises an `InputError` that says why, and what to try.

    At least five nonzero terms, and a fifth of them, must be spare: not needed to find the
    equation, and predicted by it. The search goes up to degree 12 in F, and to 160 unknown
    coefficients.

    >>> catalan = [1, 1, 2, 5, 14, 42, 132, 429, 1430, 4862]
    >>> equation = guess_equation(catalan)
    >>> equation, equation.growth, equation.terms(11)[-1]
    (<Guess: xF² − F + 1 = 0, with 5 spare terms>, 4.0, 16796)
    >>> print(guess_equation(catalan, start=1), guess_equation(catalan[:9]), sep="; ")
    F² − F + x = 0; None
    """
    given = read_terms(terms, start)
    given.warn()
    found = finish(equation_job(given.from_zero))
    if found is None and strict:
        reason = why_nothing_fits(given.from_zero, given.start, "rational or algebraic equation")
        raise InputError(f"{reason} Many sequences have no equation: try guess_recurrence.")
    return found
