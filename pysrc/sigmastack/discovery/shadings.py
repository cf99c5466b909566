"""Which mesh patterns a family's members avoid.

An occurrence of a classical pattern *fills* the boxes that hold other entries. A shading is safe
if it meets the filling of every occurrence in a member. A set of boxes is an int.
"""

from collections.abc import Iterator, Sequence
from itertools import combinations, permutations
from typing import NamedTuple

from sigmastack.jobs import Job, Progress
from sigmastack.objects.patterns.batches import Batch
from sigmastack.objects.patterns.model import Pattern
from sigmastack.objects.permutation import Permutation

#: The letters of a classical pattern.
Classical = tuple[int, ...]


class Sample(NamedTuple):
    """Some permutations, and the set of those that are members."""

    batch: Batch
    members: int


def bits(number: int) -> list[int]:
    """The places of the ones.

    >>> bits(0b1010)
    [1, 3]
    """
    return [place for place, digit in enumerate(f"{number:b}"[::-1]) if digit == "1"]


def shaded(letters: Classical, boxes: int) -> Pattern:
    """The pattern with a set of boxes shaded."""
    return Pattern.shading(letters, [divmod(box, len(letters) + 1) for box in bits(boxes)])


def fillings_in(permutation: Sequence[int], longest: int) -> Iterator[tuple[Classical, int]]:
    """Every occurrence of a pattern up to a length, shortest first, with the boxes that it fills.

    >>> [str(shaded(*each)) for each in fillings_in((2, 1), 1)][1:]
    ['(1, {(1,0)})', '(1, {(0,1)})']
    """
    for size in range(longest + 1):
        for chosen in combinations(permutation, size):
            column = filling = 0
            letters = []
            for value in permutation:
                row = sum([other < value for other in chosen])
                if value in chosen:
                    column += 1
                    letters.append(row + 1)
                else:
                    filling |= 1 << column * (size + 1) + row
            yield tuple(letters), filling


def _occurrences(batch: Batch, letters: Classical, among: int) -> Iterator[tuple[int, list[int]]]:
    """For each choice of positions: who has the pattern there, and who fills each of its boxes."""
    size = len(letters)
    by_value = sorted(range(size), key=letters.__getitem__)
    for chosen in combinations(range(batch.length), size):
        upwards = [chosen[i] for i in by_value]
        if here := batch.rising(upwards, among):
            filled, column = [0] * (size + 1) ** 2, 0
            for position in range(batch.length):
                if position in chosen:
                    column += 1
                    continue
                for row in range(size + 1):
                    filled[column * (size + 1) + row] |= batch.in_row(position, upwards, row)
            yield here, filled


def _filling_none_of(fillings: Sequence[list[int]], here: int, filled: list[int]) -> int:
    """Those of `here` that leave some box of each filling empty."""
    for filling in fillings:
        covering = here
        for box in filling:
            covering &= filled[box]
            if not covering:
                break
        else:
            here ^= covering
            if not here:
                break
    return here


class Shadings:
    """For each pattern up to one length, the shadings that no member seen so far contains."""

    def __init__(self, longest: int) -> None:
        # The least fillings found in members. A pattern that is itself a member is dropped.
        self._fillings: dict[Classical, list[list[int]]] = {
            letters: [] for k in range(longest + 1) for letters in permutations(range(1, k + 1))
        }

    def learn(self, sample: Sample) -> Job[None]:
        """Record the boxes that these members fill."""
        report = Progress(f"Reading the members of length {sample.batch.length}")
        for letters, fillings in list(self._fillings.items()):
            for here, filled in _occurrences(sample.batch, letters, sample.members):
                here = _filling_none_of(fillings, here, filled)
                while here:
                    one = here & -here
                    new = [box for box, who in enumerate(filled) if who & one]
                    fillings[:] = [old for old in fillings if not set(new).issubset(old)] + [new]
                    here = _filling_none_of([new], here, filled)
                yield report
            if [] in fillings:
                del self._fillings[letters]

    def obstacle(self, samples: Sequence[Sample]) -> Job[Permutation | None]:
        """A shortest non-member all of whose mesh patterns also occur in members, if any."""
        for batch, members in samples:
            left = batch.everyone ^ members
            for letters, fillings in self._fillings.items():
                for here, filled in _occurrences(batch, letters, left) if left else ():
                    left ^= _filling_none_of(fillings, here & left, filled)
                    yield Progress(f"Reading the non-members of length {batch.length}")
            if left:
                return min(batch.only(left))
        return None

    def is_safe(self, letters: Classical, boxes: int) -> bool:
        """Whether no member contains the pattern with these boxes shaded."""
        fillings = self._fillings.get(letters, [[]])
        return all(any(boxes >> box & 1 for box in filling) for filling in fillings)

    def least_safe(self, letters: Classical) -> Iterator[int]:
        """The safe shadings from which no box can be cleared."""
        fillings = [sum(1 << box for box in each) for each in self._fillings.get(letters, [[]])]
        meets: dict[int, int] = {}
        for index, filling in enumerate(fillings):
            for box in bits(filling):
                meets[box] = meets.get(box, 0) | 1 << index

        # Murakami and Uno's search: each box must stay the only one to meet some filling.
        def search(boxes: int, allowed: int, unmet: int, reasons: list[int]) -> Iterator[int]:
            if not unmet:
                yield boxes
                return
            choices = min((fillings[i] & allowed for i in bits(unmet)), key=int.bit_count)
            allowed ^= choices
            for box in bits(choices):
                met = meets[box]
                kept = [reason & ~met for reason in reasons]
                if all(kept):
                    yield from search(boxes | 1 << box, allowed, unmet & ~met, [*kept, unmet & met])
                allowed |= 1 << box

        return search(0, -1, (1 << len(fillings)) - 1, [])
