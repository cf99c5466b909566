"""Chooses how to find a pattern in a sequence, or in a stack. Positions are 0-based."""

from collections.abc import Sequence
from functools import lru_cache

from sigmastack.objects.patterns.guards import SHORT_GUARDS, AllOf, Guard
from sigmastack.objects.patterns.model import Pattern, bounds
from sigmastack.objects.patterns.scans import (
    IN_ANY_SEQUENCE,
    IN_DISTINCT_VALUES,
    IN_RGFS,
    Found,
    Scan,
    find_monotone,
)
from sigmastack.objects.permutation import Permutation
from sigmastack.objects.word import RGF

# Up to this length, trying every placement is quicker than indexing the sequence.
_SHORT = 16

#: An entry's bounds, the number of entries after it, and whether it is adjacent to the one before.
_Step = tuple[int, int, int, int, int, bool]


def first_occurrence(pattern: Pattern, values: Sequence[int]) -> Found:
    """Return the positions of one occurrence, or None.

    >>> first_occurrence(Pattern((2, 4, 1, 3)), (1, 3, 5, 2, 4))
    (1, 2, 3, 4)
    """
    if len(pattern.letters) > len(values):
        return None
    scan, scan_of_distinct, steps = _methods(pattern)
    if scan:
        return scan(values)
    if scan_of_distinct and (isinstance(values, Permutation) or len(set(values)) == len(values)):
        return scan_of_distinct(values)
    if steps:
        # Most long sequences have an occurrence near their start.
        start = values[:_SHORT]
        found = _place(steps, 0, start, 0, [0] * len(steps) + [min(start) - 1, max(start) + 1])
        if found or len(values) <= _SHORT:
            return found
    if pattern.letters and pattern.is_classical:
        if pattern.direction:
            return find_monotone(len(pattern.letters), pattern.direction, values)
        if isinstance(values, RGF) and pattern.letters in IN_RGFS:
            return IN_RGFS[pattern.letters](values)
    # Imported on use, to shorten start-up.
    from sigmastack.objects.patterns.backtracking import matches
    from sigmastack.objects.patterns.position_sets import PositionSets

    return next(matches(pattern, PositionSets(values)), None)


@lru_cache(maxsize=4096)
def _methods(pattern: Pattern) -> tuple[Scan | None, Scan | None, list[_Step]]:
    """The pattern's scan of any sequence, its scan of distinct values, and its steps if short."""
    letters, glued, boxes = pattern
    steps = [
        (*bound, len(letters) - 1 - index, index in glued)
        for index, bound in enumerate(bounds(letters) if len(letters) <= _SHORT else ())
        if not boxes
    ]
    return IN_ANY_SEQUENCE.get(pattern), IN_DISTINCT_VALUES.get(pattern), steps


def _place(
    steps: list[_Step], index: int, values: Sequence[int], start: int, chosen: list[int]
) -> Found:
    """Try each position from `start` for one entry, given the values chosen for those before it."""
    floor, rise, ceiling, drop, later, is_glued = steps[index]
    low, high = chosen[floor] + rise, chosen[ceiling] - drop
    for position in range(start, start + 1 if is_glued else len(values) - later):
        if low <= values[position] <= high:
            if not later:
                return (position,)
            chosen[index] = values[position]
            if rest := _place(steps, index + 1, values, position + 1, chosen):
                return (position, *rest)
    return None


def _guard(pattern: Pattern, permutation: Permutation) -> Guard:
    if pattern.is_classical and pattern.letters in SHORT_GUARDS:
        return SHORT_GUARDS[pattern.letters](len(permutation))
    # Imported on use, to shorten start-up.
    from sigmastack.objects.patterns.searching_guard import SearchingGuard

    return SearchingGuard(pattern, permutation)


def guard_for(patterns: tuple[Pattern, ...], permutation: Permutation) -> Guard:
    """Guard an empty stack, on to which the permutation's entries will be pushed in order.

    >>> guard = guard_for((Pattern((1, 3, 2)),), Permutation([2, 3, 1]))
    >>> guard.push(2); guard.push(3); guard.blocker(1)
    (1, 3, 2)
    """
    guards = [_guard(pattern, permutation) for pattern in patterns]
    return guards[0] if len(guards) == 1 else AllOf(guards)
