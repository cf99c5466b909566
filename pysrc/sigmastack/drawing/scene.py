"""What a figure is made of. Units are CSS pixels, and y grows downwards."""

from collections.abc import Mapping, Sequence
from math import hypot
from typing import Literal, NamedTuple

from sigmastack.drawing.palette import Colour
from sigmastack.objects.patterns import MeshPattern

Point = tuple[float, float]
Anchor = Literal["start", "middle", "end"]
HATCHING_GAP = 7


class Style(NamedTuple):
    stroke: Colour | None = None
    fill: Colour | None = None
    width: float = 1
    dashed: bool = False


class Lines(NamedTuple):
    """Any number of polylines in one style. With a fill they are polygons."""

    strokes: Sequence[Sequence[Point]]
    style: Style
    #: If given, the position that each polyline lights up with, or each segment of a single one.
    ties: Sequence[int | None] = ()
    #: If the strokes are `hatching`, the x, y, width and height of their box.
    hatches: tuple[float, float, float, float] | None = None


class Curves(NamedTuple):
    """Cubic Bézier curves, each given as start, two controls and end."""

    curves: Sequence[tuple[Point, Point, Point, Point]]
    style: Style


class Rect(NamedTuple):
    x: float
    y: float
    width: float
    height: float
    style: Style
    radius: float = 0


class Circle(NamedTuple):
    x: float
    y: float
    radius: float
    style: Style


class Dots(NamedTuple):
    """Many equal discs, far cheaper than as many circles."""

    centres: Sequence[Point]
    radius: float
    colour: Colour
    #: If given, the position that each disc lights up with.
    ties: Sequence[int | None] = ()


class Text(NamedTuple):
    """One line, centred vertically on y. `maths` sets it in serif italic."""

    x: float
    y: float
    text: str
    size: float = 12
    colour: Colour = "ink"
    anchor: Anchor = "middle"
    bold: bool = False
    maths: bool = False
    subscript: str = ""


class Group(NamedTuple):
    """Shapes moved by (x, y). The attributes make them interactive, and exports leave them out."""

    shapes: Sequence[Shape]
    x: float = 0
    y: float = 0
    attributes: Mapping[str, str] = {}
    #: Seen only while its entry is lit, and so never in an export.
    on_demand: bool = False
    #: A button and no part of the picture, and so never in an export.
    is_control: bool = False


class CachedGroup(Group):
    """A group that a cache returns again and again. The SVG writer remembers it by its identity."""

    __slots__ = ()
    __eq__, __ne__, __hash__ = object.__eq__, object.__ne__, object.__hash__


class Boxes(Group):
    """Rectangles in one style. A page gets one element for all, which is quicker to redraw."""

    __slots__ = ()


class Symbols(Group):
    """The names on a grid, in one colour. A page gets one element for each size."""

    __slots__ = ()


Shape = Lines | Curves | Rect | Circle | Dots | Text | Group


class Lattice(NamedTuple):
    """Where a figure's own point (0, 0) lies, and the size of its steps across and up."""

    x: float
    y: float
    across: float
    up: float


class Scene(NamedTuple):
    """A finished figure. The description is its text alternative, or "" if text beside it is."""

    width: float
    height: float
    shapes: Sequence[Shape]
    description: str
    #: The coordinates in which TikZ is written.
    lattice: Lattice | None = None
    #: If the figure is the diagram of a mesh pattern, that pattern.
    mesh: MeshPattern | None = None


def line(start: Point, end: Point, style: Style) -> Lines:
    """One straight segment."""
    return Lines([[start, end]], style)


def arrowhead(start: Point, tip: Point, colour: Colour) -> Lines:
    """The head of an arrow that reaches `tip` from the direction of `start`."""
    length = hypot(tip[0] - start[0], tip[1] - start[1]) or 1
    dx, dy = ((tip[axis] - start[axis]) * 6 / length for axis in (0, 1))
    x, y = tip[0] - dx, tip[1] - dy
    return Lines([[tip, (x - dy / 2, y + dx / 2), (x + dy / 2, y - dx / 2)]], Style(fill=colour))


def arrow(start: Point, tip: Point, colour: Colour = "muted", width: float = 1.2) -> Group:
    """A straight arrow."""
    return Group([line(start, tip, Style(colour, width=width)), arrowhead(start, tip, colour)])


def hatching(x: float, y: float, width: float, height: float, colour: Colour) -> Lines:
    """Diagonal lines over a box, placed so that those of neighbouring boxes join up."""
    gap = HATCHING_GAP
    strokes = []
    for index in range(int((x + y) // gap) + 1, int((x + y + width + height) // gap) + 1):
        total = index * gap
        left, right = max(x, total - y - height), min(x + width, total - y)
        strokes.append([(left, total - left), (right, total - right)])
    return Lines(strokes, Style(colour, width=0.6), hatches=(x, y, width, height))


def entry(position: int | None) -> dict[str, str]:
    """Attributes that tie a shape to a position, so that all of its pictures light up together."""
    return {} if position is None else {"data-entry": str(position)}
