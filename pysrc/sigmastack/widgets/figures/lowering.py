"""A word beside its lowering: the one has a long pattern just when the other has a short one."""

from __future__ import annotations

from sigmastack.bijections.lowering import lower
from sigmastack.drawing.word_plots import lowering_scenes
from sigmastack.objects.patterns import find
from sigmastack.objects.word import RGF
from sigmastack.widgets.controls import chips, controls, field
from sigmastack.widgets.display import figure, outcome
from sigmastack.widgets.inputs import Inputs
from sigmastack.widgets.markup import h
from sigmastack.widgets.widget import View, Widget

_LOWERED = {"12321": "1221", "12312": "1212"}
_EXAMPLES = ("121314253", "123242151", "12321", "12312")


def render(inputs: Inputs) -> View:
    pattern = inputs.choice("pattern", _LOWERED)
    word = inputs.read(RGF, "p", limit=12)
    with inputs.blame("p"):
        lowered = lower(word)
    sides = [(word, pattern), (lowered, _LOWERED[pattern])]
    found = [find(sought, side) for side, sought in sides]
    scenes = lowering_scenes(word, lowered, [each.positions if each else () for each in found])
    told = [
        f"{side} {'contains' if each else 'avoids'} {sought}."
        for (side, sought), each in zip(sides, found, strict=True)
    ]
    cards = [
        h(
            "div.ss-card",
            figure(scenes[i], name, title=title, subject=sides[i][0]),
            outcome("bad" if found[i] else "good", told[i]),
        )
        for i, (name, title) in enumerate([("word", "The word"), ("lowered", "Lowered")])
    ]
    return View(
        controls(field(inputs, "p", "Word with no repeated ltr-maximum")),
        chips(inputs, {text: {"p": text} for text in _EXAMPLES}, resets={}),
        h("div.ss-cards", cards),
        announce=" ".join(told),
    )


WIDGET = Widget(render, defaults={"p": _EXAMPLES[0], "pattern": "12321"})
