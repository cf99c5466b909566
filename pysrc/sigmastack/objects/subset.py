"""Sets of positions."""

from collections.abc import Iterable
from itertools import pairwise
from typing import Any, Self

from sigmastack.errors import InputError
from sigmastack.objects.base import Combinatorial
from sigmastack.objects.notation import printer
from sigmastack.objects.notation.entries import numbers_in
from sigmastack.objects.rows import quoted, whole_numbers


class Subset(Combinatorial[int]):
    """A set of positions, kept in increasing order.

    >>> list(Subset([7, 4, 5]))
    [4, 5, 7]
    """

    __slots__ = ()
    _is_ordered = False
    _writers = printer.SUBSET
    _keys = "subset|repeated_maxima|positions"

    @staticmethod
    def _reader(text: str, limit: int) -> tuple[Iterable[Any], str]:
        from sigmastack.objects.notation import set_text  # Imported on use, to shorten start-up.

        return set_text.read_subset(text, limit)

    @classmethod
    def _from_entries(cls, entries: tuple[Any, ...]) -> Self:
        return cls._unchecked(cls._validated(numbers_in(entries)))

    @classmethod
    def _validated(cls, entries: Iterable[Any]) -> tuple[int, ...]:
        positions = tuple(sorted(whole_numbers(entries)))
        if positions and positions[0] < 1:
            raise InputError(f"Positions start at 1, so {quoted(positions[0])} is not one.")
        for earlier, later in pairwise(positions):
            if earlier == later:
                raise InputError(f"A position is repeated: {quoted(later)}.")
        return positions
