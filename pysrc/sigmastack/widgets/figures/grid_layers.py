"""The grid of any permutation, built up from its minima to its core."""

from __future__ import annotations

from sigmastack.drawing.grid_layers import LAYERS, layer_scene
from sigmastack.objects.permutation import Permutation
from sigmastack.sorting.grid import Grid
from sigmastack.sorting.machine import MACHINE_132
from sigmastack.widgets.controls import controls, field, switch
from sigmastack.widgets.display import cell_name, facts, figure, row, symbol, tokens
from sigmastack.widgets.dragging import drag_entry
from sigmastack.widgets.inputs import Inputs
from sigmastack.widgets.markup import Child, h
from sigmastack.widgets.widget import View, Widget

_LEGENDS = {
    "minima": "Each square is lower than everything to its left. Together they form a staircase.",
    "blocks": "A block holds the entries between one square and the next.",
    "strips": "A strip holds the entries whose values lie between those of two squares.",
    "cells": "A cell is where a strip crosses a block. These are the nonempty ones.",
    "core": "The core is what remains when the squares are taken away.",
}


def _parts(grid: Grid, layer: str) -> list[tuple[Child, tuple[int, ...]]]:
    match layer:
        case "minima":
            return [(symbol("m", i), (value,)) for i, value in enumerate(grid.minima, 1)]
        case "blocks":
            return [(symbol("B", j), block) for j, block in enumerate(grid.blocks, 1)]
        case "strips":
            return [(symbol("H", i), strip) for i, strip in enumerate(grid.strips, 1)]
        case "cells":
            return [(cell_name(cell), values) for cell, values in grid.cells.items()]
    return [("Core", grid.core)]


def render(inputs: Inputs) -> View:
    permutation, layer = inputs.read(Permutation, "p", limit=16), inputs.choice("layer", LAYERS)
    grid = Grid(permutation)
    parts = [
        (name, tokens(xs, origins=[permutation.index(x) + 1 for x in xs]) if xs else "empty")
        for name, xs in _parts(grid, layer)
    ]
    verdict = f"This permutation is {'' if MACHINE_132.sorts(permutation) else 'not '}sortable."
    return View(
        controls(
            field(inputs, "p", "Permutation"),
            switch(inputs, "layer", "Layer", {name: name.title() for name in LAYERS}),
        ),
        row(
            figure(layer_scene(grid, layer), "grid", subject=permutation),
            h("div.ss-aside", h("p", _LEGENDS[layer]), facts(parts), h("p.ss-small", verdict)),
        ),
        announce=f"{_LEGENDS[layer]} {verdict}",
        explore={"p": permutation},
    )


WIDGET = Widget(render, {"p": "63812457", "layer": "cells"}, {"drag": drag_entry})
