"""The chain of images: a tree of sets joined by the maps, with the permutation at its root.

A sortable permutation is a subset of 2..n together with a Catalan object. Some maps set the subset
aside and others take it up again, so a route through the tree carries both.
"""

from collections.abc import Mapping
from itertools import filterfalse
from typing import Any, Literal, NamedTuple

from sigmastack.bijections import domains
from sigmastack.bijections.alpha import alpha
from sigmastack.bijections.av312 import to_av312
from sigmastack.bijections.av321 import to_av321
from sigmastack.bijections.beta import beta, beta_queue
from sigmastack.bijections.bijection import Bijection
from sigmastack.bijections.blocks import PARTITIONS_12231, to_partition
from sigmastack.bijections.domains import Domain, Source
from sigmastack.bijections.gamma import gamma
from sigmastack.bijections.lowering import lower
from sigmastack.bijections.ones import delete_ones
from sigmastack.bijections.phi import phi
from sigmastack.bijections.psi import psi
from sigmastack.bijections.split import Split, check_positions
from sigmastack.errors import InputError
from sigmastack.objects.partition import SetPartition
from sigmastack.objects.paths import DyckPath
from sigmastack.objects.permutation import Permutation
from sigmastack.objects.subset import Subset

Route = tuple[Bijection[Any, Any], ...]


class Node(NamedTuple):
    """One set of the chain, which `maps` reach in turn from its `parent`.

    `positions` says what the object's i-th entry stands for: position i of the permutation
    (`"all"`), position i + 1 (`"after_first"`), or the i-th position in 2..n that is outside the
    subset (`"kept"`).
    """

    key: str
    title: str
    domain: Domain[Any]
    parent: str | None
    via: str
    maps: Route
    positions: Literal["all", "after_first", "kept"] = "all"

    @property
    def set_name(self) -> str:
        """The set's name in formulas."""
        return self.domain.name

    @property
    def kind(self) -> Any:
        """The class of its objects."""
        return self.domain.kind


# fmt: off
ATLAS = {node.key: node for node in (
    Node("permutation", "Sortable permutation", domains.SORT_132, None, "", ()),
    Node("rgf_12231", "Word avoiding 12231", domains.R_12231, "permutation", "φ", (phi,)),
    Node("partition", "Set partition", PARTITIONS_12231,
         "rgf_12231", "blocks", (to_partition,)),
    Node("rgf_12321", "Word avoiding 12321", domains.R_12321, "rgf_12231", "γ", (gamma,)),
    Node("repeated_maxima", "Subset", domains.SUBSETS, "rgf_12321", "repeated maxima", (alpha,)),
    Node("rgf_1221", "Word avoiding 1221", domains.R_1221,
         "rgf_12321", "delete, lower", (alpha, lower), "kept"),
    Node("dyck", "Dyck path", domains.DYCK_PATHS, "rgf_1221", "ψ", (psi,), "kept"),
    Node("av321", "Permutation avoiding 321", domains.AV_321,
         "rgf_1221", "add offsets", (to_av321,), "kept"),
    Node("rgf_12332", "Word avoiding 12332", domains.R_12332,
         "rgf_1221", "insert 1s", (delete_ones.inverse,)),
    Node("motzkin", "Labelled Motzkin path", domains.MOTZKIN_PATHS,
         "rgf_12332", "β⁻¹ (queue)", (beta_queue.inverse,), "after_first"),
    Node("rgf_12323", "Word avoiding 12323", domains.R_12323, "motzkin", "β (stack)", (beta,)),
    Node("rgf_1212", "Word avoiding 1212", domains.R_1212,
         "rgf_12323", "delete 1s", (delete_ones,), "kept"),
    Node("rgf_12312", "Word avoiding 12312", domains.R_12312,
         "rgf_1212", "raise, restore", (lower.inverse, alpha.inverse)),
    Node("av312", "Permutation avoiding 312", domains.AV_312,
         "rgf_1212", "renumber", (to_av312,), "kept"),
)}
# fmt: on

STARTING_KEYS = tuple(key for key, node in ATLAS.items() if node.kind is not Subset)
"""The keys that `permutation_from` accepts: all but the subset's."""


def _node(key: str) -> Node:
    if key not in ATLAS:
        raise InputError(f"{key!r} is not in the chain; use one of {', '.join(ATLAS)}.")
    return ATLAS[key]


def parent_name(key: str) -> str:
    """Return what an image is made from, as it is written inside a sentence.

    >>> parent_name("rgf_12323")
    'labelled Motzkin path'
    """
    title = ATLAS[ATLAS[key].parent or ""].title
    return title[0].lower() + title[1:]


def _lineage(key: str | None) -> list[str]:
    """The keys from this one up to the root."""
    keys = []
    while key is not None:
        keys.append(key)
        key = _node(key).parent
    return keys


def route(start: str, end: str) -> Route:
    """List the maps that lead from one set of the chain to another.

    >>> [step.name for step in route("dyck", "av321")]
    ['psi.inverse', 'to_av321']
    """
    up, down = _lineage(start), _lineage(end)
    return (
        *(step.inverse for key in up if key not in down for step in reversed(ATLAS[key].maps)),
        *(step for key in reversed(down) if key not in up for step in ATLAS[key].maps),
    )


def follow(maps: Route, member: Any, subset: Subset) -> tuple[Any, Subset]:
    """Take an object and its subset along a route, unchecked: they must be valid where it starts.

    >>> follow(route("dyck", "rgf_12332"), DyckPath("UD"), Subset([2]))
    (RGF([1, 1, 2]), Subset([2]))
    """
    for step in maps:
        accepts, apply, _ = step._direction
        member = apply(Split(subset, member) if accepts.kind is Split else member)
        if isinstance(member, Split):
            subset, member = member
    return member, subset


class Images(dict[str, Any]):
    """A dictionary of images, which draws itself in a notebook."""


def images(permutation: Source) -> dict[str, Any]:
    """Return every image of a 132-sortable permutation, by key.

    Every image of the empty permutation is empty. An unsortable one raises `DomainError`, whose
    `occurrence` is a 2314 or a μ.

    >>> found = images([6, 3, 8, 1, 2, 4, 5, 7])
    >>> list(found["repeated_maxima"]), "".join(found["dyck"])
    ([4, 5, 7], 'UDUUDUDD')
    """
    root, *others = ATLAS.values()
    start = root.domain.admit(permutation)
    if not start:
        return Images({node.key: node.kind() for node in others})
    found: dict[str | None, Any] = {root.key: start}
    subset = Subset()
    for node in others:
        member, subset = follow(node.maps, found[node.parent], subset)
        found[node.key] = subset if node.kind is Subset else member
    return Images({node.key: found[node.key] for node in others})


def permutation_from(key: str, obj: Source, repeated_maxima: Source = ()) -> Permutation:
    """Return the sortable permutation that has `obj` as its image under `key`.

    The Catalan objects (`rgf_1221`, `dyck`, `av321`, `rgf_1212`, `av312`) determine it only with
    the subset `repeated_maxima`, which the other keys ignore. They and the Motzkin path have no
    entry for the first position, so an empty one gives the permutation 1.

    >>> list(permutation_from("motzkin", ["U", "l2", "l1", "l1", "l0", "l1", "D"]))
    [6, 3, 8, 1, 2, 4, 5, 7]
    >>> list(permutation_from("av321", [3, 1, 4, 2], repeated_maxima=[4, 5, 7]))
    [6, 3, 8, 1, 2, 4, 5, 7]
    """
    node = _node(key)
    if key not in STARTING_KEYS:
        raise InputError(
            "The subset alone does not determine a permutation: "
            "give it as the repeated maxima of a Dyck path or another Catalan object."
        )
    member, subset = node.domain.admit(obj), Subset()
    if node.positions == "kept":
        subset = Subset.of(repeated_maxima)
        check_positions(subset, size_of(member) + 1)
    elif node.positions == "all" and not member:
        return Permutation()
    permutation: Permutation = follow(route(key, "permutation"), member, subset)[0]
    return permutation


def size_of(member: tuple[Any, ...]) -> int:
    """Return the length of an object, the semilength of a Dyck path or the size of a partition.

    >>> size_of(DyckPath("UUDD")), size_of(SetPartition([[1, 3], [2]]))
    (2, 3)
    """
    if isinstance(member, SetPartition):
        return sum(map(len, member))
    return len(member) // 2 if isinstance(member, DyckPath) else len(member)


def origins(key: str, images: Mapping[str, Any]) -> tuple[int, ...]:
    """Return, for each entry of one image, the position of the permutation that it stands for.

    A partition's entries are its elements 1..n. A Dyck path's are all its steps, and a down step
    stands for the same position as the up step that it closes.

    >>> found = images([6, 3, 8, 1, 2, 4, 5, 7])
    >>> origins("av321", found), origins("dyck", found)
    ((2, 3, 6, 8), (2, 2, 3, 6, 6, 8, 8, 3))
    """
    node, subset = _node(key), images["repeated_maxima"]
    if node.kind is Subset:
        return tuple(subset)
    positions = iter(range(1 if node.positions == "all" else 2, len(images["rgf_12231"]) + 1))
    if node.positions == "kept":
        positions = filterfalse(set(subset).__contains__, positions)
    if node.kind is not DyckPath:
        return tuple(positions)
    unclosed, by_step = [], []
    for step in images[key]:
        if step == "U":
            unclosed.append(next(positions))
        by_step.append(unclosed[-1] if step == "U" else unclosed.pop())
    return tuple(by_step)
