"""Positions in a row: a set partition as arcs, and a subset as filled points."""

from __future__ import annotations

from collections.abc import Collection, Sequence
from itertools import pairwise

from sigmastack.drawing.plot import DETAIL_LIMIT, spoken
from sigmastack.drawing.scene import (
    Circle,
    Curves,
    Group,
    Lines,
    Point,
    Scene,
    Shape,
    Style,
    Text,
    entry,
    line,
)


def arcs_scene(
    blocks: Sequence[Sequence[int]], *, size: float = 330, marked: Collection[int] = ()
) -> Scene:
    """Join each element of a block to the next. Arcs between two `marked` elements stand out."""
    length = sum(map(len, blocks))
    unit = _unit(length, size)
    pairs = [pair for block in blocks for pair in pairwise(block)]
    widest = max((end - start for start, end in pairs), default=1)
    tallest = min(size / 3, max(widest * unit / 2, size / 3 if length > 30 else 0))
    base = tallest + 12

    def arc(start: int, end: int) -> tuple[Point, Point, Point, Point]:
        # Short arcs keep more than their share of the height, or a long row would hide them.
        control = base - tallest * ((end - start) / widest) ** 0.7 * 4 / 3
        left, right = start * unit, end * unit
        return (left, base), (left, control), (right, control), (right, base)

    stressed = [(start, end) for start, end in pairs if start in marked and end in marked]
    shapes: list[Shape] = [
        Curves([arc(*pair) for pair in pairs], Style("blue", width=min(1.5, 0.4 + unit / 10))),
        Curves([arc(*pair) for pair in stressed], Style("red", width=2.6)),
        *_row(length, unit, base, {block[0] for block in blocks}),
    ]
    described = spoken([f"{{{spoken(block, 10)}}}" for block in blocks], 10)
    return Scene((length + 1) * unit, base + 14, shapes, f"Arc diagram of the blocks {described}")


def subset_scene(chosen: Sequence[int], length: int, *, size: float = 330) -> Scene:
    """The positions 1 to `length`, with the chosen ones filled."""
    unit = _unit(length, size)
    description = f"Positions 1 to {length}, of which these are chosen: {spoken(chosen)}"
    shapes = _row(length, unit, 16, set(chosen))
    if length > DETAIL_LIMIT:
        ticks = [[(position * unit, 2), (position * unit, 30)] for position in chosen]
        shapes = [Lines(ticks, Style("blue", width=unit))]
    return Scene((length + 1) * unit, 32, shapes, description)


def _unit(length: int, size: float) -> float:
    return min(32, size / (length + 1))


def _row(length: int, unit: float, y: float, filled: Collection[int]) -> list[Shape]:
    if length > DETAIL_LIMIT:
        return [line((unit, y), (length * unit, y), Style("muted"))]
    radius = min(11, unit * 0.44)
    row: list[Shape] = []
    for position in range(1, length + 1):
        solid = position in filled
        parts: list[Shape] = [
            Circle(0, 0, radius, Style(fill="blue") if solid else Style("muted", "paper"))
        ]
        if unit >= 17:
            size = min(12, radius * 1.15)
            parts.append(Text(0, 0, str(position), size, "paper" if solid else "ink"))
        row.append(Group(parts, position * unit, y, entry(position)))
    return row
