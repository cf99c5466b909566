"""The sortable permutation that results when one of its images is changed."""

from typing import Any

from sigmastack.bijections.atlas import ATLAS, images, origins, permutation_from, size_of
from sigmastack.errors import DomainError
from sigmastack.objects.permutation import Permutation
from sigmastack.objects.subset import Subset


def with_subset(permutation: Permutation, subset: Subset) -> Permutation:
    """The sortable permutation of the same length with this subset, and much the same Dyck path.

    A position that joins the subset takes its up step and the matching down step out of the path.
    One that leaves it becomes a peak, in its place among the up steps.

    >>> print(with_subset(Permutation("63812457"), Subset([4, 5])))
    52813467
    """
    length = len(permutation)
    if subset and subset[0] == 1:
        raise DomainError("Position 1 cannot be in the subset: it holds the word’s opening 1.")
    if subset and subset[-1] > length:
        raise DomainError(f"Position {subset[-1]} is past the end: the length is {length}.")
    found, inside = images(permutation), set(subset)
    freed = [position for position in reversed(found["repeated_maxima"]) if position not in inside]
    steps: list[str] = []
    for step, position in zip(found["dyck"], origins("dyck", found), strict=True):
        while step == "U" and freed and freed[-1] < position:
            steps += "UD"
            freed.pop()
        if position not in inside:
            steps.append(step)
    return permutation and permutation_from("dyck", steps + ["U", "D"] * len(freed), subset)


def with_image(permutation: Permutation, key: str, image: Any) -> Permutation:
    """The sortable permutation with this image, and as much of the old subset as still fits."""
    if ATLAS[key].kind is Subset:
        return with_subset(permutation, image)
    subset = list(images(permutation)["repeated_maxima"]) if ATLAS[key].positions == "kept" else []
    while subset and subset[-1] > len(subset) + size_of(image) + 1:
        subset.pop()
    return permutation_from(key, image, subset)
