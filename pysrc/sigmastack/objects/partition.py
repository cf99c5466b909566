"""Set partitions."""

from __future__ import annotations

from collections.abc import Iterable
from itertools import chain
from typing import Any

from sigmastack.errors import InputError
from sigmastack.objects.base import Combinatorial, whole_numbers
from sigmastack.objects.permutation import Permutation


class SetPartition(Combinatorial[tuple[int, ...]]):
    """The numbers 1 to n split into blocks, kept in order of their least elements.

    >>> list(SetPartition([[4], [5, 2], [1, 3]]))
    [(1, 3), (2, 5), (4,)]
    """

    __slots__ = ()

    @classmethod
    def _validated(cls, entries: Iterable[Any]) -> tuple[tuple[int, ...], ...]:
        blocks = tuple(sorted(tuple(sorted(whole_numbers(block))) for block in entries))
        if () in blocks:
            raise InputError("A block is empty.")
        Permutation(chain.from_iterable(blocks))
        return blocks
