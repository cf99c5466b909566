"""A search for the minimal unsortable permutations, and for a witness against a class."""

from collections.abc import Callable
from typing import NamedTuple

from sigmastack.jobs import Job, Progress
from sigmastack.numbers import LONGEST_SEARCH, natural
from sigmastack.objects.permutation import Permutation, appended


class ClassWitness(NamedTuple):
    """A sortable permutation that is `unsortable` once its entry at `position` is deleted."""

    sortable: Permutation
    position: int
    unsortable: Permutation


class ClassSearch:
    """The search, shortest permutations first, which can be continued to a greater length.

    It extends only the permutations all of whose patterns are sortable. That loses nothing: the
    prefixes of a minimal unsortable permutation are such, and so are those of a shortest witness.

    >>> from sigmastack import Machine
    >>> search = ClassSearch(Machine("132").sorts)
    >>> _ = list(search.job(4))
    >>> print(*search.minimal_unsortable(4), search.witness(4).sortable)
    132 2314 3142
    """

    def __init__(self, sorts: Callable[[Permutation], bool]) -> None:
        #: Every length up to this one has been searched in full.
        self.searched = 0
        self._sorts = sorts
        self._minimal: list[Permutation] = []
        self._witness: ClassWitness | None = None
        self._level = {Permutation()}
        self._waiting = [Permutation()]
        self._following: set[Permutation] = set()

    def job(self, length: int) -> Job[None]:
        """Go on from where the search stands, until every length up to this one is searched."""
        length = natural(length, limit=LONGEST_SEARCH)
        while self.searched < length:
            if self._waiting:
                self._extend(self._waiting[-1])
                self._waiting.pop()
                text = f"Searching length {self.searched + 1} of {length}"
                yield Progress(text, 1 - len(self._waiting) / len(self._level))
            else:
                self._level, self._following = self._following, set()
                self._waiting = sorted(self._level, reverse=True)
                self.searched += 1

    def minimal_unsortable(self, length: int) -> list[Permutation]:
        """Those found at the finished lengths up to this one, shortest first."""
        longest = min(length, self.searched)
        return sorted(sorted(p for p in self._minimal if len(p) <= longest), key=len)

    def witness(self, length: int) -> ClassWitness | None:
        """A shortest witness, if one no longer than this has been found."""
        found = self._witness
        return found if found and len(found.sortable) <= length else None

    def _extend(self, parent: Permutation) -> None:
        for last in range(1, len(parent) + 2):
            child = appended(parent, last)
            positions = range(1, len(child))
            outside = next((i for i in positions if _without(child, i) not in self._level), None)
            if outside is None:
                (self._following.add if self._sorts(child) else self._minimal.append)(child)
            elif self._witness is None and self._sorts(child):
                # No shorter witness exists, so whatever is outside the level is itself unsortable.
                self._witness = ClassWitness(child, outside, _without(child, outside))


def _without(permutation: Permutation, position: int) -> Permutation:
    gone = permutation[position - 1]
    return Permutation._unchecked([v - (v > gone) for v in permutation if v != gone])
