"""Long work that reports how it stands, and can be paused or stopped.

A job is a generator. It yields a `Progress` every 50 ms or sooner, and returns its result. Whoever
runs it pauses it by not asking for the next report, and stops it by closing it.

>>> def adding(n):
...     total = 0
...     for k in range(n):
...         yield Progress(f"Adding {k}", k / n, total)
...         total += k
...     return total
>>> finish(adding(5))
10
>>> list(throttled(adding(5), seconds=60))
[Progress(text='Adding 0', fraction=0.0, partial=0)]
"""

from collections.abc import Callable, Generator
from time import monotonic
from typing import Any, NamedTuple

_SECONDS_BETWEEN_REPORTS = 0.03


class Progress(NamedTuple):
    """What a job is doing, the part of that which is done if it is known, and the result so far.

    `text` has no full stop. `partial` is None if there is nothing to show yet, and the job never
    changes one that it has reported.
    """

    text: str
    fraction: float | None = None
    partial: Any = None


type Job[T] = Generator[Progress, None, T]


def finish[T](job: Job[T]) -> T:
    """Run a job to its end, and return its result."""
    try:
        while True:
            next(job)
    except StopIteration as end:
        result: T = end.value
        return result


def relayed[T](job: Job[T], change: Callable[[Progress], Progress | None]) -> Job[T]:
    """Run a job as part of another: yield `change(report)` for each report, unless that is None."""
    try:
        while True:
            try:
                report = next(job)
            except StopIteration as end:
                result: T = end.value
                return result
            if (changed := change(report)) is not None:
                yield changed
    finally:
        job.close()


def throttled[T](job: Job[T], seconds: float = _SECONDS_BETWEEN_REPORTS) -> Job[T]:
    """Pass on a job's first report, then at most one in each interval, and return its result.

    An interval starts when the job is resumed, so a slow reader of reports cannot starve it.
    """
    due = float("-inf")
    try:
        while True:
            try:
                report = next(job)
            except StopIteration as end:
                result: T = end.value
                return result
            if monotonic() >= due:
                yield report
                due = monotonic() + seconds
    finally:
        job.close()


class Resumable[T]:
    """A job that can be closed and continued: each `job()` goes on from where the last was closed.

    `result` is None until it has ended. If it raises, the next `job()` starts it afresh.
    """

    def __init__(self, start: Callable[[], Job[T]]) -> None:
        self.result: T | None = None
        self._start = start
        self._paused: Job[T] | None = None

    def job(self) -> Job[T]:
        """Do whatever is still to do, and return the result, which may not be None."""
        while self.result is None:
            # A generator that has raised is spent, so it is put back only after a report.
            running, self._paused = self._paused or self._start(), None
            try:
                report = next(running)
            except StopIteration as end:
                self.result = end.value
                break
            self._paused = running
            yield report
        assert self.result is not None, "A resumable job must return something."
        return self.result
