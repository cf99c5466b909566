"""The direct sum and the skew sum of two permutations."""

from sigmastack.claims.definitions import direct_sum, skew_sum
from sigmastack.drawing.plot import Plot
from sigmastack.drawing.spans import box_entries
from sigmastack.objects.permutation import Permutation
from sigmastack_site.toolkit import fields
from sigmastack_site.toolkit.controls import button, controls, field
from sigmastack_site.toolkit.display import diagram, row
from sigmastack_site.toolkit.figure import Figure, View


class Sums(Figure):
    alpha = fields.typed(Permutation, "213", "Permutation α", limit=6)
    beta = fields.typed(Permutation, "21", "Permutation β", limit=6)

    def view(self) -> View:
        left, right = self.alpha, self.beta
        figures, equations = [], []
        for name, sign, add in (("direct-sum", "⊕", direct_sum), ("skew-sum", "⊖", skew_sum)):
            total = add(left, right)
            plot = Plot(total, size=270, margins=(24, 2, 2, 2)).rule()
            box_entries(plot, total[: len(left)], "α")
            box_entries(plot, total[len(left) :], "β")
            equations.append(f"α {sign} β = {total}")
            figures.append(diagram(plot.points().scene(), name, title=equations[-1], subject=total))
        return View(
            controls(
                field(self, "alpha", short=True),
                field(self, "beta", short=True),
                button("Swap them", {"alpha": right, "beta": left}),
            ),
            row(figures),
            announce=", and ".join(equations),
        )


FIGURE = Sums
