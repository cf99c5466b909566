"""The preprint's definitions, taken literally.

The rest of the library takes shortcuts that rest on the very statements being checked, so the
checks use these instead.
"""

from collections.abc import Iterable, Iterator, Sequence
from itertools import pairwise

from sigmastack.objects.patterns import Patterns, occurrences
from sigmastack.objects.permutation import Permutation
from sigmastack.objects.rows import standardise
from sigmastack.objects.word import RGF
from sigmastack.sorting.grid import Grid
from sigmastack.sorting.growth import insert_min
from sigmastack.sorting.machine import MACHINE_132, Machine


def contains(sequence: Iterable[int], *patterns: Patterns) -> bool:
    """Whether a search finds an occurrence of any of the patterns."""
    return any(any(occurrences(pattern, sequence)) for pattern in patterns)


def is_increasing(values: Iterable[int]) -> bool:
    """Whether no entry is smaller than the one before it."""
    return all(left <= right for left, right in pairwise(values))


def sorts(permutation: Permutation, machine: Machine = MACHINE_132) -> bool:
    """Whether running the machine through both stacks gives the identity."""
    return is_increasing(machine.output(permutation))


def does(fact: bool, verb: str) -> str:
    """Choose between, say, "sorts" and "does not sort"."""
    return f"{verb}s" if fact else f"does not {verb}"


def deletions(permutation: Permutation) -> Iterator[Permutation]:
    """The patterns that are one entry shorter."""
    for index in range(len(permutation)):
        yield Permutation._unchecked(standardise(permutation[:index] + permutation[index + 1 :]))


def direct_sum(left: Sequence[int], right: Sequence[int]) -> Permutation:
    """Put the second permutation after and above the first.

    >>> print(direct_sum([2, 1, 3], [2, 1]))
    21354
    """
    return Permutation([*left, *(value + len(left) for value in right)])


def skew_sum(left: Sequence[int], right: Sequence[int]) -> Permutation:
    """Put the second permutation after and below the first.

    >>> print(skew_sum([2, 1, 3], [2, 1]))
    43521
    """
    return Permutation([*(value + len(right) for value in left), *right])


def active_rows(grid: Grid) -> list[int]:
    """The rows whose cell in the last block meets conditions (i) and (ii) of Section 4."""
    last = len(grid.minima)
    return [
        row
        for row in range(1, last + 1)
        if not any(u > row and v < last for u, v in grid.cells)
        and not contains(Grid(insert_min(grid.permutation, row)).core, "213")
    ]


def is_rgf(word: Sequence[int]) -> bool:
    """Whether each letter is at most one more than the largest before it."""
    return all(1 <= letter <= 1 + max(word[:i], default=0) for i, letter in enumerate(word))


def ltr_maxima(sequence: Sequence[int]) -> list[int]:
    """The positions of the entries larger than all before them."""
    return [i for i, entry in enumerate(sequence, 1) if entry > max(sequence[: i - 1], default=0)]


def repeated_maxima(word: RGF) -> list[int]:
    """The positions of the letters equal to the largest before them."""
    return [i for i, letter in enumerate(word, 1) if letter == max(word[: i - 1], default=0)]


def repeats(word: RGF) -> list[int]:
    """The word without the first occurrence of each letter, that is, without its ltr-maxima."""
    return [letter for index, letter in enumerate(word) if letter in word[:index]]


def rightmost_321(word: RGF) -> tuple[int, ...]:
    """rm(R, 321): the lexicographically last positions of a 321, or (0, 0, 0)."""
    return max((found.positions for found in occurrences("321", word)), default=(0, 0, 0))


def leftmost_repeat_231(word: RGF) -> tuple[int, ...]:
    """The first positions of a 231 that does not start at a ltr-maximum, or three times n + 1."""
    firsts = ltr_maxima(word)
    places = (found.positions for found in occurrences("231", word))
    return next((found for found in places if found[0] not in firsts), (len(word) + 1,) * 3)


def swapped(word: RGF, i: int, j: int) -> RGF:
    """Exchange the letters at two positions."""
    letters = list(word)
    letters[i - 1], letters[j - 1] = letters[j - 1], letters[i - 1]
    return RGF._unchecked(letters)


def stages_of_gamma(word: RGF) -> Iterator[RGF]:
    """R^(0), R^(1), …: swap the first two letters of the rightmost 321 until there is none.

    >>> [str(stage) for stage in stages_of_gamma(RGF([1, 2, 3, 2, 1]))]
    ['12321', '12231']
    """
    while True:
        yield word
        i, j, _ = rightmost_321(word)
        if not i:
            return
        word = swapped(word, i, j)
