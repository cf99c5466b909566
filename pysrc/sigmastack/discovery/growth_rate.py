"""The growth rate of an algebraic series, from its singularity nearest to 0.

A solution of P(x, F) = 0 can be singular only at a root of the resultant of P and ∂P/∂F. Its terms
cannot say at which: a strong pole hides a nearer branch point for thousands of them. So the series
is continued numerically round each root in turn, nearest first. It is singular there if it comes
back changed, or if Cauchy's integrals show a pole.
"""

from cmath import phase, rect
from collections.abc import Callable, Sequence
from decimal import MAX_EMAX, Context, Decimal
from fractions import Fraction
from itertools import pairwise
from math import inf, log2, tau

from sigmastack.discovery.polynomials import Polynomial, resultant, roots, without_repeated_roots
from sigmastack.jobs import Job, Progress

#: The real and imaginary parts of a number, times a power of 2.
_Fixed = tuple[int, int]

_REPORT = Progress("Finding the growth rate")
_MOST_STEPS = 6000
_MOST_BITS = 6000
_CLOSEST_ROOTS = 1e-9
# A circle round a root is 2⁴ times nearer than any other root.
_CLEARANCE_BITS = 4


def growth_job(
    equation: Sequence[Polynomial], terms: Callable[[int], Sequence[int | Fraction]]
) -> Job[float | Decimal | None]:
    """Return lim sup |aₙ|^(1/n) for the solution with these terms, or None if it is not certain."""
    yield _REPORT
    slope = [[power * c for c in each] for power, each in enumerate(equation)][1:]
    is_rational = len(equation) == 2
    singular = without_repeated_roots(equation[1] if is_rational else resultant(equation, slope))
    # In the variable 2^scale x the nearest root is about 1, so a float can hold it.
    sizes = [(c.bit_length() - singular[0].bit_length()) // i for i, c in enumerate(singular) if i]
    scale = max([0, *sizes])
    try:
        yield _REPORT
        suspects = sorted(roots(_scaled(singular, scale, len(singular))), key=abs)
        if is_rational:
            return _rate(suspects[0], scale) if suspects else 0.0
        branch = _Branch(equation, terms, scale, suspects)
        for suspect in suspects:
            # The coefficients are real, so conjugates are alike.
            if suspect.imag > -1e-12 * abs(suspect) and (yield from branch.is_singular(suspect)):
                return _rate(suspect, scale)
    except ArithmeticError:
        pass
    return None


def _scaled(polynomial: Polynomial, scale: int, size: int) -> list[int]:
    return [c << scale * (size - 1 - i) for i, c in enumerate(polynomial)]


def _rate(singularity: complex, scale: int) -> float | Decimal:
    digits = Context(prec=14, Emax=MAX_EMAX)
    rate = digits.divide(Decimal(1 << scale), Decimal(abs(singularity)))
    return float(rate) if float(rate) < inf else rate.normalize(digits)


def _log_size(z: _Fixed) -> float:
    return log2(z[0] ** 2 + z[1] ** 2) / 2 if any(z) else -inf


def _minus(a: _Fixed, b: _Fixed) -> _Fixed:
    return a[0] - b[0], a[1] - b[1]


def _multiple(z: _Fixed, factor: int) -> _Fixed:
    return z[0] * factor, z[1] * factor


class _Branch:
    """The series as a function, in fixed point. Where unsure it raises `ArithmeticError`."""

    def __init__(
        self,
        equation: Sequence[Polynomial],
        terms: Callable[[int], Sequence[int | Fraction]],
        scale: int,
        suspects: Sequence[complex],
    ) -> None:
        size = max(map(len, equation))
        height = max(c.bit_length() for each in equation for c in each)
        # How faint a pole can be depends on the size of the coefficients.
        self._faintest = 64 + 2 * height
        self._bits = 3 * self._faintest + 128
        if self._bits > _MOST_BITS:
            raise ArithmeticError("The coefficients are too large.")
        self._equation = [
            [(c << self._bits, 0) for c in _scaled(each, scale, size)] for each in equation
        ]
        self._series = [
            ((term * (1 << self._bits)) // (1 << scale * n), 0)
            for n, term in enumerate(terms(self._faintest // 2 + size))
        ]
        self._suspects = suspects
        self._steps, self._step = 0, 0.0

    def _fixed(self, z: complex) -> _Fixed:
        return int(Fraction(z.real) * 2**self._bits), int(Fraction(z.imag) * 2**self._bits)

    def _times(self, a: _Fixed, b: _Fixed) -> _Fixed:
        return a[0] * b[0] - a[1] * b[1] >> self._bits, a[0] * b[1] + a[1] * b[0] >> self._bits

    def _over(self, a: _Fixed, b: _Fixed) -> _Fixed:
        norm = b[0] ** 2 + b[1] ** 2
        real, imaginary = a[0] * b[0] + a[1] * b[1], a[1] * b[0] - a[0] * b[1]
        return (real << self._bits) // norm, (imaginary << self._bits) // norm

    def _taylor(self, polynomial: Sequence[_Fixed], at: _Fixed, count: int) -> list[_Fixed]:
        """The first Taylor coefficients at a point, by Horner's rule."""
        found, (u, v), bits = list(polynomial) or [(0, 0)], at, self._bits
        for done in range(count):
            for i in range(len(found) - 2, done - 1, -1):
                (a, b), (c, d) = found[i + 1], found[i]
                found[i] = (a * u - b * v >> bits) + c, (a * v + b * u >> bits) + d
        return found[:count]

    def _root(self, polynomial: Sequence[_Fixed], y: _Fixed, rounds: int) -> _Fixed | None:
        """Refine a root by Newton's method, if Smale's α-test leaves no doubt which is meant."""
        value, slope, *higher = map(_log_size, self._taylor(polynomial, y, len(polynomial)))
        gamma = max((size - slope) / k for k, size in enumerate(higher, 1))
        if not value - slope + gamma < -5:
            return None
        for _ in range(rounds):
            y = _minus(y, self._over(*self._taylor(polynomial, y, 2)))
        return y

    def _value(self, x: _Fixed, guess: _Fixed, rounds: int = 4) -> _Fixed | None:
        return self._root([self._taylor(each, x, 1)[0] for each in self._equation], guess, rounds)

    def _predictor(self, x: _Fixed, y: _Fixed) -> Callable[[_Fixed], _Fixed]:
        """An estimate of the value near x: along its tangent, or that of its offset from the mean.

        Branches that share a pole move fast together, and the mean of all branches moves with them.
        """
        rows = [[*self._taylor(each, x, 2), (0, 0)] for each in self._equation]
        by_x = self._taylor([row[1] for row in rows], y, 1)[0]
        fall = self._over(by_x, self._taylor([row[0] for row in rows], y, 2)[1])
        mean, degree = self._mean(x), len(rows) - 1
        change = _minus(rows[-2][1], self._times(mean, _multiple(rows[-1][1], -degree)))
        relative = _minus(fall, self._over(change, _multiple(rows[-1][0], degree)))

        def along_tangent(there: _Fixed) -> _Fixed:
            return _minus(y, self._times(fall, _minus(there, x)))

        def with_mean(there: _Fixed) -> _Fixed:
            moved = _minus(y, _minus(mean, self._mean(there)))
            return _minus(moved, self._times(relative, _minus(there, x)))

        return with_mean if _log_size(relative) < _log_size(fall) - 2 else along_tangent

    def _mean(self, x: _Fixed) -> _Fixed:
        (second,), (leading,) = (self._taylor(each, x, 1) for each in self._equation[-2:])
        return self._over(second, _multiple(leading, 1 - len(self._equation)))

    def _follow(self, start: complex, end: complex, y: _Fixed) -> Job[_Fixed]:
        """Continue the value along a segment. Steps at most double, so none jumps to a branch."""
        while start != end:
            predicted, left = self._predictor(self._fixed(start), y), abs(end - start)
            self._step = min(self._step, min(abs(start - z) for z in (0, *self._suspects)) / 4)
            while True:
                yield _REPORT
                self._steps += 1
                if self._steps > _MOST_STEPS:
                    raise ArithmeticError("Two branches are too close to follow.")
                target = end if left <= self._step else start + (end - start) * self._step / left
                there = self._fixed(target)
                if found := self._value(there, predicted(there)):
                    break
                self._step = min(self._step, left) / 2
            self._step = max(self._step, 2 * min(self._step, left))
            start, y = target, found
        return y

    def is_singular(self, centre: complex) -> Job[bool]:
        """Whether the series is singular at a root, given that it is at none nearer to 0."""
        gap = min(abs(centre - z) for z in (0, *self._suspects) if z is not centre)
        if gap < _CLOSEST_ROOTS * abs(centre):
            raise ArithmeticError("Two roots are too close to tell apart.")
        count = self._faintest // _CLEARANCE_BITS + 2 * len(self._equation[-1])
        radius = -centre / abs(centre) * gap / 2**_CLEARANCE_BITS
        circle = [centre + radius * rect(1, tau * k / count) for k in (*range(count), 0)]
        # Start from the side, to miss the nearer roots on the same ray.
        start = rect(abs(self._suspects[0]) / 16, phase(centre) + 1)
        x, self._step = self._fixed(start), abs(start) / 2**16
        y = self._value(x, self._taylor(self._series, x, 1)[0])
        if y is None:
            raise ArithmeticError("The terms do not single out a branch.")
        values = []
        for here, there in pairwise([start, *circle]):
            y = yield from self._follow(here, there, y)
            values.append(y)
        first, last = (self._exact(self._fixed(circle[0]), each) for each in (values[0], y))
        if _log_size(_minus(first, last)) > self._faintest:
            return True
        return (yield from self._has_pole(centre, radius, values[:-1]))

    def _exact(self, x: _Fixed, near: _Fixed) -> _Fixed:
        if (y := self._value(x, near, self._bits.bit_length())) is None:
            raise ArithmeticError("The branch was lost.")
        return y

    def _has_pole(self, centre: complex, radius: complex, values: Sequence[_Fixed]) -> Job[bool]:
        """Whether the values round a circle have a Laurent coefficient of negative index."""
        count, one = len(values), (1 << self._bits, 0)
        unity = [(-one[0], 0), *[(0, 0)] * (count - 1), one]
        turn = self._fixed(rect(1, tau / count))
        for _ in range(self._bits.bit_length()):
            turn = _minus(turn, self._over(*self._taylor(unity, turn, 2)))
        exact, offset, opposite = [], self._fixed(radius), self._fixed(-centre)
        for near in values:
            yield _REPORT
            exact.append(self._exact(_minus(offset, opposite), near))
            offset = self._times(offset, turn)
        power, noise = one, max(map(_log_size, exact)) - self._faintest + 16
        for _ in self._equation[-1][1:]:
            power = self._times(power, turn)
            if _log_size(self._taylor(exact, power, 1)[0]) > noise:
                return True
        return False
