"""The published counts of the 312-machine against those of A202062, length by length."""

from sigmastack.sorting.counting.table import load_table
from sigmastack_site.lab.common.count_tables import long_number
from sigmastack_site.toolkit import fields
from sigmastack_site.toolkit.controls import controls, slider
from sigmastack_site.toolkit.display import facts, outcome
from sigmastack_site.toolkit.figure import Figure, View


def _longest() -> int:
    published = load_table()
    return min(len(published.rows["312"].counts), len(published.ascent_counts)) - 1


class AscentCounts(Figure):
    n = fields.number(17, "Length", 1, _longest())

    def view(self) -> View:
        published, n = load_table(), self.n
        sortable, ascents = published.rows["312"].counts, published.ascent_counts
        pairs = list(zip(sortable, ascents, strict=False))
        differing = [k for k, (one, other) in enumerate(pairs) if one != other]
        verdict = outcome("good", f"The two sequences agree at every length up to {_longest()}.")
        if differing:
            verdict = outcome("bad", f"The two sequences first differ at length {differing[0]}.")
        names = "312-sortable", "Ascent sequences"
        return View(
            controls(slider(self, "n")),
            facts(zip(names, map(long_number, pairs[n]), strict=True)),
            verdict,
            announce=f"At length {n}: {sortable[n]:,} against {ascents[n]:,}.",
        )


FIGURE = AscentCounts
