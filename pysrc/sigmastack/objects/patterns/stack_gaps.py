"""Which values cannot be pushed on a stack without forming a pattern.

The entries in play have ranks 0, 1, …, and a newcomer goes into a gap: gap g lies just under
rank g. A set of gaps is an int with bit g set for gap g.
"""

from sigmastack.objects.patterns.model import Pattern, bounds


class ClassicalGaps:
    """One pattern, read down the stack from a newcomer that plays its first entry."""

    def __init__(self, pattern: Pattern) -> None:
        _, *self._steps, self._around_newcomer = _neighbours(pattern)

    def gaps(self, stack: bytes) -> int:
        """Return the gaps that form the pattern with the top entry and others beneath it.

        The stack is listed bottom to top. On 0 above 2, gaps 1 and 2 would form 213:

        >>> bin(ClassicalGaps(Pattern((2, 1, 3))).gaps(bytes([2, 0])))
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


class MeshGaps:
    """The same for a mesh pattern. A further entry can undo it, so the whole stack is read."""

    def __init__(self, mesh: Pattern) -> None:
        _, self._glued, self._boxes = mesh
        *self._steps, self._around_newcomer = _neighbours(mesh)

    def gaps(self, stack: bytes) -> int:
        """Return the gaps that form the pattern with any entries of the stack.

        >>> finder = MeshGaps(Pattern((2, 1), glued=frozenset({1})))
        >>> bin(finder.gaps(bytes([0, 1])) & 0b111), bin(finder.gaps(bytes([1, 0])) & 0b111)
        ('0b100', '0b110')
        """
        # A partial match is its heights, then its ranks after two that bound all ranks.
        matches: list[tuple[tuple[int, ...], tuple[int, ...]]] = [((len(stack),), (-1, 256))]
        for column, (under, over) in enumerate(self._steps, 1):
            glued = column in self._glued
            matches = [
                ((*heights, lower), (*ranks, stack[lower]))
                for heights, ranks in matches
                for lower in range(max(0, heights[-1] - 1) if glued else 0, heights[-1])
                if ranks[under] < stack[lower] < ranks[over]
            ]
        under, over = self._around_newcomer
        gaps = 0
        for heights, ranks in matches:
            between = (2 << ranks[over]) - (1 << ranks[under] + 1)
            gaps |= between & self._clear(stack, heights, ranks[2:]) if self._boxes else between
        return gaps

    def _clear(self, stack: bytes, heights: tuple[int, ...], ranks: tuple[int, ...]) -> int:
        """The gaps for the newcomer that leave no other entry in a shaded box."""
        gaps = -1
        for height, rank in enumerate(stack):
            if height not in heights:
                column, row = sum(h > height for h in heights), sum(r < rank for r in ranks)
                below = (2 << rank) - 1
                if (column, row) in self._boxes:
                    gaps &= below
                if (column, row + 1) in self._boxes:
                    gaps &= ~below
        return gaps


def _neighbours(pattern: Pattern) -> list[tuple[int, int]]:
    """For each entry, the newcomer last: where a partial match keeps its floor and its ceiling."""
    first, *rest = pattern.letters
    return [(floor + 2, ceiling + 2) for floor, _, ceiling, _ in bounds((*rest, first))]
