"""Set partitions."""

from collections.abc import Iterable, Mapping
from itertools import chain
from typing import Any, Self

from sigmastack.errors import InputError
from sigmastack.objects.base import Combinatorial
from sigmastack.objects.notation import printer
from sigmastack.objects.notation.entries import from_one, numbers_in
from sigmastack.objects.rows import (
    arrangement_error,
    as_rows,
    is_arrangement,
    quoted,
    whole_numbers,
)


class SetPartition(Combinatorial[tuple[int, ...]]):
    """The numbers 1 to n split into blocks, kept in order of their least elements.

    >>> list(SetPartition([[4], [5, 2], [1, 3]]))
    [(1, 3), (2, 5), (4,)]
    """

    __slots__ = ()
    _is_ordered = False
    _is_nested = True
    _writers = printer.PARTITION
    _keys = "partition|setpartition"

    @staticmethod
    def _reader(text: str, limit: int) -> tuple[Iterable[Any], str]:
        from sigmastack.objects.notation import set_text  # Imported on use, to shorten start-up.

        return set_text.read_partition(text, limit)

    @classmethod
    def _from_entries(cls, entries: tuple[Any, ...]) -> Self:
        if entries and all(
            isinstance(each, str) or not isinstance(each, Iterable) for each in entries
        ):
            # With no blocks marked, the reader of text decides, and warns.
            is_text = len(entries) == 1 and isinstance(entries[0], str)
            return cls.parse(entries[0] if is_text else ", ".join(map(quoted, numbers_in(entries))))
        if any(isinstance(block, Mapping) for block in entries):
            raise InputError("A block is a set of numbers, not a mapping.")
        blocks = [numbers_in(block) for block in as_rows(entries)]
        if 0 in (elements := list(chain.from_iterable(blocks))):
            from_one(elements, offer_pattern=False)
            blocks = [tuple([element + 1 for element in block]) for block in blocks]
        return cls._unchecked(cls._validated(blocks))

    @classmethod
    def _validated(cls, entries: Iterable[Any]) -> tuple[tuple[int, ...], ...]:
        blocks = [tuple(sorted(whole_numbers(block))) for block in entries]
        if () in blocks:
            raise InputError(f"Block {blocks.index(()) + 1} is empty.")
        elements = list(chain.from_iterable(blocks))
        if not is_arrangement(elements):
            raise arrangement_error(elements)
        return tuple(sorted(blocks))
