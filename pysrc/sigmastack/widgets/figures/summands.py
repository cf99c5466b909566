"""The terms of the count, one for each semilength of the Dyck path."""

from __future__ import annotations

from functools import partial

from sigmastack.drawing.bars import terms_scene
from sigmastack.numbers import sortable_count, sortable_summands
from sigmastack.widgets.controls import controls, slider
from sigmastack.widgets.display import both_widths, facts
from sigmastack.widgets.inputs import Inputs
from sigmastack.widgets.markup import h
from sigmastack.widgets.widget import View, Widget

_LONGEST = 60


def render(inputs: Inputs) -> View:
    n = inputs.integer("n", 1, _LONGEST)
    terms = list(sortable_summands(n))
    total = sum(terms)
    title = f"Sortable permutations of length {n} whose path has k up steps"
    return View(
        controls(slider(inputs, "n", f"Length {n}", 1, _LONGEST)),
        both_widths(partial(terms_scene, terms), "summands", title=title),
        facts(
            [
                ("In all", h("span.ss-tokens", f"{total:,}")),
                (
                    "Growth",
                    f"{total / sortable_count(n - 1):.3f} times as many as at length {n - 1}",
                ),
            ]
        ),
        announce=f"Length {n}: {total:,} in all, the most at k = {terms.index(max(terms))}.",
    )


WIDGET = Widget(render, defaults={"n": "8"})
