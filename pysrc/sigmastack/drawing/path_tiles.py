"""Paths drawn small, to be shown many at a time."""

from __future__ import annotations

from collections.abc import Sequence

from sigmastack.drawing.path import path_scene
from sigmastack.drawing.scene import Dots, Group, Lines, Rect, Scene, Shape, Style, Text
from sigmastack.objects.paths import DyckPath, MotzkinPath

_LINE = 16


def dyck_outline(path: DyckPath, unit: float, *, double_rises: bool = False) -> Group:
    """A bare path, with the middle of its axis at the origin. It can dot each double rise."""
    points = [((i - len(path) / 2) * unit, -level * unit) for i, level in enumerate(path.heights)]
    shapes: list[Shape] = [
        Lines([points], Style(fill="bluewash")),
        Lines([points], Style("ink", width=1.4)),
    ]
    if not path:
        shapes.append(Dots(points, 2, "ink"))
    if double_rises:
        middles = [points[i] for i in range(1, len(path)) if path[i - 1] == path[i] == "U"]
        shapes.append(Dots(middles, 3.2, "blue"))
    return Group(shapes)


def dyck_tile(path: DyckPath, rows: int, caption: str) -> Scene:
    """A Dyck path of height at most `rows`, with its double rises dotted, over a caption."""
    unit = min(11, 76 / max(1, len(path)))
    base = rows * unit + 5
    outline = Group([dyck_outline(path, unit, double_rises=True)], 40, base)
    return Scene(80, base + _LINE + 6, [outline, Text(40, base + 12, caption, 13)], str(path))


def motzkin_tile(path: MotzkinPath, captions: Sequence[str], *, stressed: bool = False) -> Scene:
    """A labelled Motzkin path over a few lines of text, in a frame if it is `stressed`."""
    drawn = path_scene(path, unit=28 if len(path) < 4 else 17, rows=max(1, len(path) // 2))
    top = drawn.height + 6
    width, height = drawn.width, top + _LINE * len(captions)
    shapes: list[Shape] = [Rect(0, 0, width, height, Style("purple", width=1.5), 6)] * stressed
    shapes += [Group(drawn.shapes, 0, 3)]
    shapes += [
        Text(width / 2, top + line * _LINE + 3, text, 13) for line, text in enumerate(captions)
    ]
    return Scene(width, height, shapes, str(path))
