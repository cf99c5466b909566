"""How a long count reports what it has so far."""

from __future__ import annotations

from collections.abc import Iterator
from time import perf_counter
from typing import NamedTuple

# What every counting method yields. An int is the count for the next length, starting from
# length 0. A float is the part done of the length in hand, and a chance to pause.
Work = Iterator[int | float]

_SECONDS_BETWEEN_REPORTS = 0.03


class Progress(NamedTuple):
    """The counts for lengths 0, 1, … so far, and the part done of the length in hand."""

    counts: tuple[int, ...]
    fraction: float


def reports(work: Work) -> Iterator[Progress]:
    """Do the work, reporting at short intervals and once more, with fraction 1, at the end.

    >>> list(reports(iter([1, 1, 0.5, 2])))[-1]
    Progress(counts=(1, 1, 2), fraction=1.0)
    """
    counts: list[int] = []
    due = perf_counter() + _SECONDS_BETWEEN_REPORTS
    for result in work:
        if isinstance(result, int):
            counts.append(result)
        if perf_counter() >= due:
            yield Progress(tuple(counts), result if isinstance(result, float) else 0.0)
            due = perf_counter() + _SECONDS_BETWEEN_REPORTS
    yield Progress(tuple(counts), 1.0)


def up_to(n: int, work: Work) -> Work:
    """Stop endless work once it has given the count for length n.

    >>> list(up_to(1, iter([1, 0.5, 1, 0.5, 2])))
    [1, 0.5, 1]
    """
    for result in work:
        yield result
        n -= isinstance(result, int)
        if n < 0:
            return
