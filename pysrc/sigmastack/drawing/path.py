"""Lattice paths, finished or not."""

from __future__ import annotations

from collections.abc import Collection, Sequence
from itertools import accumulate

from sigmastack.drawing.palette import Colour
from sigmastack.drawing.plot import DETAIL_LIMIT, spoken
from sigmastack.drawing.scene import (
    Dots,
    Group,
    Lines,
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
_STROKES = {
    "l0": Style("blue", width=2),
    "l1": Style("orange", width=2, dashed=True),
    "l2": Style("green", width=4),
}
_SLOPE = Style("ink", width=2)


def path_scene(
    steps: Sequence[str],
    *,
    size: float = 330,
    unit: float = 30,
    columns: int | None = None,
    rows: int | None = None,
    marked: Collection[int] = (),
    mark: Colour = "red",
    labelled: bool = True,
    origins: Sequence[int | None] | None = None,
) -> Scene:
    """Draw the steps. `columns` and `rows` reserve room for a path that is still growing.

    `marked` holds step numbers. `origins` has, for each step, the position it lights up with.
    """
    heights = list(accumulate((RISE[step] for step in steps), initial=0))
    columns, rows = max(len(steps), columns or 1), max(*heights, rows or 1)
    across = min(unit, (size - 20) / columns)
    # A long path is far wider than high, so it is stretched upwards to show its shape.
    up = min(max(across, min(unit, size / 4 / rows)), size / 2 / rows)
    base = 22 + rows * up
    points = [(10 + index * across, base - height * up) for index, height in enumerate(heights)]
    shapes: list[Shape] = [Lines([[*points, (points[-1][0], base)]], Style(fill="wash"))]
    levels = range(rows + 1) if up >= 7 else [0]
    rules = [[(10, base - h * up), (10 + columns * across, base - h * up)] for h in levels]
    shapes.append(Lines(rules, Style("faint", width=0.6)))
    if len(steps) > 2 * DETAIL_LIMIT:
        shapes.append(Lines([points], Style("ink", width=0.8)))
    else:
        for index, step in enumerate(steps):
            is_marked = index + 1 in marked
            style = _STROKES.get(step, Style(mark, width=4) if is_marked else _SLOPE)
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
    return Scene(20 + columns * across, base + 8, shapes, f"Path with steps {spoken(steps)}")
