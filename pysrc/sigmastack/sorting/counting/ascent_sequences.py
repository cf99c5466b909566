"""Ascent sequences that avoid 201 (OEIS A202062), for comparison with the 312-machine.

An ascent sequence starts with 0, and each later letter is at most one more than the number of
ascents before it. Nothing here refers to a stack.
"""

from collections import Counter
from collections.abc import Iterator

from sigmastack.jobs import Job, Progress
from sigmastack.numbers import natural
from sigmastack.sorting.counting.counts import Counts

# How many usable letters lie under the maximum, how many over it, and whether the last letter
# is under it. Writing a letter under the maximum rules out for good the letters between the two,
# so a last letter under the maximum is the largest usable one there.
_Prefix = tuple[int, int, bool]


def ascent_sequences_job(n: int) -> Job[Counts]:
    """Return the number of 201-avoiding ascent sequences of each length up to n.

    >>> from sigmastack.jobs import finish
    >>> finish(ascent_sequences_job(7))
    (1, 1, 2, 5, 15, 52, 201, 843)
    """
    counts: Counts = (1, 1)
    level = Counter({(0, 1, False): 1})
    for length in range(2, natural(n) + 1):
        following: Counter[_Prefix] = Counter()
        for done, (prefix, words) in enumerate(level.items()):
            yield Progress(f"Counting length {length} of {n}", done / len(level), counts)
            for longer in _extensions(*prefix):
                following[longer] += words
        counts, level = (*counts, following.total()), following
    return counts[: n + 1]


def _extensions(under: int, over: int, last_is_under: bool) -> Iterator[_Prefix]:
    """Append each usable letter, smallest first. An ascent makes one more letter usable."""
    for letter in range(1, under + 1):
        yield letter, over, True
    yield under, over + last_is_under, False
    for rise in range(1, over + 1):
        yield under + rise, over - rise + 1, False
