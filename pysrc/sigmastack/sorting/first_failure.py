"""The first entry at which the 213-, 231- or 312-machine fails, and the pattern that ends there.

Each search follows the second half of a proof in docs/beyond/bases.md, and uses its letters.
"""

from bisect import bisect_left
from collections.abc import Iterable, Sequence
from itertools import product
from math import inf
from typing import NamedTuple

from sigmastack.objects.patterns import MeshPattern
from sigmastack.objects.permutation import Permutation
from sigmastack.objects.rows import standardise
from sigmastack.occurrence import Occurrence, occurrence_at
from sigmastack.sorting.machine import Machine

#: The entries strictly between two positions, and strictly between two values.
Rectangle = tuple[float, float, float, float]


class _Failure(NamedTuple):
    """A mesh pattern, the entries that form it from left to right, and their letters."""

    pattern: MeshPattern
    entries: tuple[int, ...]
    letters: Sequence[str]


def _anchored(pattern: str, *boxes: tuple[int, int]) -> MeshPattern:
    """A pattern that must start at the first entry."""
    return MeshPattern(pattern, [*((0, row) for row in range(len(pattern) + 1)), *boxes])


BASIS_213 = (
    _anchored("132", (1, 0)),
    _anchored("2143", (2, 0), (3, 1)),
    _anchored("31425", (2, 1), (2, 2)),
    _anchored("42315", (4, 1), (4, 2), (4, 3)),
    _anchored("52341"),
    _anchored("53241", (2, 3), (2, 4)),
)
BASIS_312 = (
    MeshPattern("132", [(0, 1), (0, 2), (1, 3), (2, 3)]),
    MeshPattern("2413", [*((2, row) for row in range(5)), (3, 3), (3, 4)]),
    MeshPattern("24351"),
    MeshPattern("43251", [(2, 3), (2, 4), (2, 5)]),
)
BASES = {"213": BASIS_213, "312": BASIS_312}
#: The one pattern for 231 that is not given by a rule.
PATTERN_231 = MeshPattern("35241", [*((1, row) for row in range(6)), (2, 3), (3, 3)])


def shortest_unsortable_prefix(machine: Machine, permutation: Permutation) -> int | None:
    """Its length, or None if the permutation is sortable. The stack's patterns must be classical.

    >>> shortest_unsortable_prefix(Machine("231"), Permutation("13245"))
    4
    """

    def fails(length: int) -> bool:
        return not machine.sorts(Permutation._unchecked(standardise(permutation[:length])))

    # Every prefix of a sortable permutation is sortable.
    length = bisect_left(range(len(permutation) + 1), True, key=fails)
    return length if length <= len(permutation) else None


def first_failure(
    machine: Machine, permutation: Permutation
) -> tuple[MeshPattern, Occurrence, tuple[str, ...]] | None:
    """The pattern that ends the shortest unsortable prefix, its occurrence and its letters."""
    length = shortest_unsortable_prefix(machine, permutation)
    if length is None:
        return None
    now = _Arrival(machine, Permutation._unchecked(standardise(permutation[:length])))
    search = {"213": _match_213, "231": _match_231, "312": _match_312}[str(machine.patterns[0])]
    pattern, entries, letters = search(now)
    found = occurrence_at(str(pattern), permutation, [now.at[entry] for entry in entries])
    return pattern, found, tuple(letters)


class _Arrival:
    """A machine that has pushed all of a permutation but its last entry, v."""

    def __init__(self, machine: Machine, permutation: Permutation) -> None:
        self.entries, self.v = permutation[:-1], permutation[-1]
        self.at = {entry: index for index, entry in enumerate(permutation)}
        #: The two stacks from the bottom up.
        self.stack: list[int] = []
        self.waiting: list[int] = []
        #: The largest entry of the output, and the entry whose arrival sent it there.
        self.output = self.output_by = 0
        #: For each entry, the one on which it was pushed, and the one whose arrival popped it.
        self.beneath: dict[int, int] = {}
        self.popped_by: dict[int, int] = {}
        for move, entry, _, _ in machine.trace(permutation):
            pushed = len(self.beneath)
            if pushed == len(self.entries):
                break
            if move == "push":
                self.beneath[entry] = self.stack[-1] if self.stack else 0
                self.stack.append(entry)
            elif move == "transfer":
                self.popped_by[entry] = permutation[pushed]
                self.waiting.append(self.stack.pop())
            else:
                self.output, self.output_by = self.waiting.pop(), permutation[pushed]

    def before(self, entry: int) -> tuple[int, ...]:
        """The earlier entries, from left to right."""
        return self.entries[: self.at[entry]]


def _match_213(now: _Arrival) -> _Failure:
    """The pattern that ends at an entry which fails after a 213-sortable input."""
    first, v = now.entries[0], now.v

    def last_small_before(entry: int) -> int:
        return next((x for x in reversed(now.before(entry)) if x < first), 0)

    if v < now.output:
        s, z = now.output, now.waiting[-1]
        if now.at[s] < now.at[z]:
            return _Failure(BASIS_213[4], (first, s, z, now.popped_by[z], v), "βszyv")
        return _Failure(BASIS_213[5], (first, z, s, now.popped_by[z], v), "βzsyv")
    if (c := max(now.stack)) > v:
        if x := last_small_before(c):
            return _Failure(BASIS_213[1], (first, x, c, v), "βxcv")
        return _Failure(BASIS_213[0], (first, c, v), "βcv")
    u = min(now.stack)
    s = min(entry for entry in now.waiting if entry > u)
    if s > first:
        return _Failure(
            BASIS_213[2], (first, last_small_before(s), s, now.popped_by[s], v), "βxsyv"
        )
    return _Failure(BASIS_213[3], (first, s, now.popped_by[s], u, v), "βsyuv")


def _match_312(now: _Arrival) -> _Failure:
    """The pattern that ends at an entry which fails after a 312-sortable input."""
    v = now.v
    if v < now.output:
        s, m = now.output, now.waiting[-1]
        b, w = now.beneath[m], now.popped_by[m]
        if now.at[s] < now.at[m]:
            return _Failure(BASIS_312[2], (s, b, m, w, v), "sbtwv")
        t = max(now.entries[now.at[m] : now.at[s]])
        return _Failure(BASIS_312[3], (b, t, s, w, v), "btswv")
    u = next(entry for entry in now.stack if entry < v)
    if (c := max(now.entries[now.at[u] :])) > v:
        return _Failure(BASIS_312[0], (u, c, v), "ucv")
    s = min(entry for entry in now.waiting if entry > c)
    return _Failure(BASIS_312[1], (s, now.beneath[u], u, v), "swuv")


def _match_231(now: _Arrival) -> _Failure:
    """The pattern that ends at an entry which fails after a 231-sortable input."""
    v, at = now.v, now.at
    if v < now.output:
        y = now.output_by
        p = now.beneath[y]
        return _Failure(PATTERN_231, (p, now.entries[at[p] + 1], now.output, y, v), "pzsyv")
    s = now.waiting[-1]
    named, empty = _forced_out(now, s)
    named.add(v)
    empty.append((at[now.popped_by[s]], at[v], s, inf))
    a = next((entry for entry in now.entries if s < entry < v), v)
    named.add(a)
    empty.append((-inf, at[a], s, v))
    c = min((entry for entry in now.entries[at[a] :] if entry > v), default=0)
    empty.append((at[a], at[v], v, c or inf))
    if c:
        more, also_empty = _forced_out(now, c)
        named, empty = named | more, empty + also_empty
    entries = tuple(sorted(named, key=at.__getitem__))
    letters = {a: "a", c: "c", s: "s", now.popped_by[s]: "y", v: "v"}
    pattern = _shaded(entries, [at[entry] for entry in entries], empty)
    return _Failure(pattern, entries, [letters.get(entry, "") for entry in entries])


def _forced_out(now: _Arrival, x: int) -> tuple[set[int], list[Rectangle]]:
    """The entries and the empty rectangles which show that a waiting entry has been forced out."""
    y, at = now.popped_by[x], now.at
    entry = p = now.beneath[y]
    while entry := now.beneath[entry]:
        p = entry if entry < y else p
    if not (t := now.beneath[p]):
        return {p, x, y}, [(-inf, at[p], -inf, inf)]
    b = min(entry for entry in now.before(p) if entry > y)
    return {b, t, p, x, y}, [(at[t], at[p], -inf, inf), (-inf, at[p], y, b), (at[p], at[x], b, t)]


def _shaded(entries: tuple[int, ...], places: list[int], empty: Iterable[Rectangle]) -> MeshPattern:
    """The pattern of some entries, with every box that lies in one of the rectangles shaded."""
    columns, rows = [-inf, *places, inf], [-inf, *sorted(entries), inf]
    boxes = {
        box
        for left, right, low, high in empty
        for box in product(
            range(columns.index(left), columns.index(right)),
            range(rows.index(low), rows.index(high)),
        )
    }
    return MeshPattern(Permutation._unchecked(standardise(entries)), boxes)
