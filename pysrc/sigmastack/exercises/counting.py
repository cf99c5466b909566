"""Exercises: count a small case."""

from collections.abc import Collection
from itertools import permutations
from math import comb

from sigmastack.drawing.arcs import subset_scene
from sigmastack.drawing.gallery import gallery_scene, plot_tile, verdict_tile
from sigmastack.drawing.scene import Scene
from sigmastack.exercises.answers import read_number
from sigmastack.exercises.dice import Dice
from sigmastack.exercises.exercise import Exercise, Reason, Solution
from sigmastack.numbers import catalan
from sigmastack.objects.permutation import Permutation
from sigmastack.occurrence import Occurrence
from sigmastack.sorting.machine import MACHINE_132
from sigmastack.sorting.narration import listed

_TILE = 84


def _forbidden(permutation: Permutation) -> Occurrence | None:
    witnesses = MACHINE_132.witnesses(permutation)
    return witnesses.input if witnesses else None


class CountSortable(Exercise[int]):
    """The subject is a length, a position and the entry at that position."""

    kind, title, form = "count", "Count a small case", "a number"

    def draw(self, dice: Dice) -> None:
        index, value = dice.below(4), 1 + dice.below(4)
        self.subject = 4, index + 1, value
        self._all = [Permutation(p) for p in permutations(range(1, 5)) if p[index] == value]
        self._sortable = [p for p in self._all if not _forbidden(p)]
        place = ("first", "second", "third", "last")[index]
        self.question = (
            f"Six permutations of length 4 have {value} as their {place} entry. "
            "How many of them does the 132-machine sort?"
        )

    def _gallery(self, judged: Collection[Permutation]) -> Scene:
        tiles = [
            verdict_tile(p, _forbidden(p), _TILE) if p in judged else plot_tile(p, _TILE)
            for p in self._all
        ]
        return gallery_scene(tiles, f"Plots of {listed(self._all)}", narrow=True)

    def picture(self, draft: str = "") -> Scene:
        return self._gallery(())

    def read(self, text: str) -> int:
        return read_number(text)

    def fault(self, answer: int) -> Reason | None:
        """Judge only as many of the six as it takes to refute the answer."""
        if answer > len(self._all):
            return Reason("There are only six to choose from.", self.picture())
        if answer > len(self._sortable):
            shown = [p for p in self._all if p not in self._sortable][: len(self._all) - answer + 1]
            told = f"That is too many: there is a 2314 or a μ in {listed(shown)}."
            return Reason(told, self._gallery(shown))
        if answer < len(self._sortable):
            shown = self._sortable[: answer + 1]
            told = f"That is too few: there is no 2314 and no μ in {listed(shown)}."
            return Reason(told, self._gallery(shown))
        return None

    def solution(self) -> Solution:
        steps = [
            f"In {p}, the entries {listed(found.values)} form {found.pattern}."
            if (found := _forbidden(p))
            else f"{p} avoids both patterns, so it is sortable."
            for p in self._all
        ]
        return Solution(str(len(self._sortable)), steps, self._gallery(self._all))


class CountPairs(Exercise[int]):
    """The subject is a length and the size of the subset."""

    kind, title, form = "count-by-subset", "Count with the chain", "a number"

    def draw(self, dice: Dice) -> None:
        n, size = self.subject = dice.choice(
            [(n, size) for n in range(4, 9) for size in range(1, n - 2) if n - size <= 6]
        )
        self._ups = n - 1 - size
        self._subsets, self._paths = comb(n - 1, size), catalan(self._ups)
        unused = list(range(2, n + 1))
        self._example = sorted(unused.pop(dice.below(len(unused))) for _ in range(size))
        self.question = (
            "The chain turns each sortable permutation into a subset and a Dyck path. For how many "
            f"of length {n} does the subset have size {size}? The picture shows one such subset."
        )

    def _scene(self, marked: Collection[int] = ()) -> Scene:
        return subset_scene(self._example, self.subject[0], marked=marked)

    def picture(self, draft: str = "") -> Scene:
        return self._scene()

    def read(self, text: str) -> int:
        return read_number(text)

    def fault(self, answer: int) -> Reason | None:
        n, size = self.subject
        if answer == self._subsets * self._paths:
            return None
        if answer % self._subsets:
            told = (
                "Each subset goes with equally many paths, so the count is a multiple of the number"
                f" of subsets. Position 1 is never in one: choose {size} of the other {n - 1}."
            )
            return Reason(told, self._scene([1]))
        told = (
            f"That would be {answer // self._subsets:,} for each of the {self._subsets} subsets. "
            f"But each goes with every Dyck path that has {self._ups} up steps, one for each "
            "ringed position."
        )
        return Reason(told, self._scene(self._left_over()))

    def _left_over(self) -> list[int]:
        return [i for i in range(2, self.subject[0] + 1) if i not in self._example]

    def solution(self) -> Solution:
        (n, size), total = self.subject, self._subsets * self._paths
        steps = [
            f"The subset takes {size} of the positions 2 to {n}, in one of {self._subsets} ways.",
            f"The other {self._ups} become up steps, and {self._paths} Dyck paths have that many.",
            f"Any subset goes with any path: {self._subsets} × {self._paths} = {total}.",
        ]
        return Solution(str(total), steps, self._scene(self._left_over()))
