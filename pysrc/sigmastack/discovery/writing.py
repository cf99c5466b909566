"""Polynomials as plain text, and that text as LaTeX."""

import re
from collections.abc import Sequence
from decimal import Decimal

from sigmastack.discovery.polynomials import Polynomial
from sigmastack.objects.notation.small_digits import superscript

_DIGITS, _RAISED = "0123456789", "⁰¹²³⁴⁵⁶⁷⁸⁹"


def power_text(letter: str, power: int) -> str:
    """Return "", "x", "x²" and so on."""
    return letter * power if power < 2 else letter + superscript(power)


def sum_text(parts: Sequence[tuple[int, str]]) -> str:
    """Return the sum of some texts, each with the sign of the number beside it."""
    text = " ".join(f"{'+' if sign > 0 else '−'} {part}" for sign, part in parts) or "+ 0"
    return text[2:] if text[0] == "+" else f"−{text[2:]}"


def polynomial_text(polynomial: Polynomial, letter: str = "x") -> str:
    """Return the polynomial, in rising powers of x or falling powers of n.

    >>> polynomial_text([1, 0, -2]), polynomial_text([1, 0, -2], "n")
    ('1 − 2x²', '−2n² + 1')
    """
    # Decimal, because Python refuses to print an int of more than 4,300 digits.
    parts = [
        (c, f"{'' if abs(c) == 1 and power else Decimal(abs(c))}{power_text(letter, power)}")
        for power, c in enumerate(polynomial)
        if c
    ]
    return sum_text(parts if letter == "x" else parts[::-1])


def factor_text(polynomial: Polynomial, letter: str = "x") -> str:
    """Return the polynomial, in brackets if it is a sum."""
    text = polynomial_text(polynomial, letter)
    return f"({text})" if " " in text else text


def product_text(polynomial: Polynomial, other: str, letter: str = "x") -> tuple[int, str]:
    """Return the sign of the first term that is written, and the product without that sign."""
    sign = 1 if next(filter(None, polynomial if letter == "x" else polynomial[::-1])) > 0 else -1
    factor = factor_text([sign * c for c in polynomial], letter)
    return sign, other.lstrip() if factor == "1" and other else factor + other


def as_latex(text: str) -> str:
    """Return LaTeX for what the other functions write.

    >>> as_latex("1 − 2x¹²")
    '1 - 2x^{12}'
    """
    text = re.sub(f"[{_RAISED}]+", r"^{\g<0>}", text)
    return text.translate(str.maketrans(_RAISED + "−", _DIGITS + "-"))


def typeset_guess(latex: str, spare: int) -> str:
    """Return what a notebook typesets for a guessed formula."""
    return rf"$\displaystyle {latex} \qquad \text{{(a guess, with {spare} spare terms)}}$"
