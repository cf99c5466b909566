"""A machine's state after part of its input, and the states that one more entry leads to.

Only the entries still in the two stacks matter, by their ranks 0, 1, … among themselves. A state
is a `bytes`: how many there are, then the first stack from bottom to top. The other ranks are in
the second stack, whose order is forced. Every state is one that emptying the stacks would sort.
Gaps, and sets of them, are as in `objects.patterns.stack_gaps`.
"""

from collections.abc import Iterator, Sequence
from functools import cache, lru_cache, partial

from sigmastack.objects.patterns.model import Pattern
from sigmastack.objects.patterns.stack_gaps import ClassicalGaps, MeshGaps

EMPTY = bytes([0])
MAX_ENTRIES = 255

_UNSORTABLE = ClassicalGaps(Pattern((2, 3, 1)))
_REMEMBERED_STACKS = 1 << 18


class StateSpace:
    """The states of the machine whose first stack avoids `patterns`."""

    def __init__(self, patterns: Sequence[Pattern]) -> None:
        classical = [ClassicalGaps(each) for each in patterns if each.is_classical]
        meshes = [MeshGaps(each) for each in patterns if not each.is_classical]
        self._bottom_stays = all(len(pattern.letters) > 2 for pattern in patterns)
        self._gaps_at_top = lru_cache(_REMEMBERED_STACKS)(partial(_gaps_at_top, classical, meshes))

    def count_children(self, state: bytes) -> int:
        """Count the ways to add one entry and stay sortable.

        >>> StateSpace([Pattern((1, 3, 2))]).count_children(bytes([2, 0, 1]))
        2
        """
        return sum(gaps.bit_count() for gaps, _, _ in self._moves(state))

    def children(self, state: bytes) -> Iterator[bytes]:
        """Yield the state that each of those ways leads to.

        >>> [list(child) for child in StateSpace([Pattern((1, 3, 2))]).children(bytes([1, 0]))]
        [[2, 1, 0], [2, 0, 1]]
        """
        for gaps, kept, output in self._moves(state):
            while gaps:
                gap = (gaps & -gaps).bit_length() - 1
                gaps &= gaps - 1
                stack = kept.translate(_reranking(gap, output)) + bytes([gap - output])
                # While the bottom entry stays, nothing can come in over a second-stack entry
                # that exceeds the whole first stack, so such entries are forgotten.
                size = max(stack) + 1 if self._bottom_stays else state[0] + 1 - output
                yield bytes([size]) + stack

    def _moves(self, state: bytes) -> Iterator[tuple[int, bytes, int]]:
        """Group the good gaps by what they pop: yield gaps, stack kept, number of entries output.

        The first pass will end with the entries popped, then the newcomer, then the stack kept.
        A gap is good if the newcomer is not the 2, the 3 or the 1 of a 231 there.
        """
        size, stack = state[0], state[1:]
        blocked = as_two = first = 0
        layers = [(0, 0, 0)]
        for height, rank in enumerate(stack, 1):
            more_blocked, blocked_here, more_as_two = self._gaps_at_top(stack[:height])
            blocked |= more_blocked
            as_two |= more_as_two
            first |= 1 << rank
            layers.append((blocked | blocked_here, as_two, first))

        second = (1 << size) - 1 & ~first
        unplaced = (2 << size) - 1
        output = 0
        for height in range(len(stack), -1, -1):
            blocked, as_two, first = layers[height]
            gaps = unplaced & ~blocked & ~as_two & -1 << output
            # Over a second-stack entry that is over a first-stack entry, the newcomer is the 3.
            if exposed := second & -(first & -first):
                gaps &= 2 * (exposed & -exposed) - 1
            if gaps:
                yield gaps, stack[:height], output
            unplaced &= blocked
            if not unplaced >> output:
                return
            popped = 1 << stack[height - 1]
            output = max(output, (second & popped - 1).bit_length())
            second = second & -popped | popped


def _gaps_at_top(
    classical: Sequence[ClassicalGaps], meshes: Sequence[MeshGaps], stack: bytes
) -> tuple[int, int, int]:
    """The gaps blocked from this height up, those blocked at this height, and those in a 231."""
    blocked = blocked_here = 0
    for mesh in meshes:
        blocked_here |= mesh.gaps(stack)
    for finder in classical:
        blocked |= finder.gaps(stack)
    return blocked, blocked_here, _UNSORTABLE.gaps(stack)


@cache
def _reranking(gap: int, output: int) -> bytes:
    """Make the table that opens `gap` for a newcomer and drops the `output` lowest ranks."""
    return bytes((rank + (rank >= gap) - output) % 256 for rank in range(256))
