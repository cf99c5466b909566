"""A sequence as a table and two plots, and how a published one was computed."""

from collections.abc import Sequence

from sigmastack.sorting.counting.table import Row
from sigmastack_site.lab.common.count_plots import Counts, log_scene, ratio_scene, ratios
from sigmastack_site.toolkit.display import diagram, row
from sigmastack_site.toolkit.markup import Child, Element, Markup, h
from sigmastack_site.toolkit.tables import Cell, table

# A thousand rows of longer numbers would stall a page. Copies always have every digit.
_MOST_DIGITS = 100
BY_STATES = "following the states of the two stacks"


def long_number(number: int) -> Element:
    """The digits, in groups of three between which a line may break. Too many lose their middle."""
    groups, digits = f"{number:,}".split(","), len(str(number))
    if digits <= _MOST_DIGITS:
        return h("span.ss-long-number", Markup(",<wbr>".join(groups)))
    ends = ",".join([*groups[:4], "…", *groups[-3:]])
    return h("span.ss-long-number", f"{ends} ({digits} digits)")


def counts_table(title: str, counts: Counts, confirmed: int = 0, name: str = "Sortable") -> Element:
    """Return a table of the counts, their ratios, and how far they are `confirmed`."""
    ratio = ratios(counts)
    header = ["n", name, "Ratio", "Confirmed"][: 4 if confirmed else 3]
    rows: list[Sequence[Cell]] = []
    for n, count in counts.items():
        cells: list[Cell] = [n, count, f"{ratio[n]:.4f}" if n in ratio else ""]
        rows.append([*cells, "yes" if n <= confirmed else "no"] if confirmed else cells)

    def show(_: int, column: int, cell: Cell) -> Child:
        if column == 1:
            return long_number(int(cell))
        return h("span.ss-confirmed", cell) if cell == "yes" else cell

    return h("div.ss-counts", table("counts", title, header, rows, show=show, menu=True))


def growth_plots(counts: Counts, longest: int) -> Element:
    """The counts on a logarithmic scale, beside their ratios."""
    return row(
        diagram(log_scene(counts, longest), "growth", title="On a logarithmic scale"),
        diagram(ratio_scene(counts, longest), "ratios", title="Each term over the one before"),
    )


def provenance(published: Row) -> str:
    """Say how a row of the published table was computed, and how far it is confirmed."""
    method, confirmed = published.runs[0].method, published.confirmed
    if not confirmed:
        return f"These counts come from {BY_STATES}, and no second method confirms them."
    source = "a known formula"
    if method == "recurrence":
        source = "our own formula, whose proof in “Beyond the paper” is not peer reviewed"
    return f"These counts come from {source}. Up to length {confirmed}, {BY_STATES} confirms them."
