"""What a figure offers to press, as read from its declaration and its view."""

import json
from collections.abc import Iterable, Iterator, Mapping
from typing import Any, NamedTuple

from sigmastack.drawing.scene import Group, Shape
from sigmastack_site.toolkit.figure import Figure, View
from sigmastack_site.toolkit.markup import Drawn, Element, walk

Texts = dict[str, str]


class Offers(NamedTuple):
    """The patches of a view's stepper, of its examples, and of its buttons that call no edit."""

    steps: list[Texts]
    examples: list[Texts]
    buttons: list[Texts]


def offers(figure: Figure, view: View) -> Offers:
    """Return the patches that a reader can apply with one press."""
    found = Offers([], [], [])
    field = figure.fields.get("step")
    if field and field.bounds:
        found.steps.extend({"step": str(step)} for step in range(field.bounds(figure)[1] + 1))
    for node in walk(view.body):
        if isinstance(node, Drawn):
            found.buttons.extend(_patches(_groups(node.scene.shapes)))
        elif isinstance(node, Element):
            found.buttons.extend(_patches([node.attributes]))
            if node.attributes.get("class") in ("ss-chips", "ss-examples"):
                inner = (each.attributes for each in node.children if isinstance(each, Element))
                found.examples.extend(_patches(inner))
    return found


def _groups(shapes: Iterable[Shape]) -> Iterator[Mapping[str, Any]]:
    for shape in shapes:
        if isinstance(shape, Group):
            yield shape.attributes
            yield from _groups(shape.shapes)


def _patches(controls: Iterable[Mapping[str, Any]]) -> Iterator[Texts]:
    for control in controls:
        if (
            control.get("data-set")
            and not control.get("data-action")
            and not control.get("aria-disabled")
        ):
            yield json.loads(control["data-set"])
