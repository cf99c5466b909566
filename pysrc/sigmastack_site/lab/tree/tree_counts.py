"""The levels of the generating tree, counted from the succession rule alone."""

from itertools import islice

from sigmastack.numbers import sortable_count
from sigmastack.sorting.succession import levels
from sigmastack_site.toolkit import fields
from sigmastack_site.toolkit.controls import controls, field
from sigmastack_site.toolkit.figure import Figure, View
from sigmastack_site.toolkit.tables import table

_NATIVELY = "To go further, iterate over sigmastack.sorting.succession.levels() in Python."


class TreeLevels(Figure):
    n = fields.number(10, "Up to length", 1, 17, beyond=_NATIVELY)

    def view(self) -> View:
        rows = [
            [n, len(level), level.total(), sortable_count(n)]
            for n, level in enumerate(islice(levels(), 1, self.n + 1), 1)
        ]
        header, (*_, by_rule, by_formula) = ["n", "Labels", "By rule", "By formula"], rows[-1]
        return View(
            controls(field(self, "n")),
            table("levels", "Sortable permutations of length n", header, rows),
            announce=f"At length {self.n}, the rule gives {by_rule} and the formula {by_formula}.",
        )


FIGURE = TreeLevels
