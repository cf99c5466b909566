"""Split text into whole numbers, within a limit, or say which entry is not one."""

import operator
import re
from collections.abc import Iterable, Sequence
from contextlib import suppress
from typing import Any

from sigmastack.errors import InputError, LimitError, excerpt
from sigmastack.objects.rows import (
    arrangement_error,
    as_tuple,
    is_arrangement,
    quoted,
    whole_numbers,
)

EMPTY = frozenset({"", "ε", "∅"})
ZERO_BASED = "The entries start at 0, so 1 was added to each."
_MOST_DIGITS = 18
_WHOLE = r"\s*(-?\d{1,18})(?:\.0*)?\s*"


def check_size(size: int, limit: int, measure: str = "length") -> None:
    """Refuse a size above the limit.

    >>> check_size(2001, 2000)
    Traceback (most recent call last):
    sigmastack.errors.LimitError: The length would be 2,001, and the limit is 2,000.
    """
    if size > limit:
        shown = f"{size:,}" if size < 10**18 else quoted(size)
        raise LimitError(f"The {measure} would be {shown}, and the limit is {limit:,}.")


def split(text: str) -> list[str]:
    """Split at spaces, commas, semicolons, bars and the ampersands of a LaTeX table.

    >>> split("2, 4;1 3")
    ['2', '4', '1', '3']
    """
    return text.replace(",", " ").replace(";", " ").replace("|", " ").replace("&", " ").split()


def is_digits(text: str) -> bool:
    """Say whether the text is a run of the digits 0 to 9.

    >>> is_digits("12"), is_digits("1²")
    (True, False)
    """
    return text.isascii() and text.isdigit()


def is_compact(text: str) -> bool:
    """Say whether the text is several digits with nothing between them.

    >>> is_compact("12"), is_compact("1 2")
    (True, False)
    """
    return len(text) > 1 and is_digits(text)


def numbers(tokens: list[str], limit: int) -> list[int]:
    """Turn each token into a number that is not negative.

    >>> numbers(["2", "10", "3.0"], limit=5)
    [2, 10, 3]
    """
    check_size(len(tokens), limit)
    if is_digits("".join(tokens)) and max(map(len, tokens)) <= _MOST_DIGITS:
        return list(map(int, tokens))
    return [_number(token, position) for position, token in enumerate(tokens, 1)]


def numbers_in(items: Iterable[Any]) -> tuple[int, ...]:
    """Return items as integers. Whole floats and digits in quotes will do, as from a spreadsheet.

    >>> numbers_in([2.0, "1"])
    (2, 1)
    """
    items = as_tuple(items)
    try:
        return tuple(map(operator.index, items))
    except TypeError:
        return whole_numbers(map(_as_whole, items))


def _as_whole(item: Any) -> Any:
    if isinstance(item, str):
        return int(found[1]) if (found := re.fullmatch(_WHOLE, item)) else item
    with suppress(TypeError, ValueError, OverflowError):
        if not isinstance(item, Iterable) and float(item) == int(item):
            return int(item)
    return item


def sequence(text: str, limit: int) -> list[int]:
    """Read entries in a row: separated, or one digit each with the longer ones in brackets.

    >>> sequence("2, 10, 1", 5), sequence("2(10)1", 5), sequence("2-10-1", 5)
    ([2, 10, 1], [2, 10, 1], [2, 10, 1])
    """
    if text in EMPTY:
        return []
    if ":" in text or "->" in text:
        return _read_mapping(text, limit)
    # A spreadsheet may save 2413 as 2413.0 or 2.413E+03; 2.41E+03 has lost a digit.
    saved = re.fullmatch(r"([0-9]++)(?:\.0+)?|([0-9])\.([0-9]++)[eE]\+([0-9]{1,2})", text)
    if saved and (saved[1] or len(saved[3]) >= int(saved[4])):
        digits = saved[1] or str(_number(text, 1))
        check_size(len(digits), limit)
        return list(map(int, digits))
    if gap := re.search(r"[,;] *+[,;]", text := text.strip(" ,;")):
        raise InputError(f"Entry {len(split(text[: gap.start()])) + 1} is empty.")
    tokens = split(text)
    if "(" in text:
        if all(re.fullmatch(r"[0-9]+|\([0-9]+\)", token) for token in tokens):
            tokens = [token.strip("()") for token in tokens]
        elif re.fullmatch(r"(?:[0-9\s]|\([0-9]+\))++", text):
            tokens = re.findall(r"(?<=\()[0-9]+|[0-9]", text)
    elif re.fullmatch(r"[0-9]++(?:(?:[-–/→]++|\s++[-–/→]++\s++)[0-9]++)++", text):
        # Only as the sole separator, so that "1 -2 3" and "4 1-3" stay errors.
        tokens = re.findall(r"[0-9]+", text)
    return numbers(tokens, limit)


def _read_mapping(text: str, limit: int) -> list[int]:
    """Read a mapping from positions to entries, such as 1: 2, 2: 1."""
    pairs = [pair.split(":") for pair in split(re.sub(r"\s*+(?::|->)\s*+", ":", text))]
    if stray := next((pair for pair in pairs if len(pair) != 2 or not all(pair)), None):
        raise InputError(
            f"“{excerpt(':'.join(stray))}” is not a position and its entry, as in 1: 2."
        )
    places, values = (numbers([pair[side] for pair in pairs], limit) for side in (0, 1))
    return by_position(places, values)


def from_one(values: Sequence[int], *, offer_pattern: bool = True) -> tuple[Sequence[int], str]:
    """Check an arrangement of the numbers from 1 or from 0, and return it from 1 with a note."""
    start = 0 if 0 in values else 1
    if not is_arrangement(values, start):
        raise arrangement_error(values, start, offer_pattern=offer_pattern)
    return (values, "") if start else ([value + 1 for value in values], ZERO_BASED)


def by_position[T](places: Sequence[int], values: Sequence[T]) -> list[T]:
    """Put a mapping's values in the order of its keys, which count from 1 or from 0."""
    start = 0 if 0 in places else 1
    if not is_arrangement(places, start):
        raise InputError(f"In the mapping's keys: {arrangement_error(places, start)}")
    return [values[index] for index in sorted(range(len(places)), key=places.__getitem__)]


def _number(token: str, position: int) -> int:
    # Spreadsheets and NumPy save whole numbers as 12.0 or 1.200e+01.
    found = re.fullmatch(r"([0-9]+)(?:\.([0-9]*))?(?:[eE]\+([0-9]{1,2}))?", token)
    decimals, exponent = (found[2] or "", int(found[3] or 0)) if found else ("", 0)
    if found and not decimals[exponent:].strip("0"):
        digits = found[1] + decimals[:exponent].ljust(exponent, "0")
        if len(digits) <= _MOST_DIGITS:
            return int(digits)
        cause = "is too large"
    elif re.fullmatch(r"[-–][0-9.]+", token):
        cause = "is negative"
    elif re.fullmatch(r"[(\[{<]+[0-9]*|[0-9]*[)\]}>]+", token):
        cause = "has a bracket that is unmatched or does not enclose all the entries"
    elif re.fullmatch(r'"[0-9]*|[0-9]+"', token):
        cause = "has an unmatched quotation mark"
    else:
        cause = "is not a whole number"
    raise InputError(f"Entry {position}, “{excerpt(token)}”, {cause}.")
