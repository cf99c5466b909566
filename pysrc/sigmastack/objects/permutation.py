"""Permutations in one-line notation."""

from __future__ import annotations

from collections.abc import Iterable
from typing import Any

from sigmastack.errors import InputError
from sigmastack.objects.base import Combinatorial, whole_numbers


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
        missing = set(range(1, len(values) + 1)).difference(values)
        if missing:
            raise InputError(f"{min(missing)} is missing.")
        return values
