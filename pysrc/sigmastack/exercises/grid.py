"""Exercises on the ltr-minima, the grid and φ."""

import re
from itertools import combinations

from sigmastack.bijections.phi import phi
from sigmastack.drawing.marked_grid import HALF, MarkedGrid, verdict_scene
from sigmastack.drawing.plot import Mark
from sigmastack.drawing.scene import Scene, Style
from sigmastack.errors import InputError
from sigmastack.exercises.answers import bare, read_cells, read_object, read_row
from sigmastack.exercises.dice import Dice
from sigmastack.exercises.exercise import Exercise, Reason, SetExercise, Solution, WordExercise
from sigmastack.exercises.plots import marked_plot
from sigmastack.objects.permutation import Permutation
from sigmastack.sorting.grid import Cell, Grid
from sigmastack.sorting.machine import MACHINE_132
from sigmastack.sorting.narration import listed


def _sortable_grid(dice: Dice, n: int, minima: int) -> Grid:
    return Grid(phi.inverse(dice.word(n, lambda w: max(w) == minima and w.avoids("2231"))))


class LtrMinima(SetExercise):
    kind, title, form, noun = "ltr-minima", "List the ltr-minima", "their values", "entry"

    def draw(self, dice: Dice) -> None:
        self.subject = self.candidates = dice.permutation(
            7, lambda p: len(Grid(p).minima) in (3, 4)
        )
        self._grid = Grid(self.subject)
        self.members, self.points = self._grid.minima, dict(enumerate(self.subject, 1))
        self.question = f"Which entries of {self.subject} are ltr-minima?"

    def picture(self, draft: str = "") -> Scene:
        return marked_plot(self.subject, self.chosen(draft))

    def why(self, candidate: int) -> Reason:
        index = self.subject.index(candidate)
        if candidate in self.members:
            told = f"{candidate} is an ltr-minimum: nothing before it is smaller."
            return Reason(told, marked_plot(self.subject, [index + 1]))
        lower = min(self.subject[:index])
        told = f"{candidate} is not an ltr-minimum: {lower} comes before it, and is smaller."
        pair = self.subject.index(lower) + 1, index + 1
        return Reason(told, marked_plot(self.subject, pair, "red"))

    def solved_picture(self) -> Scene:
        return marked_plot(self.subject, self._grid.minima_positions, "green")


class NameCell(Exercise[Cell]):
    kind, title, form = "cell", "Name the cell", "strip, block"

    def draw(self, dice: Dice) -> None:
        # Off the diagonal, so that the order of the two numbers matters.
        self.subject = dice.permutation(
            8, lambda p: len((grid := Grid(p)).minima) == 3 and any(i < j for i, j in grid.cells)
        )
        self._grid = Grid(self.subject)
        self._cell = dice.choice([(i, j) for i, j in sorted(self._grid.cells) if i < j])
        self._entry = dice.choice(self._grid.cells[self._cell])
        self._position = self.subject.index(self._entry) + 1
        self.question = (
            f"In the grid of {self.subject}, which cell holds the entry {self._entry}? "
            "Give the number of its horizontal strip, then that of its block."
        )

    def picture(self, draft: str = "") -> Scene:
        return marked_plot(self.subject, [self._position])

    def read(self, text: str) -> Cell:
        cell, *others = read_cells(text)
        if others:
            raise InputError("Give just one cell.")
        return cell

    def _steps(self) -> list[str]:
        (i, j), minima, entry = self._cell, self._grid.minima, self._entry
        above = f" and below {minima[i - 2]}" if i > 1 else ""
        return [
            f"The ltr-minima are {listed(minima)}.",
            f"{entry} is above {minima[i - 1]}{above}, in strip {i} from the top.",
            f"The last minimum before {entry} is {minima[j - 1]}, which opens block {j}.",
        ]

    def fault(self, answer: Cell) -> Reason | None:
        if answer == self._cell:
            return None
        (i, j), plot = answer, MarkedGrid(self._grid, size=HALF)
        plot.marks[self._position] = Mark("orange")
        told = f"No entry can lie in a cell ({i}, {j})."
        if 1 <= i <= j <= len(self._grid.minima):
            plot.under.append(plot.cell(i, j, Style("red", "redwash")))
            told = f"The cell ({i}, {j}) is the red one."
        told += f" {self._steps()[1 if i != self._cell[0] else 2]}"
        return Reason(told, plot.finish(told))

    def solution(self) -> Solution:
        picture = MarkedGrid(self._grid, size=HALF)
        picture.under.append(picture.cell(*self._cell, Style(fill="bluewash")))
        picture.marks[self._position] = Mark("orange")
        return Solution(str(self._cell), self._steps(), picture.finish(self._steps()[1]))


class ListActiveCells(SetExercise):
    """A cell of the last block is named by its strip."""

    kind, title, form = "active-cells", "Name the active cells", "their strip numbers"
    noun = "strip"

    def draw(self, dice: Dice) -> None:
        self.candidates, active = range(1, 5), dice.choice([2, 3, 4, 2, 3, 2, 3])
        while len((grid := _sortable_grid(dice, 8, 4)).active_cells) != active:
            pass
        self._grid, self.subject = grid, grid.permutation
        self.members = [i for i, _ in grid.active_cells]
        self.question = (
            f"Which cells in the last block of {self.subject} are active? "
            "Give the numbers of their horizontal strips."
        )

    def _plot(self) -> MarkedGrid:
        return MarkedGrid(self._grid, size=HALF, spare_columns=1)

    def picture(self, draft: str = "") -> Scene:
        return self._plot().finish("")

    def read(self, text: str) -> frozenset[int]:
        if not re.search(r"[Cc]|\(\s*\d\s*,?\s*\d\s*\)|\d\d\W+\d\d|4\W*4", text):
            return frozenset(read_row(re.sub(r"(?i)strips?|rows?|H_?", " ", bare(text))))
        cells, last = read_cells(text), len(self.candidates)
        if stray := next((cell for cell in cells if cell[1] != last), None):
            raise InputError(f"The cell {stray} is not in the last block, which is block {last}.")
        return frozenset(i for i, _ in cells)

    def why(self, candidate: int) -> Reason:
        grid, plot, cell = self._grid, self._plot(), (candidate, len(self.candidates))
        minimum = grid.minima[candidate - 1]
        if candidate in self.members:
            plot.under.append(plot.cell(*cell, Style("green", "greenwash")))
            told = f"active: no core entry below {minimum} has a smaller entry after it"
        else:
            pairs = combinations(self.subject, 2)
            x, y = next((x, y) for x, y in pairs if minimum > x > y and x in grid.core)
            positions = [self.subject.index(value) + 1 for value in (x, y)]
            plot.forbid(*plot.cell_bounds(*cell)).join(positions)
            plot.marks = dict.fromkeys(positions, Mark())
            told = f"not active: the core entry {x} is below {minimum}, and {y} comes after it"
            told += " and is smaller"
        told = f"The cell in strip {candidate} is {told}."
        return Reason(told, plot.finish(told))

    def solved_picture(self) -> Scene:
        plot = self._plot()
        plot.under += [plot.cell(*at, Style(fill="greenwash")) for at in self._grid.active_cells]
        return plot.finish(f"The active cells are in strips {listed(self.members)}.")


class Phi(WordExercise):
    kind, title = "phi", "Compute φ"

    def draw(self, dice: Dice) -> None:
        self._grid = _sortable_grid(dice, 7, dice.choice([3, 3, 4]))
        self.subject, self.result = self._grid.permutation, self._grid.word
        self.question = f"Compute φ({self.subject})."

    def picture(self, draft: str = "") -> Scene:
        return marked_plot(self.subject)

    def why(self, position: int) -> Reason:
        plot, told = MarkedGrid(self._grid, size=HALF), list(phi.steps(self.subject))[position - 1]
        plot.tint_strip(self.result[position - 1], "bluewash")
        plot.marks[position] = Mark("orange")
        return Reason(told.sentence, plot.finish(told.sentence))

    def solved_picture(self) -> Scene:
        plot = MarkedGrid(self._grid, size=HALF)
        plot.write_word(self.result)
        return plot.finish(f"Its word is {self.result}.")


class PhiInverse(Exercise[Permutation]):
    kind, title, form = "phi-inverse", "Undo φ", "a permutation"

    def draw(self, dice: Dice) -> None:
        # Some strip gets three entries, so that there is a choice of heights in it.
        self.subject = dice.word(
            6, lambda w: max(w) in (2, 3) and w.contains("111") and w.avoids("2231", "11111")
        )
        self.question = f"Which sortable permutation does φ send to the word {self.subject}?"

    def picture(self, draft: str = "") -> Scene:
        return marked_plot(self.subject)

    def read(self, text: str) -> Permutation:
        return read_object(Permutation, text)

    def fault(self, answer: Permutation) -> Reason | None:
        if len(answer) != len(self.subject):
            told = f"It needs one entry for each of the {len(self.subject)} letters"
            return Reason(f"{told}, and yours has {len(answer)}.", self.picture())
        grid = Grid(answer)
        for position, (given, due) in enumerate(zip(grid.word, self.subject, strict=True), 1):
            if given != due:
                plot = MarkedGrid(grid, size=HALF)
                plot.write_word(grid.word, colours={position: "red"})
                plot.marks[position] = Mark()
                told = (
                    f"φ sends {answer} to {grid.word}. Its entry {answer[position - 1]} is in "
                    f"strip {given}, but the word asks for strip {due} there."
                )
                return Reason(told, plot.finish(told))
        if (witnesses := MACHINE_132.witnesses(answer)) and (found := witnesses.input):
            told = f"{answer} has the right word, but it is not sortable"
            told += f": {listed(found.values)} form {found.pattern}."
            return Reason(told, verdict_scene(answer, found, None))
        return None

    def solution(self) -> Solution:
        grid = Grid(phi.inverse(self.subject))
        steps = ["Append one entry for each letter. Renumber each time, to make room for it."]
        for step in phi.inverse.steps(self.subject):
            rule = f" ({step.rule})" if step.rule in ("min", "cons") else ""
            steps.append(f"{step.sentence[:-1]}{rule}. → {step.partial}")
        plot = MarkedGrid(grid, size=HALF)
        plot.write_word(grid.word)
        return Solution(str(grid.permutation), steps, plot.finish(f"Its word is {grid.word}."))
