"""Permutations in one-line notation."""

from collections.abc import Iterable
from typing import Any, Self

from sigmastack.objects.base import DEFAULT_LIMIT, NumberSequence
from sigmastack.objects.containers import in_order
from sigmastack.objects.notation import printer
from sigmastack.objects.notation.entries import from_one, numbers_in
from sigmastack.objects.notation.notes import Doubt, warn_of
from sigmastack.objects.notation.permutation_text import from_cycles, read_permutation
from sigmastack.objects.rows import arrangement_error, as_rows, is_arrangement, whole_numbers

_DIGITS = {length: set("123456789"[:length]) for length in range(1, 10)}
_VALUES = bytes.maketrans(b"123456789", bytes(range(1, 10)))


class Permutation(NumberSequence):
    """The numbers 1 to n in some order.

    >>> list(Permutation([2, 4, 1, 3]))
    [2, 4, 1, 3]
    """

    __slots__ = ()
    formats = ("text", "latex", "sage", "permuta")
    _reader = staticmethod(read_permutation)
    _writers = printer.PERMUTATION
    _keys = "permutation|av312|av321"

    @staticmethod
    def _from_digits(text: str) -> Iterable[int] | None:
        if len(text) < 10 and set(text) == _DIGITS.get(len(text)):
            return text.encode().translate(_VALUES)
        numerals = text.split(" ")
        is_plain = set(numerals).issuperset(map(str, range(1, len(numerals) + 1)))
        return list(map(int, numerals)) if is_plain else None

    @classmethod
    def _from_entries(cls, entries: tuple[Any, ...]) -> Self:
        if entries and type(entries[0]) is tuple:  # as Sage lists cycles
            if len(entries) == 1:
                warn_of(Doubt("Read as a cycle."), list(entries))
            return cls.from_cycles(entries)
        return tuple.__new__(cls, from_one(cls._numbers(entries))[0])

    @classmethod
    def _validated(cls, entries: Iterable[Any]) -> tuple[int, ...]:
        values = whole_numbers(entries)
        if not is_arrangement(values):
            raise arrangement_error(values, offer_pattern=True)
        return values

    @classmethod
    def from_cycles(cls, cycles: Iterable[Iterable[int]]) -> Self:
        """The permutation with these disjoint cycles. Its length is their largest entry.

        They count from 1, or from 0 if they hold a 0.

        >>> Permutation.from_cycles([(1, 2, 3), (5,)])
        Permutation([2, 3, 1, 4, 5])
        """
        rows = [numbers_in(cycle) for cycle in as_rows(cycles, in_order)]
        return cls._unchecked(from_cycles(rows, int(any(0 in row for row in rows)), DEFAULT_LIMIT))

    def inverse(self) -> Self:
        """The permutation that has i at position j where this has j at position i.

        >>> print(Permutation("2413").inverse())
        3142
        """
        positions = [0] * len(self)
        for position, value in enumerate(self, 1):
            positions[value - 1] = position
        return self._unchecked(positions)

    def reverse(self) -> Self:
        """The same entries from right to left.

        >>> print(Permutation("132").reverse())
        231
        """
        return self._unchecked(self[::-1])

    def complement(self) -> Self:
        """The permutation with n + 1 − v in place of each entry v.

        >>> print(Permutation("132").complement())
        312
        """
        return self._unchecked([len(self) + 1 - value for value in self])


def appended(permutation: Permutation, value: int) -> Permutation:
    """Put the value last, and add one to each entry that is at least as large.

    >>> print(appended(Permutation([2, 1, 3]), 2))
    3142
    """
    return Permutation._unchecked([*(entry + (entry >= value) for entry in permutation), value])
