"""Restricted growth functions."""

from __future__ import annotations

from collections.abc import Iterable
from typing import Any

from sigmastack.errors import InputError
from sigmastack.objects.base import Combinatorial, quoted, whole_numbers


class RGF(Combinatorial[int]):
    """A word that starts with 1 and in which each new letter is the least unused one.

    >>> max(RGF([1, 2, 1, 3, 2]))
    3
    """

    __slots__ = ()

    @classmethod
    def _validated(cls, entries: Iterable[Any]) -> tuple[int, ...]:
        letters = whole_numbers(entries)
        check_growth(letters)
        return letters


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
