"""Listing and counting the occurrences of a pattern, with little work for each.

They grow an entry at a time. Their positions count from 1, and sets are as in `position_sets`.
"""

# Adding tuples is quicker than unpacking them.
# ruff: noqa: RUF005

from collections.abc import Iterable, Iterator, Sequence
from functools import lru_cache
from itertools import compress, repeat
from math import comb
from operator import mul

from sigmastack.objects.patterns.backtracking import matches
from sigmastack.objects.patterns.model import Pattern, bounds, name_of
from sigmastack.objects.patterns.position_sets import PositionSets
from sigmastack.objects.rows import standardise
from sigmastack.occurrence import Occurrence

# Up to this length, ruling placements out costs more than it saves.
_SHORT = 64
_SHORT_FOR_SUMS = 16
_AS_FLAG = bytes.maketrans(b"01", b"\0\1")

#: The fields of an `Occurrence`.
_Found = tuple[str, tuple[int, ...], tuple[int, ...]]
#: The positions and ranks of an occurrence's first entries, and the set open to its next entry.
_Prefix = tuple[tuple[int, ...], tuple[int, ...], int]
#: An entry's floor and ceiling; whether it equals them; and how far it may lie past the one before,
#: as a set of distances from 0.
_Step = tuple[int, int, int, int]


@lru_cache(maxsize=256)
def _steps(pattern: Pattern) -> list[_Step]:
    return [
        (floor, ceiling, int(not rise), 1 if index in pattern.glued else -1)
        for index, (floor, rise, ceiling, _) in enumerate(bounds(pattern.letters))
    ]


def _extended(
    prefixes: Iterable[_Prefix], step: _Step, sets: PositionSets, ranks: Sequence[int]
) -> Iterator[_Prefix]:
    """Yield each prefix with each next entry that leaves a place open for the entry of `step`."""
    floor, ceiling, equal, ahead = step
    up_to, everywhere = sets.up_to, sets.everywhere
    for positions, held, choices in prefixes:
        while choices:
            lowest = choices & -choices
            choices ^= lowest
            position = lowest.bit_length()
            longer = held + (ranks[position],)
            open_to = up_to[longer[ceiling] - 1 + equal] if ceiling >= 0 else everywhere
            if floor >= 0:
                open_to ^= up_to[longer[floor] - equal]
            if open_to := open_to & ahead << position:
                yield positions + (position,), longer, open_to


def _prefixes(pattern: Pattern, sets: PositionSets, size: int) -> Iterable[_Prefix]:
    """The prefixes of `size` entries, which is one or two fewer than the pattern has."""
    steps, ranks = _steps(pattern), (0, *sets.ranks)
    prefixes: Iterable[_Prefix] = [((), (), sets.everywhere >> len(steps) - 1)]
    placed = 0
    if len(steps) > 2 and len(ranks) > _SHORT:
        placed = len(steps) - 3
        prefixes = (
            (
                tuple([index + 1 for index in found[:placed]]),
                tuple([ranks[index + 1] for index in found[:placed]]),
                1 << found[placed],
            )
            for found in matches(pattern, sets, prefix=placed + 1)
        )
    for step in steps[placed + 1 : size + 1]:
        prefixes = _extended(prefixes, step, sets, ranks)
    return prefixes


def _completed(pattern: Pattern, values: Sequence[int], sets: PositionSets) -> Iterator[_Found]:
    """Yield the occurrences, with no regard for boxes."""
    name = name_of(pattern)
    entries = [((position,), (value,)) for position, value in enumerate(values, 1)]
    many = 5 + len(values) // 32  # From so many, a pass over every position in C is the quicker.
    for positions, held, choices in _prefixes(pattern, sets, len(pattern.letters) - 1):
        if sets.ranks is not values:
            held = tuple([values[position - 1] for position in positions])
        if choices.bit_count() < many:
            while choices:
                lowest = choices & -choices
                choices ^= lowest
                position, value = entries[lowest.bit_length() - 1]
                yield name, positions + position, held + value
        else:
            start = positions[-1] if positions else 0
            flags = bin(choices >> start)[:1:-1].encode().translate(_AS_FLAG)
            for position, value in compress(entries[start:], flags):
                yield name, positions + position, held + value


def every_occurrence(pattern: Pattern, values: Sequence[int]) -> Iterator[Occurrence]:
    """Yield the occurrences in order of positions.

    >>> [found.values for found in every_occurrence(Pattern((2, 1)), (3, 1, 2))]
    [(3, 1), (3, 2)]
    """
    sets = PositionSets(values)
    if not 0 < len(pattern.letters) <= len(values):
        return (Occurrence(name_of(pattern), (), ()) for _ in matches(pattern, sets))
    found = _completed(pattern, values, sets)
    if boxes := pattern.boxes:
        found = (each for each in found if sets.is_clear([i - 1 for i in each[1]], boxes))
    # This makes each Occurrence without a call in Python, and with one tuple of arguments for all.
    return map(tuple.__new__, repeat(Occurrence), found)


def count(pattern: Pattern, values: Sequence[int]) -> int:
    """Return the number of occurrences.

    >>> count(Pattern((1, 3, 2)), range(20, 0, -1)), count(Pattern((3, 2, 1)), range(20, 0, -1))
    (0, 1140)
    """
    letters = pattern.letters
    if pattern.boxes or not 2 <= len(letters) <= len(values):
        return sum(1 for _ in every_occurrence(pattern, values))
    if len(values) > _SHORT_FOR_SUMS and not pattern.glued:
        if direction := pattern.direction:
            return _count_increasing(len(letters), values[::direction])
        if len(letters) == max(letters) == 3 and len(set(values)) == len(values):
            return _count_length_three(letters, values)
    # Those that differ only in their last entry are counted at once.
    sets, newest, total = PositionSets(values), len(letters) - 2, 0
    floor, ceiling, equal, ahead = _steps(pattern)[-1]
    ranks, up_to = sets.ranks, sets.up_to
    for _, held, choices in _prefixes(pattern, sets, newest):
        high = up_to[held[ceiling] - 1 + equal] if 0 <= ceiling < newest else sets.everywhere
        low = up_to[held[floor] - equal] if 0 <= floor < newest else 0
        while choices:
            index = choices.bit_length() - 1
            choices ^= 1 << index
            if ceiling == newest:
                high = up_to[ranks[index] - 1 + equal]
            if floor == newest:
                low = up_to[ranks[index] - equal]
            total += ((high ^ low) & ahead << index + 1).bit_count()
    return total


def _weight_below(ranks: Sequence[int], weights: Iterable[int]) -> list[int]:
    """For each entry, the total weight of the smaller entries before it, by a Fenwick tree."""
    tree, totals, size = [0] * (len(ranks) + 1), [], len(ranks)
    for rank, weight in zip(ranks, weights, strict=True):
        total, node = 0, rank - 1
        while node:
            total += tree[node]
            node &= node - 1
        totals.append(total)
        while rank <= size:
            tree[rank] += weight
            rank += rank & -rank
    return totals


def _count_increasing(length: int, values: Sequence[int]) -> int:
    ranks, ending_here = standardise(values), [1] * len(values)
    for _ in range(length - 1):
        if not any(ending_here := _weight_below(ranks, ending_here)):
            break
    return sum(ending_here)


def _count_length_three(letters: tuple[int, ...], values: Sequence[int]) -> int:
    """Among distinct values, an entry and two larger ones after it are a 123 or a 132."""
    sign = 1 if letters in ((1, 3, 2), (2, 3, 1)) else -1
    ranks = standardise([sign * value for value in values[:: -1 if letters[0] == 2 else 1]])
    smaller_before = _weight_below(ranks, [1] * len(ranks))
    larger_after = [len(ranks) - rank - i + smaller_before[i] for i, rank in enumerate(ranks)]
    return sum(comb(n, 2) for n in larger_after) - sum(
        map(mul, smaller_before, larger_after, strict=False)
    )
