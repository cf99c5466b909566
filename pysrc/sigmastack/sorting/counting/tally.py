"""A count that can be left, and taken up again where it stood."""

from collections.abc import Iterable
from functools import partial

from sigmastack.errors import LimitError
from sigmastack.jobs import Job, Progress, Resumable
from sigmastack.sorting.counting.counts import Counts, basis_of, counting_job


class Tally:
    """One machine's `counts` from length 0, extended on request as far as `reach`.

    >>> from sigmastack.jobs import finish
    >>> tally = Tally(["132"], reach=50)
    >>> finish(tally.job(5)), finish(tally.job(3)), tally.counts
    ((1, 1, 2, 5, 15, 51), (1, 1, 2, 5), (1, 1, 2, 5, 15, 51))
    """

    def __init__(self, patterns: Iterable[object], reach: int) -> None:
        self.reach = reach
        self.counts: Counts = (1,)
        self._counting = Resumable(partial(counting_job, basis_of(patterns), reach))

    def job(self, n: int) -> Job[Counts]:
        """Do whatever is still to do for the lengths up to n, and return their counts."""
        if n > self.reach:
            raise LimitError(f"This tally reaches length {self.reach}, not {n}.")
        reports = self._counting.job()
        while len(self.counts) <= n:
            try:
                _, fraction, counts = next(reports)
            except StopIteration as end:
                fraction, counts = None, end.value
            # After a failure the count starts afresh, and is behind for a while.
            self.counts = max(self.counts, counts, key=len)
            if len(counts) <= n:
                yield Progress(f"Counting length {len(counts)} of {n}", fraction, self.counts)
        return self.counts[: n + 1]
