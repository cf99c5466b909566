"""Guessing a smallest set of mesh patterns that describes a family, from its short members.

The candidates are the least shadings that no member contains. A smallest choice of them that
excludes a few non-members is tried on all the rest, and whatever it lets through joins the few.
"""

import warnings
from collections.abc import Callable, Iterable, Sequence
from typing import Any, NamedTuple

from sigmastack.discovery.covering import Cover
from sigmastack.discovery.sets import PermutationSet, as_test_or_set
from sigmastack.discovery.shadings import Classical, Sample, Shadings, bits, fillings_in, shaded
from sigmastack.errors import InputError, LimitError
from sigmastack.families.family import Family
from sigmastack.families.permutations import sorted_by
from sigmastack.jobs import Job, Progress, finish
from sigmastack.numbers import natural
from sigmastack.objects.patterns import MeshPattern, avoids
from sigmastack.objects.patterns.batches import Batch, all_of_length
from sigmastack.objects.patterns.model import Pattern
from sigmastack.objects.permutation import Permutation
from sigmastack.sorting.machine import Machine

LONGEST_PATTERN = 6
LONGEST_FITTED = 9
# A box that needs shading may show only in a permutation several entries longer than its pattern.
_ENTRIES_TO_SPARE = 4
_FITTING = Progress("Fitting patterns")


class GuessedBasis(tuple[MeshPattern, ...]):
    """A tuple of patterns, `fitted` to the lengths up to one and right up to the length `tested`.

    If those are equal, no length was left to test on.

    >>> from sigmastack import guess_basis, permutations_avoiding
    >>> guess_basis(permutations_avoiding("123", "987654321"))
    <Guess: 123, fitted up to length 7 and tested up to length 8>
    """

    fitted: int
    tested: int

    def __repr__(self) -> str:
        test = f"tested up to length {self.tested}" if self.tested > self.fitted else "not tested"
        patterns = ", ".join(map(str, self)) or "no patterns"
        return f"<Guess: {patterns}, fitted up to length {self.fitted} and {test}>"


class BasisSearch(NamedTuple):
    """The result of fitting patterns up to the length `fitted`, and testing them up to `tested`.

    Without a `basis` there is a `culprit`. If `is_impossible`, no pattern can exclude it and spare
    every member. Otherwise it is where the patterns that fitted failed their test. `ends_at` is the
    length of the longest member, if longer lengths were looked at and had none.
    """

    basis: tuple[MeshPattern, ...] | None
    fitted: int
    tested: int
    culprit: Permutation | None = None
    is_impossible: bool = False
    ends_at: int | None = None

    def reason(self, longest: int) -> str:
        """Return why there is no basis of patterns up to this length, and what to try."""
        if self.ends_at is not None:
            return (
                f"No basis was found, and the test accepts nothing longer than {self.ends_at}. If "
                "it knows only the short lengths, give their members as a collection instead."
            )
        further = f" Try patterns of length {longest + 1}." if longest < LONGEST_PATTERN else ""
        if self.is_impossible:
            return (
                f"No mesh patterns of length at most {longest} describe the set. {self.culprit} is "
                f"not in it, yet each such pattern in that also occurs in a member.{further}"
            )
        return (
            f"No basis was found. The fewest patterns of length at most {longest} that fit up to "
            f"length {self.fitted} are wrong about {self.culprit}.{further}"
        )


class _Fit:
    """The search for the fewest patterns, once it is known that some will do."""

    def __init__(self, shadings: Shadings, samples: Sequence[Sample], longest: int) -> None:
        self._shadings, self._samples, self._longest = shadings, samples, longest
        self._cover = Cover()
        self._candidates: list[tuple[Classical, int]] = []
        # For each pattern, the set of its candidates, and for each box those that shade it.
        self._index: dict[Classical, tuple[int, list[int]]] = {}
        self._excluded: dict[tuple[int, int], int] = {}

    def _list_candidates(self, letters: Classical) -> Job[None]:
        found = []
        for boxes in self._shadings.least_safe(letters):
            found.append(boxes)
            yield _FITTING
        start, using = len(self._candidates), [0] * (len(letters) + 1) ** 2
        for offset, boxes in enumerate(found):
            self._candidates.append((letters, boxes))
            for box in bits(boxes):
                using[box] |= 1 << offset
        self._index[letters] = ((1 << len(found)) - 1 << start, [each << start for each in using])

    def _require(self, outsider: Permutation) -> Job[None]:
        need = 0
        for letters, filling in set(fillings_in(outsider, self._longest)):
            if self._shadings.is_safe(letters, ~filling):
                if letters not in self._index:
                    yield from self._list_candidates(letters)
                candidates, using = self._index[letters]
                for box in bits(filling):
                    candidates &= ~using[box]
                need |= candidates
        self._cover.add(need)

    def _unexcluded(self, chosen: Sequence[int]) -> Permutation | None:
        """A shortest non-member that avoids the chosen candidates."""
        for index, (batch, members) in enumerate(self._samples):
            left = batch.everyone ^ members
            for candidate in chosen if left else ():
                if (candidate, index) not in self._excluded:
                    found = batch.containing(
                        shaded(*self._candidates[candidate]), range(batch.length)
                    )
                    self._excluded[candidate, index] = found
                left &= ~self._excluded[candidate, index]
            if left:
                return batch.first_of(left)
        return None

    def _plainness(self, candidate: int) -> tuple[int, int, Classical, int]:
        letters, boxes = self._candidates[candidate]
        return len(letters), boxes.bit_count(), letters, -boxes

    def _plainest_beside(self, others: Sequence[int]) -> Job[int]:
        """The plainest candidate that completes a basis which lacks one pattern."""
        present = sum(1 << each for each in others)
        while True:
            able = -1
            for need in self._cover.needs:
                if not need & present:
                    able &= need
            plainest = min(bits(able), key=self._plainness)
            if (outsider := self._unexcluded([*others, plainest])) is None:
                return plainest
            yield from self._require(outsider)
            yield _FITTING

    def basis(self) -> Job[list[Pattern]]:
        chosen: list[int] = []
        while (outsider := self._unexcluded(chosen)) is not None:
            # Patching the choice until it is a basis gathers many needs for one exact search.
            while outsider is not None:
                yield from self._require(outsider)
                chosen.append(min(bits(self._cover.needs[-1]), key=self._plainness))
                outsider = self._unexcluded(chosen)
                yield _FITTING
            chosen = yield from self._cover.smallest()
        for _ in range(len(chosen)):
            chosen = [*chosen[1:], (yield from self._plainest_beside(chosen[1:]))]
        ordered = sorted(map(self._candidates.__getitem__, chosen), key=_classical_first)
        return [shaded(*each) for each in ordered]


def _classical_first(candidate: tuple[Classical, int]) -> tuple[bool, int, Classical, int]:
    letters, boxes = candidate
    return bool(boxes), len(letters), letters, boxes


def _membership(family: Any) -> tuple[Callable[[Batch], int], PermutationSet | None]:
    """What picks a batch's members, and the set itself if it is finite."""
    if isinstance(family, Machine):
        family = sorted_by(*family.patterns)
    if isinstance(family, Family):
        if family.kind is not Permutation:
            raise InputError(f"{family.name} does not hold permutations, so it has no such basis.")
        return family._among, None
    found = as_test_or_set(family)
    if isinstance(found, PermutationSet):
        return lambda batch: batch.where(found.members.__contains__), found
    return lambda batch: batch.where(found), None


class _Evidence:
    """The lengths that have been listed, and the patterns that fit them."""

    def __init__(self, among: Callable[[Batch], int], longest: int) -> None:
        self._among, self._longest = among, longest
        self._shadings = Shadings(longest)
        self._samples: list[Sample] = []
        self._learnt = 0

    def add(self, n: int) -> Job[None]:
        """List one length, for the next fit."""
        for batch in all_of_length(n):
            yield Progress(f"Listing length {n}")
            self._samples.append(Sample(batch, self._among(batch)))

    def fit(self) -> Job[list[Pattern] | Permutation]:
        """Return the fewest patterns, or else a non-member that none can exclude."""
        for sample in self._samples[self._learnt :]:
            yield from self._shadings.learn(sample)
        self._learnt = len(self._samples)
        if (obstacle := (yield from self._shadings.obstacle(self._samples))) is not None:
            return obstacle
        return (yield from _Fit(self._shadings, self._samples, self._longest).basis())

    def test(self, basis: Sequence[Pattern], n: int, *, keep: bool) -> Job[Permutation | None]:
        """Return a permutation of length n that the basis is wrong about, if there is one."""
        culprit = None
        for batch in all_of_length(n):
            yield Progress(f"Testing the patterns on length {n}")
            members = self._among(batch)
            if culprit is None and (wrong := members ^ batch.avoiding(basis)):
                culprit = batch.first_of(wrong)
            if keep:
                self._samples.append(Sample(batch, members))
            elif culprit is not None:
                break
        return culprit

    def ends_at(self) -> int | None:
        """The length of the longest member, if a longer length was listed."""
        last = max((each.batch.length for each in self._samples if each.members), default=0)
        return last if last < self._samples[-1].batch.length else None


def basis_job(family: Any, pattern_length: int, up_to: int) -> Job[BasisSearch]:
    """Do the work of `guess_basis`, and return the basis or the reason that there is none."""
    longest = natural(pattern_length, "The length of the patterns")
    up_to = natural(up_to)
    if longest > LONGEST_PATTERN or up_to > LONGEST_FITTED:
        raise LimitError(
            f"The limits are patterns of length {LONGEST_PATTERN}, fitted up to length "
            f"{LONGEST_FITTED}: the search looks at every permutation."
        )
    among, given = _membership(family)
    evidence = _Evidence(among, longest)
    if given is not None:
        return (yield from _of_collection(evidence, given, max(up_to, longest)))
    search = yield from _of_family(evidence, longest, up_to)
    is_test = not isinstance(family, Family | Machine)
    return search._replace(ends_at=evidence.ends_at()) if is_test and search.culprit else search


def _of_family(evidence: _Evidence, longest: int, up_to: int) -> Job[BasisSearch]:
    fitted = max(up_to, longest)
    for n in range(fitted + 1):
        yield from evidence.add(n)
    while not isinstance(basis := (yield from evidence.fit()), Permutation):
        used = max((len(pattern.letters) for pattern in basis), default=longest)
        last = max(fitted + 1, used + _ENTRIES_TO_SPARE)
        for tested in range(fitted + 1, last + 1):
            may_refit = tested <= min(LONGEST_FITTED, max(up_to + 1, longest + _ENTRIES_TO_SPARE))
            if (culprit := (yield from evidence.test(basis, tested, keep=may_refit))) is not None:
                if not may_refit:
                    return BasisSearch(None, fitted, tested, culprit)
                fitted = tested
                break
        else:
            return BasisSearch(tuple(map(MeshPattern, basis)), fitted, last)
    return BasisSearch(None, fitted, fitted, basis, is_impossible=True)


def _of_collection(evidence: _Evidence, given: PermutationSet, up_to: int) -> Job[BasisSearch]:
    """Only the lengths that occur are known, and the longest is kept back for the test."""
    lengths = [n for n in given.counts if n <= LONGEST_FITTED]
    if not lengths:
        raise LimitError(f"A basis is fitted to members of length {LONGEST_FITTED} or less.")
    first = [n for n in lengths[:-1] if n <= up_to] or lengths[:1]
    for n in first:
        yield from evidence.add(n)
    fitted = first[-1]
    while not isinstance(basis := (yield from evidence.fit()), Permutation):
        for tested in lengths[lengths.index(fitted) + 1 :]:
            if (yield from evidence.test(basis, tested, keep=True)) is not None:
                fitted = tested
                break
        else:
            for member in sorted(each for each in given.members if len(each) > LONGEST_FITTED):
                yield Progress("Testing the patterns on the longer members")
                if not avoids(member, *basis):
                    return BasisSearch(None, fitted, len(member), member)
            return BasisSearch(tuple(map(MeshPattern, basis)), fitted, lengths[-1])
    return BasisSearch(None, fitted, fitted, basis, is_impossible=True)


def guess_basis(
    family: Family[Permutation] | Machine | Iterable[Any] | Callable[[Permutation], object],
    pattern_length: int = 4,
    up_to: int = 7,
    *,
    strict: bool = False,
) -> GuessedBasis | None:
    """Guess a smallest set of classical and mesh patterns whose avoiders are the family.

    The patterns, none longer than `pattern_length`, are fitted to the lengths `up_to` and then
    tested on every longer permutation, up to the next length or to four more than the longest
    pattern found. A length at which they fail joins the fit, if a longer one is left to test on.
    None means that no such patterns exist, or that the last to fit failed their test. With
    `strict`, that raises an `InputError` which says why, and what to try.

    `family` may also be a machine, a function that tests a permutation, a class of Permuta's or
    Sage's, or a collection that holds every member of each length that occurs in it.

    >>> from sigmastack import sorted_by
    >>> print(*guess_basis(sorted_by("132")))
    2314 μ
    >>> print(guess_basis(sorted_by("231")))
    None
    >>> guess_basis(["1", "12", "123", "1234"])
    <Guess: 21, fitted up to length 3 and tested up to length 4>
    """
    search = finish(basis_job(family, pattern_length, up_to))
    if search.basis is None:
        if strict:
            raise InputError(search.reason(pattern_length))
        if search.ends_at is not None:
            warnings.warn(search.reason(pattern_length), stacklevel=2)
        return None
    basis = GuessedBasis(search.basis)
    basis.fitted, basis.tested = search.fitted, search.tested
    return basis
