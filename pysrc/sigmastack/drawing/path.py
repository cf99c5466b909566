"""Lattice paths, finished or not."""

from collections.abc import Collection, Iterable, Mapping, Sequence
from itertools import accumulate

from sigmastack.drawing.palette import Colour
from sigmastack.drawing.plot import DETAIL_LIMIT, spoken
from sigmastack.drawing.scene import (
    Circle,
    Dots,
    Group,
    Lattice,
    Lines,
    Point,
    Rect,
    Scene,
    Shape,
    Style,
    Text,
    entry,
    line,
)
from sigmastack.objects.paths import RISE

# Each kind of level step has its own stroke, so that they differ even when too small to label.
_SLOPE = Style("ink", width=2)
STROKES = {
    "U": _SLOPE,
    "D": _SLOPE,
    "l0": Style("blue", width=2),
    "l1": Style("purple", width=2, dashed=True),
    "l2": Style("ink", width=4.5),
}


def path_heights(steps: Sequence[str]) -> list[int]:
    """Return the height before the first step and after each. A path may go below the axis.

    >>> path_heights("UDD")
    [0, 1, 0, -1]
    """
    return list(accumulate(map(RISE.__getitem__, steps), initial=0))


class PathLayout:
    """The place of each vertex of a path that starts at a lattice's origin."""

    def __init__(self, steps: Sequence[str], lattice: Lattice) -> None:
        self.lattice = lattice
        self.heights = path_heights(steps)
        x, y, across, up = lattice
        self.points = [(x + i * across, y - height * up) for i, height in enumerate(self.heights)]

    def at(self, index: float, height: float) -> Point:
        """Return the point at this height after this many steps."""
        x, y, across, up = self.lattice
        return x + index * across, y - height * up

    def rules(self, levels: Iterable[int], columns: int) -> Lines:
        """Return a faint line, `columns` steps long, at each height."""
        x, y, across, up = self.lattice
        strokes = [[(x, y - i * up), (x + columns * across, y - i * up)] for i in levels]
        return Lines(strokes, Style("faint", width=0.6))

    def area(self, fill: Colour = "wash") -> Lines:
        """Return the region between the path and the axis."""
        return Lines([[*self.points, self.at(len(self.points) - 1, 0)]], Style(fill=fill))

    def outline(self, width: float = 2) -> Lines:
        """Return the path as one line."""
        return Lines([self.points], Style("ink", width=width))


def small_path(steps: Sequence[str], unit: float, *, double_rises: bool = False) -> Group:
    """Return a bare path with the middle of its axis at the origin. It can dot each double rise."""
    path = PathLayout(steps, Lattice(-len(steps) / 2 * unit, 0, unit, unit))
    shapes: list[Shape] = [path.area("bluewash"), path.outline(1.4)]
    if not steps:
        shapes.append(Dots(path.points, 2, "ink"))
    if double_rises:
        middles = [path.points[i] for i in range(1, len(steps)) if steps[i - 1] == steps[i] == "U"]
        shapes.append(Dots(middles, 3.2, "blue"))
    return Group(shapes)


def path_scene(
    steps: Sequence[str],
    *,
    size: float = 330,
    height: float | None = None,
    unit: float = 30,
    columns: int | None = None,
    rows: int | None = None,
    marked: Collection[int] = (),
    mark: Colour = "red",
    faint: Collection[int] = (),
    labelled: bool = True,
    origins: Sequence[int | None] | None = None,
    handles: Mapping[int, Mapping[str, str]] = {},
) -> Scene:
    """Return the path's picture. `columns` and `rows` reserve room for one that is growing.

    `marked` and `faint` hold step numbers. `origins` has, for each step, the position it lights up
    with. `handles` makes a button of the vertex after some numbers of steps.
    """
    columns, rows = max(len(steps), columns or 1), max(*path_heights(steps), rows or 1)
    across = min(unit, (size - 20) / columns)
    # A long path is far wider than high, so it is stretched upwards to show its shape.
    up = min(max(across, min(unit, size / 4 / rows)), (height - 30 if height else size / 2) / rows)
    base = 22 + rows * up
    path = PathLayout(steps, Lattice(10, base, across, up))
    points = path.points
    shapes: list[Shape] = [path.area(), path.rules(range(rows + 1) if up >= 7 else [0], columns)]
    if len(steps) > 2 * DETAIL_LIMIT:
        shapes.append(Lines([points], Style("ink", width=0.8), origins or ()))
    elif handles and not marked and not faint:
        # One element is quicker to redraw at each press, and a Dyck path has one kind of stroke.
        style = _SLOPE._replace(width=_SLOPE.width * min(1, max(0.5, across / 8)))
        shapes += [Lines([points], style, origins or ())]
        shapes += [Dots(points, 2.4, "ink")] if across >= 9 else []
    else:
        for index, step in enumerate(steps):
            is_marked = index + 1 in marked
            style = Style(mark, width=4) if is_marked and RISE[step] else STROKES[step]
            if index + 1 in faint:
                style = style._replace(stroke="faint")
            style = style._replace(width=style.width * min(1, max(0.5, across / 8)))
            (x, y), (far_x, far_y) = points[index : index + 2]
            parts: list[Shape] = [line((x, y), (far_x, far_y), style)]
            if is_marked and not RISE[step]:
                # A ring, since a new stroke would pass for another kind of level step.
                parts.append(Rect(x - 4, y - 4, across + 8, 8, Style(mark, width=1.2), 4))
            if labelled and across >= 14 and not RISE[step]:
                middle, colour = (x + far_x) / 2, style.stroke or "ink"
                parts.append(Text(middle, y - 14, "ℓ", 14, colour, maths=True, subscript=step[1:]))
            shapes.append(Group(parts, attributes=entry(origins[index] if origins else None)))
        if across >= 9:
            shapes.append(Dots(points, 2.4, "ink"))
    handle = [Circle(0, 0, max(2.5, min(8, across * 0.55)), Style("blue", "paper", 1.5))]
    for vertex, attributes in handles.items():
        shapes.append(Group(handle, *points[vertex], {**attributes, "data-key": f"at{vertex}"}))
    told = f"Path with steps {spoken(steps)}"
    return Scene(20 + columns * across, base + 8, shapes, told, path.lattice)
