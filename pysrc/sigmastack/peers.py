"""Containers and other libraries' objects, recognised without importing those libraries."""

from collections.abc import KeysView, Set
from typing import Any

# SymPy's and Sage's sets, which do not register as Python's, and our own.
_SETS = frozenset({"Set", "Set_generic", "Subset"})


def is_peer(source: object, library: str, name: str) -> bool:
    """Whether the object's class is, or derives from, the one of this name in this library.

    >>> from fractions import Fraction
    >>> is_peer(Fraction(1), "fractions", "Fraction"), is_peer(1, "fractions", "Fraction")
    (True, False)
    """
    return any(
        kind.__name__ == name and kind.__module__.partition(".")[0] == library
        for kind in type(source).__mro__
    )


def is_peer_permutation(source: object) -> bool:
    """Whether the object is a permutation of Permuta's, SymPy's or Sage's."""
    return is_peer(source, "permuta", "Perm") or any(
        is_peer(source, library, "Permutation") for library in ("sympy", "sage")
    )


def is_unordered(source: object) -> bool:
    """Whether the object is a set, so that the order in which it iterates means nothing.

    >>> is_unordered({2, 1}), is_unordered([2, 1])
    (True, False)
    """
    if type(source) in (list, tuple):
        return False
    if isinstance(source, Set):
        return not isinstance(source, KeysView)
    return any(kind.__name__ in _SETS for kind in type(source).__mro__)


def unpacked(source: Any) -> Any:
    """An array, a matrix, a cycle or a mapping as Python's own container; others as they are.

    >>> from array import array
    >>> unpacked(array("b", [2, 1]))
    [2, 1]
    """
    if isinstance(source, list | tuple | str | int | range):
        return source
    if is_peer(source, "sympy", "Cycle"):  # a mapping that leaves its fixed points out
        return source.list() if source else []
    if is_peer(source, "sympy", "Dict"):  # no mapping to Python, and it iterates over its keys
        return dict(source.items())
    if is_peer(source, "sage", "PermutationGroupElement"):  # it iterates over its cycles
        return source.tuple()
    return source.tolist() if hasattr(source, "tolist") else source
