"""Restricted growth functions."""

from collections.abc import Iterable
from typing import Any, Self

from sigmastack.objects.base import NumberSequence
from sigmastack.objects.notation import printer
from sigmastack.objects.notation.word_text import from_letters, read_word
from sigmastack.objects.rows import check_growth, whole_numbers


class RGF(NumberSequence):
    """A word that starts with 1 and in which each new letter is the least unused one.

    >>> max(RGF([1, 2, 1, 3, 2]))
    3
    """

    __slots__ = ()
    _reader = staticmethod(read_word)
    _writers = printer.WORD
    _keys = r"rgf(_\d+)?|word"

    @classmethod
    def _from_entries(cls, entries: tuple[Any, ...]) -> Self:
        return cls._unchecked(from_letters(cls._numbers(entries))[0])

    @classmethod
    def _validated(cls, entries: Iterable[Any]) -> tuple[int, ...]:
        letters = whole_numbers(entries)
        check_growth(letters)
        return letters
