"""From a sortable permutation to its path and subset, with each position in its own column."""

from collections.abc import Collection, Mapping, Sequence
from typing import NamedTuple

from sigmastack.drawing.path import path_scene
from sigmastack.drawing.plot import spoken
from sigmastack.drawing.scene import Circle, Group, Rect, Scene, Shape, Style, Text, arrow, entry

_RADIUS = 12


class Stage(NamedTuple):
    """The map that leads to it, its name, and its entries by position."""

    via: str
    title: str
    entries: Mapping[int, int]
    #: Positions that are drawn as set aside for the subset.
    aside: Collection[int] = ()


def _entry(text: str, style: Style, *, square: bool) -> list[Shape]:
    side = 2 * _RADIUS
    box = Rect(-_RADIUS, -_RADIUS, side, side, style, 3) if square else Circle(0, 0, _RADIUS, style)
    return [box, Text(0, 0, text, 13, "paper" if style.stroke is None else "ink")]


def _entries(row: Stage, squares: Collection[int], unit: float) -> list[Shape]:
    shapes: list[Shape] = []
    for position in sorted({*row.entries, *row.aside}):
        if position not in row.entries:
            parts: list[Shape] = [Circle(0, 0, 5, Style("purple", dashed=True))]
        else:
            style = Style(fill="blue") if position in squares else Style("muted", "paper")
            if position in row.aside:
                style = Style("purple", "purplewash", 2.4)
            parts = _entry(str(row.entries[position]), style, square=position in squares)
        shapes.append(Group(parts, (position - 0.5) * unit, 0, entry(position)))
    return shapes


def chain_rows_scene(
    rows: Sequence[Stage],
    squares: Sequence[Collection[int]],
    path: Sequence[str],
    path_origins: Sequence[int],
    subset: Sequence[int],
    *,
    narrow: bool = False,
) -> Scene:
    """Return the rows, each with its `squares`, then the path and the subset that they come to."""
    length = len(rows[0].entries)
    unit = min(38, (336 if narrow else 410) / length)
    width = max(length * unit, 250)
    left = 0 if narrow else 190
    shapes: list[Shape] = []

    def heading(y: float, via: str, title: str) -> None:
        """Name what is drawn at height y, and the map that leads down to it."""
        if narrow:
            text = f"↓ {via}" if via else ""
            shapes.append(Text(0, y - 27, text, 13, "blue", "start", bold=True))
            shapes.append(Text(62 if via else 0, y - 27, title, 13, "ink", "start"))
            return
        shapes.append(Text(0, y, title, 14, "ink", "start"))
        if via:
            shapes.append(arrow((14, y - 41), (14, y - 13)))
            shapes.append(Text(25, y - 28, via, 14, "blue", "start", bold=True))

    y: float = 38 if narrow else 16
    pitch = 60 if narrow else 54
    for row, records in zip(rows, squares, strict=True):
        heading(y, row.via, row.title)
        shapes.append(Group(_entries(row, records, unit), left, y))
        y += pitch
    drawn = path_scene(path, size=width, unit=22, origins=path_origins)
    heading(y, "ψ", "Dyck path" if path else "The empty Dyck path")
    shapes.append(Group(drawn.shapes, left, y - (24 if narrow else 30)))
    y += drawn.height + (20 if narrow else -2)
    heading(y, "", "and the subset" if subset else "and the empty subset")
    chosen = Stage("", "", {position: position for position in subset}, subset)
    shapes.append(Group(_entries(chosen, (), unit), left, y))
    stages = ". ".join(f"{row.title}: {spoken(list(row.entries.values()))}" for row in rows)
    told = f"{stages}. Dyck path: {spoken(path)}. Subset: {spoken(subset)}"
    return Scene(left + width, y + 16, shapes, told)
