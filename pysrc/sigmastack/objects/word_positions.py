"""The positions, counted from 1, of the kinds of entry that a word has."""

from collections.abc import Sequence
from itertools import accumulate


def first_positions(word: Sequence[int]) -> list[int]:
    """Where each letter first occurs.

    >>> first_positions([1, 2, 1, 3, 2])
    [1, 2, 4]
    """
    first: dict[int, int] = {}
    for position, letter in enumerate(word, 1):
        first.setdefault(letter, position)
    return list(first.values())


def repeat_positions(word: Sequence[int]) -> list[int]:
    """Where a letter occurs again.

    >>> repeat_positions([1, 2, 1, 3, 2])
    [3, 5]
    """
    firsts = set(first_positions(word))
    return [position for position in range(1, len(word) + 1) if position not in firsts]


def repeated_maximum_positions(word: Sequence[int]) -> list[int]:
    """Where a letter equals the largest letter before it.

    >>> repeated_maximum_positions([1, 1, 2, 1, 2])
    [2, 5]
    """
    largest_before = accumulate(word, max, initial=0)
    return [i for i, letter in enumerate(word, 1) if letter == next(largest_before)]
