"""A permutation as a small tile on which its left-to-right minima can be counted."""

from __future__ import annotations

from collections.abc import Collection, Mapping

from sigmastack.drawing.plot import Plot
from sigmastack.drawing.scene import Dots, Group, Rect, Scene, Shape, Style, Text
from sigmastack.objects.permutation import Permutation


def minima_tile(
    permutation: Permutation, minima: Collection[int], attributes: Mapping[str, str], chosen: bool
) -> Scene:
    """The entries at the positions in `minima` are squares."""
    plot = Plot(permutation, size=64, margins=(1, 1, 20, 1))
    edge = len(permutation) + 1
    style = Style("blue", "bluewash", 2.5) if chosen else Style("faint", "paper")
    points = {i: plot.at(i, value) for i, value in enumerate(permutation, 1)}
    middle, foot = plot.at(edge / 2, 0)
    shapes: list[Shape] = [
        plot.box(0, 0, edge, edge, style)._replace(radius=4),
        Dots([point for i, point in points.items() if i not in minima], 2.4, "ink"),
        *(Rect(points[i][0] - 4, points[i][1] - 4, 8, 8, Style(fill="blue"), 1) for i in minima),
        Text(middle, foot + 11, str(permutation), 12, bold=chosen),
    ]
    plot.over.append(Group(shapes, attributes=attributes))
    return plot.scene()
