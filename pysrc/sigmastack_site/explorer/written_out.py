"""The run and the grid written out: a row for each step, and a list of the cells."""

from functools import partial

from sigmastack.drawing.plot import DETAIL_LIMIT
from sigmastack.drawing.ribbon import ribbon_scene
from sigmastack.sorting.narration import TRACE_COLUMNS, trace_rows
from sigmastack_site.explorer.subject import Subject
from sigmastack_site.toolkit.controls import menu_button
from sigmastack_site.toolkit.display import both_widths, cell_name, facts, joined, tokens
from sigmastack_site.toolkit.markup import Child, Element, Exports, h, part
from sigmastack_site.toolkit.tables import as_csv, scrolling_table

_MOST_STEPS_SHOWN = 60
_MOST_ENTRIES_SHOWN = 12_000
_MOST_CELLS_LISTED = 24


def written_out(subject: Subject, time: int) -> Element:
    """The stretch of the trace's table that holds this step, and the grid's parts."""
    length = len(subject.permutation)
    shown = min(_MOST_STEPS_SHOWN, _MOST_ENTRIES_SHOWN // max(1, length))
    first = max(time - 1, 0) // shown * shown
    steps = range(first + 1, min(first + shown, 3 * length) + 1)
    return h("div.ss-listings", _table(subject, steps), _cells(subject), data_reveal="tables")


@part
def _table(subject: Subject, steps: range) -> Child:
    trace = subject.drawing.trace
    note = "Stacks are written from bottom to top."
    if len(steps) < len(trace):
        note += f" Steps {steps[0]} to {steps[-1]} are shown: the table follows the slider,"
        note += " and the CSV has every step."

    def csv() -> str:
        return as_csv(TRACE_COLUMNS, list(trace_rows(trace, range(1, len(trace) + 1))))

    rows = [
        h("tr", h("th", time, scope="row"), [h("td", cell) for cell in cells], data_step=time)
        for time, *cells in trace_rows(trace, steps)
    ]
    offers = Exports("trace", {"csv": csv, "file.csv": csv})
    heading = h("div.ss-figure-head", h("span", note), menu_button(of_figure=False), offers)
    return [heading, scrolling_table("Trace", TRACE_COLUMNS, rows)]


@part
def _cells(subject: Subject) -> Child:
    """The grid's parts by name and, for a long permutation, a close view of its diagonal."""
    grid = subject.grid
    cells: Child = f"{len(grid.cells):,} in all"
    if len(grid.cells) <= _MOST_CELLS_LISTED:
        named = (h("span.ss-cell", cell_name(c), " ", tokens(v)) for c, v in grid.cells.items())
        cells = joined(named, " ") or "none"
    parts: list[tuple[Child, Child]] = [
        ("ltr-minima", tokens(grid.minima, origins=grid.minima_positions)),
        ("Core", tokens(grid.core, origins=subject.positions(grid.core))),
        ("Nonempty cells", cells),
    ]
    if active := list(map(cell_name, grid.active_cells)):
        many = len(active) > _MOST_CELLS_LISTED
        parts.append(("Active cells", f"{len(active):,} in all" if many else joined(active, ", ")))
    if len(grid.permutation) <= DETAIL_LIMIT:
        return facts(parts)
    title = (
        "Heights above the falling diagonal, with a thread from each ltr-minimum (the lower edge) "
        "to the entries of its horizontal strip."
    )
    return [facts(parts), both_widths(partial(ribbon_scene, grid), "ribbon", title=title)]
