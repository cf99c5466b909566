"""Patterns of every kind: one `model`, one reader (`reading`) and one `search`.

This module holds the public names. `listing` lists and counts occurrences. The guards and
`stack_gaps` match a pattern against a changing stack, `word_states` against a growing word, and
`batches` against many permutations at once.
"""

from collections.abc import Iterable, Iterator, Sequence
from functools import cache
from typing import Any

from sigmastack.errors import InputError
from sigmastack.objects.letters import letters_of
from sigmastack.objects.patterns.model import MU_PATTERN, Pattern, name_of
from sigmastack.objects.patterns.reading import patterns_of
from sigmastack.objects.patterns.search import first_occurrence
from sigmastack.objects.permutation import Permutation
from sigmastack.objects.rows import as_tuple
from sigmastack.occurrence import Occurrence, occurrence_at


class MeshPattern:
    """A permutation with shaded boxes, which an occurrence must leave empty.

    A box is (column, row), the coordinates of its lower left corner in the plot. A vincular
    pattern is one with whole columns shaded. `pattern` is any spelling of one pattern.

    >>> adjacent_descent = MeshPattern("21", [(1, 0), (1, 1), (1, 2)])
    >>> [found.values for found in occurrences(adjacent_descent, [3, 1, 2])]
    [(3, 1)]
    >>> MeshPattern("1-23") == MeshPattern("1[23]"), MeshPattern("132-02-20-21") == MU
    (True, True)
    """

    __slots__ = ("_form",)

    def __init__(self, pattern: Patterns, shaded: Iterable[Iterable[int]] = ()) -> None:
        form, *others = patterns_of([pattern], "permutations") or [Pattern(())]
        if others:
            raise InputError(f"That is {len(others) + 1} patterns, and a mesh pattern is one.")
        if isinstance(shaded, str):
            shaded = MeshPattern(f"MeshPattern({list(form.letters)}, {shaded})").shaded
        boxes = as_tuple(shaded)
        self._form = Pattern.shading(form.letters, [*form.shaded, *boxes]) if boxes else form

    @property
    def pattern(self) -> Permutation:
        """The underlying classical pattern."""
        return Permutation._unchecked(self._form.letters)

    @property
    def shaded(self) -> frozenset[tuple[int, int]]:
        """The shaded boxes."""
        return self._form.shaded

    def _as_patterns(self) -> tuple[Pattern, ...]:
        return (self._form,)

    def __len__(self) -> int:
        return len(self._form.letters)

    def __bool__(self) -> bool:
        return True

    def __eq__(self, other: object) -> bool:
        if not isinstance(other, MeshPattern):
            return NotImplemented
        return self._form == other._form

    def __hash__(self) -> int:
        return hash(self._form)

    def __reduce__(self) -> tuple[Any, ...]:
        return MeshPattern, (self._form,)

    def __repr__(self) -> str:
        return f"MeshPattern({list(self.pattern)}, {sorted(self.shaded)})"

    def __str__(self) -> str:
        return str(self._form)


Letters = str | Iterable[int]
#: Any number of patterns, in any spelling that `read_patterns` takes.
Patterns = str | MeshPattern | Iterable[Any]

MU = MeshPattern(MU_PATTERN)
"""The mesh pattern μ. The 132-machine sorts exactly the permutations that avoid it and 2314."""


def public_form(pattern: Pattern) -> Permutation | MeshPattern:
    """A permutation pattern as callers see it: a plain permutation if it is classical."""
    return Permutation._unchecked(pattern.letters) if pattern.is_classical else MeshPattern(pattern)


@cache
def _listing() -> Any:
    from sigmastack.objects.patterns import listing  # Imported on use, to shorten start-up.

    return listing


def occurrences(pattern: Patterns, sequence: Letters) -> Iterator[Occurrence]:
    """Yield every occurrence of the pattern, or of any of several, in order of positions.

    >>> [found.positions for found in occurrences("121", "12131")]
    [(1, 2, 3), (1, 2, 5), (1, 4, 5), (3, 4, 5)]
    """
    patterns, values = patterns_of([pattern], "search"), letters_of(sequence)
    streams: list[Iterator[Occurrence]] = [_listing().every_occurrence(p, values) for p in patterns]
    if len(streams) == 1:
        return streams[0]
    from heapq import merge  # Imported on use, to shorten start-up.

    return iter(merge(*streams, key=lambda found: found.positions))


def count_occurrences(pattern: Patterns, sequence: Letters) -> int:
    """Return how many results `occurrences` has. This is quicker than listing them.

    In a permutation, a classical pattern of length 3 or less takes O(n log n) time.

    >>> count_occurrences("21", "4321"), count_occurrences("[21]", "4321")
    (6, 3)
    """
    patterns, values = patterns_of([pattern], "search"), letters_of(sequence)
    return sum([_listing().count(each, values) for each in patterns])


def find(pattern: Patterns, sequence: Letters) -> Occurrence | None:
    """Return an occurrence of the pattern, or of the first of several that occurs, or None.

    It is not always the leftmost. Monotone patterns, those of length 3, 2314 and μ take O(n log n)
    time or less in a permutation.

    >>> find(MU, "1432").values, find(MU, "2413")
    ((1, 4, 3), None)
    """
    patterns, values = patterns_of([pattern], "search"), letters_of(sequence)
    for each in patterns:
        if (indices := first_occurrence(each, values)) is not None:
            return occurrence_at(name_of(each), values, indices)
    return None


def avoids(sequence: Letters, *patterns: Patterns) -> bool:
    """Whether the sequence contains none of the patterns.

    >>> avoids("2413", "2314", MU), avoids("2413", "132"), avoids("2413", "2-41-3")
    (True, False, False)
    """
    wanted, values = patterns_of(patterns, "search"), letters_of(sequence)
    for each in wanted:  # noqa: SIM110 (a generator would slow the short searches by a tenth)
        if first_occurrence(each, values) is not None:
            return False
    return True


def intruders(mesh: MeshPattern, values: Sequence[int], found: Occurrence) -> list[int]:
    """The positions of the other entries that lie in a shaded box.

    >>> from sigmastack import MU, find
    >>> intruders(MU, [2, 4, 1, 3], find("132", "2413"))
    [3]
    """
    return [
        position
        for position, value in enumerate(values, 1)
        if position not in found.positions
        and (sum(i < position for i in found.positions), sum(v < value for v in found.values))
        in mesh.shaded
    ]


def write_basis(basis: Iterable[MeshPattern]) -> str:
    """Write patterns of length below 10 so that an address can hold them without escapes.

    >>> write_basis([MeshPattern("2314"), MU])
    '2314 132-02-20-21'
    """
    return " ".join(
        "-".join([str(mesh.pattern), *(f"{column}{row}" for column, row in sorted(mesh.shaded))])
        for mesh in basis
    )
