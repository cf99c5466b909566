"""A short way to write mesh patterns, which an address can hold without escapes.

A pattern is followed by its shaded boxes, each a hyphen, a column and a row.
"""

from __future__ import annotations

import re
from collections.abc import Iterable

from sigmastack.errors import InputError, LimitError, excerpt
from sigmastack.objects.patterns import MU, NAMES_OF_MU, MeshPattern
from sigmastack.objects.permutation import Permutation


def split_patterns(text: str, *, most: int) -> list[str]:
    """The pieces between spaces and commas, of which there may be `most`.

    >>> split_patterns("{2314, μ}", most=2)
    ['2314', 'μ']
    """
    pieces = re.findall(r"[^\s,;{}]+", text)
    if len(pieces) > most:
        raise LimitError(f"That is {len(pieces):,} patterns, and the limit here is {most}.")
    return pieces


def check_pattern_length(digits: str, longest: int) -> None:
    """Refuse a pattern of too many digits."""
    if len(digits) > longest:
        raise LimitError(f"“{excerpt(digits)}” is too long: the limit here is length {longest}.")


def read_basis(text: str, *, most: int, longest: int) -> tuple[MeshPattern, ...]:
    """Read at most `most` patterns, each of length at most `longest`, which is below 10.

    >>> read_basis("21-10-12, mu", most=2, longest=3) == (MeshPattern("21", [(1, 0), (1, 2)]), MU)
    True
    """
    return tuple(_pattern(piece, longest) for piece in split_patterns(text, most=most))


def _pattern(text: str, longest: int) -> MeshPattern:
    if text in NAMES_OF_MU:
        return MU
    if not re.fullmatch(r"[0-9]+(-[0-9]{2})*", text):
        raise InputError(
            f"“{excerpt(text)}” is not a pattern. Write its entries, then a hyphen, a column and "
            "a row for each shaded box, as in 132-02-20-21."
        )
    digits, *boxes = text.split("-")
    check_pattern_length(digits, longest)
    try:
        return MeshPattern(Permutation.parse(digits), [tuple(map(int, box)) for box in boxes])
    except InputError as error:
        raise InputError(f"In “{excerpt(text)}”: {error}") from None


def write_basis(basis: Iterable[MeshPattern]) -> str:
    """The text that `read_basis` reads.

    >>> write_basis([MeshPattern("2314"), MU])
    '2314 132-02-20-21'
    """
    return " ".join(
        "-".join([str(mesh.pattern), *(f"{column}{row}" for column, row in sorted(mesh.shaded))])
        for mesh in basis
    )
