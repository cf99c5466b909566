"""The families of the chain. The bijections turn each member into a Dyck path and a subset."""

from __future__ import annotations

from abc import abstractmethod
from collections.abc import Iterator
from itertools import combinations, islice
from math import comb
from typing import TYPE_CHECKING, Any

from sigmastack.bijections.atlas import ATLAS, STARTING_KEYS, follow, route, size_of
from sigmastack.bijections.domains import Source
from sigmastack.errors import DomainError, InputError
from sigmastack.families.family import Family
from sigmastack.families.ranking import (
    dyck_paths,
    rank_dyck,
    rank_subset,
    unrank_dyck,
    unrank_subset,
)
from sigmastack.families.sampling import random_dyck, random_pair
from sigmastack.numbers import LARGEST_SIZE, catalan, natural, sortable_count, sortable_summands
from sigmastack.objects.paths import DyckPath, MotzkinPath
from sigmastack.objects.patterns.model import Pattern
from sigmastack.objects.permutation import Permutation
from sigmastack.objects.rows import MOST_ENTRIES
from sigmastack.objects.subset import Subset
from sigmastack.objects.word import RGF

if TYPE_CHECKING:
    from random import Random


class RankedFamily[T](Family[T]):
    """A family that can also rank, unrank and sample. Ranks start at 0 and follow `list`.

    >>> SORTABLE.unrank(8, SORTABLE.rank("63812457"))
    Permutation([6, 3, 8, 1, 2, 4, 5, 7])
    """

    _longest = LARGEST_SIZE

    def __init__(self, key: str) -> None:
        self._node = ATLAS[key]
        self._outward, self._inward = route("dyck", key), route(key, "dyck")
        self._has_stack = key == "permutation"
        super().__init__(self._node.set_name, self._node.kind)

    @abstractmethod
    def _rank(self, member: Any) -> int: ...

    @abstractmethod
    def _unrank(self, n: int, rank: int) -> T: ...

    @abstractmethod
    def _random(self, n: int, chance: Random) -> T: ...

    def _has(self, candidate: Any) -> bool:
        try:
            self._node.domain.admit(candidate)
        except DomainError:
            return False
        return True

    def _as_patterns(self) -> tuple[Pattern, ...]:
        if self._has_stack:
            return (Pattern((1, 3, 2)),)
        # The key of a set of avoiders ends in its pattern.
        letters = tuple(int(digit) for digit in self._node.key if digit.isdigit())
        return (Pattern(letters),) if letters else super()._as_patterns()

    def __reduce__(self) -> tuple[Any, ...]:
        return _named, (self._node.key,)

    def _member(self, path: DyckPath, subset: Subset) -> T:
        member: T = follow(self._outward, path, subset)[0]
        return member

    def rank(self, member: Source) -> int:
        """How many members of the same length come before this one.

        >>> DYCK.rank("UDUDUD")
        4
        """
        return self._rank(self._node.domain.admit(member))

    def unrank(self, n: int, rank: int) -> T:
        """The member of length n that has this rank.

        >>> print(DYCK.unrank(3, 4))
        UDUDUD
        """
        n, rank, total = natural(n), natural(rank, "A rank", None), self.count(n)
        if rank >= total:
            last = total - 1 if total < 10**18 else f"count({n}) − 1"
            raise InputError(f"At length {n}, the ranks of {self.name} run from 0 to {last}.")
        return self._unrank(n, rank)

    def random(self, n: int, seed: int | str | None = None) -> T:
        """A member of length n, each exactly as likely as any other. A seed fixes the choice.

        >>> SORTABLE.random(100, seed=1) == SORTABLE.random(100, seed=1)
        True
        """
        from random import Random  # Imported on use, to shorten start-up.

        if not isinstance(seed, str | None):
            seed = natural(seed, "A seed", None)
        return self._random(natural(n, limit=MOST_ENTRIES), Random(seed))


class _CatalanFamily[T](RankedFamily[T]):
    """Members are Dyck paths in another form."""

    def _count(self, n: int) -> int:
        return catalan(n)

    def _list(self, n: int) -> Iterator[T]:
        empty = Subset()
        return (self._member(path, empty) for path in dyck_paths(n))

    def _rank(self, member: Any) -> int:
        return rank_dyck(follow(self._inward, member, Subset())[0])

    def _unrank(self, n: int, rank: int) -> T:
        return self._member(unrank_dyck(n, rank), Subset())

    def _random(self, n: int, chance: Random) -> T:
        return self._member(random_dyck(n, chance), Subset())


class _PairFamily[T](RankedFamily[T]):
    """Members are pairs, ordered by the Dyck path's length, then the path, then the subset."""

    def _permutation_length(self, n: int) -> int:
        return n + (self._node.positions == "after_first")

    def _count(self, n: int) -> int:
        return sortable_count(self._permutation_length(n))

    def _list(self, n: int) -> Iterator[T]:
        length = self._permutation_length(n)
        if not length:
            yield self.kind()
        for semilength in range(length):
            for path in dyck_paths(semilength):
                for positions in combinations(range(2, length + 1), length - 1 - semilength):
                    yield self._member(path, Subset._unchecked(positions))

    def _rank(self, member: Any) -> int:
        length = self._permutation_length(size_of(member))
        if not length:
            return 0
        path, subset = follow(self._inward, member, Subset())
        shorter = sum(islice(sortable_summands(length), size_of(path)))
        earlier = rank_dyck(path) * comb(length - 1, len(subset))
        return shorter + earlier + rank_subset(subset, length)

    def _unrank(self, n: int, rank: int) -> T:
        length = self._permutation_length(n)
        for semilength, pairs in enumerate(sortable_summands(length)):
            if rank < pairs:
                size = length - 1 - semilength
                path_rank, subset_rank = divmod(rank, comb(length - 1, size))
                subset = unrank_subset(length, size, subset_rank)
                return self._member(unrank_dyck(semilength, path_rank), subset)
            rank -= pairs
        empty: T = self.kind()
        return empty

    def _random(self, n: int, chance: Random) -> T:
        length = self._permutation_length(n)
        return self._member(*random_pair(length, chance)) if length else self._unrank(0, 0)


def _named(key: str) -> RankedFamily[Any]:
    return FAMILIES[key]


FAMILIES: dict[str, RankedFamily[Any]] = {
    key: _CatalanFamily(key) if ATLAS[key].positions == "kept" else _PairFamily(key)
    for key in STARTING_KEYS
}
"""The family of each set of the chain, by its key in the atlas."""

SORTABLE: RankedFamily[Permutation] = FAMILIES["permutation"]
"""The permutations that the 132-machine sorts."""
DYCK: RankedFamily[DyckPath] = FAMILIES["dyck"]
"""Dyck paths, by semilength."""
MOTZKIN: RankedFamily[MotzkinPath] = FAMILIES["motzkin"]
"""Labelled Motzkin paths. Those of length n match the sortable permutations of length n + 1."""
AV321: RankedFamily[Permutation] = FAMILIES["av321"]
"""The permutations that avoid 321."""
AV312: RankedFamily[Permutation] = FAMILIES["av312"]
"""The permutations that avoid 312."""
R12231: RankedFamily[RGF] = FAMILIES["rgf_12231"]
"""The words that avoid 12231."""
R12321: RankedFamily[RGF] = FAMILIES["rgf_12321"]
"""The words that avoid 12321."""
R12332: RankedFamily[RGF] = FAMILIES["rgf_12332"]
"""The words that avoid 12332."""
R12323: RankedFamily[RGF] = FAMILIES["rgf_12323"]
"""The words that avoid 12323."""
R12312: RankedFamily[RGF] = FAMILIES["rgf_12312"]
"""The words that avoid 12312."""
R1221: RankedFamily[RGF] = FAMILIES["rgf_1221"]
"""The words that avoid 1221."""
R1212: RankedFamily[RGF] = FAMILIES["rgf_1212"]
"""The words that avoid 1212."""
