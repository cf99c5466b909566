"""Restricted growth functions."""

from __future__ import annotations

from collections.abc import Iterable
from typing import Any

from sigmastack.errors import InputError
from sigmastack.objects.base import Combinatorial, whole_numbers


class RGF(Combinatorial[int]):
    """A word that starts with 1 and in which each new letter is the least unused one.

    >>> max(RGF([1, 2, 1, 3, 2]))
    3
    """

    __slots__ = ()

    @classmethod
    def _validated(cls, entries: Iterable[Any]) -> tuple[int, ...]:
        letters = whole_numbers(entries)
        largest = 0
        for position, letter in enumerate(letters, 1):
            if not 1 <= letter <= largest + 1:
                raise InputError(
                    f"Letter {letter} at position {position} is not between 1 and {largest + 1}."
                )
            largest = max(largest, letter)
        return letters
