"""Which values cannot be pushed on a stack without forming a pattern.

The entries in play have ranks 0, 1, …, and a newcomer goes into a gap: gap g lies just under
rank g. A set of gaps is an int with bit g set for gap g.
"""

from __future__ import annotations

from collections.abc import Sequence


class Blocker:
    """One pattern, read down the stack from a newcomer that plays its first entry."""

    def __init__(self, pattern: Sequence[int]) -> None:
        first, *rest = pattern
        self._steps = [_neighbours(rest[:index], rest[index]) for index in range(1, len(rest))]
        self._around_newcomer = _neighbours(rest, first)

    def gaps(self, stack: bytes) -> int:
        """Return the gaps that form the pattern with the top entry and others beneath it.

        The stack is listed bottom to top. On 0 above 2, gaps 1 and 2 would form 213:

        >>> bin(Blocker([2, 1, 3]).gaps(bytes([2, 0])))
        '0b110'
        """
        if len(stack) <= len(self._steps):
            return 0
        # A partial match is its lowest height, then its ranks after two that bound all ranks.
        matches: list[tuple[int, tuple[int, ...]]] = [(len(stack) - 1, (-1, 256, stack[-1]))]
        missing = len(self._steps)
        for under, over in self._steps:
            missing -= 1
            matches = [
                (lower, (*ranks, stack[lower]))
                for height, ranks in matches
                for lower in range(missing, height)
                if ranks[under] < stack[lower] < ranks[over]
            ]
        under, over = self._around_newcomer
        gaps = 0
        for _, ranks in matches:
            gaps |= (2 << ranks[over]) - (1 << ranks[under] + 1)
        return gaps


def _neighbours(matched: Sequence[int], value: int) -> tuple[int, int]:
    """Say where a partial match keeps the entries nearest to `value` from below and above."""
    place = {entry: index for index, entry in enumerate(matched, 2)}
    under = max((entry for entry in matched if entry < value), default=0)
    over = min((entry for entry in matched if entry > value), default=0)
    return place.get(under, 0), place.get(over, 1)
