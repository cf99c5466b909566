"""The height of a stack over time, with each entry as a slab from its push to its pop."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from itertools import accumulate

from sigmastack.drawing.plot import spoken
from sigmastack.drawing.scene import Dots, Group, Lines, Point, Scene, Shape, Style, Text, entry

_WIDTH, _MARGIN, _UP = 290, 8, 28


def trail_scene(moved: Sequence[int], time: int, positions: Mapping[int, int]) -> Scene:
    """`moved` names each entry at its push and at its pop. The path is solid up to `time`."""
    rises = [-1 if value in moved[:index] else 1 for index, value in enumerate(moved)]
    heights = list(accumulate(rises, initial=0))
    across = min(_UP, (_WIDTH - 2 * _MARGIN) / max(1, len(moved)))
    base = 2 * _MARGIN + max(heights) * _UP
    points: list[Point] = [(_MARGIN + i * across, base - h * _UP) for i, h in enumerate(heights)]
    shapes: list[Shape] = []
    for value in dict.fromkeys(moved):
        push, pop = (index for index, each in enumerate(moved) if each == value)
        corners = [*points[push : push + 2], *points[pop : pop + 2]]
        is_held = push < time <= pop
        label = Text((corners[0][0] + corners[3][0]) / 2, corners[0][1] - 9, str(value), 12)
        slab = Lines([corners], Style("faint", "bluewash" if is_held else "wash"))
        shapes.append(Group([slab, label._replace(bold=is_held)], 0, 0, entry(positions[value])))
    shapes += [
        Lines([points[time:]], Style("muted", dashed=True)),
        Lines([points[: time + 1]], Style("ink", width=2)),
        Dots(points[:time], 2.4, "ink"),
        Dots([points[time]], 4.5, "blue"),
    ]
    description = f"The heights of the stack so far: {spoken(heights[: time + 1])}"
    return Scene(points[-1][0] + _MARGIN, base + _MARGIN, shapes, description)
