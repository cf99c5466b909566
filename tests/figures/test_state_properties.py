"""The rules of state, on seeded random sequences of gestures in every figure.

Set SIGMASTACK_SEEDS to try more sequences than the suite does.
"""

import os
from functools import partial
from math import dist
from random import Random

import pytest
from bs4 import BeautifulSoup

from sigmastack_site.toolkit.frame import load_figure
from tests.docs import OPENINGS
from tests.figures.toolkit.driver import MODULES, Driver

SEEDS = range(int(os.environ.get("SIGMASTACK_SEEDS", "1")))
GESTURES = 10
TEXTS = ["2413", "2314", "1", "3142", "12132", "1212", "UDUUDD", "{2, 3}", "3", "5", "21", "2x", ""]


class Impatient(Driver):
    patience = 4

    @property
    def has_ended(self):
        return "progress" not in self.replies[-1]

    @property
    def is_refused(self):
        return any(error["stale"] for error in self.errors)


def gesture(figure, chance):
    """Do one thing that the view offers."""
    boxes = figure.html.select("input[type=text]")
    ways = [lambda box=box: retype(figure, box["name"], chance.choice(TEXTS)) for box in boxes]
    for menu in figure.html.select("select[name]"):
        value = chance.choice(menu.select("option"))["value"]
        ways.append(lambda menu=menu, value=value: figure.choose(menu["name"], value))
    if not figure.is_refused:
        for slider in figure.html.select("input[type=range]"):
            patch = {slider["name"]: chance.randint(int(slider["min"]), int(slider["max"]))}
            ways.append(lambda patch=patch: figure.set(**patch))
        if points := figure.html.select("[data-drag]"):
            ends = [list(map(int, chance.choice(points)["data-drag"].split())) for _ in range(2)]
            ways.append(lambda: figure.act("drag", {"from": ends[0], "to": ends[1]}))
        # What Run shows is no part of the state, since a link must never run anything.
        if buttons := [each for each in figure.pressable() if each.get("data-action") != "run"]:
            ways += [lambda: figure.press(chance.choice(buttons))] * 3
    if ways:
        chance.choice(ways)()


def retype(figure, name, text):
    """Type a text key by key, and require what pasting it gives."""
    pasted = Impatient(figure.widget, **figure.state)
    pasted.markup = pasted.markup or figure.markup
    vars(pasted)["html"] = figure.html
    pasted.type(name, text)
    figure.type(name, *(text[:length] for length in range(1, len(text))), text)
    assert (figure.state, figure.errors) == (pasted.state, pasted.errors)


def values(figure):
    return [each["data-value"] for each in figure.html.select("[data-value]")]


def labels(text):
    """What a text element reads as. If it has many names, a subscript joins the nearest letter."""
    if " " not in text["x"]:
        return [text.get_text()]
    places = [*zip(*(map(float, text[axis].split()) for axis in "xy"), strict=True)]
    names = list(text.contents[0])
    letters = places[: len(names)]
    for character, place in zip(text.tspan.get_text(), places[len(names) :], strict=True):
        before = [letter for letter in letters if letter[0] < place[0] and letter[1] < place[1]]
        names[letters.index(min(before, key=partial(dist, place)))] += character
    return names


def shapes(svg):
    """A picture's texts and its number of lines and discs, without what is only for pressing."""
    for control in svg.select("[data-control], .ss-on-demand, title"):
        control.decompose()
    texts = [label for text in svg.select("text") for label in labels(text)]
    # A path with an H in it is a set of rectangles.
    return sorted(texts), len(svg.select("path:not([d*=H]), circle"))


def assert_export_is_the_picture(figure, chance):
    if names := [key.removesuffix(".svg") for key in figure.exports() if key.endswith(".svg")]:
        name = chance.choice(names)
        shown = figure.html.select_one(f'[data-exports][value="{name}"]').parent
        exported = BeautifulSoup(figure.export(f"{name}.svg"), "lxml")
        assert not exported.select("[role=button], [tabindex]")
        assert shapes(exported) == shapes(
            BeautifulSoup("".join(map(str, shown.select("svg"))), "lxml")
        )


@pytest.mark.parametrize("seed", SEEDS)
@pytest.mark.parametrize("name", OPENINGS)
def test_the_screen_is_a_function_of_the_state(name, seed):
    chance, figure = Random(f"{name} {seed}"), Impatient(name, **OPENINGS[name])
    fields = load_figure(MODULES[name]).fields
    while not figure.has_ended:  # The lab keeps its work, so each try gets further.
        figure.patience *= 4
        figure.send()
    figure.patience = Impatient.patience
    for _ in range(GESTURES):
        gesture(figure, chance)
        reloaded = Impatient(name, **figure.state)
        if not (figure.has_ended and reloaded.has_ended):
            continue
        assert reloaded.is_refused == figure.is_refused
        if figure.is_refused:
            assert [e for e in figure.errors if e["stale"]] == [
                e for e in reloaded.errors if e["stale"]
            ]
            continue
        assert figure.markup == reloaded.markup
        if not all(field.linked for field in fields.values()):
            linked = Impatient(name, **{k: v for k, v in figure.state.items() if fields[k].linked})
            assert not linked.has_ended or values(linked) == values(figure)
    if not figure.is_refused:
        assert_export_is_the_picture(figure, chance)
