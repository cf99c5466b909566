"""Word patterns, sorted by how many words avoid them."""

from collections.abc import Sequence
from itertools import permutations

from sigmastack.families.words import words_avoiding
from sigmastack.jobs import Job, Progress, finish
from sigmastack.numbers import LONGEST_SEARCH, natural
from sigmastack.objects.rows import in_a_row

#: The patterns that share each sequence of counts, for the lengths 1, 2, …
Classes = dict[tuple[int, ...], list[str]]

_PARTS_BETWEEN_REPORTS = 16
# About how many times longer each length takes than the one before.
_GROWTH = 3


def word_patterns(size: int, *, only_rgfs: bool = True) -> list[str]:
    """The patterns of one length, in order: the restricted growth functions, or all of them.

    >>> word_patterns(2), word_patterns(2, only_rgfs=False)
    (['11', '12'], ['11', '12', '21'])
    """
    size = natural(size, "The length of the patterns", 10 if only_rgfs else 8)
    words: list[tuple[int, ...]] = list(words_avoiding().list(size))
    if not only_rgfs:
        words = [
            tuple(names[letter - 1] for letter in word)
            for word in words
            for names in permutations(sorted(set(word)))
        ]
    return [in_a_row(word) for word in sorted(words)]


def wilf_job(patterns: Sequence[str], n: int) -> Job[Classes]:
    """Return the classes up to length n. Reports hold those that the finished lengths give."""
    counts: dict[str, tuple[int, ...]] = dict.fromkeys(patterns, ())
    for length in range(1, natural(n, limit=LONGEST_SEARCH) + 1):
        classes = _grouped(counts)
        for counted, pattern in enumerate(counts):
            done = (1 + (_GROWTH - 1) * counted / len(counts)) / _GROWTH
            fraction = done * (1 / _GROWTH) ** (n - length)
            report, total = Progress(f"At length {length} of {n}", fraction, classes), 0
            for index, part in enumerate(words_avoiding(pattern)._count_in_parts(length)):
                total += part
                if not index % _PARTS_BETWEEN_REPORTS:
                    yield report
            counts[pattern] += (total,)
    return _grouped(counts)


def _grouped(counts: dict[str, tuple[int, ...]]) -> Classes:
    classes: Classes = {}
    for pattern in sorted(counts, key=counts.__getitem__):
        classes.setdefault(counts[pattern], []).append(pattern)
    return classes


def wilf_classes(size: int, n: int, *, only_rgfs: bool = True) -> Classes:
    """Group the patterns of one length by their counts up to n. Longer words may split a group.

    >>> wilf_classes(3, 5)
    {(1, 2, 4, 8, 16): ['112', '121', '122', '123'], (1, 2, 4, 10, 26): ['111']}
    """
    return finish(wilf_job(word_patterns(size, only_rgfs=only_rgfs), n))
