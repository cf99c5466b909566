"""φ, read off the grid one entry at a time."""

from sigmastack.bijections.phi import phi
from sigmastack.drawing.marked_grid import MarkedGrid
from sigmastack.drawing.plot import Mark, spoken
from sigmastack.drawing.scene import Style, line
from sigmastack.objects.permutation import Permutation
from sigmastack.sorting.grid import Grid
from sigmastack_site.toolkit import fields
from sigmastack_site.toolkit.controls import controls, field, stepper
from sigmastack_site.toolkit.display import diagram, sentence
from sigmastack_site.toolkit.figure import Figure, View


class PhiOnGrid(Figure):
    p = fields.typed(Permutation, "63812457", limit=16)
    step = fields.step(
        lambda self: len(self.p), start=lambda self: len(self.p), restarts_with=("p",)
    )

    def view(self) -> View:
        permutation = self.p
        grid, steps = Grid(permutation), list(phi.steps(permutation))
        step = self.step
        plot, text = MarkedGrid(grid), "Read the entries from left to right."
        if step:
            text = steps[step - 1].sentence
            plot.tint_strip(grid.word[step - 1], "orangewash")
            x, y = plot.at(step, 0)
            drop = line(
                plot.at(step, permutation[step - 1]), (x, y + 7), Style("orange", dashed=True)
            )
            plot.under.append(drop)
            plot.marks[step] = Mark("orange")
        plot.write_word(grid.word[:step], colours={step: "orange"})
        if steps and step == len(steps):
            text += f" The word is {grid.word}."
        return View(
            controls(field(self, "p")),
            diagram(plot.finish(f"Its word begins {spoken(grid.word[:step])}."), "phi"),
            stepper(self),
            sentence(text),
            announce=text,
            explore={"p": permutation},
        )


FIGURE = PhiOnGrid
