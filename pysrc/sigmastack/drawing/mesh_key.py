"""The diagram of a mesh pattern, as the literature draws it."""

from __future__ import annotations

from sigmastack.drawing.plot import Plot
from sigmastack.drawing.scene import Dots, Lines, Scene, Style, Text
from sigmastack.objects.patterns import MeshPattern


def mesh_key_scene(mesh: MeshPattern, letters: str) -> Scene:
    """The points, each with its letter, the lines through them, and the hatched boxes."""
    plot = Plot(mesh.pattern, unit=38)
    edge = len(mesh.pattern) + 1
    for column, row in sorted(mesh.shaded):
        plot.forbid(column, row, column + 1, row + 1)
    points = list(enumerate(mesh.pattern, 1))
    rule_through(plot, points)
    plot.over.append(Dots([plot.at(*point) for point in points], 5.5, "red"))
    for point, letter in zip(points, letters, strict=True):
        x, y = plot.at(*point)
        plot.over.append(Text(x + 11, y - 12, letter, 16, "red", maths=True))
    plot.under.append(plot.box(0, 0, edge, edge, Style("faint")))
    return plot.scene(f"The pattern {mesh.pattern} with the boxes {sorted(mesh.shaded)} hatched")


def rule_through(plot: Plot, points: list[tuple[int, int]]) -> None:
    """Draw a vertical and a horizontal line through each (position, value)."""
    strokes = [[plot.at(i, 0), plot.at(i, plot.rows + 1)] for i, _ in points]
    strokes += [[plot.at(0, j), plot.at(plot.columns + 1, j)] for _, j in points]
    plot.under.append(Lines(strokes, Style("muted")))
