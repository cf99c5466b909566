"""The published table: every machine at a glance, or one machine digit by digit."""

from sigmastack.sorting.counting.table import Row, load_table
from sigmastack.sorting.machine import Machine
from sigmastack.sorting.narration import machine_name
from sigmastack_site.lab.common.count_tables import counts_table, growth_plots, provenance
from sigmastack_site.toolkit import fields
from sigmastack_site.toolkit.controls import chips
from sigmastack_site.toolkit.figure import Figure, View
from sigmastack_site.toolkit.markup import Child, h
from sigmastack_site.toolkit.tables import Cell, table

_ALL = "all"
_LARGEST_IN_FULL = 9_999_999


def _rounded(count: int) -> Child:
    if count <= _LARGEST_IN_FULL:
        return f"{count:,}"
    digits, exponent = f"{count:.2e}".split("e")
    return [f"{digits}×10", h("sup", int(exponent))]


def _overview(published: dict[str, Row]) -> Child:
    columns = list(published.values())
    longest = max(len(column.counts) for column in columns) - 1
    rows: list[list[Cell]] = [
        [n, *(column.counts[n] if n < len(column.counts) else "" for column in columns)]
        for n in range(1, longest + 1)
    ]

    def show(_: int, column: int, cell: Cell) -> Child:
        return _rounded(cell) if column and isinstance(cell, int) else cell

    title = "Sortable permutations of length n, for each σ. Copies have every digit."
    return h("div.ss-overview", table("all", title, ["n", *published], rows, show=show, menu=True))


class PublishedCounts(Figure):
    sigma = fields.choice(_ALL, "σ", [_ALL, *load_table().rows])

    def view(self) -> View:
        published = load_table().rows
        form = chips(self, {name: {"sigma": name} for name in [_ALL, *published]}, "σ")
        if self.sigma == _ALL:
            return View(form, _overview(published), announce="The counts of all the machines.")
        row = published[self.sigma]
        title = f"Permutations of length n that the {machine_name(Machine(*row.patterns))} sorts"
        counts = dict(enumerate(row.counts[1:], 1))
        return View(
            form,
            counts_table(title, counts, row.confirmed),
            h("p.ss-small", provenance(row)),
            growth_plots(counts, len(counts)),
            announce=f"{title}. {provenance(row)}",
        )


FIGURE = PublishedCounts
