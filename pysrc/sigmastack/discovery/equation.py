"""A polynomial equation for a generating function, and the one solution that is meant."""

from collections.abc import Sequence
from decimal import Decimal
from fractions import Fraction
from operator import mul
from typing import Any

from sigmastack.discovery.growth_rate import growth_job
from sigmastack.discovery.polynomials import Polynomial, plus, times, trimmed
from sigmastack.discovery.relations import leading_zeros, number_of_terms
from sigmastack.discovery.writing import (
    as_latex,
    factor_text,
    polynomial_text,
    power_text,
    product_text,
    sum_text,
    typeset_guess,
)
from sigmastack.jobs import Job, finish


def _substituted(coefficients: Sequence[Polynomial], power: int) -> list[list[int]]:
    """The equation that F / x^power satisfies."""
    lowest = min(leading_zeros(each) + power * j for j, each in enumerate(coefficients) if each)
    shifts = (power * j - lowest for j in range(len(coefficients)))
    return [
        trimmed([0] * shift + list(each[max(0, -shift) :]))
        for shift, each in zip(shifts, coefficients, strict=True)
    ]


def _shifted(coefficients: Sequence[Polynomial], start: Polynomial) -> list[list[int]]:
    """The equation that F − start satisfies."""
    result = [list(each) for each in coefficients]
    for done in range(len(result) - 1):
        for power in range(len(result) - 2, done - 1, -1):
            higher = result[power + 1]
            result[power] = plus(result[power], times(start, higher, len(start) + len(higher)))
    return result


class Equation:
    """A guess: the series F = a₀ + a₁x + a₂x² + … makes a polynomial in x and F zero.

    `coefficients[j][i]` is the coefficient of xⁱFʲ. `spare` is the number of nonzero terms that
    played no part in finding the equation, and that it then predicted.

    >>> from sigmastack import guess_equation
    >>> equation = guess_equation([1, 1, 2, 3, 5, 8, 13, 21, 34, 55])
    >>> print(equation)
    F = 1 / (1 − x − x²)
    >>> equation.coefficients, equation.spare, round(equation.growth, 6)
    (((-1,), (1, -1, -1)), 7, 1.618034)
    """

    _zeros = 0

    def __init__(
        self, coefficients: Sequence[Polynomial], start: Polynomial, spare: int, zeros: int = 0
    ) -> None:
        """The coefficients and `start` are those of F / x^zeros."""
        self.coefficients = tuple(map(tuple, _substituted(coefficients, -zeros)))
        self.spare = spare
        # As many terms as tell this solution from the equation's others.
        self._start = tuple(start)
        self._zeros = zeros

    def terms(self, count: int) -> list[Any]:
        """The terms from n = 0. They are exact: any that is not whole is a `Fraction`.

        >>> from sigmastack import guess_equation
        >>> guess_equation([1, 2, 4, 8, 16, 32, 64]).terms(9)[-2:]
        [128, 256]
        """
        count = number_of_terms(count)
        return ([0] * self._zeros + self._terms_after_zeros(count - self._zeros))[:count]

    def _terms_after_zeros(self, count: int) -> list[Any]:
        last, equation = len(self._start) - 1, _substituted(self.coefficients, self._zeros)
        # With F = start + x^last G, the equation gives each term of G from those before it.
        constant, linear, *higher = (
            trimmed(([0] * (power * last) + each)[2 * last :])
            for power, each in enumerate(_shifted(equation, self._start))
        )
        series: list[Any] = [0]
        powers: list[list[Any]] = [series, *([0] for _ in higher)]
        for n in range(1, count - last):
            rest = constant[n] if n < len(constant) else 0
            rest += sum(map(mul, linear[1:], reversed(series), strict=False))
            for factor, lower, power in zip(higher, powers, powers[1:], strict=False):
                power.append(sum(map(mul, series[1:], lower[n - 1 :: -1], strict=False)))
                rest += sum(map(mul, factor, reversed(power), strict=False))
            whole, remainder = divmod(-rest, linear[0])
            series.append(Fraction(-rest, linear[0]) if remainder else whole)
        return [*self._start, *series[1:]][:count]

    @property
    def growth(self) -> float | Decimal | None:
        """The growth rate, lim sup |aₙ|^(1/n), or None if its computation leaves any doubt.

        It is a `Decimal` if it is too large for a float.
        """
        return finish(self._growth_job())

    def _growth_job(self) -> Job[float | Decimal | None]:
        if "_growth" not in vars(self):
            equation = _substituted(self.coefficients, self._zeros)
            self._growth = yield from growth_job(equation, self._terms_after_zeros)
        return self._growth

    def _fraction(self) -> tuple[Polynomial, Polynomial] | None:
        if len(self.coefficients) > 2:
            return None
        return [-c for c in self.coefficients[0]], self.coefficients[1]

    def __str__(self) -> str:
        if fraction := self._fraction():
            if fraction[1] == (1,):
                return f"F = {polynomial_text(fraction[0])}"
            return "F = " + " / ".join(map(factor_text, fraction))
        parts = [
            product_text(each, power_text("F", power))
            for power, each in enumerate(self.coefficients)
            if each
        ]
        return f"{sum_text(parts[::-1])} = 0"

    def __repr__(self) -> str:
        return f"<Guess: {self}, with {self.spare} spare terms>"

    def _latex(self) -> str:
        text = str(self)
        if fraction := self._fraction():
            text = r"F = \frac{{{}}}{{{}}}".format(*map(polynomial_text, fraction))
        return as_latex(text)

    def _repr_latex_(self) -> str:
        return typeset_guess(self._latex(), self.spare)
