"""Exact algebra on polynomials with whole coefficients, listed from the constant term."""

from cmath import rect
from collections.abc import Sequence
from itertools import zip_longest
from math import exp, gcd, log, tau
from operator import mul

Polynomial = Sequence[int]


def trimmed(polynomial: Polynomial) -> list[int]:
    """Without the zeros at its end."""
    result = list(polynomial)
    while result and not result[-1]:
        result.pop()
    return result


def primitive(numbers: Sequence[int]) -> list[int]:
    """Divided by their greatest common divisor."""
    divisor = gcd(*numbers) or 1
    return [number // divisor for number in numbers]


def plus(first: Polynomial, second: Polynomial) -> list[int]:
    """The sum."""
    return [a + b for a, b in zip_longest(first, second, fillvalue=0)]


def times(first: Polynomial, second: Polynomial, terms: int) -> list[int]:
    """The first terms of the product.

    >>> times([1, 1], [1, 1], 4)
    [1, 2, 1, 0]
    """
    padded = [*second, *[0] * terms]
    return [sum(map(mul, first, padded[n::-1], strict=False)) for n in range(terms)]


def times_modulo(first: Polynomial, second: Polynomial, terms: int, modulus: int) -> list[int]:
    """The first terms of the product modulo a number, by one multiplication of long integers.

    >>> times_modulo([1, -1], [1, 3], 4, 7)
    [1, 2, 4, 0]
    """
    width = (2 * modulus.bit_length() + terms.bit_length()) // 8 + 1
    a, b = (
        int.from_bytes(b"".join((c % modulus).to_bytes(width, "little") for c in each), "little")
        for each in (first[:terms], second[:terms])
    )
    product = (a * b).to_bytes(2 * width * terms, "little")
    starts = range(0, width * terms, width)
    return [int.from_bytes(product[i : i + width], "little") % modulus for i in starts]


def _divided(dividend: Polynomial, divisor: Polynomial) -> tuple[list[int], list[int]]:
    """The quotient and the remainder, each up to a constant factor."""
    rest, quotient, lead = list(dividend), list[int](), divisor[-1]
    while len(rest) >= len(divisor):
        top = rest.pop()
        quotient = [top, *(lead * each for each in quotient)]
        below = [0] * (len(rest) + 1 - len(divisor)) + list(divisor[:-1])
        rest = [lead * a - top * b for a, b in zip(rest, below, strict=True)]
    return primitive(quotient), primitive(trimmed(rest))


def without_repeated_roots(polynomial: Polynomial) -> list[int]:
    """The polynomial with the same roots, other than 0, each once.

    >>> without_repeated_roots([0, 1, -2, 1])
    [-1, 1]
    """
    whole = trimmed(trimmed(polynomial)[::-1])[::-1]
    common, rest = whole, [i * c for i, c in enumerate(whole)][1:]
    while rest:
        common, rest = rest, _divided(common, rest)[1]
    result = _divided(whole, common)[0]
    return result if result[-1] > 0 else [-c for c in result]


def resultant(first: Sequence[Polynomial], second: Sequence[Polynomial]) -> list[int]:
    """Eliminate F from two polynomials in F whose coefficients are polynomials in x; up to sign.

    A power of 2 stands in for x, so large that the answer can be read from one number's digits.

    >>> resultant([[0, -1], [], [1]], [[], [2]])
    [0, 4]
    """
    size = len(first) + len(second) - 2
    width = size * sum(abs(c) for part in (*first, *second) for c in part).bit_length() + 2
    rows = []
    for polynomial, copies in (first, len(second) - 1), (second, len(first) - 1):
        row = [sum(c << width * i for i, c in enumerate(part)) for part in polynomial[::-1]]
        rows += [[0] * shift + row + [0] * (copies - 1 - shift) for shift in range(copies)]
    determinant = 1
    while rows:  # Bareiss's elimination, in which every division is exact.
        lead, *pivot = rows.pop(next(i for i, row in enumerate(rows) if row[0]))
        rows = [
            [(lead * a - row[0] * b) // determinant for a, b in zip(row[1:], pivot, strict=True)]
            for row in rows
        ]
        determinant = lead
    digits, half = [], 1 << width - 1
    while determinant:
        determinant, digit = divmod(determinant + half, 2 * half)
        digits.append(digit - half)
    return digits


def _newton_step(polynomial: Polynomial, z: complex) -> complex:
    """p(z) / p′(z), in exact arithmetic until the last division."""
    (a, a_below), (b, b_below) = z.real.as_integer_ratio(), z.imag.as_integer_ratio()
    below = max(a_below, b_below)
    a, b, shift = a * below // a_below, b * below // b_below, below.bit_length() - 1
    p = q = r = s = 0  # The value is p + qi and the slope r + si, times powers of `below`.
    for power, coefficient in enumerate(reversed(polynomial)):
        r, s = r * a - s * b + p, r * b + s * a + q
        p, q = p * a - q * b + (coefficient << shift * power), p * b + q * a
    norm = (r * r + s * s or 1) * below
    return complex((p * r + q * s) / norm, (q * r - p * s) / norm)


def roots(polynomial: Polynomial) -> list[complex]:
    """All the complex roots, by Aberth's iteration. None of them may be repeated, or 0.

    >>> sorted(round(root.real, 9) for root in roots([6, -5, 1]))
    [2.0, 3.0]
    """
    # The upper hull of the coefficients' logarithms gives the sizes to start from.
    heights = {i: log(abs(c)) for i, c in enumerate(polynomial) if c}
    found: list[complex] = []
    while (start := len(found)) < len(polynomial) - 1:
        slope, end = max(
            ((h - heights[start]) / (i - start), i) for i, h in heights.items() if i > start
        )
        found += [
            rect(exp(-slope), 1 + start + tau * k / (end - start)) for k in range(end - start)
        ]
    moving = set(range(len(found)))
    for _ in range(500):
        for index in sorted(moving):
            z = found[index]
            step = _newton_step(polynomial, z)
            step /= 1 - step * sum(1 / (z - other) for other in found if other != z)
            z -= step
            # A part too small to matter would only make the exact numbers long.
            found[index] = complex(
                *(part * (abs(part) > abs(z) * 1e-18) for part in (z.real, z.imag))
            )
            if abs(step) < abs(z) * 1e-14:
                moving.remove(index)
    return found
