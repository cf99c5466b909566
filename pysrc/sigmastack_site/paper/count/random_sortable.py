"""A uniformly random sortable permutation, beside the path and the subset that were drawn."""

from math import factorial, log10

from sigmastack.bijections.atlas import images
from sigmastack.drawing.arcs import subset_scene
from sigmastack.drawing.path import path_scene
from sigmastack.drawing.plot import Plot
from sigmastack.families.chain import SORTABLE
from sigmastack.objects.notation.small_digits import superscript
from sigmastack.objects.word_positions import first_positions
from sigmastack.sorting.machine import MACHINE_132
from sigmastack_site.toolkit import fields
from sigmastack_site.toolkit.controls import button, chips, controls, field
from sigmastack_site.toolkit.display import diagram, facts, outcome, row
from sigmastack_site.toolkit.fields import PAGE_LIMIT
from sigmastack_site.toolkit.figure import Figure, View
from sigmastack_site.toolkit.markup import h

_LAST_SEED = 999_999
_LENGTHS = (20, 100, 500, PAGE_LIMIT)


def _odds(n: int) -> str:
    every, sortable = factorial(n), SORTABLE.count(n)
    if every < 10**6 * sortable:
        return f"1 in {every / sortable:,.1f}"
    return f"about 1 in 10{superscript(round(log10(every) - log10(sortable)))}"


class RandomSortable(Figure):
    n = fields.number(
        500,
        "Length",
        1,
        PAGE_LIMIT,
        beyond="For more, call sigmastack.SORTABLE.random(n) in Python.",
    )
    seed = fields.number(1, "Seed", 0, _LAST_SEED)

    def view(self) -> View:
        n, seed = self.n, self.seed
        permutation = SORTABLE.random(n, seed)
        found = images(permutation)
        path, subset = found["dyck"], found["repeated_maxima"]
        minima = first_positions(found["rgf_12231"])
        plot = Plot(permutation, size=320).rule().points(squares=minima, origins=[None] * n)
        sorts = list(MACHINE_132.output(permutation)) == sorted(permutation)
        told = f"Run through both stacks, it {'comes' if sorts else 'does not come'} out sorted."
        pair = h(
            "div",
            diagram(
                subset_scene(subset, n, size=260), "subset", title=f"Subset of size {len(subset)}"
            ),
            diagram(
                path_scene(path, size=260), "path", title=f"Path of semilength {len(path) // 2}"
            ),
            facts([("ltr-minima", f"{len(minima)} of {n}"), ("Share sortable", _odds(n))]),
        )
        return View(
            controls(
                field(self, "n"),
                field(self, "seed"),
                button("Draw another", {"seed": (seed + 1) % (_LAST_SEED + 1)}, primary=True),
            ),
            chips(self, {str(length): {"n": length} for length in _LENGTHS}, "Length"),
            row(
                diagram(plot.scene(), "random", title="The permutation", subject=permutation), pair
            ),
            outcome("good" if sorts else "bad", told),
            announce=f"Seed {seed}: length {n}, ltr-minima: {len(minima)}. {told}",
            explore={"p": permutation},
        )


FIGURE = RandomSortable
