"""The positions, counted from 1, of the kinds of entry that a word has."""

from __future__ import annotations

from collections.abc import Sequence


def first_positions(word: Sequence[int]) -> list[int]:
    """Where each letter first occurs.

    >>> first_positions([1, 2, 1, 3, 2])
    [1, 2, 4]
    """
    return [word.index(letter) + 1 for letter in dict.fromkeys(word)]


def repeat_positions(word: Sequence[int]) -> list[int]:
    """Where a letter occurs again.

    >>> repeat_positions([1, 2, 1, 3, 2])
    [3, 5]
    """
    firsts = set(first_positions(word))
    return [position for position in range(1, len(word) + 1) if position not in firsts]


def loose_positions(word: Sequence[int]) -> list[int]:
    """Where a letter has a smaller one somewhere after it.

    >>> loose_positions([1, 2, 1, 3, 2])
    [2, 4]
    """
    return [i for i, letter in enumerate(word, 1) if letter > min(word[i - 1 :])]
