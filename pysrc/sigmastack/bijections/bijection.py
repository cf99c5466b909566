"""What every map of the chain offers: a call, an inverse, steps and the statistics it carries."""

import sys
from collections.abc import Callable, Iterator
from operator import attrgetter
from typing import Any, NamedTuple

from sigmastack.bijections.domains import Domain, Source
from sigmastack.objects.statistics import STATISTICS, Statistic
from sigmastack.occurrence import Occurrence


class MapStep(NamedTuple):
    """One step of a map, with what a figure needs to draw it.

    Attributes:
        rule: Which case of the definition applied, such as `"cons"`, `"U"` or `"swap"`.
        sentence: The step in plain words.
        partial: The result after this step, with `None` in places still to be filled.
        read: The positions of the input that the step looks at.
        written: The positions of `partial` that the step sets.
        held: The stack from bottom to top, or the queue from front to back, after the step.
        occurrence: The pattern that the step undoes, as it stood before the step.

    >>> from sigmastack import phi
    >>> *_, last = phi.steps([2, 1, 3])
    >>> last.sentence, last.partial
    ('3 is above the minimum 2, in strip 1: write 1.', RGF([1, 2, 1]))
    """

    rule: str
    sentence: str
    partial: tuple[Any, ...]
    read: tuple[int, ...] = ()
    written: tuple[int, ...] = ()
    held: tuple[int, ...] = ()
    occurrence: Occurrence | None = None


class Carried(NamedTuple):
    """A statistic that a map f carries: `after(f(x)) == before(x) + shift`.

    A shift applies only where x or f(x) is not empty.

    >>> from sigmastack import psi
    >>> print(psi.carries[0])
    largest letter → double rises + 1
    """

    before: Statistic
    after: Statistic
    shift: int = 0

    def __str__(self) -> str:
        offset = f" {'+' if self.shift < 0 else '−'} {abs(self.shift)}" if self.shift else ""
        return f"{self.before.title} → {self.after.title}{offset}"


class Direction[A, B](NamedTuple):
    """One way across a bijection. `apply` and `steps` are given only members of `accepts`."""

    accepts: Domain[A]
    apply: Callable[[A], B]
    steps: Callable[[A], Iterator[MapStep]]


class StepIterator(Iterator[MapStep]):
    """An iterator over a map's steps, which draws itself in a notebook without being used up."""

    def __init__(self, direction: Direction[Any, Any], source: Any) -> None:
        self._direction, self._source = direction, source
        self._steps = direction.steps(source)

    def __next__(self) -> MapStep:
        return next(self._steps)

    def __repr__(self) -> str:
        return f"<Steps of a map from {self._direction.accepts}>"


class Bijection[A, B]:
    """A map that knows its inverse. An object outside its domain raises `DomainError`.

    Attributes:
        name: Its name in the library.
        symbol: Its name in formulas.
        source: Where the preprint defines it, or that it is ours.
        carries: The statistics that it carries.
        inverse: The map back, itself a `Bijection`.

    >>> from sigmastack import gamma
    >>> list(gamma([1, 2, 3, 2, 1]))
    [1, 2, 2, 3, 1]
    >>> list(gamma.inverse([1, 2, 2, 3, 1]))
    [1, 2, 3, 2, 1]
    """

    def __init__(
        self,
        name: str,
        symbol: str,
        source: str,
        forward: Direction[A, B],
        backward: Direction[B, A],
        carries: tuple[Carried, ...],
        _inverse: Bijection[B, A] | None = None,
        *,
        about: str | None = None,
    ) -> None:
        self.__doc__ = (
            f"{name} ({symbol}), from {forward.accepts} to {backward.accepts}.\n\n{about or ''}\n"
            f"Source: {source}. Call it on an object, or use its inverse, steps and carries."
        )
        self.name = name
        self.symbol = symbol
        self.source = source
        self.carries = carries
        self._direction = forward
        self.inverse: Bijection[B, A] = _inverse or Bijection(
            f"{name}.inverse",
            f"{symbol}⁻¹",
            source,
            backward,
            forward,
            tuple(Carried(after, before, -shift) for before, after, shift in carries),
            self,
            about=about,
        )

    def __call__(self, source: Source) -> B:
        return self._direction.apply(self._direction.accepts.admit(source))

    def steps(self, source: Source) -> Iterator[MapStep]:
        """Work the map one step at a time, lazily. The input is checked at once.

        >>> from sigmastack import psi
        >>> ["".join(step.partial) for step in psi.steps([1, 2, 1])]
        ['UD', 'UUDD', 'UUDUDD']
        """
        return StepIterator(self._direction, self._direction.accepts.admit(source))

    def __repr__(self) -> str:
        return f"<Bijection {self.name}>"

    def __reduce_ex__(self, protocol: Any) -> Any:
        """The library's own maps are pickled by name, as functions are."""
        if vars(sys.modules["sigmastack"]).get(self.name.partition(".")[0]) in (self, self.inverse):
            return _named, (self.name,)
        return super().__reduce_ex__(protocol)


def _named(name: str) -> Any:
    return attrgetter(name)(sys.modules["sigmastack"])


def carried(before: tuple[type, str], after: tuple[type, str], shift: int = 0) -> Carried:
    """Declare a carried statistic by the kind and key of each side."""
    return Carried(STATISTICS[before[0]][before[1]], STATISTICS[after[0]][after[1]], shift)
