"""Every object of a given length, listed from its definition and never through a bijection."""

import itertools
from collections.abc import Callable, Iterable, Iterator
from functools import reduce

from sigmastack.claims.definitions import contains, direct_sum, repeated_maxima, skew_sum, sorts
from sigmastack.families.trees import descendants
from sigmastack.objects.paths import RISE, DyckPath, MotzkinPath
from sigmastack.objects.permutation import Permutation, appended
from sigmastack.objects.word import RGF


def _grown[T](
    root: T,
    depth: int,
    extensions: Callable[[T], Iterable[T]],
    keep: Callable[[T], bool] = lambda _: True,
) -> Iterator[T]:
    """List a set that is closed under prefixes, by extending only the members of it."""
    return descendants(root, lambda node: filter(keep, extensions(node)), depth)


def permutations(n: int) -> Iterator[Permutation]:
    """All permutations of length n."""
    return map(Permutation._unchecked, itertools.permutations(range(1, n + 1)))


def extensions(permutation: Permutation) -> Iterator[Permutation]:
    """Every way to add a last entry, the highest first."""
    return (appended(permutation, value) for value in range(len(permutation) + 1, 0, -1))


def sortable(n: int) -> Iterator[Permutation]:
    """Sort_n(132), found by running the machine. This relies on the claim "prefixes".

    >>> sum(1 for _ in sortable(5))
    51
    """
    return _grown(Permutation(), n, extensions, sorts)


def avoiders(n: int, pattern: str) -> Iterator[Permutation]:
    """Av_n(pattern)."""
    return _grown(Permutation(), n, extensions, lambda p: not contains(p, pattern))


def _compositions(n: int) -> Iterator[list[int]]:
    for is_cut in itertools.product([False, True], repeat=n - 1):
        cuts = [0, *itertools.compress(range(1, n), is_cut), n]
        yield [end - start for start, end in itertools.pairwise(cuts)]


def layered(n: int) -> Iterator[Permutation]:
    """The direct sums of decreasing permutations, of total length n."""
    for sizes in _compositions(n):
        yield reduce(direct_sum, (range(size, 0, -1) for size in sizes), Permutation())


def colayered(n: int) -> Iterator[Permutation]:
    """The skew sums of increasing permutations, of total length n."""
    for sizes in _compositions(n):
        yield reduce(skew_sum, (range(1, size + 1) for size in sizes), Permutation())


def _longer_words(word: RGF) -> Iterator[RGF]:
    return (RGF._unchecked((*word, letter)) for letter in range(1, max(word, default=0) + 2))


def words(n: int, *avoiding: str) -> Iterator[RGF]:
    """The restricted growth functions of length n that avoid the patterns.

    >>> [str(word) for word in words(3, "121")]
    ['111', '112', '122', '123']
    """
    return _grown(RGF(), n, _longer_words, lambda word: not contains(word, *avoiding))


def plain_words(n: int, *avoiding: str) -> Iterator[RGF]:
    """The same, with no repeated ltr-maximum: R_n^n.r."""
    return _grown(
        RGF(),
        n,
        _longer_words,
        lambda word: not (repeated_maxima(word) or contains(word, *avoiding)),
    )


def _paths(length: int, steps: tuple[str, ...]) -> Iterator[tuple[str, ...]]:
    def longer(path: tuple[str, ...]) -> Iterator[tuple[str, ...]]:
        height = path.count("U") - path.count("D")
        for step in steps:
            if 0 <= height + RISE[step] < length - len(path) and (height or step != "l2"):
                yield (*path, step)

    return _grown((), length, longer)


def dyck_paths(n: int) -> Iterator[DyckPath]:
    """The Dyck paths of semilength n."""
    return map(DyckPath._unchecked, _paths(2 * n, ("U", "D")))


def motzkin_paths(n: int, labels: tuple[str, ...] = ("l0", "l1", "l2")) -> Iterator[MotzkinPath]:
    """The labelled Motzkin paths of length n that use only these labels."""
    return map(MotzkinPath._unchecked, _paths(n, ("U", "D", *labels)))
