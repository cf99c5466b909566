"""Scans that each find one pattern in O(n log n) time. Positions are 0-based."""

from bisect import bisect_left
from collections.abc import Callable, Sequence
from itertools import accumulate, pairwise

from sigmastack.objects.patterns.model import MU_PATTERN, Pattern

Found = tuple[int, ...] | None
Scan = Callable[[Sequence[int]], Found]

_OPENING = 64


def _find_123(values: Sequence[int]) -> Found:
    lowest = 0
    ascent: tuple[int, int] | None = None  # the one with the lowest top so far
    for position, value in enumerate(values):
        if value <= values[lowest]:
            lowest = position
        elif ascent and value > values[ascent[1]]:
            return (*ascent, position)
        else:
            ascent = lowest, position
    return None


def _find_231(values: Sequence[int]) -> Found:
    waiting: list[int] = []  # the entries that no larger one has followed yet
    ascent: tuple[int, int] | None = None  # the one with the highest foot so far
    for position, value in enumerate(values):
        if ascent and value < values[ascent[0]]:
            return (*ascent, position)
        while waiting and values[waiting[-1]] < value:
            ascent = waiting.pop(), position
        waiting.append(position)
    return None


def _complemented(scan: Scan) -> Scan:
    return lambda values: scan([-value for value in values])


def _reversed(scan: Scan) -> Scan:
    def scan_backwards(values: Sequence[int]) -> Found:
        found = scan(values[::-1])
        return found and tuple(len(values) - 1 - position for position in reversed(found))

    return scan_backwards


def find_2314(values: Sequence[int]) -> Found:
    """Find a 2314 among distinct values.

    Each entry is tried as the 3, with the largest possible 2 and then the earliest possible 1.

    >>> find_2314([2, 5, 3, 1, 4])
    (0, 2, 3, 4)
    """
    length = len(values)
    # Most long inputs have one near the start, and then need not be sorted at all.
    if length > _OPENING and (found := find_2314(values[:_OPENING])):
        return found
    # A linked list in order of value, from which the entries are removed right to left.
    below, above = [-1] * (length + 1), [-1] * (length + 1)
    for lower, upper in pairwise(sorted(range(length), key=values.__getitem__)):
        below[upper], above[lower] = lower, upper
    largest_from = list(accumulate(reversed(values), max))[::-1]
    lows: list[int] = []  # the ltr-minima of what follows, the nearest last
    for three in reversed(range(length)):
        two = below[three]
        below[above[three]], above[two] = two, above[three]
        if two >= 0 and (smaller := bisect_left(lows, values[two], key=values.__getitem__)):
            one = lows[smaller - 1]
            if largest_from[one] > values[three]:
                return two, three, one, values.index(largest_from[one])
        while lows and values[lows[-1]] > values[three]:
            lows.pop()
        lows.append(three)
    return None


def find_mu(values: Sequence[int]) -> Found:
    """Find a μ among distinct values.

    Each entry is tried as the 2. The best 3 is the least entry since the last one below the 2,
    and the best 1 is the first entry below the 2, which is a ltr-minimum.

    >>> find_mu([1, 4, 3, 2]), find_mu([2, 4, 1, 3])
    ((0, 1, 2), None)
    """
    minima: list[int] = []
    rising: list[int] = []  # the entries that no smaller one has followed yet
    for two, value in enumerate(values):
        three = -1
        while rising and values[rising[-1]] > value:
            three = rising.pop()
        if not rising:
            minima.append(two)
        elif three >= 0:
            strip = bisect_left(minima, -value, key=lambda position: -values[position])
            if strip == 0 or values[minima[strip - 1]] > values[three]:
                return minima[strip], three, two
        rising.append(two)
    return None


def find_monotone(length: int, direction: int, values: Sequence[int]) -> Found:
    """Find so many entries that increase (direction 1) or decrease (−1), by patience sorting.

    >>> find_monotone(3, -1, [2, 5, 3, 4, 1])
    (1, 3, 4)
    """
    tops: list[int] = []  # for each length, the least last value of a subsequence so far
    ends = [-1] * (length + 1)  # its position, from length 1
    before = []
    for position, value in enumerate(values):
        pile = bisect_left(tops, direction * value)
        tops[pile : pile + 1] = [direction * value]
        ends[pile + 1] = position
        before.append(ends[pile])
        if pile == length - 1:
            found = [position]
            while before[found[-1]] >= 0:
                found.append(before[found[-1]])
            return tuple(reversed(found))
    return None


def _find_repeat_231(word: Sequence[int]) -> Found:
    """Find a 231 whose 2 is not the first occurrence of its letter."""
    waiting: list[int] = []  # repeats with nothing larger after them yet
    ascent: tuple[int, ...] = ()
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
    return None


def _find_nesting(word: Sequence[int], least: int = 1) -> Found:
    """Find a repeated letter followed by a smaller one that is at least `least`."""
    largest = repeat = repeat_index = 0
    for index, letter in enumerate(word):
        if letter > largest:
            largest = letter
        elif letter >= repeat:
            repeat, repeat_index = letter, index
        elif letter >= least:
            return (repeat_index, index)
    return None


def _find_crossing(word: Sequence[int], least: int = 1) -> Found:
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
    return None


def _from_its_end(length: int, find_end: Scan) -> Scan:
    """Complete the end of an occurrence in an RGF with the first occurrences of letters."""

    def scan(word: Sequence[int]) -> Found:
        if not (end := find_end(word)):
            return None
        letters = [1, *sorted(word[index] for index in end)[:2]]
        return (*map(word.index, letters[len(end) - length :]), *end)

    return scan


_find_321, _find_312 = _complemented(_find_123), _reversed(_complemented(_find_231))

IN_ANY_SEQUENCE: dict[Pattern, Scan] = {
    Pattern((1, 2, 3)): _find_123,
    Pattern((3, 2, 1)): _find_321,
    Pattern((2, 3, 1)): _find_231,
    Pattern((2, 1, 3)): _complemented(_find_231),
    Pattern((1, 3, 2)): _reversed(_find_231),
    Pattern((3, 1, 2)): _find_312,
}
IN_DISTINCT_VALUES: dict[Pattern, Scan] = {Pattern((2, 3, 1, 4)): find_2314, MU_PATTERN: find_mu}
IN_RGFS: dict[tuple[int, ...], Scan] = {
    (1, 2, 1, 2): _from_its_end(4, _find_crossing),
    (1, 2, 2, 1): _from_its_end(4, _find_nesting),
    (1, 2, 2, 3, 1): _from_its_end(5, _find_repeat_231),
    (1, 2, 3, 1, 2): _from_its_end(5, _find_312),
    (1, 2, 3, 2, 1): _from_its_end(5, _find_321),
    (1, 2, 3, 2, 3): _from_its_end(5, lambda word: _find_crossing(word, least=2)),
    (1, 2, 3, 3, 2): _from_its_end(5, lambda word: _find_nesting(word, least=2)),
}
