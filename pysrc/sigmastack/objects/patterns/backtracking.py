"""The search for any pattern's letters. Positions, and sets of them, are as in `position_sets`.

The pattern's entries are placed from left to right. Each placement narrows the positions open to
the next entries, and each dead end rules out the placements that could do no better.
"""

from collections.abc import Iterator, Sequence
from functools import lru_cache
from typing import NamedTuple

from sigmastack.errors import LimitError
from sigmastack.objects.patterns.model import Pattern, bounds
from sigmastack.objects.patterns.position_sets import PositionSets

#: The limit on a pattern's length times the sequence's, as a set is held for each entry placed.
LARGEST_SEARCH = 10**9
_LOOK_AHEAD = 256
_LONG_PATTERN = 32
_SMALLER, _EQUAL, _LARGER = range(3)


class _Role(NamedTuple):
    """How one entry of a pattern constrains the entries after it."""

    later_sides: bytes
    smaller_may_help: bool
    larger_may_help: bool


@lru_cache(maxsize=256)
def _roles(letters: tuple[int, ...], ahead: int) -> tuple[_Role, ...]:
    floors, _, ceilings, _ = map(set, zip(*bounds(letters), strict=True))
    return tuple(
        _Role(
            bytes(_EQUAL + (x > letter) - (x < letter) for x in letters[i + 1 : i + 1 + ahead]),
            i in floors,
            i in ceilings,
        )
        for i, letter in enumerate(letters)
    )


def _narrowed(
    open_to: list[int], later_sides: Sequence[int], sides: tuple[int, int, int], placed: int
) -> list[int]:
    """What stays open to the later entries once one is `placed`; empty if they cannot all fit."""
    remaining = []
    for index, side in enumerate(later_sides, 1):
        positions = open_to[index] & sides[side] & -(placed << 1)
        if not positions:
            return []
        placed = positions & -positions
        remaining.append(positions)
    for index in range(len(remaining) - 1, 0, -1):
        remaining[index - 1] &= (1 << (remaining[index].bit_length() - 1)) - 1
    return remaining


def after_first(pattern: Pattern, sets: PositionSets, open_to: list[int]) -> list[int]:
    """What stays open to the later entries of a permutation pattern, if the first has one place."""
    smaller = sets.up_to[sets.ranks[open_to[0].bit_length() - 1]]
    later_sides = [_LARGER if x > pattern.letters[0] else _SMALLER for x in pattern.letters[1:]]
    return _narrowed(open_to, later_sides, (smaller, 0, ~smaller), open_to[0])


def _within_bounds(
    letters: tuple[int, ...], index: int, sets: PositionSets, chosen: list[int]
) -> int:
    """The positions for an entry that leave room for the others, given those already chosen."""
    floor, rise, ceiling, drop = bounds(letters)[index]
    low = sets.ranks[chosen[floor]] + rise if 0 <= floor < len(chosen) else letters[index]
    high = sets.ranks[chosen[ceiling]] - drop if 0 <= ceiling < len(chosen) else sets.top
    if low > high:
        return 0
    return (sets.up_to[high] ^ sets.up_to[low - 1]) & sets.everywhere >> len(letters) - 1 - index


def _may_fit(letters: tuple[int, ...], sets: PositionSets) -> bool:
    """Whether the entries can be placed in order, each with room for the others below and above."""
    slack, ranks = sets.top - max(letters), iter(sets.ranks)
    return all(any(letter <= rank <= letter + slack for rank in ranks) for letter in letters)


def matches(
    pattern: Pattern,
    sets: PositionSets,
    open_to: list[int] | None = None,
    within: int = -1,
    *,
    prefix: int = 0,
) -> Iterator[tuple[int, ...]]:
    """Yield every occurrence in lexicographic order; entry i stays within `open_to[i]` if given.

    Adjacency and shading concern only the positions of `within`. With a `prefix`, boxes are
    ignored, and only the first is given of those that agree in so many first entries.

    >>> list(matches(Pattern((1, 2, 1)), PositionSets([1, 2, 3, 1])))
    [(0, 1, 3), (0, 2, 3)]
    """
    letters, glued, boxes = pattern
    size, ranks, up_to = len(letters), sets.ranks, sets.up_to
    if size > len(ranks):
        return
    if not size:
        if sets.is_clear((), boxes, within):
            yield ()
        return
    if size > _LONG_PATTERN and not _may_fit(letters, sets):
        return
    if size * len(ranks) > LARGEST_SEARCH:
        raise LimitError(
            f"A pattern of {size:,} entries is too long to look for among {len(ranks):,}: "
            f"the limit on the product of the two is {LARGEST_SEARCH:,}."
        )
    ahead = min(size, _LOOK_AHEAD, 2 * LARGEST_SEARCH // (size * len(ranks)))
    roles = _roles(letters, ahead)
    if open_to is None:
        recurring = sets.recurring() if size not in letters else 0
        open_to = [recurring if _EQUAL in role.later_sides else sets.everywhere for role in roles]
    chosen: list[int] = []
    # For each chosen entry: its level, the count of matches then, and what survives a dead end.
    trail: list[tuple[list[int], int, int]] = []
    level, found = open_to[:ahead], 0
    while True:
        if not level[0]:
            if not trail:
                return
            chosen.pop()
            level, found_then, hopeful = trail.pop()
            if found == found_then:
                level[0] &= hopeful
            continue
        placed = level[0] & -level[0]
        level[0] ^= placed
        position, depth = placed.bit_length() - 1, len(chosen)
        if depth == size - 1:
            found += 1
            if prefix or not boxes or sets.is_clear((*chosen, position), boxes, within):
                yield (*chosen, position)
            while prefix and len(chosen) >= prefix:
                chosen.pop()
                level = trail.pop()[0]
            continue
        later_sides, smaller_may_help, larger_may_help = roles[depth]
        smaller, not_larger = up_to[ranks[position] - 1], up_to[ranks[position]]
        larger = ~not_larger
        hopeful = (smaller if smaller_may_help else 0) | (larger if larger_may_help else 0)
        following = level
        if (newest := depth + ahead) < size:
            following = [*level, open_to[newest] & _within_bounds(letters, newest, sets, chosen)]
        if glued and depth + 1 in glued:
            after = within & -(placed << 1)
            # Another place has another neighbour, so a dead end here rules nothing out.
            following, hopeful = [0, following[1] & after & -after, *following[2:]], -1
        deeper = _narrowed(following, later_sides, (smaller, not_larger ^ smaller, larger), placed)
        if deeper:
            chosen.append(position)
            trail.append((level, found, hopeful))
            level = deeper
        else:
            level[0] &= hopeful
