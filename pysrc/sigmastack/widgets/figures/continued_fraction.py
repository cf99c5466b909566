"""Either continued fraction of Section 5.2, cut off at a depth that the reader chooses."""

from __future__ import annotations

from sigmastack.drawing.fraction import MOST_DEPTH, ceiling_scene, fraction_scene
from sigmastack.numbers import catalan, continued_fraction, sortable_count
from sigmastack.widgets.controls import controls, slider
from sigmastack.widgets.display import figure, row, sentence
from sigmastack.widgets.inputs import Inputs
from sigmastack.widgets.markup import Child, h
from sigmastack.widgets.tables import Cell, table
from sigmastack.widgets.widget import View, Widget

_POWERS = range(2 * MOST_DEPTH + 1)
#: The labels on the axis and above it, and the sequence that the whole fraction gives.
_FRACTIONS = {
    "first": ((2, 3), "Sortable", [sortable_count(n + 1) for n in _POWERS]),
    "second": ((1, 2), "Catalan", [catalan(n) for n in _POWERS]),
}


def render(inputs: Inputs) -> View:
    (on_axis, above), name, target = _FRACTIONS[inputs.choice("fraction", _FRACTIONS)]
    depth = inputs.integer("depth", 1, MOST_DEPTH)
    weights = [on_axis, *[above] * (depth - 1)]
    series = continued_fraction(weights, len(_POWERS), depth)
    wrong = [n for n in _POWERS if series[n] != target[n]]

    def show(line: int, column: int, cell: Cell) -> Child:
        return h("mark.ss-differs", cell) if not line and column - 1 in wrong else cell

    first = wrong[0]
    told = (
        f"At depth {depth} the first {first} coefficients are right. The next is {series[first]}, "
        f"not {target[first]}: one path of length {first} reaches height {depth}."
    )
    return View(
        controls(slider(inputs, "depth", f"Depth {depth}", 1, MOST_DEPTH)),
        row(
            figure(fraction_scene(weights), "fraction", title="The fraction, cut off"),
            figure(ceiling_scene(weights), "ceiling", title="The first path that it misses"),
        ),
        table(
            "coefficients",
            "The coefficient of xⁿ",
            ["n", *_POWERS],
            [["Fraction", *series], [name, *target]],
            show=show,
            sequences=[series, target],
        ),
        sentence(told),
        announce=told,
    )


WIDGET = Widget(render, defaults={"fraction": "first", "depth": "3"})
