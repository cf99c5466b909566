"""A mesh pattern whose boxes can be pressed."""

from collections.abc import Callable, Mapping
from itertools import product

from sigmastack.drawing.plot import Plot, rule_through
from sigmastack.drawing.scene import Dots, Group, Scene, Shape, Style, Text, hatching
from sigmastack.objects.patterns import MeshPattern

_NO_ATTRIBUTES: Mapping[str, str] = {}


def mesh_board_scene(
    mesh: MeshPattern,
    attributes: Callable[[int, int], Mapping[str, str]] = lambda column, row: _NO_ATTRIBUTES,
    *,
    small: bool = False,
) -> Scene:
    """The diagram, numbered unless it is `small`. `attributes` makes each box a button."""
    size = len(mesh.pattern)
    plot = Plot(mesh.pattern, size=280, unit=38, margins=(2, 2, 18, 16))
    if small:
        plot = Plot(mesh.pattern, size=110, unit=15.5)
    for row, column in product(range(size, -1, -1), range(size + 1)):
        shaded = (column, row) in mesh.shaded
        style = Style(fill="redwash" if shaded else "wash")
        box = plot.box(column, row, column + 1, row + 1, style)
        shapes: list[Shape] = [box]
        if shaded:
            shapes.append(hatching(box.x, box.y, box.width, box.height, "red"))
        plot.under.append(Group(shapes, attributes=attributes(column, row)))
    points = list(enumerate(mesh.pattern, 1))
    rule_through(plot, points)
    plot.over.append(Dots([plot.at(*point) for point in points], min(5.5, plot.unit / 4.5), "ink"))
    for index in range(size + 1 if plot.numbered else 0):
        x, y = plot.at(index + 0.5, 0)
        plot.over.append(Text(x, y + 10, str(index), 11, "muted"))
        x, y = plot.at(0, index + 0.5)
        plot.over.append(Text(x - 9, y, str(index), 11, "muted"))
    boxes = ", ".join(f"({column}, {row})" for column, row in sorted(mesh.shaded))
    scene = plot.scene(f"The pattern {mesh.pattern}. Shaded boxes: {boxes or 'none'}")
    return scene._replace(mesh=mesh)
