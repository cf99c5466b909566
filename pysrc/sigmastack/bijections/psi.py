"""ψ: from R(1221) to Dyck paths, by putting one peak on the last descent for each letter.

A new letter puts its peak at the top of the last descent. An old letter i puts it so that M − i
down steps follow, where M is the largest letter so far. (The preprint's proof places this one
differently, in a way that does not preserve the number of children.)

>>> "".join(psi([1, 1, 2, 3, 4, 2, 2, 4, 5]))
'UDUUUUDDUDUDDDUUDD'
>>> list(psi.inverse(DyckPath("UDUUDUDD")))
[1, 1, 2, 1]
"""

from collections.abc import Iterator, Sequence

from sigmastack.bijections.bijection import Bijection, Direction, MapStep, carried
from sigmastack.bijections.domains import DYCK_PATHS, R_1221
from sigmastack.objects.paths import DyckPath
from sigmastack.objects.word import RGF


def _path(word: Sequence[int]) -> DyckPath:
    steps: list[str] = []  # up to the last peak: later letters change only what follows it
    largest = height = 0
    for letter in word:
        if letter > largest:
            largest = letter
        else:
            steps += "D" * (height - (largest - letter))
            height = largest - letter
        steps.append("U")
        height += 1
    steps += "D" * height
    return DyckPath._unchecked(steps)


def _path_steps(word: RGF) -> Iterator[MapStep]:
    path = DyckPath._unchecked(())
    largest = peak = 0  # The last peak comes after this many steps.
    for position, letter in enumerate(word, 1):
        if letter > largest:
            largest, rule = letter, "new"
            place = "at the top of the last descent" if position > 1 else "on the axis"
            sentence = f"The letter {letter} is new: put a peak {place}."
        else:
            peak, rule = len(path) - (largest - letter), "old"
            sentence = (
                f"The letter {letter} is old and the largest is {largest}: put a peak on the last "
                f"descent, starting at height {largest} − {letter} = {largest - letter}."
            )
        path = DyckPath._unchecked((*path[:peak], "U", "D", *path[peak:]))
        peak += 1
        yield MapStep(rule, sentence, path, (position,), (peak, peak + 1))


def _word(path: DyckPath) -> RGF:
    letters = []
    largest = height = 0
    previous = "U"
    for step in path:
        if step == "D":
            height -= 1
        else:
            if previous == "U":
                largest += 1
            letters.append(largest if previous == "U" else largest - height)
            height += 1
        previous = step
    return RGF._unchecked(letters)


def _word_steps(path: DyckPath) -> Iterator[MapStep]:
    word, heights = _word(path), path.heights
    ups = (index for index, step in enumerate(path) if step == "U")
    for position, (index, letter) in enumerate(zip(ups, word, strict=True), 1):
        if index and path[index - 1] == "D":
            height, rule = heights[index], "old"
            sentence = (
                f"This up step leaves a valley at height {height} and the largest letter is "
                f"{letter + height}: write {letter + height} − {height} = {letter}."
            )
        else:
            rule, reason = "new", "follows another" if index else "is the first"
            sentence = f"This up step {reason}: write the new letter {letter}."
        yield MapStep(rule, sentence, RGF._unchecked(word[:position]), (index + 1,), (position,))


psi: Bijection[RGF, DyckPath] = Bijection(
    "psi",
    "ψ",
    "Theorem 5.3, with its second case repaired",
    Direction(R_1221, _path, _path_steps),
    Direction(DYCK_PATHS, _word, _word_steps),
    carries=(carried((RGF, "maximum"), (DyckPath, "double_rises"), -1),),
    about=__doc__,
)
"""From R(1221) to Dyck paths, one peak for each letter."""
