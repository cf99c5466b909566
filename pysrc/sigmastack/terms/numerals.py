"""Whole numbers as people and programs write them, with or without marks between thousands."""

import re
from collections.abc import Sequence
from decimal import Decimal
from itertools import pairwise

from sigmastack.errors import InputError, LimitError, excerpt

#: Stands for every space that is narrow or does not break.
NO_BREAK = "\N{NO-BREAK SPACE}"
GROUPED = re.compile(rf"[-+]?[1-9]\d{{0,2}}([,.'_ {NO_BREAK}])\d{{3}}(?:\1\d{{3}})*")
_PLAIN = re.compile(r"([-+]?\d+)(?:\.0*|L)?")
_SCIENTIFIC = re.compile(r"[-+]?\d*[.,]?\d*(?:[eE]|\*\^|\*10\^)[-+]?\d+")
_MOST_DIGITS = 100_000
_SPREADSHEET_DIGITS = 15


def split_list(text: str, doubts: list[str]) -> list[str]:
    """Return the numerals of a list. A mark that separates terms anywhere does so everywhere.

    >>> split_list("512, 1,024, 2,048", []), split_list("42,132,429", [])
    (['512', '1,024', '2,048'], ['42', '132', '429'])
    """
    if re.search(r"\d *(?:, *,|; *;|\t\t)[ ,;\t]*-?\d", text):
        doubts.append("An empty place between two terms was skipped, and not read as 0.")
    pieces = _stripped(re.split(r"[;\t\n|&]|,\s", text))
    for mark in " ", NO_BREAK, ",":
        if len(pieces) == 1 or any(mark in p and not GROUPED.fullmatch(p) for p in pieces):
            doubtful = [p for p in pieces if mark in p and GROUPED.fullmatch(p)]
            if doubtful and re.search(r"\d, +\d|;", text):
                doubts.append(f"“{excerpt(doubtful[0])}” was read as separate terms.")
            pieces = _stripped([part for piece in pieces for part in piece.split(mark)])
    for before, piece in pairwise(pieces):
        if re.fullmatch(r"0\d\d", piece):
            raise InputError(
                f"“{excerpt(before)}” and “{piece}” look like parts of one number, but the same "
                "mark also separates terms. Leave out the marks between thousands."
            )
    return pieces


def _stripped(pieces: Sequence[str]) -> list[str]:
    return [bare for piece in pieces if (bare := piece.strip(f" ,\"'{NO_BREAK}"))]


def whole_numbers_of(numerals: Sequence[str], doubts: list[str]) -> list[int]:
    """Return the numbers, and add to `doubts` whatever could have been meant otherwise."""
    # A column shown to three decimal places has a point in every cell.
    decimals = all(re.fullmatch(r"[-+]?\d+\.0+", each) for each in numerals)
    grouped = [] if decimals else [each for each in numerals if GROUPED.fullmatch(each)]
    if all("." in each for each in numerals):
        grouped = [each for each in grouped if each.count(".") > 1]
    digits = {each: re.sub(r"[^-\d]", "", each) for each in grouped}
    numbers = [_whole(digits.get(each, each), place) for place, each in enumerate(numerals, 1)]
    if grouped:
        first = excerpt(grouped[0])
        is_mixed = any(re.fullmatch(r"-?\d{4,}", each) for each in numerals)
        if is_mixed and any(abs(a) > abs(b) for a, b in pairwise(numbers)):
            raise InputError(
                f"“{first}” could be one term or several, since other long terms have no marks "
                "between thousands. Leave the marks out, or put a space after each comma."
            )
        doubts.append(f"“{first}” was read as one term, {excerpt(digits[grouped[0]])}.")
    long = [each for each in numerals if len(each.lstrip("-")) > _SPREADSHEET_DIGITS + 1]
    kept = [len(digits.get(each, each).lstrip("-").rstrip("0")) for each in long]
    if len(long) > 1 and max(kept) == _SPREADSHEET_DIGITS >= min(kept) > 10:
        doubts.append("The long terms have only 15 digits that are not 0: a spreadsheet rounds so.")
    return numbers


def _whole(numeral: str, place: int) -> int:
    shown = f"Term {place}, “{excerpt(numeral)}”,"
    if plain := _PLAIN.fullmatch(numeral):
        if len(numeral) > _MOST_DIGITS:
            raise LimitError(f"{shown} is past the limit of {_MOST_DIGITS:,} digits.")
        return int(Decimal(plain[1]))  # Python refuses to read an int of over 4,300 digits.
    if _SCIENTIFIC.fullmatch(numeral):
        raise InputError(
            f"{shown} is in scientific notation, which drops digits. Give every digit: in a "
            "spreadsheet, format the cells as text before filling them."
        )
    if re.fullmatch(r"…|<<\d+>>", numeral):
        raise InputError(f"Terms are left out at “{numeral}”. Give only those before it.")
    raise InputError(f"{shown} is not a whole number.")
