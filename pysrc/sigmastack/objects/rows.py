"""Plain rows of entries: collecting them, checking them and writing them out."""

from collections.abc import Callable, Iterable, Iterator, Sequence
from itertools import accumulate, islice
from operator import index, length_hint
from typing import Any

from sigmastack.errors import InputError, LimitError, excerpt

MOST_ENTRIES = 10_000_000


def quoted(entry: object) -> str:
    """Show an entry of any type and size in a message.

    >>> quoted(7), quoted(10**5000), quoted("x")
    ('7', 'a number of over 18 digits', '“x”')
    """
    if isinstance(entry, int):
        return str(entry) if abs(entry) < 10**18 else "a number of over 18 digits"
    return f"“{excerpt(str(entry))}”"


def as_tuple(entries: Iterable[Any], limit: int = MOST_ENTRIES) -> tuple[Any, ...]:
    """Collect the entries, or say that there are none to collect, or more than `limit`.

    >>> as_tuple(2413)
    Traceback (most recent call last):
    sigmastack.errors.InputError: Expected a list of entries, or text, not 2413.
    """
    if type(entries) in (list, tuple) and len(entries) <= limit:  # type: ignore[arg-type]
        return tuple(entries)
    try:
        iterator = iter(entries)
    except TypeError:
        raise InputError(f"Expected a list of entries, or text, not {quoted(entries)}.") from None
    is_long = entries[limit:] if isinstance(entries, range) else length_hint(entries) > limit
    if is_long or len(items := tuple(islice(iterator, limit + 1))) > limit:
        raise LimitError(f"There are more entries than the limit of {limit:,}.")
    return items


def as_rows(
    rows: Iterable[Any], collect: Callable[[Any], tuple[Any, ...]] = as_tuple
) -> Iterator[tuple[Any, ...]]:
    """Yield each row's entries, within one limit for them all."""
    total = 0
    for row in map(collect, as_tuple(rows)):
        if (total := total + len(row)) > MOST_ENTRIES:
            raise LimitError(f"There are more entries than the limit of {MOST_ENTRIES:,}.")
        yield row


def whole_numbers(entries: Iterable[Any]) -> tuple[int, ...]:
    """Return the entries as plain integers, or name the first that is not one.

    >>> whole_numbers([1, 2.5])
    Traceback (most recent call last):
    sigmastack.errors.InputError: Entry 2, “2.5”, is of type float, not a whole number.
    """
    entries = as_tuple(entries)
    try:
        return tuple(map(index, entries))
    except TypeError:
        position = next(i for i, entry in enumerate(entries) if not _is_whole(entry))
    entry = entries[position]
    raise InputError(
        f"Entry {position + 1}, {quoted(entry)}, is of type {type(entry).__name__}, "
        "not a whole number."
    )


def _is_whole(entry: Any) -> bool:
    try:
        index(entry)
    except TypeError:
        return False
    return True


def in_a_row(values: Sequence[int]) -> str:
    """Write numbers side by side, with spaces only if one of them is past 9.

    >>> in_a_row([2, 1, 2]), in_a_row([2, 10])
    ('212', '2 10')
    """
    return ("" if max(values, default=0) < 10 else " ").join(map(str, values))


def standardise(values: Iterable[int]) -> tuple[int, ...]:
    """Replace the i-th smallest value by i.

    >>> standardise([5, 9, 5, 2])
    (2, 3, 2, 1)
    """
    values = tuple(values)
    rank = {value: i for i, value in enumerate(sorted(set(values)), 1)}
    return tuple(map(rank.__getitem__, values))


def is_arrangement(values: Sequence[int], start: int = 1) -> bool:
    """Say whether the values are consecutive numbers from `start`, in some order.

    >>> is_arrangement([2, 0, 1], start=0), is_arrangement([2, 0, 1])
    (True, False)
    """
    return set(values).issuperset(range(start, start + len(values)))


def arrangement_error(
    values: Sequence[int], start: int = 1, *, offer_pattern: bool = False
) -> InputError:
    """Say why the values fail `is_arrangement`.

    >>> print(arrangement_error([1, 2, 2, 4]))
    2 is repeated and 3 is missing.
    """
    expected = range(start, start + len(values))
    missing = min(set(expected).difference(values))
    first_seen: dict[int, int] = {}
    for position, value in enumerate(values, 1):
        if first_seen.setdefault(value, position) != position and value in expected:
            # In a long row, the value alone would be hard to find.
            where = f" (entries {first_seen[value]} and {position})" if len(values) > 9 else ""
            return InputError(f"{value} is repeated{where} and {missing} is missing.")
    stray = next(value for value in values if value not in expected)
    message = (
        f"Entry {first_seen[stray]}, {quoted(stray)}, is not between {start} and {expected[-1]}, "
        f"and {missing} is missing."
    )
    if not offer_pattern or len(first_seen) < len(values):
        return InputError(message)
    pattern = in_a_row(standardise(values))
    return InputError(
        f"{message} The entries form the pattern {excerpt(pattern)}.", suggestion=pattern
    )


def is_growth(letters: Sequence[int], start: int = 1) -> bool:
    """Say whether the letters pass `check_growth`."""
    largest_before = accumulate(letters, max, initial=start - 1)
    return all(start <= letter <= next(largest_before) + 1 for letter in letters)


def check_growth(letters: Iterable[int], start: int = 1) -> None:
    """Name the first letter that is below `start` or skips an unused letter.

    >>> check_growth([1, 2, 4])
    Traceback (most recent call last):
    sigmastack.errors.InputError: Letter 3 of the word is 4, but no 3 comes before it.
    """
    unused = start
    for position, letter in enumerate(letters, 1):
        if letter == unused:
            unused += 1
        elif not start <= letter < unused:
            cause = (
                f"letters start at {start}" if letter < start else f"no {unused} comes before it"
            )
            raise InputError(f"Letter {position} of the word is {quoted(letter)}, but {cause}.")
