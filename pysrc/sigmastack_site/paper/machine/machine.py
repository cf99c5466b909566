"""The σ-machine alone, to be stepped through."""

from functools import partial

from sigmastack.objects.permutation import Permutation
from sigmastack.sorting.narration import step_sentence, verdict
from sigmastack_site.common.run import machine_drawing, step_words, verdict_line
from sigmastack_site.toolkit import fields
from sigmastack_site.toolkit.controls import controls, field, sigma_field, stepper
from sigmastack_site.toolkit.display import both_widths, sentence
from sigmastack_site.toolkit.figure import Figure, View
from sigmastack_site.toolkit.markup import h


class MachineRun(Figure):
    p = fields.typed(Permutation, "63812457")
    sigma = fields.machine("132")
    step = fields.step(lambda self: 3 * len(self.p), restarts_with=("p", "sigma"))

    def view(self) -> View:
        drawing = machine_drawing(self.sigma, self.p)
        return View(
            controls(field(self, "p"), sigma_field(self)),
            both_widths(partial(drawing.scene, self.step), "machine"),
            stepper(self),
            sentence(step_words(drawing.trace, self.step)),
            h(
                "div" if self.step == len(drawing.trace) else "div.ss-spoiler",
                verdict_line(self.sigma, self.p),
            ),
            announce=step_sentence(drawing.trace, self.step)
            if self.step
            else verdict(self.sigma, self.p),
            explore={"p": self.p, "sigma": self.texts["sigma"], "step": self.step},
        )


FIGURE = MachineRun
