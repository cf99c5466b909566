"""Two words with their repeats joined up: the line falls exactly where there is a 1221."""

from __future__ import annotations

from sigmastack.bijections.domains import R_1221
from sigmastack.drawing.plot import Mark, Plot
from sigmastack.errors import DomainError
from sigmastack.objects.word import RGF
from sigmastack.widgets.controls import controls, field
from sigmastack.widgets.display import figure, outcome
from sigmastack.widgets.inputs import Inputs
from sigmastack.widgets.markup import Element, h
from sigmastack.widgets.widget import View, Widget


def _nesting(word: RGF) -> tuple[int, ...]:
    try:
        R_1221.admit(word)
    except DomainError as refusal:
        return refusal.occurrence.positions if refusal.occurrence else ()
    return ()


def _verdict(word: RGF, repeats: list[int], nesting: tuple[int, ...]) -> str:
    if not repeats:
        return "No repeats, so no 1221."
    listed = " ".join(str(word[position - 1]) for position in repeats)
    if not nesting:
        return f"The repeats {listed} never fall, and there is no 1221."
    ringed = " ".join(str(word[position - 1]) for position in nesting)
    return f"The repeats {listed} fall, and the ringed {ringed} is a 1221."


def _panel(inputs: Inputs, name: str, label: str) -> tuple[Element, str]:
    word = inputs.read(RGF, name, limit=14)
    firsts = {word.index(letter) + 1 for letter in word}
    repeats = [position for position in range(1, len(word) + 1) if position not in firsts]
    nesting = _nesting(word)
    plot = Plot(word, size=280, unit=28).rule()
    if repeats:
        plot.join(repeats, "ink" if nesting else "green")
    if nesting:
        plot.join(nesting[2:])
    plot.points(marks=dict.fromkeys(nesting, Mark()), squares=firsts, origins=[None] * len(word))
    told = _verdict(word, repeats, nesting)
    return h(
        "div",
        controls(field(inputs, name, label)),
        figure(plot.scene(), f"repeats-{name}", subject=word),
        outcome("bad" if nesting else "good", told),
    ), told


def render(inputs: Inputs) -> View:
    left, told_left = _panel(inputs, "p", "A word")
    right, told_right = _panel(inputs, "q", "Another word")
    return View(h("div.ss-cards", left, right), announce=f"{told_left} {told_right}")


WIDGET = Widget(render, defaults={"p": "123142354", "q": "123143254"})
