"""A count that can be left, and taken up again where it stood."""

from __future__ import annotations

from sigmastack.errors import LimitError
from sigmastack.sorting.counting.counts import Patterns, basis_of, counting_work
from sigmastack.sorting.counting.progress import Work


class Tally:
    """One machine's `counts` from length 0, extended on request as far as `reach`.

    >>> tally = Tally(["132"], reach=50)
    >>> list(tally.work(3)), list(tally.work(5)), tally.counts
    ([1, 1, 2, 5], [15, 51], [1, 1, 2, 5, 15, 51])
    """

    def __init__(self, patterns: Patterns, reach: int) -> None:
        self.reach = reach
        self._basis = basis_of(patterns)
        self._begin()

    def _begin(self) -> None:
        self.counts: list[int] = []
        self._work = counting_work(self._basis, self.reach)

    def work(self, n: int) -> Work:
        """Do whatever is still to do for the lengths up to n."""
        if n > self.reach:
            raise LimitError(f"This tally reaches length {self.reach}, not {n}.")
        while len(self.counts) <= n:
            try:
                result = next(self._work)
            except BaseException:
                self._begin()  # A generator that has raised, say for lack of memory, is spent.
                raise
            if isinstance(result, int):
                self.counts.append(result)
            if len(self.counts) > self.reach:
                self._work = iter(())  # Let the states go.
            yield result
