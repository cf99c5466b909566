"""Every height at which a last entry could be added, each tried on the machine."""

from __future__ import annotations

from sigmastack.drawing.growth import heights_scene
from sigmastack.drawing.marked_grid import verdict_scene
from sigmastack.sorting.growth import appended
from sigmastack.sorting.machine import MACHINE_132
from sigmastack.widgets.controls import button, controls, field, option
from sigmastack.widgets.display import figure, row, sentence
from sigmastack.widgets.inputs import Inputs
from sigmastack.widgets.narration import verdict
from sigmastack.widgets.sortable import chosen, read_sortable
from sigmastack.widgets.widget import View, Widget

_LIMIT = 9


def render(inputs: Inputs) -> View:
    grid = read_sortable(inputs, limit=_LIMIT)
    values = range(1, len(grid.permutation) + 2)
    value = chosen(inputs, "value", len(values)) or values[-1]
    sortable = [MACHINE_132.sorts(appended(grid.permutation, each)) for each in values]
    buttons = [
        option(
            f"Append {each}, which {'works' if good else 'fails'}",
            {"value": each},
            pressed=each == value,
        )
        for each, good in zip(values, sortable, strict=True)
    ]
    longer = appended(grid.permutation, value)
    witnesses = MACHINE_132.witnesses(longer)
    result = verdict_scene(longer, witnesses and witnesses.input, len(longer))
    text = verdict(MACHINE_132, longer)
    stuck = witnesses is not None or len(longer) > _LIMIT
    return View(
        controls(
            field(inputs, "p", "Sortable permutation", resets={"value": ""}),
            button("Keep this entry", {"p": longer, "value": ""}, disabled=stuck),
        ),
        row(
            figure(
                heights_scene(grid, sortable, value, buttons),
                "heights",
                title=f"{sum(sortable)} of the {len(values)} heights work",
            ),
            figure(result, "result", title=f"With y = {value} appended", subject=longer),
        ),
        sentence(text),
        announce=text,
        explore={"p": longer},
    )


WIDGET = Widget(render, {"p": "6375124", "value": ""})
