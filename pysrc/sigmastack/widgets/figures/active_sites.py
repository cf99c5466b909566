"""Grow a word of R(1221), its Dyck path, or both at once, by choosing active sites."""

from __future__ import annotations

from sigmastack.bijections.psi import psi
from sigmastack.drawing.scene import entry
from sigmastack.drawing.sites import Site, path_sites_scene, word_sites_scene
from sigmastack.errors import InputError
from sigmastack.families.trees import active_sites, word_children
from sigmastack.objects.paths import DyckPath
from sigmastack.objects.statistics import STATISTICS
from sigmastack.objects.word import RGF
from sigmastack.widgets.controls import button, clickable, controls, field
from sigmastack.widgets.display import figure, row, sentence
from sigmastack.widgets.inputs import Inputs
from sigmastack.widgets.widget import View, Widget

_LONGEST = 9
_last_descent = STATISTICS[DyckPath]["last_descent"]


def _told(word: RGF, show: str) -> str:
    sites = active_sites(word)
    descent = _last_descent(psi(word))
    told = {
        "word": f"Here t = {sites[0]} and M = {max(word)}, so the next letter may be anything "
        f"from {sites[0]} to {sites[-1]}: {len(sites)} active sites.",
        "path": f"The last descent has length {descent}, so there are {descent + 1} places "
        "for a new peak.",
        "both": f"The word has {len(sites)} active sites, and the last descent of its path has "
        f"{descent + 1} points.",
    }[show]
    return told + " The figure is full: undo to go on." * (len(word) == _LONGEST)


def render(inputs: Inputs) -> View:
    show = inputs.choice("show", ("word", "path", "both"))
    word = inputs.read(RGF, "p", limit=_LONGEST)
    with inputs.blame("p"):
        if not word:
            raise InputError("The tree starts from the word 1.", suggestion="1")
        path = psi(word)
    by_letter: dict[int, Site] = {}
    by_height: dict[int, Site] = {}
    for child in word_children(word):
        letter, height = child[-1], _last_descent(psi(child)) - 1
        mark = "+" if show == "path" else str(letter)
        for sites, key, label in (
            (by_letter, letter, f"Append {letter}"),
            (by_height, height, f"{mark}: a peak at height {height}"),
        ):
            grow = clickable(label, {"p": child}) if len(word) < _LONGEST else {}
            sites[key] = Site(mark, {**grow, **entry(letter)})
    size = 290 if show == "both" else 340
    pictures = {
        "word": figure(word_sites_scene(word, by_letter, size=size), "word", subject=word),
        "path": figure(path_sites_scene(path, by_height, size=size), "path", subject=path),
    }
    told = _told(word, show)
    return View(
        controls(
            field(inputs, "p", "Word") if show != "path" else None,
            button("Undo", {"p": RGF(word[:-1])}, disabled=len(word) == 1),
            button("Start again", {"p": 1}, disabled=len(word) == 1),
        ),
        row(picture for side, picture in pictures.items() if show in (side, "both")),
        sentence(told),
        announce=told,
        explore={"from": "dyck", "p": path} if show == "path" else {"from": "rgf_1221", "p": word},
    )


WIDGET = Widget(render, defaults={"p": "123142", "show": "word"})
