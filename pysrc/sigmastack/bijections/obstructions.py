"""Linear-time searches for the patterns that define the chain's sets of words.

Each returns the 0-based indices of one occurrence, or `()` if there is none.
"""

from __future__ import annotations

from collections.abc import Sequence

Indices = tuple[int, ...]


def find_repeat_231(word: Sequence[int]) -> Indices:
    """Find a 231 whose 2 is not the first occurrence of its letter."""
    waiting: list[int] = []  # repeats with nothing larger after them yet
    ascent: Indices = ()
    floor = largest = 0
    for index, letter in enumerate(word):
        if letter < floor:
            return (*ascent, index)
        while waiting and word[waiting[-1]] < letter:
            ascent = (waiting.pop(), index)
            floor = word[ascent[0]]
        if letter > largest:
            largest = letter
        else:
            waiting.append(index)
    return ()


def find_nesting(word: Sequence[int], least: int = 1) -> Indices:
    """Find a repeated letter followed by a smaller one that is at least `least`."""
    largest = repeat = repeat_index = 0
    for index, letter in enumerate(word):
        if letter > largest:
            largest = letter
        elif letter >= repeat:
            repeat, repeat_index = letter, index
        elif letter >= least:
            return (repeat_index, index)
    return ()


def find_crossing(word: Sequence[int], least: int = 1) -> Indices:
    """Find the last two letters of an occurrence of abab with `least` <= a < b."""
    open_letters: list[int] = []
    closed_at: dict[int, int] = {}
    largest = 0
    for index, letter in enumerate(word):
        if letter > largest:
            largest = letter
            open_letters.append(letter)
        elif letter in closed_at:
            return (closed_at[letter], index)
        elif letter >= least:
            while open_letters[-1] != letter:
                closed_at[open_letters.pop()] = index
    return ()


def repeated_maxima(word: Sequence[int]) -> Indices:
    """Find every letter that equals the largest letter before it."""
    indices = []
    largest = 0
    for index, letter in enumerate(word):
        if letter > largest:
            largest = letter
        elif letter == largest:
            indices.append(index)
    return tuple(indices)
