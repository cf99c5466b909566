"""Estimates of a job's cost, which give its progress and how far a browser is asked to go.

They come from the sizes of the short lengths and not from a clock, so they are the same on every
computer. Costs are in microseconds of native time, and a browser takes about twice as long.
"""

from collections.abc import Iterable, Iterator
from itertools import accumulate
from math import inf
from typing import NamedTuple

from sigmastack.jobs import Job, Progress, relayed

_BROWSER_BUDGET = 25_000_000


class Effort(NamedTuple):
    """For each length from 0, about how many objects a job visits, and what they cost together."""

    visits: tuple[float, ...]
    costs: tuple[float, ...]

    @property
    def browser_limit(self) -> int:
        """The length up to which a browser does the job in under about a minute."""
        return sum(spent <= _BROWSER_BUDGET for spent in accumulate(self.costs)) - 1


def extrapolated(sizes: Iterable[int], period: int = 1, fastest: float = inf) -> Iterator[float]:
    """Yield the sizes, then go on without end by the trend of their last ratios.

    Ratios are taken over `period` lengths, and none is predicted to pass `fastest`.

    >>> from itertools import islice
    >>> list(islice(extrapolated([1, 2, 6, 24]), 6))
    [1, 2, 6, 24, 120.0, 720.0]
    """
    known = []
    for exact in sizes:
        known.append(max(1, exact))
        yield exact
    earlier, last, size = map(float, known[-1 - 2 * period :: period])
    growth = (size / last) ** (1 / period)
    rise = max(0, growth - (last / earlier) ** (1 / period)) / period
    # Ratios that level off do so ever more slowly; those of n! rise by 1 for ever.
    damping = max(0.8, min(1, rise))
    while True:
        rise *= damping
        growth = min(growth + rise, fastest)
        size *= growth
        yield size


class Meter:
    """Turns the progress of several jobs, run in turn, into the part spent of their total cost."""

    def __init__(self, costs: Iterable[float]) -> None:
        self._total = max(1, sum(costs))
        self._spent = 0.0

    def part[T](self, job: Job[T], cost: float) -> Job[T]:
        """Run one of the jobs, and return its result."""

        def of_the_total(report: Progress) -> Progress:
            spent = self._spent + cost * (report.fraction or 0)
            return report._replace(fraction=min(1, spent / self._total))

        result = yield from relayed(job, of_the_total)
        self._spent += cost
        return result
