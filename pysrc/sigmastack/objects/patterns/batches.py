"""Thousands of permutations of one length, tested for patterns all at once.

A set of them is an int with a bit for each. Once it is known, for every two positions, in which
permutations the first entry is the smaller, any question about patterns is a few ANDs and ORs.
"""

from collections.abc import Callable, Iterable, Iterator, Sequence
from functools import cached_property
from itertools import combinations, compress, pairwise, repeat

from sigmastack.objects.patterns.model import Pattern
from sigmastack.objects.permutation import Permutation

#: A batch tries every choice of positions, which pays only while there are few.
LONGEST = 15
_WIDEST = 40_320
_BYTES = bytes(range(256))
_BINARY_DIGIT = [bytes(48 + (value >> bit & 1) for value in _BYTES) for bit in (3, 2, 1, 0)]
_AS_FLAG = bytes.maketrans(b"01", b"\0\1")
_AS_DIGIT = bytes.maketrans(b"\0\1", b"01")


class Batch:
    """`size` permutations, held as one column of values for each position.

    >>> (batch,) = all_of_length(3)
    >>> print(*batch.only(batch.avoiding([Pattern((1, 2))])))
    321
    """

    def __init__(self, columns: Sequence[bytes], size: int) -> None:
        self.columns, self.size, self.length = columns, size, len(columns)
        self.everyone = (1 << size) - 1

    def __iter__(self) -> Iterator[Permutation]:
        rows = zip(*self.columns, strict=True) if self.columns else repeat((), self.size)
        return map(Permutation._unchecked, rows)

    def first_of(self, chosen: int) -> Permutation:
        """The earliest permutation of a set that is not empty."""
        index = (chosen & -chosen).bit_length() - 1
        return Permutation._unchecked([column[index] for column in self.columns])

    def where(self, test: Callable[[Permutation], object]) -> int:
        """The set that passes a test, which is put to each in turn."""
        return int(bytes(map(bool, map(test, self))).translate(_AS_DIGIT)[::-1], 2)

    def only(self, chosen: int) -> Batch:
        """The batch of one set."""
        if chosen == self.everyone:
            return self
        flags = f"{chosen:b}".encode().translate(_AS_FLAG)[::-1]
        return Batch([bytes(compress(each, flags)) for each in self.columns], chosen.bit_count())

    def extended(self) -> Iterator[Batch]:
        """Each permutation in turn with every last entry, in batches of bounded size."""
        ways = self.length + 1
        for start in range(0, self.size, _WIDEST // ways):
            size = min(_WIDEST // ways, self.size - start)
            columns = []
            for column in self.columns:
                parents, children = column[start : start + size], bytearray(size * ways)
                for last in range(1, ways + 1):
                    raising = _BYTES[:last] + _BYTES[last + 1 :] + b"\0"
                    children[last - 1 :: ways] = parents.translate(raising)
                columns.append(bytes(children))
            yield Batch([*columns, _BYTES[1 : ways + 1] * size], size * ways)

    @cached_property
    def _digits(self) -> list[list[int]]:
        """For each position and each binary digit of its value, from the highest, who has a 1."""
        return [
            [int(column.translate(table)[::-1], 2) for table in _BINARY_DIGIT]
            for column in self.columns
        ]

    @cached_property
    def less(self) -> list[list[int]]:
        """`less[i][j]` is the set in which entry i is smaller than entry j."""
        less = [[0] * self.length for _ in self.columns]
        for i, j in combinations(range(self.length), 2):
            tied = self.everyone
            for left, right in zip(self._digits[i], self._digits[j], strict=True):
                parting = tied & (left ^ right)
                less[i][j] |= parting & right
                tied ^= parting
            less[j][i] = self.everyone ^ less[i][j]
        return less

    def rising(self, positions: Sequence[int], among: int) -> int:
        """Those of a set whose entries at these positions increase, in the order given."""
        less = self.less
        for low, high in pairwise(positions):
            among &= less[low][high]
        return among

    def in_row(self, position: int, upwards: Sequence[int], row: int) -> int:
        """The set in which an entry is above just `row` of those at `upwards`, if they rise."""
        above = self.less[upwards[row - 1]][position] if row else self.everyone
        return above & self.less[position][upwards[row]] if row < len(upwards) else above

    def containing(self, pattern: Pattern, within: Sequence[int], *, at_start: bool = False) -> int:
        """The set whose entries at the positions `within`, in that order, contain the pattern.

        `at_start` counts only the occurrences that use the first of them.
        """
        letters, glued, boxes = pattern
        by_value = sorted(range(len(letters)), key=letters.__getitem__)
        found = 0
        for chosen in combinations(range(len(within)), len(letters)):
            if at_start and chosen[0]:
                break
            if glued and any(chosen[i] - chosen[i - 1] > 1 for i in glued):
                continue
            upwards = [within[chosen[i]] for i in by_value]
            here = self.rising(upwards, self.everyone)
            walls = (-1, *chosen, len(within))
            for column, row in boxes if here else ():
                for position in within[walls[column] + 1 : walls[column + 1]]:
                    here ^= here & self.in_row(position, upwards, row)
            found |= here
        return found

    def avoiding(self, patterns: Iterable[Pattern]) -> int:
        """The set that avoids every pattern."""
        found = 0
        for pattern in patterns:
            found |= self.containing(pattern, range(self.length))
        return self.everyone ^ found

    def _pops(self, patterns: Sequence[Pattern]) -> Iterator[tuple[int, int, int]]:
        """Run a stack that avoids the patterns. Yield how many have left, who leaves, and where.

        Runs whose stacks hold the same positions, listed from the top, go on together.
        """
        stacks: dict[tuple[int, ...], int] = {(): self.everyone}
        for incoming in range(self.length + 1):
            pushed: dict[tuple[int, ...], int] = {}
            for height in range(incoming, -1, -1):
                for stack in [each for each in stacks if len(each) == height]:
                    popping = runs = stacks.pop(stack)
                    if incoming < self.length:
                        fuller, blocked = (incoming, *stack), 0
                        for pattern in patterns:
                            blocked |= self.containing(pattern, fuller, at_start=True)
                        popping &= blocked
                        if runs != popping:
                            pushed[fuller] = runs ^ popping
                    if stack and popping:
                        stacks[stack[1:]] = stacks.get(stack[1:], 0) | popping
                        yield incoming - height, stack[0], popping
            stacks = pushed

    def first_passes(self, patterns: Sequence[Pattern]) -> Batch:
        """What each permutation becomes in a stack that avoids the patterns."""
        digits = [[0] * len(_BINARY_DIGIT) for _ in self.columns]
        for place, position, runs in self._pops(patterns):
            moved = zip(digits[place], self._digits[position], strict=True)
            digits[place] = [there | runs & digit for there, digit in moved]
        columns = []
        for column in digits:
            values = 0  # with a byte for each permutation
            for digit in column:
                values = 2 * values + int.from_bytes(f"{digit:b}".encode().translate(_AS_FLAG))
            columns.append(values.to_bytes(self.size, "little"))
        passes = Batch(columns, self.size)
        passes._digits = digits
        return passes


def grown(n: int, may_grow: Callable[[Batch], int]) -> Iterator[Batch]:
    """The permutations of length n all of whose shorter prefixes may grow."""
    if not n:
        yield Batch([], 1)
        return
    for batch in grown(n - 1, may_grow):
        yield from batch.only(may_grow(batch)).extended()


def all_of_length(n: int) -> Iterator[Batch]:
    """Every permutation of length n."""
    return grown(n, lambda batch: batch.everyone)
