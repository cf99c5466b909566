"""What every family offers."""

from __future__ import annotations

from abc import ABC, abstractmethod
from collections import Counter
from collections.abc import Callable, Iterator, Sequence
from typing import TYPE_CHECKING, Any

from sigmastack.errors import InputError
from sigmastack.numbers import LONGEST_SEARCH, natural
from sigmastack.objects.statistics import STATISTICS

if TYPE_CHECKING:
    from sigmastack.objects.patterns.batches import Batch
    from sigmastack.objects.patterns.model import Pattern

_Statistic = str | Callable[[Any], Any]


class Family[T](ABC):
    """A set of objects of one `kind`, with a `name`. Test membership with `in`.

    What is not an object of that kind raises `InputError`. A Dyck path's length here is its
    semilength.

    >>> from sigmastack import SORTABLE
    >>> "2413" in SORTABLE, "132" in SORTABLE
    (True, False)
    """

    _longest = LONGEST_SEARCH

    def __init__(self, name: str, kind: type[T]) -> None:
        self.name = name
        self.kind: Any = kind

    @abstractmethod
    def _has(self, candidate: T) -> bool: ...

    @abstractmethod
    def _list(self, n: int) -> Iterator[T]: ...

    def _search(self, n: int) -> Iterator[T | None]:
        """As `_list`, with a None for each candidate turned down, so that a job can pause."""
        return self._list(n)

    def _among(self, batch: Batch) -> int:
        """The set of a batch's permutations that are members, if the family holds permutations."""
        return batch.where(self.__contains__)

    def _count_in_parts(self, n: int) -> Iterator[int]:
        """Numbers that add up to the count, each quickly found, so that a job can pause."""
        return (1 for _ in self._list(n))

    def _count(self, n: int) -> int:
        return sum(self._count_in_parts(n))

    def _as_patterns(self) -> tuple[Pattern, ...]:
        """The patterns that define the family, for use where patterns are expected."""
        raise InputError(f"The family {self.name} is not a list of patterns.")

    def __contains__(self, candidate: Any) -> bool:
        return self._has(self.kind.of(candidate))

    def __repr__(self) -> str:
        return f"<Family {self.name}>"

    def list(self, n: int) -> Iterator[T]:
        """Yield the members of length n one at a time, always in the same order.

        >>> from sigmastack import DYCK
        >>> [str(path) for path in DYCK.list(2)]
        ['UUDD', 'UDUD']
        """
        return self._list(natural(n, limit=self._longest))

    def count(self, n: int) -> int:
        """The exact number of members of length n.

        >>> from sigmastack import SORTABLE
        >>> SORTABLE.count(10)
        51822
        """
        return self._count(natural(n, limit=self._longest))

    def distribution(self, statistic: _Statistic | Sequence[_Statistic], n: int) -> dict[Any, int]:
        """How many members of length n have each value of a statistic, found by listing them.

        A statistic is a name or a function. Several give their joint distribution, keyed by tuples.

        >>> from sigmastack import SORTABLE
        >>> SORTABLE.distribution("ltr_minima", 4)
        {1: 1, 2: 7, 3: 6, 4: 1}
        >>> SORTABLE.distribution(("descents", lambda p: p[0] % 2), 3)
        {(0, 1): 1, (1, 0): 2, (1, 1): 1, (2, 1): 1}
        """
        values: Iterator[Any]
        if isinstance(statistic, list | tuple) and not callable(statistic):
            measures = list(map(self._measure, statistic))
            values = (tuple([measure(each) for measure in measures]) for each in self.list(n))
        else:
            values = map(self._measure(statistic), self.list(n))
        counts = Counter(tuple(each) if isinstance(each, list) else each for each in values)
        try:
            return dict(sorted(counts.items()))
        except TypeError:  # A function's values need not have an order.
            return dict(counts)

    def _measure(self, statistic: object) -> Callable[[T], Any]:
        known = STATISTICS[self.kind]
        if callable(statistic):
            return statistic
        if isinstance(statistic, str) and statistic in known:
            return known[statistic].measure
        raise InputError(
            f"{statistic!r} is not a statistic of {self.name}; use one of {', '.join(known)}, "
            "a function, or a tuple of those."
        )
