"""Read the answers that are not one of the library's objects. Every number in them is one digit."""

import re
from typing import Any

from sigmastack.errors import InputError, excerpt
from sigmastack.objects.base import Combinatorial, read
from sigmastack.objects.notation import entries
from sigmastack.objects.notation.brackets import unwrap
from sigmastack.objects.notation.cleaning import cleaned_within
from sigmastack.objects.word import RGF
from sigmastack.sorting.grid import Cell

#: No picture of a longer answer would be legible.
LIMIT = 20
_SUBSCRIPTS = str.maketrans("₀₁₂₃₄₅₆₇₈₉", "0123456789")


def bare(text: str) -> str:
    """Return an answer without a leading name or a full stop. Refuse a blank one.

    >>> bare("φ(π) = 121.")
    '121'
    """
    cleaned_within(text, LIMIT)
    if answer := re.sub(r"^[^=]*=(?!.*=)|^\s*(?:μ|mu|2314)\s*:|\.\s*$", "", text).strip():
        return answer
    raise InputError("Write an answer first.")


def read_object[Kind: Combinatorial[Any]](kind: type[Kind], text: str) -> Kind:
    """Return a permutation, word or path in any notation that the library reads."""
    return read(kind, bare(text), limit=LIMIT).value


def read_row(text: str) -> tuple[int, ...]:
    """Return numbers in a row.

    >>> read_row("{3, 5 and 1}"), read_row("351")
    ((3, 5, 1), (3, 5, 1))
    """
    cleaned = cleaned_within(re.sub(r",?\s+and\s", " ", bare(text)), LIMIT)
    return tuple(entries.sequence(unwrap(cleaned, {"Set", "set", "Subset"}), LIMIT))


def read_letters(text: str) -> tuple[int, ...]:
    """Return a word. One without restricted growth is read too, so that it can be marked wrong."""
    try:
        return read_object(RGF, text)
    except InputError:
        return read_row(text)


def read_number(text: str) -> int:
    """Return a whole number."""
    answer = bare(text)
    if not re.fullmatch(r"[0-9]{1,12}|[0-9]{1,3}(?:[, ][0-9]{3}){1,3}", answer):
        raise InputError(f"“{excerpt(answer)}” is not a whole number.")
    return int(re.sub("[, ]", "", answer))


def read_cells(text: str) -> list[Cell]:
    """Return cells, each written as its strip and then its block.

    >>> read_cells("C_{2,3}, (3, 3) and C₁₃")
    [(2, 3), (3, 3), (1, 3)]
    """
    answer = re.sub(r"\b[ij]\s*=", "", text.translate(_SUBSCRIPTS))
    digits = re.sub(r"and|cells?|[\sc_,;$\\(){}\[\]]", "", bare(answer).lower())
    if not entries.is_digits(digits) or len(digits) % 2:
        raise InputError(f"“{excerpt(text)}” is not a cell. Write its strip and block, as (1, 2).")
    return [(int(digits[at]), int(digits[at + 1])) for at in range(0, len(digits), 2)]
