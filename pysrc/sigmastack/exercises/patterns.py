"""Exercises: find an occurrence of a pattern."""

from typing import ClassVar

from sigmastack.drawing.plot import Mark, Plot, occurrence_scene, spoken
from sigmastack.drawing.scene import Scene
from sigmastack.exercises.answers import read_row
from sigmastack.exercises.dice import Dice
from sigmastack.exercises.exercise import Exercise, Reason, Solution
from sigmastack.exercises.plots import SIZE, marked_plot, word_occurrence
from sigmastack.objects.patterns import MU, count_occurrences, intruders, occurrences
from sigmastack.objects.rows import in_a_row, standardise
from sigmastack.occurrence import Occurrence
from sigmastack.sorting.narration import listed, spaced


class FindOccurrence(Exercise[frozenset[int]]):
    """The answer names, in any order, the points of any occurrence of one of the `patterns`."""

    patterns: ClassVar[tuple[str, ...]]
    noun = "entry"

    def picture(self, draft: str = "") -> Scene:
        return marked_plot(self.subject, self.chosen(draft))

    def read(self, text: str) -> frozenset[int]:
        return frozenset(read_row(text))

    def fault(self, answer: frozenset[int]) -> Reason | None:
        if strangers := answer.difference(self.points.values()):
            return Reason(f"There is no {self.noun} {min(strangers)}.", self.picture())
        positions = tuple(i for i, number in self.points.items() if number in answer)
        values = tuple(self.subject[i - 1] for i in positions)
        shape, picture = in_a_row(standardise(values)), marked_plot(self.subject, positions, "red")
        wanted = [pattern for pattern in self.patterns if len(pattern) == len(values)]
        if not wanted:
            sizes = " or ".join(str(len(pattern)) for pattern in self.patterns)
            return Reason(f"It takes {sizes} points, and you chose {len(values)}.", picture)
        if shape not in wanted:
            told = f"From left to right they read {spaced(values)}, which is the pattern {shape}"
            return Reason(f"{told}, not {wanted[0]}.", picture)
        return self.hatching_fault(Occurrence(shape, positions, values))

    def hatching_fault(self, found: Occurrence) -> Reason | None:
        """Return why points that are in the right order are still no occurrence."""
        return None


class Find231(FindOccurrence):
    kind, title, form, patterns = "find-231", "Find a 231", "three entries", ("231",)

    def draw(self, dice: Dice) -> None:
        self.subject = dice.permutation(
            7, lambda p: 1 <= count_occurrences("231", p) <= 3 and not _has_adjacent_231(p)
        )
        self.points = dict(enumerate(self.subject, 1))
        self.question = f"Find three entries of {self.subject} that form the pattern 231."

    def solution(self) -> Solution:
        found = next(occurrences("231", self.subject))
        b, c, a = found.values
        steps = [
            "Look for an entry with a higher one after it, and then one that is lower than both.",
            f"{b} is followed by {c}, which is higher, and later by {a}, which is lower.",
            f"So {b} {c} {a} is middle, high, low. Any other such triple is right too.",
        ]
        picture = occurrence_scene(self.subject, found, size=SIZE)
        return Solution(spaced(found.values), steps, picture)


def _has_adjacent_231(values: tuple[int, ...]) -> bool:
    return any(a < b < c for b, c, a in zip(values, values[1:], values[2:], strict=False))


class FindWordPattern(FindOccurrence):
    kind, title, form = "find-2231", "Find a 2231", "four positions"
    patterns, noun = ("2231",), "position"

    def draw(self, dice: Dice) -> None:
        self.subject = dice.word(9, lambda w: max(w) >= 4 and 0 < count_occurrences("2231", w) < 3)
        self.points = {position: position for position in range(1, 10)}
        self.question = (
            f"Find the pattern 2231 in the word {self.subject}. "
            "Give its four positions, which are written under the plot."
        )

    def solution(self) -> Solution:
        found = next(occurrences("2231", self.subject))
        (i, j, k, last), (b, _, c, a) = found.positions, found.values
        steps = [
            f"Look for two equal letters: there is a {b} at position {i} and at position {j}.",
            f"A larger letter must follow: the {c} at position {k}.",
            f"Then one that is smaller than all three: the {a} at position {last}.",
        ]
        return Solution(spaced(found.positions), steps, word_occurrence(self.subject, found))


class FindForbidden(FindOccurrence):
    kind, title, form = "find-2314-or-mu", "Find the 2314 or μ", "three or four entries"
    patterns = ("132", "2314")

    def draw(self, dice: Dice) -> None:
        present, absent = dice.choice([("2314", "μ"), ("μ", "2314")])
        # Some 132 is not a μ, so the hatching always has to be looked at.
        self.subject = dice.permutation(
            6,
            lambda p: (
                p.avoids(absent)
                and 1 <= count_occurrences(present, p) <= 2
                and count_occurrences("132", p) > count_occurrences(MU, p)
            ),
        )
        self.points = dict(enumerate(self.subject, 1))
        self.question = (
            f"The 132-machine does not sort {self.subject}. "
            "Find four entries that form 2314, or three that form μ."
        )

    def hatching_fault(self, found: Occurrence) -> Reason | None:
        if found.pattern != "132" or not (inside := intruders(MU, self.subject, found)):
            return None
        (_, c, b), position = found.values, inside[0]
        where = f"stands between {c} and {b} and is smaller than {b}"
        if position < found.positions[0]:
            where = f"comes before them with a value between {b} and {c}"
        told = f"{listed(found.values)} form 132, but not μ: {self.subject[position - 1]} {where}"
        plot = Plot(self.subject, size=SIZE, unit=34).shade_mesh(MU, found).rule()
        marks = dict.fromkeys(found.positions, Mark()) | {position: Mark("green")}
        plot.join(found.positions).points(marks=marks)
        picture = plot.scene(f"Plot of {spoken(self.subject)}. {told}.")
        return Reason(f"{told}, so it lies in the hatching.", picture)

    def solution(self) -> Solution:
        if found := next(occurrences("2314", self.subject), None):
            b, c, a, d = found.values
            steps = [
                f"Look for a 231 first: {b} {c} {a} is one.",
                f"The entry {d} comes after it, and is larger than all three. That makes a 2314.",
            ]
            picture = occurrence_scene(self.subject, found, size=SIZE)
        else:
            found = next(occurrences(MU, self.subject))
            a, c, b = found.values
            steps = [
                f"There is no 2314, so try each 132. One of them is {a} {c} {b}.",
                f"No entry before {a} has a value between {b} and {c}.",
                f"No entry that stands between {c} and {b} is smaller than {b}. So it is a μ.",
            ]
            picture = occurrence_scene(self.subject, found, MU, size=SIZE)
        return Solution(spaced(found.values), steps, picture)
