"""Exercises on ψ, which turns a word into a Dyck path."""

import re
from collections.abc import Collection, Sequence

from sigmastack.bijections.psi import psi
from sigmastack.drawing.path import PathLayout, path_heights, path_scene
from sigmastack.drawing.scene import Dots, Scene, Shape, Text
from sigmastack.errors import InputError
from sigmastack.exercises.answers import LIMIT, read_object
from sigmastack.exercises.dice import Dice
from sigmastack.exercises.exercise import Exercise, Reason, Solution, WordExercise
from sigmastack.exercises.plots import marked_plot
from sigmastack.objects.notation.path_text import read_dyck_path
from sigmastack.objects.paths import DyckPath
from sigmastack.objects.word import RGF

_LENGTH = 6


def _word(dice: Dice) -> RGF:
    return dice.word(_LENGTH, lambda w: max(w) in (3, 4) and w.avoids("1221"))


def _on_dotted_paper(steps: Sequence[str], marked: Collection[int] = ()) -> Scene:
    """Return a path, finished or not, with the heights numbered and room to draw the rest."""
    columns, rows = max(2 * _LENGTH, len(steps)), max(4, *path_heights(steps))
    scene = path_scene(steps, columns=columns, rows=rows, marked=marked)
    assert scene.lattice
    at = PathLayout((), scene.lattice).at
    lattice = [(x, y) for x in range(columns + 1) for y in range(rows + 1) if (x + y) % 2 == 0]
    paper: list[Shape] = [
        Dots([at(*point) for point in lattice], 1.4, "muted"),
        *(Text(at(columns, y)[0] + 14, at(0, y)[1], str(y), 11, "muted") for y in range(rows + 1)),
    ]
    return scene._replace(width=scene.width + 12, shapes=[*scene.shapes, *paper])


def _up_step(path: Sequence[str], number: int) -> int:
    return [i for i, step in enumerate(path, 1) if step == "U"][number - 1]


class Psi(Exercise[DyckPath]):
    kind, title, form, symbols = "psi", "Draw the path of ψ", "steps U and D", ("U", "D")

    def draw(self, dice: Dice) -> None:
        self.subject = _word(dice)
        self.question = f"Draw the Dyck path ψ({self.subject}), with up steps U and down steps D."

    def picture(self, draft: str = "") -> Scene:
        try:
            letters = "".join(read_dyck_path(draft.strip()[:100], LIMIT)[0])
        except InputError:
            letters = ""
        steps = re.split("[^UD]", letters)[0]
        heights = path_heights(steps)
        return _on_dotted_paper(steps[: heights.index(-1) - 1] if -1 in heights else steps)

    def read(self, text: str) -> DyckPath:
        return read_object(DyckPath, text)

    def fault(self, answer: DyckPath) -> Reason | None:
        word = psi.inverse(answer)
        for number, (given, step) in enumerate(zip(word, psi.steps(self.subject), strict=False), 1):
            if given != self.subject[number - 1]:
                told = f"Up step {number} is misplaced. It comes from position {number}."
                picture = _on_dotted_paper(answer, [_up_step(answer, number)])
                return Reason(f"{told} {step.sentence}", picture)
        if len(word) != _LENGTH:
            told = f"Each of the {_LENGTH} letters adds one up step, and your path has {len(word)}."
            extra = [_up_step(answer, number) for number in range(_LENGTH + 1, len(word) + 1)]
            return Reason(told, _on_dotted_paper(answer, extra))
        return None

    def solution(self) -> Solution:
        steps = [f"{step.sentence} → {''.join(step.partial)}" for step in psi.steps(self.subject)]
        path = psi(self.subject)
        return Solution("".join(path), steps, _on_dotted_paper(path))


class PsiInverse(WordExercise):
    kind, title = "psi-inverse", "Undo ψ"

    def draw(self, dice: Dice) -> None:
        self.result = _word(dice)
        self.subject = psi(self.result)
        self.question = f"Which word does ψ send to the path {''.join(self.subject)}?"

    def picture(self, draft: str = "") -> Scene:
        return _on_dotted_paper(self.subject)

    def why(self, position: int) -> Reason:
        step = list(psi.inverse.steps(self.subject))[position - 1]
        told = step.sentence.replace("This up step", f"Up step {position}")
        return Reason(told, _on_dotted_paper(self.subject, step.read))

    def solved_picture(self) -> Scene:
        return marked_plot(self.result)
