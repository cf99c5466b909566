"""Suggested changes to a basis, each of which removes one disagreement with a family."""

from collections.abc import Iterable, Sequence
from functools import lru_cache
from typing import NamedTuple

from sigmastack.discovery.shadings import Sample, bits, fillings_in, shaded
from sigmastack.families.family import Family
from sigmastack.objects.patterns import MeshPattern, avoids, occurrences
from sigmastack.objects.patterns.batches import all_of_length
from sigmastack.objects.patterns.model import Box
from sigmastack.objects.permutation import Permutation
from sigmastack.occurrence import Occurrence
from sigmastack.sorting.narration import listed

Basis = Sequence[MeshPattern]
#: A pattern's place in the basis, and an occurrence that only its shading rules out.
NearMiss = tuple[int, Occurrence]

_JUDGED_UP_TO = 7
_LONGEST_OFFERED = 5


class Suggestion(NamedTuple):
    """A change in words, the basis that results, and the occurrence that it lets count."""

    label: str
    basis: Basis
    near: NearMiss | None = None


@lru_cache(maxsize=4)
def _samples(family: Family[Permutation]) -> list[Sample]:
    batches = (batch for n in range(_JUDGED_UP_TO + 1) for batch in all_of_length(n))
    return [Sample(batch, family._among(batch)) for batch in batches]


def _occupied_boxes(permutation: Permutation, found: Occurrence) -> set[Box]:
    return {
        (sum(i < position for i in found.positions), sum(v < value for v in found.values))
        for position, value in enumerate(permutation, 1)
        if position not in found.positions
    }


def _best(changes: Iterable[Suggestion], family: Family[Permutation]) -> Suggestion | None:
    """Return the change that leaves the fewest disagreements at the shortest lengths."""

    @lru_cache(maxsize=64)
    def avoiders(mesh: MeshPattern) -> list[int]:
        return [batch.avoiding([mesh._form]) for batch, _ in _samples(family)]

    def disagreements(change: Suggestion) -> list[int]:
        left = [batch.everyone for batch, _ in _samples(family)]
        for mesh in change.basis:
            left = [a & b for a, b in zip(left, avoiders(mesh), strict=True)]
        return [(a ^ b).bit_count() for a, (_, b) in zip(left, _samples(family), strict=True)]

    return min(changes, key=disagreements, default=None)


def _reshaded(verb: str, basis: Basis, index: int, boxes: Iterable[Box]) -> Suggestion:
    mesh, changed = basis[index], sorted(boxes)
    new = MeshPattern(mesh.pattern, mesh.shaded.symmetric_difference(changed))
    label = f"{verb} {listed(changed)} in pattern {index + 1}"
    return Suggestion(label, [*basis[:index], new, *basis[index + 1 :]])


def _shading(basis: Basis, permutation: Permutation, family: Family[Permutation]) -> Suggestion:
    """Shade each pattern that occurs until it does not; remove one that no shading can help."""
    labels = []
    for index in reversed(range(len(basis))):
        fillings = [
            _occupied_boxes(permutation, each) for each in occurrences(basis[index], permutation)
        ]
        if not fillings:
            continue
        change = Suggestion(f"remove pattern {index + 1}", [*basis[:index], *basis[index + 1 :]])
        if all(fillings):
            choices = {frozenset(_covering_boxes(fillings, box)) for box in set().union(*fillings)}
            fewest = min(map(len, choices))
            options = sorted(sorted(each) for each in choices if len(each) == fewest)[::-1]
            change = (
                _best((_reshaded("shade", basis, index, each) for each in options), family)
                or change
            )
        labels.append(change.label)
        basis = change.basis
    return Suggestion("; ".join(reversed(labels)).capitalize(), basis)


def _covering_boxes(fillings: Sequence[set[Box]], first: Box) -> list[Box]:
    """Return boxes that meet every filling: the given one, then greedily the commonest."""
    chosen = [first]
    while fillings := [each for each in fillings if chosen[-1] not in each]:
        boxes = [box for each in fillings for box in sorted(each)]
        chosen.append(max(boxes, key=boxes.count))
    return chosen


def _clearing(
    basis: Basis, permutation: Permutation, family: Family[Permutation]
) -> Suggestion | None:
    """Clear the fewest boxes that make some pattern occur."""
    misses: dict[tuple[int, frozenset[Box]], Occurrence] = {}
    for index, mesh in enumerate(basis):
        for found in occurrences(mesh.pattern, permutation):
            misses.setdefault((index, mesh.shaded & _occupied_boxes(permutation, found)), found)
    fewest = min((len(boxes) for _, boxes in misses), default=0)
    changes = (
        _reshaded("Clear", basis, index, boxes)._replace(near=(index, found))
        for (index, boxes), found in misses.items()
        if len(boxes) == fewest
    )
    return _best(changes, family)


def _adding(basis: Basis, permutation: Permutation, family: Family[Permutation]) -> Suggestion:
    """Add a short pattern of it, with little shading, that no short member has; or else itself."""

    def is_safe(letters: tuple[int, ...], boxes: int) -> bool:
        pattern = shaded(letters, boxes)
        return not any(members & ~batch.avoiding([pattern]) for batch, members in _samples(family))

    new = MeshPattern(permutation)
    for letters, filling in dict.fromkeys(fillings_in(permutation, _LONGEST_OFFERED)):
        boxes = (1 << (len(letters) + 1) ** 2) - 1 ^ filling
        if letters not in family and is_safe(letters, boxes):
            for box in bits(boxes):
                boxes ^= is_safe(letters, boxes ^ 1 << box) << box
            new = MeshPattern(shaded(letters, boxes))
            break
    shading = f", with {listed(sorted(new.shaded))} shaded," if new.shaded else ""
    return Suggestion(f"Add {new.pattern}{shading} to the basis", [*basis, new])


def suggestions(
    basis: Basis, permutation: Permutation, family: Family[Permutation]
) -> list[Suggestion]:
    """Return ways to make Av(basis) agree with the family about one permutation.

    >>> from sigmastack import sorted_by
    >>> guess = [MeshPattern("2314"), MeshPattern("132-02-20")]
    >>> [each.label for each in suggestions(guess, Permutation("31524"), sorted_by("132"))]
    ['Shade (2, 1) in pattern 2']
    """
    if not avoids(permutation, *basis):
        return [_shading(basis, permutation, family)]
    return list(
        filter(None, [_clearing(basis, permutation, family), _adding(basis, permutation, family)])
    )
