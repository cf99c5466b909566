"""The comparison of two distributions, one length after another."""

from collections import Counter
from collections.abc import Sequence
from functools import partial

from sigmastack.discovery.findings import Finding
from sigmastack.discovery.sequences import usual_matches
from sigmastack.drawing.chart import bar_chart
from sigmastack.effort import Meter
from sigmastack.jobs import Job, Progress, relayed
from sigmastack_site.lab.common.finding_lines import finding_line, oeis_link
from sigmastack_site.lab.conjectures.compared_family import NO_STATISTIC, ComparedFamily
from sigmastack_site.toolkit.controls import button
from sigmastack_site.toolkit.display import both_widths, outcome
from sigmastack_site.toolkit.figure import View
from sigmastack_site.toolkit.markup import Child, h, part
from sigmastack_site.toolkit.tables import Cell, table

#: The two distributions at each n that is finished.
Results = dict[int, list[Counter[int]]]


def _first_difference(results: Results) -> int | None:
    return next((n for n, (a, b) in results.items() if a != b), None)


def _verdict(results: Results) -> str:
    n = _first_difference(results)
    if n is None:
        return (
            f"A and B agree for every n from {min(results)} to {max(results)}. "
            "That is evidence, not proof."
        )
    a, b = results[n]
    sizes = f"{a.total():,} and {b.total():,}"
    if len(a | b) == 1:
        return f"A and B first differ at n = {n}, where their sizes are {sizes}."
    value = min(value for value in a | b if a[value] != b[value])
    totals = f"Their sizes differ too: {sizes}."
    if a.total() == b.total():
        totals = f"Both have size {a.total():,}."
    return (
        f"A and B first differ at n = {n}, where the value {value} has a count of "
        f"{a[value]:,} in A and {b[value]:,} in B. {totals}"
    )


def _chart(results: Results, asked: int | None) -> Child:
    shown = asked if asked and asked in results else _first_difference(results) or max(results)
    lengths = [
        button(f"{n}" if a == b else f"{n} ≠", {"chart": n}, pressed=n == shown)
        for n, (a, b) in results.items()
    ]
    title = f"The two distributions at n = {shown}: how many members have the value k"
    series = dict(zip("AB", results[shown], strict=True))
    draw = partial(bar_chart, "k", series, f"{title}. The table has the numbers.")
    return [
        both_widths(draw, "distributions", title=title),
        h("div.ss-chips", h("span", "Chart n ="), lengths, role="group", aria_label="Chart"),
    ]


def _table(results: Results) -> Child:
    seen = [value for pair in results.values() for found in pair for value in found] or [0]
    values = range(min(seen), max(seen) + 1)
    rows: list[list[Cell]] = []
    triangles: list[list[int]] = [[], []]
    for n, pair in results.items():
        last = max(pair[0] | pair[1], default=values[0])
        for name, found, triangle in zip("AB", pair, triangles, strict=True):
            counts = [found[value] for value in values if value <= last]
            triangle += counts
            rows.append([f"{name}, n = {n}", found.total(), *counts])
            rows[-1] += [""] * (values[-1] - last)

    def show(row: int, column: int, cell: Cell) -> Child:
        return h("mark.ss-differs", cell) if column and cell != rows[row ^ 1][column] else cell

    header: list[Cell] = ["Side", "All", *values]
    title = "How many members have each value"
    counts_table = table("counts", title, header, rows, show=show, sequences=triangles)
    return h("div.ss-paired-rows", counts_table, data_key="distributions")


def _sizes(results: Results, root: str) -> Child:
    """Return a table of the two sizes, and the usual sequences that they match."""
    rows = [[n, a.total(), b.total()] for n, (a, b) in results.items()]

    def show(row: int, column: int, cell: Cell) -> Child:
        return h("mark.ss-differs", cell) if column and rows[row][1] != rows[row][2] else cell

    sides = {"A": 1, "B": 2} if _first_difference(results) else {"both": 1}
    lines = []
    for name, column in sides.items():
        terms = [0] * min(results) + [row[column] for row in rows]
        for match in usual_matches(terms, min(results)):
            guess = Finding("Guess", f"The sizes of {name} are {match}.")
            lines.append(finding_line(guess, root))
        lines.append(h("p", oeis_link(terms, min(results)), f" for the sizes of {name}."))
    return [table("counts", "How many members", ["n", "A", "B"], rows, show=show), lines]


@part
def _compared(results: Results, only_sizes: bool, chart: int | None, root: str) -> Child:
    if not results:
        return None
    verdict = outcome("bad" if _first_difference(results) else "good", _verdict(results))
    if only_sizes:
        return [verdict, _sizes(results, root)]
    return [verdict, _chart(results, chart), _table(results)]


def comparison_view(
    form: Child, sides: Sequence[ComparedFamily], lengths: range, chart: int | None, root: str
) -> Job[View]:
    """Return the form, and under it the two distributions at each length."""
    only_sizes = all(side.statistic == NO_STATISTIC for side in sides)
    meter = Meter(side.cost(n) for side in sides for n in lengths)
    results: Results = {}

    def view(announce: str = "") -> View:
        return View(form, _compared(dict(results), only_sizes, chart, root), announce=announce)

    def report(progress: Progress) -> Progress:
        return Progress(f"At n = {lengths[len(results)]} of {lengths[-1]}", progress.fraction, view)

    for n in lengths:
        pair = []
        for side in sides:
            counts = yield from relayed(meter.part(side.job(n), side.cost(n)), report)
            pair.append(Counter({0: counts.total()}) if only_sizes else counts)
        results[n] = pair
    return view(_verdict(results))
