"""The levels of the generating tree, counted from the succession rule alone."""

from __future__ import annotations

from collections.abc import Iterator
from itertools import islice

from sigmastack.numbers import sortable_count
from sigmastack.sorting.succession import levels
from sigmastack.widgets.controls import controls, field, progress
from sigmastack.widgets.inputs import Inputs
from sigmastack.widgets.tables import Cell, table
from sigmastack.widgets.widget import View, Widget

_LIMIT = 19
_NATIVELY = "To go further, iterate over sigmastack.sorting.succession.levels() in Python."


def _view(inputs: Inputs, rows: list[list[Cell]], last: int) -> View:
    header = ["n", "Labels in use", "By the rule", "By the formula"]
    done = len(rows) == last
    return View(
        controls(field(inputs, "n", "Up to length", numeric=True)),
        None if done else progress(len(rows) / last, f"Length {len(rows) + 1}"),
        table("levels", "Sortable permutations of length n", header, list(rows)),
        announce=f"The rule gives {rows[-1][2]} permutations of length {last}." if done else "",
    )


def render(inputs: Inputs) -> Iterator[View]:
    last = inputs.integer("n", 1, _LIMIT, beyond=_NATIVELY)
    rows: list[list[Cell]] = []
    for n, level in enumerate(islice(levels(), 1, last + 1), 1):
        rows.append([n, len(level), level.total(), sortable_count(n)])
        yield _view(inputs, rows, last)


WIDGET = Widget(render, {"n": "12"})
