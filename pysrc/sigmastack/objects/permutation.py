"""Permutations in one-line notation."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from typing import Any

from sigmastack.errors import InputError, excerpt
from sigmastack.objects.base import Combinatorial, in_a_row, quoted, standardise, whole_numbers


class Permutation(Combinatorial[int]):
    """The numbers 1 to n in some order.

    >>> list(Permutation([2, 4, 1, 3]))
    [2, 4, 1, 3]
    """

    __slots__ = ()
    formats = ("text", "latex", "sage", "permuta")

    @classmethod
    def _validated(cls, entries: Iterable[Any]) -> tuple[int, ...]:
        values = whole_numbers(entries)
        if not is_arrangement(values):
            raise arrangement_error(values, offer_pattern=True)
        return values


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
