"""An index of a sequence. Positions are 0-based, and a set of them is the bits of an int."""

from collections.abc import Iterable, Sequence
from itertools import accumulate

from sigmastack.objects.permutation import Permutation
from sigmastack.objects.rows import standardise

_MOST_STORED_BITS = 2**28
# Up to so many bits are quicker set one at a time than through bytes.
_FEW = 8


class PositionSets:
    """A sequence's `ranks`, from 1. `up_to[r]` is the set of positions whose rank is at most r.

    >>> bin(PositionSets([7, 3, 7, 5]).up_to[2])
    '0b1010'
    """

    __slots__ = ("everywhere", "ranks", "top", "up_to")

    def __init__(self, values: Sequence[int]) -> None:
        self.ranks = ranks = values if isinstance(values, Permutation) else standardise(values)
        self.top = len(ranks) if isinstance(values, Permutation) else max(ranks, default=0)
        self.everywhere = (1 << len(ranks)) - 1
        self.up_to: list[int] | _SparseSets
        if stride := len(ranks) * self.top // _MOST_STORED_BITS:
            self.up_to = _SparseSets(ranks, self.top, stride + 1)
            return
        at = [0] * (self.top + 1)
        for position, rank in enumerate(ranks):
            at[rank] |= 1 << position
        self.up_to = list(accumulate(at))

    def recurring(self) -> int:
        """The positions whose value comes again later."""
        last = {rank: position for position, rank in enumerate(self.ranks)}
        return self.everywhere ^ _as_set(last.values(), len(self.ranks))

    def is_clear(
        self, corners: Sequence[int], boxes: Iterable[tuple[int, int]], within: int = -1
    ) -> bool:
        """Whether these boxes of the grid through `corners` hold no position of `within`."""
        columns, up_to = (-1, *corners, len(self.ranks)), self.up_to
        rows = (0, *sorted(map(self.ranks.__getitem__, corners)), self.top + 1)
        for column, row in boxes:
            between = within & ((1 << columns[column + 1]) - (1 << (columns[column] + 1)))
            if between and between & (up_to[rows[row + 1] - 1] ^ up_to[rows[row]]):
                return False
        return True


class _SparseSets:
    """`up_to` where a set for every rank would take too much memory, so only some are stored."""

    def __init__(self, ranks: Sequence[int], top: int, stride: int) -> None:
        self._length, self._stride = len(ranks), stride
        self._with_rank: list[list[int]] = [[] for _ in range(top + 1)]
        for position, rank in enumerate(ranks):
            self._with_rank[rank].append(position)
        steps = (self._between(rank - stride, rank) for rank in range(stride, top + 1, stride))
        self._stored = list(accumulate(steps, initial=0))

    def _between(self, low: int, high: int) -> int:
        found = (position for each in self._with_rank[low + 1 : high + 1] for position in each)
        return _as_set(found, self._length)

    def __getitem__(self, rank: int) -> int:
        index, extra = divmod(rank, self._stride)
        if extra > _FEW:
            return self._stored[index] | self._between(rank - extra, rank)
        found = self._stored[index]
        for positions in self._with_rank[rank - extra + 1 : rank + 1]:
            for position in positions:
                found |= 1 << position
        return found


def _as_set(positions: Iterable[int], length: int) -> int:
    flags = bytearray(length // 8 + 1)
    for position in positions:
        flags[position >> 3] |= 1 << (position & 7)
    return int.from_bytes(flags, "little")
