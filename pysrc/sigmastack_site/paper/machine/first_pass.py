"""A permutation beside its first pass, whose 231s decide whether it is sorted."""

from sigmastack.drawing.plot import Mark, Plot
from sigmastack.objects.patterns import find
from sigmastack.objects.permutation import Permutation
from sigmastack.sorting.narration import listed
from sigmastack_site.common.draggable import DraggablePlot
from sigmastack_site.toolkit import fields
from sigmastack_site.toolkit.controls import controls, field, sigma_field
from sigmastack_site.toolkit.display import diagram, outcome, row
from sigmastack_site.toolkit.figure import View


class FirstPassPlots(DraggablePlot):
    p = fields.typed(Permutation, "351642", limit=12)
    sigma = fields.machine("132")

    def view(self) -> View:
        permutation, machine = self.p, self.sigma
        between, output = machine.first_pass(permutation), machine.output(permutation)
        flaw = find("231", between)
        ringed = flaw.values if flaw else ()

        def plot(values: Permutation, *, draggable: bool = False) -> Plot:
            drawn = Plot(values, size=270).rule()
            return drawn.points(
                marks={values.index(value) + 1: Mark() for value in ringed},
                origins=[permutation.index(value) + 1 for value in values],
                attributes=drawn.draggable() if draggable else {},
            )

        words = f"The first pass avoids 231, so the output is sorted: {output}."
        if flaw:
            words = f"{listed(ringed)} form a 231 in the first pass, so the output is {output}."
        after = plot(between).join(flaw.positions) if flaw else plot(between)
        return View(
            controls(field(self, "p"), sigma_field(self)),
            row(
                diagram(plot(permutation, draggable=True).scene(), "input", title="Input"),
                diagram(
                    after.scene(), "first-pass", title=f"First pass: {between}", subject=between
                ),
            ),
            outcome("bad" if flaw else "good", words),
            announce=words,
            explore={"p": permutation, "sigma": self.texts["sigma"]},
        )


FIGURE = FirstPassPlots
