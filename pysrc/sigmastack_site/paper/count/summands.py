"""The terms of the count, one for each semilength of the Dyck path."""

from functools import partial

from sigmastack.drawing.chart import bar_chart
from sigmastack.numbers import sortable_count, sortable_summands
from sigmastack_site.toolkit import fields
from sigmastack_site.toolkit.controls import controls, slider
from sigmastack_site.toolkit.display import both_widths, facts
from sigmastack_site.toolkit.figure import Figure, View
from sigmastack_site.toolkit.markup import h

_LONGEST = 60


class Summands(Figure):
    n = fields.number(8, "Length", 1, _LONGEST)

    def view(self) -> View:
        n = self.n
        terms = list(sortable_summands(n))
        total = sum(terms)
        title = f"Sortable permutations of length {n} whose path has k up steps"
        return View(
            controls(slider(self, "n", f"Length {n}")),
            both_widths(
                partial(bar_chart, "k", {title: dict(enumerate(terms))}, title),
                "summands",
                title=title,
            ),
            facts(
                [
                    ("In all", h("span.ss-tokens", f"{total:,}")),
                    (
                        "Growth",
                        f"{total / sortable_count(n - 1):.3f} times as many as at length {n - 1}",
                    ),
                ]
            ),
            announce=f"Length {n}: {total:,} in all, the most at k = {terms.index(max(terms))}.",
        )


FIGURE = Summands
