"""A triangle of numbers, each of which is a button."""

from collections.abc import Callable

from sigmastack_site.toolkit.controls import button
from sigmastack_site.toolkit.figure import Patch
from sigmastack_site.toolkit.markup import Child, Element, h
from sigmastack_site.toolkit.tables import Cell, table


def triangle(
    name: str,
    title: str,
    count: Callable[[int, int], int],
    *,
    longest: int,
    statistic: str,
    chosen: tuple[int, int],
    choose: Callable[[int, int], Patch],
) -> Element:
    """Return the table of `count(n, k)` for k ≤ n ≤ `longest`, where k is the `statistic`."""
    sizes = range(1, longest + 1)
    counts = [[count(n, k) for k in range(1, n + 1)] for n in sizes]
    rows: list[list[Cell]] = [
        [n, *row, *[""] * (longest - n), sum(row)] for n, row in enumerate(counts, 1)
    ]

    def show(row: int, k: int, cell: Cell) -> Child:
        n = row + 1
        if not 1 <= k <= n:
            return cell
        choice = button(cell, choose(n, k), pressed=(n, k) == chosen)
        choice.attributes["aria-label"] = f"{cell} of length {n}, {statistic} {k}"
        return choice

    by_rows = [number for row in counts for number in row]
    drawn = table(name, title, ["n", *sizes, "All"], rows, show=show, sequences=[by_rows])
    return h("div.ss-pick-table.ss-tight" if longest > 6 else "div.ss-pick-table", drawn)
