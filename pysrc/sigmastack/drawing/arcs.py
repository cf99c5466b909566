"""Positions in a row: a set partition as arcs, and a subset as filled points."""

from collections.abc import Collection, Mapping, Sequence
from itertools import pairwise

from sigmastack.drawing.palette import Colour
from sigmastack.drawing.plot import DETAIL_LIMIT, spoken
from sigmastack.drawing.scene import (
    Circle,
    Curves,
    Dots,
    Group,
    Lattice,
    Lines,
    Point,
    Scene,
    Shape,
    Style,
    Text,
    entry,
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
    curves = dict(zip(pairs, arc_curves(pairs, unit, base, tallest), strict=True))
    stressed = [(start, end) for start, end in pairs if start in marked and end in marked]
    shapes: list[Shape] = [
        Curves(list(curves.values()), Style("blue", width=min(1.5, 0.4 + unit / 10))),
        Curves([curves[pair] for pair in stressed], Style("red", width=2.6)),
        *_row(length, unit, base, {block[0] for block in blocks}),
    ]
    described = spoken([f"{{{spoken(block, 10)}}}" for block in blocks], 10)
    told = f"Arc diagram of the blocks {described}"
    return Scene((length + 1) * unit, base + 14, shapes, told, Lattice(0, base, unit, unit))


def arc_curves(
    pairs: Sequence[tuple[int, int]], unit: float, base: float, tallest: float
) -> list[tuple[Point, Point, Point, Point]]:
    """An arc above the height `base` for each pair of positions."""
    widest = max((end - start for start, end in pairs), default=1)
    curves = []
    for start, end in pairs:
        # Short arcs keep more than their share of the height, or a long row would hide them.
        control = base - tallest * ((end - start) / widest) ** 0.7 * 4 / 3
        left, right = start * unit, end * unit
        curves.append(((left, base), (left, control), (right, control), (right, base)))
    return curves


def subset_scene(
    chosen: Sequence[int],
    length: int,
    *,
    size: float = 330,
    marked: Collection[int] = (),
    attributes: Mapping[int, Mapping[str, str]] = {},
) -> Scene:
    """The positions 1 to `length`, with the chosen ones filled and the marked ones ringed."""
    unit = _unit(length, size)
    description = f"Positions 1 to {length}, of which these are chosen: {spoken(chosen)}"
    shapes = _row(length, unit, 16, set(chosen), attributes, "purple")
    shapes += [Circle(i * unit, 16, min(14, unit * 0.55), Style("red", width=2)) for i in marked]
    if length > DETAIL_LIMIT:
        ticks = [[(position * unit, 2), (position * unit, 30)] for position in chosen]
        shapes = [Lines(ticks, Style("purple", width=unit), chosen)]
    return Scene((length + 1) * unit, 32, shapes, description)


def _unit(length: int, size: float) -> float:
    return min(32, size / (length + 1))


def _row(
    length: int,
    unit: float,
    y: float,
    filled: Collection[int],
    attributes: Mapping[int, Mapping[str, str]] = {},
    colour: Colour = "blue",
) -> list[Shape]:
    if length > DETAIL_LIMIT:
        positions = range(1, length + 1)
        return [Dots([(i * unit, y) for i in positions], 0.8, "muted", positions)]
    radius = min(11, unit * 0.44)
    row: list[Shape] = []
    for position in range(1, length + 1):
        solid = position in filled
        parts: list[Shape] = [
            Circle(0, 0, radius, Style(fill=colour) if solid else Style("muted", "paper"))
        ]
        if unit >= 18:
            size = min(12, radius * 1.15)
            parts.append(Text(0, 0, str(position), size, "paper" if solid else "ink"))
        row.append(
            Group(parts, position * unit, y, {**entry(position), **attributes.get(position, {})})
        )
    return row
