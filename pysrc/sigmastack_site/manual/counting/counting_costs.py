"""What the published table cost to compute, and how far a browser is allowed to go."""

from sigmastack.sorting.counting.counts import basis_of
from sigmastack.sorting.counting.formulas import FORMULAS
from sigmastack.sorting.counting.limits import browser_limit
from sigmastack.sorting.counting.table import load_table
from sigmastack.sorting.machine import Machine
from sigmastack_site.toolkit import fields
from sigmastack_site.toolkit.controls import controls, switch
from sigmastack_site.toolkit.figure import Figure, View
from sigmastack_site.toolkit.markup import h
from sigmastack_site.toolkit.tables import Cell, table

_TABLES = {"runs": "Measured runs", "limits": "Limits in a browser"}
_FURTHER_MACHINES = ["12", "2413", "4321"]


class CountingCosts(Figure):
    show = fields.choice("runs", "Table", _TABLES)

    def view(self) -> View:
        published, shown = load_table(), self.show
        rows: list[list[Cell]] = []
        if shown == "runs":
            header = ["σ", "Method", "To length", "Seconds", "MB"]
            note = f"CPU time and peak memory on {published.hardware}."
            for name, row in published.rows.items():
                for method, length, seconds, megabytes in row.runs:
                    rows.append([name, method, length, f"{seconds:.2f}", megabytes])
        else:
            header = ["σ", "Method", "Limit"]
            note = "For merging states, the limit is estimated from the number of states."
            for name in [*published.rows, *_FURTHER_MACHINES]:
                basis = basis_of(Machine(name).patterns)
                method = FORMULAS[basis].method if basis in FORMULAS else "merging states"
                rows.append([name, method, browser_limit(basis)])
        return View(
            controls(switch(self, "show")),
            table(shown, _TABLES[shown], header, rows, sequences=[]),
            h("p.ss-small", note),
            announce=f"{_TABLES[shown]}. {note}",
        )


FIGURE = CountingCosts
