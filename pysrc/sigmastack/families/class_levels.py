"""A classical class, grown level by level without ever searching for a pattern.

A member's *sites* are the values that a new last entry may take, as the bits of an int. If the
longest pattern has k entries, an occurrence that ends in the new entry misses one of the k before
it. So a value is a site exactly when it is one after each of those k deletions (Kuszmaul's method).
"""

from collections.abc import Iterable, Iterator
from functools import cache
from typing import Any

from sigmastack.objects.permutation import Permutation

#: For each member of one length, the sites of each child, by the value that the child ends in.
#: A member is bytes, or `_Wide` once its values pass 255.
_Level = dict[Any, dict[int, int]]

_BYTES = bytes(range(256))
_MOST_STORED_TO_LIST = 1_000_000
_ENOUGH_TO_PREDICT = 2_000


class _Wide(tuple[int, ...]):
    """A permutation with the two methods of bytes that are used here."""

    __slots__ = ()

    def translate(self, value: int, deleting: object = None) -> _Wide:
        if deleting:
            return _Wide([each - 1 if each > value else each for each in self if each != value])
        return _Wide([each + 1 if each >= value else each for each in self])

    def __add__(self, other: Any) -> _Wide:
        return _Wide((*self, *other))


@cache
def _byte_edits() -> tuple[list[bytes], list[bytes], list[bytes]]:
    """For each value: itself, the table that makes room for it, and the one that closes up."""
    return (
        [_BYTES[v : v + 1] for v in _BYTES],
        [_BYTES[:v] + _BYTES[v + 1 :] + b"\0" for v in _BYTES],
        [_BYTES[: v + 1] + _BYTES[v:-1] for v in _BYTES],
    )


class Levels:
    """Av(basis) at one length n, which is at least 3. No pattern may be shorter than 2.

    At most two levels are held at a time, and the three longest never are.

    >>> Levels([(1, 3, 2, 4)], 8).count()
    15793
    """

    def __init__(self, basis: Iterable[tuple[int, ...]], n: int) -> None:
        kind = bytes if n < len(_BYTES) else _Wide
        self._edits: Any = (
            _byte_edits() if kind is bytes else ([(v,) for v in range(n + 1)], *[range(n + 1)] * 2)
        )
        # Each pattern, as a grandchild: its grandparent, and the two values that are appended.
        self._banned: dict[Any, list[tuple[int, int]]] = {}
        for *start, child, last in (pattern for pattern in basis if len(pattern) <= n):
            ancestor = kind(v - (v > child) - (v > last) for v in start)
            self._banned.setdefault(ancestor, []).append((child - (child > last), last))
        # Patterns count only once they are met, so one that contains another costs nothing.
        self._longest = 2
        self._level: _Level = {kind(): {1: 0b110}}
        self._ban(kind(), self._level[kind()])
        self._to_go = n - 3

    def _ban(self, member: Any, children: dict[int, int]) -> None:
        for value, last in self._banned.get(member, ()):
            if children.get(value, 0) >> last & 1:
                children[value] ^= 1 << last
                self._longest = len(member) + 2

    def _following(self) -> Iterator[tuple[Any, dict[int, int]]]:
        """The next level, without the members that have no child."""
        alone, raising, lowering = self._edits
        level, banned, start = self._level, self._banned, 1 - self._longest
        for parent, siblings in level.items():
            for last, sites in siblings.items():
                if not sites:
                    continue
                member = parent.translate(raising[last]) + alone[last]
                # Putting a deleted entry back splits the site that it falls in into two.
                children, waiting = {}, sites
                while waiting:
                    split = waiting & -waiting
                    waiting ^= split
                    children[split.bit_length() - 1] = sites + (sites & -split) + split
                for gone in member[start:]:
                    cousins = (
                        siblings
                        if gone == last
                        else level[member.translate(lowering[gone], alone[gone])]
                    )
                    for value in children:
                        if value > gone:
                            theirs, split = cousins[value - 1], 1 << gone
                        else:
                            theirs, split = cousins[value], 2 << gone
                        children[value] &= theirs + (theirs & -split) + (theirs & split)
                if member in banned:
                    self._ban(member, children)
                yield member, children

    def count(self) -> int:
        """The number of members."""
        while self._to_go and self._level:
            self._level, self._to_go = dict(self._following()), self._to_go - 1
        return sum(sites.bit_count() for _, each in self._following() for sites in each.values())

    def members(self) -> Iterator[Permutation] | None:
        """The members, or None if the levels below would take too much memory to wait for."""
        while self._to_go and (before := len(self._level)):
            self._level, self._to_go = dict(self._following()), self._to_go - 1
            size = len(self._level)
            if size > _ENOUGH_TO_PREDICT and self._to_go:
                room = (_MOST_STORED_TO_LIST / size) ** (1 / self._to_go)
                if size / before > room:
                    return None
        return self._listed()

    def _listed(self) -> Iterator[Permutation]:
        alone, raising, _ = self._edits
        for member, children in self._following():
            for value, sites in children.items():
                child = member.translate(raising[value]) + alone[value]
                while sites:
                    last = (sites & -sites).bit_length() - 1
                    sites &= sites - 1
                    yield tuple.__new__(Permutation, child.translate(raising[last]) + alone[last])
