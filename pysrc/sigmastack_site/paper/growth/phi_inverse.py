"""The inverse of φ: a grid that grows by one entry for each letter."""

from sigmastack.bijections import domains
from sigmastack.bijections.phi import phi
from sigmastack.drawing.marked_grid import MarkedGrid
from sigmastack.drawing.plot import Mark
from sigmastack.sorting.grid import Grid
from sigmastack_site.common.member_field import member_field
from sigmastack_site.toolkit import fields
from sigmastack_site.toolkit.controls import controls, field, stepper
from sigmastack_site.toolkit.display import diagram, sentence
from sigmastack_site.toolkit.figure import Figure, View
from sigmastack_site.toolkit.markup import Child, h, words_of


class PhiInverseSteps(Figure):
    word = member_field(domains.R_12231, "12133221", "Word avoiding 12231", limit=16)
    step = fields.step(
        lambda self: len(self.word), start=lambda self: len(self.word), restarts_with=("word",)
    )

    def view(self) -> View:
        word, steps, step = self.word, list(phi.inverse.steps(self.word)), self.step
        grid = Grid(steps[step - 1].partial if step else ())
        plot = MarkedGrid(grid, spare_columns=len(word) - step)
        text: Child = "Start with nothing, and read the letters from left to right."
        if step:
            text = [h("b", f"{steps[step - 1].rule.capitalize()}. "), steps[step - 1].sentence]
            plot.tint_strip(word[step - 1], "orangewash")
            plot.marks[step] = Mark("green")
        plot.write_word(word, colours={step: "orange"}, dimmed=range(step + 1, len(word) + 1))
        keys = {position: {"data-key": f"entry-{position}"} for position in range(1, step + 1)}
        scene = plot.finish(f"{step} of the {len(word)} letters have been read.", keys)
        return View(
            controls(field(self, "word")),
            diagram(scene, "phi-inverse", subject=grid.permutation),
            stepper(self),
            sentence(text),
            announce=words_of(text),
            explore={"from": "rgf_12231", "p": word},
        )


FIGURE = PhiInverseSteps
