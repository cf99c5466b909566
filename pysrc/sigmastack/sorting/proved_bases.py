"""What is proved of a sortable set: whether it is a class, and which patterns it avoids."""

from collections.abc import Sequence
from typing import NamedTuple

from sigmastack.objects.patterns import MU, Letters, MeshPattern, avoids, find
from sigmastack.objects.permutation import Permutation
from sigmastack.occurrence import Occurrence
from sigmastack.sorting.machine import MACHINE_132, Machine


class ProvedBasis(NamedTuple):
    """The key of the statement that proves a basis, and its patterns.

    The key is empty for 21, whose basis is West's. The patterns are None for 231, whose basis is
    finite but is given by a rule.
    """

    key: str
    patterns: tuple[MeshPattern, ...] | None


class ForbiddenOccurrence(NamedTuple):
    """A pattern of a proved basis, where it occurs, and the key of the statement behind it.

    `letters` are the names that our proofs give to its entries, where they give any.
    """

    pattern: MeshPattern
    occurrence: Occurrence
    key: str
    letters: tuple[str, ...] = ()


class Theorem(NamedTuple):
    """The key of a statement that settles the question, and the basis if there is a class."""

    key: str
    basis: tuple[Permutation, ...] | None


def class_theorem(patterns: Sequence[Permutation | MeshPattern]) -> Theorem | None:
    """What is proved without searching. Nothing is, for 21, a mesh, or several patterns.

    >>> class_theorem([Permutation("321")])
    Theorem(key='1.1', basis=(Permutation([1, 2, 3]), Permutation([1, 3, 2])))
    >>> class_theorem([Permutation("132")])
    Theorem(key='1.1', basis=None)
    """
    sigma, *others = patterns
    if others or not isinstance(sigma, Permutation) or sigma == (2, 1):
        return None
    if sigma == (1, 2):
        return Theorem("class-12", (Permutation((2, 1, 3)),))
    if avoids(hat(sigma), "231"):
        return Theorem("1.1", None)
    short, reverse = Permutation((1, 3, 2)), Permutation(sigma[::-1])
    basis = [short, reverse] if avoids(reverse, short) else [short]
    return Theorem("1.1", tuple(sorted(sorted(basis), key=len)))


def hat(sigma: Permutation) -> Permutation:
    """σ̂: the pattern with its first two entries swapped.

    >>> print(hat(Permutation("321")))
    231
    """
    return Permutation((sigma[1], sigma[0], *sigma[2:]))


_PUBLISHED = {
    Machine("21"): ProvedBasis("", (MeshPattern("2341"), MeshPattern("3241", [(1, 4)]))),
    MACHINE_132: ProvedBasis("3.5", (MeshPattern("2314"), MU)),
}
_OURS = {Machine(sigma): sigma for sigma in ("213", "231", "312")}


def proved_basis(machine: Machine) -> ProvedBasis | None:
    """The patterns whose avoiders the machine sorts, or None if no theorem gives them.

    >>> print(*proved_basis(Machine("321")).patterns)
    123 132
    >>> proved_basis(Machine("312")).key, proved_basis(Machine("123"))
    ('basis-312', None)
    """
    if sigma := _OURS.get(machine):
        from sigmastack.sorting.first_failure import BASES  # Imported on use, to shorten start-up.

        return ProvedBasis(f"basis-{sigma}", BASES.get(sigma))
    theorem = class_theorem(machine.patterns)
    if theorem and theorem.basis:
        return ProvedBasis(theorem.key, tuple(map(MeshPattern, theorem.basis)))
    return _PUBLISHED.get(machine)


def forbidden_occurrence(machine: Machine, permutation: Letters) -> ForbiddenOccurrence | None:
    """A forbidden pattern in a permutation; None if it is sortable, or no basis is proved.

    For 213, 231 and 312, the occurrence ends at the last entry of the shortest unsortable prefix.

    >>> print(forbidden_occurrence(Machine("312"), "3546271").occurrence)
    (132, {(0,1), (0,2), (1,3), (2,3)}) formed by 3, 5, 4 at positions 1, 2, 3
    """
    permutation, basis = Permutation.of(permutation), proved_basis(machine)
    if basis is None:
        return None
    if machine in _OURS:
        # Imported on use, to shorten start-up.
        from sigmastack.sorting.first_failure import first_failure

        if (failure := first_failure(machine, permutation)) is None:
            return None
        pattern, found, letters = failure
        return ForbiddenOccurrence(pattern, found, basis.key, letters)
    if not machine.sorts(permutation):  # Running the machine is quicker than a fruitless search.
        for pattern in basis.patterns or ():
            if occurrence := find(pattern, permutation):
                return ForbiddenOccurrence(pattern, occurrence, basis.key)
    return None
