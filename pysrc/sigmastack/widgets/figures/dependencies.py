"""The map of which statement uses which."""

from __future__ import annotations

from functools import partial

from sigmastack.claims import CLAIMS
from sigmastack.drawing.dependencies import dependencies_scene
from sigmastack.widgets.display import both_widths
from sigmastack.widgets.inputs import Inputs
from sigmastack.widgets.widget import View, Widget


def render(inputs: Inputs) -> View:
    places = (place.partition("=") for place in inputs["places"].split())
    links = {key: inputs.root + address for key, _, address in places}
    draw = partial(dependencies_scene, list(CLAIMS.values()), links)
    return View(both_widths(draw, "dependencies"), announce="The map of the statements.")


# `places` is filled in by the site build, which knows each statement's page: "KEY=ADDRESS ...".
WIDGET = Widget(render, defaults={"places": ""})
