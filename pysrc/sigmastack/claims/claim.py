"""A statement that can be run, and what running it gives."""

from collections.abc import Callable, Iterator
from typing import Literal, NamedTuple

from sigmastack.errors import DomainError
from sigmastack.jobs import Job, Progress, finish, throttled
from sigmastack.numbers import natural

# A check looks at one length. It yields True for a case that holds and a sentence for one that
# does not. None says only that it is still at work.
Verdict = Literal[True] | str | None
Cases = Iterator[Verdict]


class Result(NamedTuple):
    """What a check has found so far. It is true if the statement has held.

    Attributes:
        holds: Whether every case so far agrees with the statement.
        cases: How many cases have been examined.
        counterexample: A shortest failing case, in words, or None.
        length: The length being checked; at the end, the last one examined.
        fraction: An estimate of the part done of that length.
        finished: Whether the check has ended.

    >>> from sigmastack.claims import CLAIMS
    >>> print(CLAIMS["3.5"].check(4))
    Holds in all 33 cases up to length 4.
    """

    holds: bool
    cases: int
    counterexample: str | None
    length: int
    fraction: float = 1.0
    finished: bool = True

    def __bool__(self) -> bool:
        return self.holds

    def __str__(self) -> str:
        if not self.holds:
            return f"Fails at length {self.length}. {self.counterexample}"
        if not self.finished:
            return f"Checking length {self.length}; cases so far: {self.cases:,}."
        if not self.cases:
            return f"There is no case to check up to length {self.length}."
        cases = "the one case" if self.cases == 1 else f"all {self.cases:,} cases"
        return f"Holds in {cases} up to length {self.length}."


class Claim(NamedTuple):
    """A statement of the preprint or of ours, with a check by two independent routes.

    Attributes:
        key: Its number in the preprint, or a slug if it has none.
        kind: "Theorem", "Lemma" and so on.
        title: What it says, in a few words.
        function: The check for one length.
        default_length: A length that takes under half a second.
        browser_limit: The longest length that a browser should be asked for.
        uses: The keys of the statements that its proof uses.
        printed: The statement as printed, where that has a slip. Its check fails.

    >>> from sigmastack.claims import CLAIMS
    >>> CLAIMS["5.11"].check(6).holds, CLAIMS["5.11"].printed.check(6).holds
    (True, False)
    """

    key: str
    kind: str
    title: str
    function: Callable[[int], Cases]
    default_length: int
    browser_limit: int
    uses: tuple[str, ...] = ()
    printed: Claim | None = None

    def __repr__(self) -> str:
        return f"<{self.kind} {self.key}: {self.title}>"

    def check(self, n: int | None = None) -> Result:
        """Check every length from 1 to n, and stop at the first counterexample.

        >>> from sigmastack.claims import CLAIMS
        >>> CLAIMS["3.5"].check(5).cases
        153
        """
        return finish(self.job(n))

    def run(self, n: int | None = None) -> Iterator[Result]:
        """Do as `check`, reporting at short intervals; the last report is the result.

        >>> from sigmastack.claims import CLAIMS
        >>> [result.holds for result in CLAIMS["4.9"].run(5) if result.finished]
        [True]
        """
        return _results(throttled(self.job(n)))

    def job(self, n: int | None = None) -> Job[Result]:
        """Do as `check`, as a generator that yields its progress and returns the result."""
        return _checking(self.function, self.default_length if n is None else natural(n))


def with_slip(claim: Claim, title: str, function: Callable[[int], Cases]) -> Claim:
    """Attach the form that the preprint prints to a repaired claim."""
    return claim._replace(printed=claim._replace(title=title, function=function))


def _verdicts(function: Callable[[int], Cases], length: int) -> Cases:
    try:
        yield from function(length)
    except DomainError as refusal:
        yield f"A map refused an object that it should accept. {refusal}"


def _checking(function: Callable[[int], Cases], n: int) -> Job[Result]:
    cases, previous_work, growth = 0, 1, 1.0
    for length in range(1, n + 1):
        # The growth from one length to the next itself grows, by at most 1 (as for n!).
        expected, work = previous_work * (growth + 1), 0
        for work, verdict in enumerate(_verdicts(function, length), 1):
            cases += verdict is not None
            if isinstance(verdict, str):
                return Result(False, cases, verdict, length)
            so_far = Result(True, cases, None, length, min(work / expected, 0.99), False)
            yield Progress(str(so_far)[:-1], so_far.fraction, so_far)
        previous_work, growth = max(work, 1), work / previous_work
    return Result(True, cases, None, n)


def _results(job: Job[Result]) -> Iterator[Result]:
    try:
        while True:
            yield next(job).partial
    except StopIteration as end:
        yield end.value
