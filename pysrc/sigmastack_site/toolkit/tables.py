"""Tables that copy as CSV, LaTeX and an OEIS-style list."""

import io
from collections.abc import Callable, Sequence
from functools import partial

from sigmastack_site.toolkit.controls import menu_button
from sigmastack_site.toolkit.markup import Child, Element, Exports, h

Cell = int | str
Rows = Sequence[Sequence[Cell]]


def table(
    name: str,
    title: str,
    header: Sequence[Cell],
    rows: Rows,
    *,
    show: Callable[[int, int, Cell], Child] | None = None,
    sequences: Sequence[Sequence[int]] | None = None,
    menu: bool = False,
) -> Element:
    """A table whose first column names its rows. The name is unique in the view.

    `show(row, column, cell)`, counted from 0, may dress a cell up; exports use the plain cells.
    `sequences` is what the OEIS-style list holds, by default the numbers of each later column.
    In a long figure, `menu` puts the exports beside the table.
    """
    if sequences is None:
        columns = list(zip(*rows, strict=True))[1:]
        sequences = [[cell for cell in column if isinstance(cell, int)] for column in columns]
    formats = {"csv": partial(as_csv, header, rows), "latex": partial(as_latex, header, rows)}
    if any(sequences):
        formats["oeis"] = partial(as_oeis, sequences)

    def cell(i: int, j: int, value: Cell) -> Element:
        content = show(i, j, value) if show else value
        return h("td", content) if j else h("th", content, scope="row")

    body = [h("tr", [cell(i, j, c) for j, c in enumerate(row)]) for i, row in enumerate(rows)]
    return h(
        "div.ss-figure",
        h(
            "div.ss-figure-head",
            h("span", title),
            menu and menu_button(of_figure=False),
            Exports(name, formats, title),
        ),
        scrolling_table(title, header, body),
        data_key=f"table-{name}",
    )


def scrolling_table(label: str, header: Sequence[Child], body: Child) -> Element:
    """Finished rows under a header, in a box that scrolls sideways if it must."""
    head = h("thead", h("tr", [h("th", text, scope="col") for text in header]))
    grid = h("table.ss-table", head, h("tbody", body))
    return h("div.ss-table-box", grid, tabindex=0, role="group", aria_label=label)


def as_csv(header: Sequence[Cell], rows: Rows) -> str:
    """CSV in which no text is taken for a formula by a spreadsheet."""
    import csv  # Imported on use, to shorten start-up.

    def inert(cell: Cell) -> Cell:
        risky = isinstance(cell, str) and cell.startswith(("=", "+", "-", "@", "\t", "\r"))
        return f"'{cell}" if risky else cell

    text = io.StringIO()
    csv.writer(text, lineterminator="\n").writerows(map(inert, row) for row in [header, *rows])
    return text.getvalue()


def as_latex(header: Sequence[Cell], rows: Rows) -> str:
    """One `tabular` environment, or as many as it takes for each to fit a page."""
    from sigmastack.drawing.tex import tabulars  # Imported on use, to shorten start-up.

    return tabulars([list(map(str, row)) for row in [header, *rows]])


def as_oeis(sequences: Sequence[Sequence[int]]) -> str:
    """One comma-separated line for each sequence."""
    return "\n".join(", ".join(map(str, terms)) for terms in sequences if terms)
