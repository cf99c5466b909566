"""Ascent sequences that avoid 201 (OEIS A202062), for comparison with the 312-machine.

An ascent sequence starts with 0, and each later letter is at most one more than the number of
ascents before it. Nothing here refers to a stack.
"""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterator

from sigmastack.numbers import natural
from sigmastack.sorting.counting.progress import Progress, Work, reports, up_to

# How many usable letters lie under the maximum, how many over it, and whether the last letter
# is under it. Writing a letter under the maximum rules out for good the letters between the two,
# so a last letter under the maximum is the largest usable one there.
_Prefix = tuple[int, int, bool]


def ascent_counts_by_length(n: int) -> Iterator[Progress]:
    """Count the 201-avoiding ascent sequences of each length up to n, reporting as the work goes.

    >>> list(ascent_counts_by_length(7))[-1].counts
    (1, 1, 2, 5, 15, 52, 201, 843)
    """
    return reports(up_to(natural(n), _count_ascent_sequences()))


def _count_ascent_sequences() -> Work:
    yield 1
    level = Counter({(0, 1, False): 1})
    while True:
        yield level.total()
        following: Counter[_Prefix] = Counter()
        for done, (prefix, words) in enumerate(level.items()):
            yield done / len(level)
            for longer in _extensions(*prefix):
                following[longer] += words
        level = following


def _extensions(under: int, over: int, last_is_under: bool) -> Iterator[_Prefix]:
    """Append each usable letter, smallest first. An ascent makes one more letter usable."""
    for letter in range(1, under + 1):
        yield letter, over, True
    yield under, over + last_is_under, False
    for rise in range(1, over + 1):
        yield under + rise, over - rise + 1, False
