"""Subscripts and superscripts in plain text."""

_BELOW = str.maketrans("0123456789", "₀₁₂₃₄₅₆₇₈₉")
_ABOVE = str.maketrans("0123456789", "⁰¹²³⁴⁵⁶⁷⁸⁹")


def subscript(number: int) -> str:
    """Write a natural number below the line.

    >>> f"R{subscript(12)}"
    'R₁₂'
    """
    return str(number).translate(_BELOW)


def superscript(number: int) -> str:
    """Write a natural number above the line.

    >>> f"10{superscript(23)}"
    '10²³'
    """
    return str(number).translate(_ABOVE)
