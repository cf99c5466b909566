"""γ: from R(12231) to R(12321), by undoing the rightmost 321 until none is left.

The steps make the preprint's swaps, of which there can be quadratically many. The map itself skips
them (this shortcut is ours). Call a letter *loose* if a smaller one comes after it. A swap only
exchanges two loose letters and leaves both loose, and a word avoids 321 exactly when its loose
letters are in weakly increasing order. So γ sorts the loose letters and moves nothing else.

>>> list(gamma([1, 2, 1, 3, 3, 2, 2, 1]))
[1, 2, 1, 2, 2, 3, 3, 1]
>>> [step.written for step in gamma.steps([1, 2, 1, 3, 3, 2, 2, 1])]
[(5, 7), (4, 6)]
"""

from collections.abc import Callable, Iterator, Sequence
from itertools import accumulate, pairwise

from sigmastack.bijections.bijection import Bijection, Direction, MapStep, carried
from sigmastack.bijections.domains import R_12231, R_12321
from sigmastack.objects.word import RGF
from sigmastack.occurrence import occurrence_at


def _floors(word: Sequence[int]) -> list[int]:
    """The least letter from each index onwards."""
    return list(accumulate(reversed(word), min))[::-1]


def _loose(word: Sequence[int], floors: Sequence[int]) -> list[int]:
    return [index for index, letter in enumerate(word) if letter > floors[index]]


def loose_positions(word: Sequence[int]) -> list[int]:
    """Where a letter has a smaller one somewhere after it.

    >>> loose_positions([1, 2, 1, 3, 2])
    [2, 4]
    """
    return [index + 1 for index in _loose(word, _floors(word))]


def _sort_loose(word: RGF) -> RGF:
    loose = _loose(word, _floors(word))
    letters = list(word)
    for index, letter in zip(loose, sorted(word[index] for index in loose), strict=True):
        letters[index] = letter
    return RGF._unchecked(letters)


def _unsort_loose(word: RGF) -> RGF:
    # Fill the loose places from the right. Each must take the least unused repeat above its floor,
    # or that repeat would start a 231. With no such repeat it takes the last first occurrence left.
    floors = _floors(word)
    loose = _loose(word, floors)
    firsts: list[int] = []
    repeats: list[int] = []
    for before, letter in pairwise([0, *(word[index] for index in loose)]):
        (repeats if letter == before else firsts).append(letter)
    above_floor: list[int] = []
    letters = list(word)
    for index in reversed(loose):
        while repeats and repeats[-1] > floors[index]:
            above_floor.append(repeats.pop())
        letters[index] = (above_floor or firsts).pop()
    return RGF._unchecked(letters)


def _last_below(word: Sequence[int], bound: int, indices: Sequence[int]) -> int:
    return next(index for index in reversed(indices) if word[index] < bound)


def _rightmost_321(word: Sequence[int]) -> tuple[int, ...]:
    loose = _loose(word, _floors(word))
    first = next((i for j, i in pairwise(reversed(loose)) if word[i] > word[j]), None)
    if first is None:
        return ()
    second = _last_below(word, word[first], loose)
    return first, second, _last_below(word, word[second], range(len(word)))


def _leftmost_repeat_231(word: Sequence[int]) -> tuple[int, ...]:
    floors = _floors(word)
    waiting: list[int] = []  # repeats with nothing larger after them yet
    ascents = []
    largest = 0
    for index, letter in enumerate(word):
        while waiting and word[waiting[-1]] < letter:
            if word[repeat := waiting.pop()] > floors[index]:
                ascents.append((repeat, index))
        if letter <= largest:
            waiting.append(index)
        largest = max(largest, letter)
    if not ascents:
        return ()
    first, second = min(ascents)
    return first, second, next(i for i in range(second, len(word)) if word[i] < word[first])


def _swaps(
    pattern: str, description: str, find: Callable[[Sequence[int]], tuple[int, ...]]
) -> Callable[[RGF], Iterator[MapStep]]:
    def steps(word: RGF) -> Iterator[MapStep]:
        letters = list(word)
        while indices := find(letters):
            found = occurrence_at(pattern, letters, indices)
            i, j, _ = indices
            letters[i], letters[j] = letters[j], letters[i]
            sentence = "The {} is {} {} {}, at positions {}, {} and {}: swap its first two letters."
            sentence = sentence.format(description, *found.values, *found.positions)
            partial = RGF._unchecked(letters)
            yield MapStep("swap", sentence, partial, found.positions, (i + 1, j + 1), (), found)

    return steps


gamma: Bijection[RGF, RGF] = Bijection(
    "gamma",
    "γ",
    "Theorem 5.17",
    Direction(R_12231, _sort_loose, _swaps("321", "rightmost 321", _rightmost_321)),
    Direction(
        R_12321,
        _unsort_loose,
        _swaps("231", "leftmost 231 that starts with a repeat", _leftmost_repeat_231),
    ),
    carries=tuple(
        carried((RGF, key), (RGF, key))
        for key in ("maximum", "ones", "singletons", "weak_rtl_minima", "last")
    ),
    about=__doc__,
)
"""From R(12231) to R(12321), by undoing the rightmost 321 until none is left."""
