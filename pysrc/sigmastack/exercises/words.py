"""Exercises on words, and on the maps from words to words."""

from sigmastack.bijections.blocks import to_partition
from sigmastack.bijections.gamma import gamma
from sigmastack.bijections.lowering import lower
from sigmastack.drawing.arcs import arcs_scene
from sigmastack.drawing.scene import Scene
from sigmastack.exercises.dice import Dice
from sigmastack.exercises.exercise import Reason, SetExercise, Solution, WordExercise
from sigmastack.exercises.plots import marked_plot, word_occurrence
from sigmastack.objects.patterns import find
from sigmastack.objects.rows import in_a_row
from sigmastack.objects.word import RGF
from sigmastack.objects.word_positions import repeated_maximum_positions
from sigmastack.sorting.narration import spaced


class PartitionWord(WordExercise):
    kind, title = "partition-to-word", "Write a partition as a word"

    def draw(self, dice: Dice) -> None:
        self.result = dice.word(7, lambda w: max(w) in (3, 4) and w.contains("212"))
        self.subject = to_partition(self.result)
        written = "–".join(map(in_a_row, self.subject))
        self.question = f"Write the set partition {written} as a restricted growth function."

    def picture(self, draft: str = "") -> Scene:
        return arcs_scene(self.subject)

    def why(self, position: int) -> Reason:
        letter = self.result[position - 1]
        block = self.subject[letter - 1]
        told = (
            f"{position} is in {in_a_row(block)}, which is block number {letter}: write {letter}."
        )
        return Reason(told, arcs_scene(self.subject, marked=block))

    def solved_picture(self) -> Scene:
        return marked_plot(self.result)


class ListActiveSites(SetExercise):
    kind, title, form, noun = "active-sites", "List the active sites", "the letters", "letter"

    def draw(self, dice: Dice) -> None:
        self.subject = dice.word(
            7, lambda w: max(w) in (4, 5) and w.avoids("1221") and w.contains("122")
        )
        self.candidates = range(1, max(self.subject) + 3)
        self.members = [j for j in self.candidates[:-1] if not find("1221", [*self.subject, j])]
        self.question = (
            f"Which letters can be appended to {self.subject}, "
            "so that it is still a restricted growth function that avoids 1221?"
        )

    def picture(self, draft: str = "") -> Scene:
        return marked_plot(self.subject)

    def why(self, candidate: int) -> Reason:
        new = max(self.subject) + 1
        if candidate > new:
            told = f"{candidate} cannot be appended: {new} has to occur first."
            return Reason(told, marked_plot(self.subject, [self.subject.index(new - 1) + 1]))
        child = RGF([*self.subject, candidate])
        if found := find("1221", child):
            told = f"{candidate} cannot be appended: {spaced(found.values)} would be a 1221."
            return Reason(told, word_occurrence(child, found))
        cause = "it is the next new letter" if candidate == new else "no repeat is larger"
        told = f"{candidate} can be appended: {cause}."
        return Reason(told, marked_plot(child, [len(child)], "green"))

    def solved_picture(self) -> Scene:
        return self.why(self.members[0]).picture


class Lower(WordExercise):
    kind, title = "lower", "Lower a word"

    def draw(self, dice: Dice) -> None:
        self.subject = dice.word(
            8, lambda w: max(w) in (4, 5) and not repeated_maximum_positions(w) and w.avoids("321")
        )
        self.result = lower(self.subject)
        self.question = f"Lower the word {self.subject}."

    def picture(self, draft: str = "") -> Scene:
        return marked_plot(self.subject)

    def why(self, position: int) -> Reason:
        letter, lowered = self.subject[position], self.result[position - 1]
        rule = "a repeat: it stays" if letter == lowered else "a first occurrence: it becomes"
        told = f"The {letter} at position {position + 1} is {rule} {lowered}."
        told = f"The opening 1 is dropped. {told}" if position == 1 else told
        return Reason(told, marked_plot(self.subject, [position + 1]))

    def solved_picture(self) -> Scene:
        return marked_plot(self.result)


class ListSubset(SetExercise):
    kind, title, form, noun = "subset", "Find the subset", "the positions", "position"

    def draw(self, dice: Dice) -> None:
        self.subject = dice.word(
            8,
            lambda w: (
                max(w) in (3, 4)
                and len(repeated_maximum_positions(w)) in (2, 3)
                and w.avoids("321")
            ),
        )
        self.candidates, self.members = range(1, 9), repeated_maximum_positions(self.subject)
        self.points = {position: position for position in self.candidates}
        self.question = f"Which positions does α delete from the word {self.subject}?"

    def picture(self, draft: str = "") -> Scene:
        return marked_plot(self.subject, self.chosen(draft))

    def why(self, candidate: int) -> Reason:
        letter, before = self.subject[candidate - 1], self.subject[: candidate - 1]
        if candidate in self.members:
            told = f"Position {candidate} goes: its {letter} repeats the largest letter so far."
            return Reason(told, marked_plot(self.subject, [candidate], "purple"))
        cause, marked = f"it holds the first {letter}", [candidate]
        if letter in before:
            cause = f"its {letter} is smaller than the {max(before)} before it"
            marked.append(before.index(max(before)) + 1)
        told = f"Position {candidate} stays: {cause}."
        return Reason(told, marked_plot(self.subject, marked, "red"))

    def solved_picture(self) -> Scene:
        return marked_plot(self.subject, self.members, "purple")


class Gamma(WordExercise):
    kind, title = "gamma", "Compute γ"

    def draw(self, dice: Dice) -> None:
        self.subject = dice.word(8, lambda w: w.avoids("12231") and len([*gamma.steps(w)]) == 2)
        self.result, self._swaps = gamma(self.subject), list(gamma.steps(self.subject))
        self.question = f"Compute γ({self.subject})."

    def picture(self, draft: str = "") -> Scene:
        return marked_plot(self.subject)

    def fault(self, answer: tuple[int, ...]) -> Reason | None:
        if sorted(answer) == sorted(self.subject) and (found := find("321", answer)):
            told = f"γ goes on until no 321 is left, and your word has {spaced(found.values)}."
            return Reason(told, word_occurrence(answer, found))
        return super().fault(answer)

    def why(self, position: int) -> Reason:
        befores = [self.subject, *(swap.partial for swap in self._swaps)]
        for before, swap in reversed(list(zip(befores, self._swaps, strict=False))):
            if position in swap.written and swap.occurrence:
                told = f"The last swap to change it is made in {before}. {swap.sentence}"
                return Reason(told, word_occurrence(before, swap.occurrence))
        told = f"No swap moves the {self.subject[position - 1]} that stands there."
        return Reason(told, marked_plot(self.subject, [position]))

    def solved_picture(self) -> Scene:
        return marked_plot(self.result, {i for swap in self._swaps for i in swap.written}, "green")

    def solution(self) -> Solution:
        steps = [f"{swap.sentence} → {swap.partial}" for swap in self._swaps]
        return Solution(str(self.result), [*steps, "No 321 is left."], self.solved_picture())
