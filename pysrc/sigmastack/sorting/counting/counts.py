"""The number of permutations of each length that a machine sorts."""

from collections.abc import Iterable, Iterator
from itertools import islice

from sigmastack.errors import LimitError
from sigmastack.jobs import Job, Progress, finish
from sigmastack.numbers import natural
from sigmastack.objects.patterns.model import Pattern
from sigmastack.objects.patterns.reading import stack_patterns
from sigmastack.sorting.counting.formulas import FORMULAS
from sigmastack.sorting.counting.state_space import EMPTY, MAX_ENTRIES, StateSpace

#: A count for each length from 0.
Counts = tuple[int, ...]


def count_sortable(patterns: Iterable[object], n: int) -> int:
    """Count the permutations of length n that the machine avoiding `patterns` sorts.

    >>> count_sortable([[2, 3, 1]], 8)
    13934
    """
    basis, length = basis_of(patterns), natural(n)
    if basis in FORMULAS:
        # The earlier counts are let go, as they can be huge.
        return next(islice(FORMULAS[basis].counts(), length, None))
    return finish(merging_job(basis, length))[-1]


def counting_job(patterns: Iterable[object], n: int) -> Job[Counts]:
    """Return the counts up to length n, by the quickest method. Reports hold the counts so far.

    >>> finish(counting_job([[1, 3, 2], [3, 2, 1]], 6))
    (1, 1, 2, 4, 10, 26, 72)
    """
    basis, length = basis_of(patterns), natural(n)
    if basis in FORMULAS:
        return _first_terms(FORMULAS[basis].counts(), length)
    return merging_job(basis, length)


def merging_job(patterns: Iterable[object], n: int) -> Job[Counts]:
    """Do as `counting_job` with no formula: inputs that leave the machine in one state are merged.

    >>> finish(merging_job([[1, 3, 2]], 6))
    (1, 1, 2, 5, 15, 51, 188)
    """
    basis, n = basis_of(patterns), natural(n)
    if n > MAX_ENTRIES:
        raise LimitError(f"Merging states counts up to length {MAX_ENTRIES}, not {n}.")
    return _merged_levels(StateSpace(basis), n)


def _merged_levels(space: StateSpace, n: int) -> Job[Counts]:
    counts: Counts = (1,)
    level = {EMPTY: 1}
    for length in range(1, n + 1):
        following: dict[bytes, int] = {}
        text, count = f"Counting length {length} of {n}", 0
        for done, (state, inputs) in enumerate(level.items()):
            yield Progress(text, done / len(level), counts)
            if length == n:
                # The last level would be the largest, and only its total is wanted.
                count += inputs * space.count_children(state)
                continue
            for child in space.children(state):
                following[child] = following.get(child, 0) + inputs
                count += inputs
        counts, level = (*counts, count), following
    return counts


def _first_terms(terms: Iterator[int], n: int) -> Job[Counts]:
    counts: Counts = (next(terms),)
    for length in range(1, n + 1):
        yield Progress(f"Counting length {length} of {n}", (length - 1) / n, counts)
        counts += (next(terms),)
    return counts


def basis_of(patterns: Iterable[object]) -> tuple[Pattern, ...]:
    """Read a stack's patterns, and put them in order without repeats.

    >>> print(*basis_of([[2, 1], [1, 2, 3], [2, 1]]))
    123 21
    """
    return tuple(sorted(stack_patterns(patterns), key=str))
