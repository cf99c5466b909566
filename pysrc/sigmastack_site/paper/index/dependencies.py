"""The paper's numbered statements, each joined to those that its proof rests on."""

from collections.abc import Mapping
from functools import partial

from sigmastack.claims import CLAIMS
from sigmastack.drawing.scene import Curves, Group, Point, Rect, Scene, Shape, Style, Text, entry
from sigmastack_site.toolkit import fields
from sigmastack_site.toolkit.display import both_widths
from sigmastack_site.toolkit.figure import Figure, View

#: The number of the first statement in each row.
_ROW_STARTS = ("1.1", "3.1", "4.1", "5.1", "5.6", "5.10", "5.15")
_ROW, _HALF = 50, 12


def numbered_uses(key: str) -> set[str]:
    """Return the numbered statements that a proof uses, directly or through unnumbered ones.

    >>> sorted(numbered_uses("4.7"))
    ['3.5']
    """
    found = ({used} if used[0].isdigit() else numbered_uses(used) for used in CLAIMS[key].uses)
    return set().union(*found)


def dependencies_scene(links: Mapping[str, str], *, narrow: bool = False) -> Scene:
    """Return a row of statements for each section, linked to their addresses in `links`."""
    width, size = (345, 11.5) if narrow else (610, 13)
    keys = sorted(
        (key for key in CLAIMS if key[0].isdigit()), key=lambda key: [*map(int, key.split("."))]
    )
    pitch = width / 10
    centres: dict[str, Point] = {}
    x, y = 0.0, 14.0 - _ROW
    for key in keys:
        x, y = (pitch / 2, y + _ROW) if key in _ROW_STARTS else (x + pitch, y)
        centres[key] = x, y
    edges = [(used, key) for key in keys for used in sorted(numbered_uses(key))]

    def curve(used: str, key: str) -> tuple[Point, Point, Point, Point]:
        (x, top), (far_x, bottom) = sorted((centres[used], centres[key]), key=lambda at: at[1])
        start = top + _HALF
        if top == bottom:
            low = start + 8 + 2.5 * abs(far_x - x) / pitch
            return (x, start), (x, low), (far_x, low), (far_x, start)
        end = bottom - _HALF
        return (x, start), (x, start + 20), (far_x, end - 20), (far_x, end)

    shapes: list[Shape] = [Curves([curve(*edge) for edge in edges], Style("faint"))]
    statements: list[Shape] = []
    for index, key in enumerate(keys):
        claim = CLAIMS[key]
        label = f"{claim.kind} {key}: {claim.title}"
        pointed_at: list[Shape] = [
            Curves([curve(*edge) for edge in edges if edge[1] == key], Style("orange", width=2.2)),
            Curves(
                [curve(*edge) for edge in edges if edge[0] == key], Style("orange", None, 2.2, True)
            ),
            Text(0, y + 42, label, size, anchor="start"),
        ]
        shapes.append(Group([Group(pointed_at)], attributes=entry(index), on_demand=True))
        attributes = entry(index)
        if key in links:
            uses = ", ".join(sorted(numbered_uses(key))) or "no numbered statement"
            attributes |= {"href": links[key], "aria-label": f"{label}. Uses {uses}."}
        half, is_theorem = min(23, pitch / 2 - 1.5), claim.kind == "Theorem"
        style = Style("blue", "bluewash") if is_theorem else Style("muted", "paper")
        box: list[Shape] = [
            Rect(-half, -_HALF, 2 * half, 2 * _HALF, style, 6),
            Text(0, 0, key, size, bold=is_theorem),
        ]
        statements.append(Group(box, *centres[key], attributes))
    description = "The numbered statements, each joined to those that its proof uses"
    return Scene(width, y + 54, [*shapes, *statements], description)


class Dependencies(Figure):
    #: Filled in by the site build, which knows each statement's page: "KEY=ADDRESS ...".
    places = fields.text(linked=False)

    def view(self) -> View:
        places = (place.partition("=") for place in self.places.split())
        links = {key: self.context.root + address for key, _, address in places}
        drawn = both_widths(partial(dependencies_scene, links), "dependencies")
        return View(drawn, announce="The map of the statements.")


FIGURE = Dependencies
