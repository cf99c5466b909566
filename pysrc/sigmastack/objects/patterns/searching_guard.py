"""The guard for any pattern that has none of its own."""

from collections.abc import Iterator

from sigmastack.objects.patterns.backtracking import after_first, matches
from sigmastack.objects.patterns.guards import SHORT_GUARDS, Blocker, Guard
from sigmastack.objects.patterns.model import Pattern
from sigmastack.objects.patterns.position_sets import PositionSets
from sigmastack.objects.permutation import Permutation
from sigmastack.objects.rows import standardise

# Up to this depth, one search of the whole stack is quicker than several of its parts.
_SHALLOW = 12


class SearchingGuard:
    """Searches the stack, which from the top is part of the input reversed.

    A push moves no other entry, so only an occurrence that starts with it can be new.
    """

    def __init__(self, pattern: Pattern, permutation: Permutation) -> None:
        self._pattern = pattern
        self._sets = PositionSets(Permutation._unchecked(permutation[::-1]))
        self._position = {value: index for index, value in enumerate(self._sets.ranks)}
        self._held = 0
        self._rises = 0  # the entries that lie directly on a larger one
        # The entries that start an occurrence of the pattern's ending, and a guard to find them.
        self._starts_last_two = self._starts_last_three = 0
        self._ending: Guard | None = None
        letters, glued, boxes = pattern
        if len(letters) > 3 and len(permutation) > _SHALLOW:
            self._ending = SHORT_GUARDS[standardise(letters[-3:])](len(permutation))
        self._may_split = not boxes and 1 not in glued
        # The indices of the letters just below and just above the first, or 0.
        self._neighbours = [
            letters.index(letter) if letter in letters else 0
            for letter in (letters[0] - 1, letters[0] + 1)
        ]

    def blocker(self, incoming: int) -> Blocker:
        pattern, sets, held = self._pattern, self._sets, self._held
        letters, depth = pattern.letters, held.bit_count()
        if depth < len(letters) - 1:
            return ()
        open_to = [1 << self._position[incoming]] + [held] * (len(letters) - 1)
        if self._ending:
            open_to[-3] &= self._starts_last_three
            open_to[-2] &= self._starts_last_two
        for i in pattern.glued:
            if i > 1:
                open_to[i - 1] &= self._rises if letters[i - 1] < letters[i] else ~self._rises
        is_split = self._may_split and depth > _SHALLOW
        for part in self._parts(incoming, open_to) if is_split else [open_to]:
            for found in matches(pattern, sets, part, held):
                return tuple([sets.ranks[position] for position in found])
        return ()

    def _parts(self, incoming: int, open_to: list[int]) -> Iterator[list[int]]:
        """Split the search by the depth of the second entry, narrowing it on the way down.

        The stack avoids the pattern, so no entry above the second could replace the incoming one.
        The letters next to the first must therefore be nearer to it in value than any such entry.
        """
        ranks, up_to = self._sets.ranks, self._sets.up_to
        smaller = self._held & up_to[incoming]
        nearer = [smaller, self._held ^ smaller]  # on each side, those nearer than all passed
        if not (later := after_first(self._pattern, self._sets, open_to)):
            return
        open_to[1:] = later
        seconds, stride = open_to[1], 1
        while seconds and all(nearer[side] for side, index in enumerate(self._neighbours) if index):
            part = open_to.copy()
            for side, index in enumerate(self._neighbours):
                if index:
                    part[index] &= nearer[side]
            is_last = False
            for _ in range(stride):
                either = nearer[0] | nearer[1]
                passed = either & -either
                value = ranks[passed.bit_length() - 1]
                side = value > incoming
                nearer[side] &= up_to[value - 1] if side else ~up_to[value]
                if is_last := not (self._neighbours[side] and nearer[side]):
                    break
            part[1] &= seconds & 2 * passed - 1
            if part[1]:
                yield part
            if is_last:
                return
            seconds, stride = seconds & -2 * passed, 2 * stride

    def push(self, value: int) -> None:
        held, bit = self._held, 1 << self._position[value]
        smaller, letters = held & self._sets.up_to[value], self._pattern.letters
        if held & -held & ~smaller:
            self._rises |= bit
        if self._ending:
            if smaller if letters[-1] < letters[-2] else held ^ smaller:
                self._starts_last_two |= bit
            if self._ending.blocker(value):
                self._starts_last_three |= bit
            self._ending.push(value)
        self._held = held | bit

    def pop(self) -> None:
        self._held &= self._held - 1
        if self._ending:
            self._ending.pop()
