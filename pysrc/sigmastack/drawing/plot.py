"""The plot of a permutation or a word: a point in column i at the height of the i-th entry."""

from collections.abc import Collection, Iterable, Mapping, Sequence
from itertools import pairwise
from typing import NamedTuple

from sigmastack.drawing.palette import Colour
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
    hatching,
)
from sigmastack.objects.patterns import MeshPattern
from sigmastack.occurrence import Occurrence

#: Past this many entries a picture shows the overall shape, and its points are mere dots.
DETAIL_LIMIT = 120
_LEAST_NUMBERED_UNIT = 17


class Mark(NamedTuple):
    """How a point stands out: filled, ringed, and with a small label beside it if given."""

    colour: Colour = "red"
    label: str = ""


def spoken(values: Sequence[object], most: int = 30) -> str:
    """The entries for a text alternative, cut short when there are too many to listen to."""
    rest = f" and {len(values) - most} more" if len(values) > most else ""
    return " ".join(map(str, values[:most])) + rest if values else "nothing"


class Plot:
    """A plot being drawn. Add to `under` and `over`, in the coordinates that `at` gives.

    The frame runs from 0 to `columns + 1` across and from 0 to `rows + 1` up.
    """

    def __init__(
        self,
        values: Sequence[int],
        *,
        size: float = 320,
        height: float | None = None,
        unit: float = 32,
        columns: int | None = None,
        rows: int | None = None,
        margins: tuple[float, float, float, float] = (2, 2, 2, 2),
    ) -> None:
        """Fit the frame in `size` by `height`. Margins go top, right, bottom, left."""
        self.values = values
        self.columns = len(values) if columns is None else columns
        self.rows = max(values, default=0) if rows is None else rows
        self.x_unit = min(unit, size / (self.columns + 1))
        self.y_unit = min(unit, (height or size) / (self.rows + 1))
        self.fit_points()
        self.margins = margins
        self.under: list[Shape] = []
        self.over: list[Shape] = []
        self._points: list[Shape] = []

    def fit_points(self) -> None:
        """Size the points to the units."""
        self.unit = min(self.x_unit, self.y_unit)
        self.numbered = self.unit >= _LEAST_NUMBERED_UNIT
        self.radius = min(12, self.unit * 0.46) if self.numbered else max(1.1, self.unit * 0.36)

    @property
    def extent(self) -> Point:
        """The width and height of the scene."""
        _, right, bottom, _ = self.margins
        x, y = self.at(self.columns + 1, 0)
        return x + right, y + bottom

    def centres(self) -> list[Point]:
        """Where each entry lies in the scene."""
        (x, y), across, up = self.at(0, 0), self.x_unit, self.y_unit
        return [(x + i * across, y - value * up) for i, value in enumerate(self.values, 1)]

    def at(self, position: float, value: float) -> Point:
        """Where a position and a value lie in the scene."""
        top, _, _, left = self.margins
        return left + position * self.x_unit, top + (self.rows + 1 - value) * self.y_unit

    def box(self, left: float, low: float, right: float, high: float, style: Style) -> Rect:
        """The rectangle between two positions and two values."""
        (x, y), (far_x, far_y) = self.at(left, high), self.at(right, low)
        return Rect(x, y, far_x - x, far_y - y, style)

    def rule(self) -> Plot:
        """Draw the frame and, while they are far enough apart, a line for each column and row."""
        right, top = self.columns + 1, self.rows + 1
        if self.unit >= 7:
            strokes = [[self.at(i, 0), self.at(i, top)] for i in range(1, right)]
            strokes += [[self.at(0, j), self.at(right, j)] for j in range(1, top)]
            self.under.append(Lines(strokes, Style("faint", width=0.5)))
        self.under.append(self.box(0, 0, right, top, Style("faint")))
        return self

    def forbid(self, left: float, low: float, right: float, high: float) -> Plot:
        """Hatch a region in which no point may lie."""
        box = self.box(left, low, right, high, Style(fill="redwash"))
        self.under += [box, hatching(box.x, box.y, box.width, box.height, "red")]
        return self

    def join(self, positions: Iterable[int], colour: Colour = "red") -> Plot:
        """Connect the points at these positions."""
        if points := [self.at(position, self.values[position - 1]) for position in positions]:
            self.under.append(Lines([points], Style(colour, width=1.6)))
        return self

    def shade_mesh(self, mesh: MeshPattern, occurrence: Occurrence) -> Plot:
        """Hatch the regions that a mesh pattern's shaded boxes stretch to around an occurrence."""
        columns = list(pairwise([0, *occurrence.positions, self.columns + 1]))
        rows = list(pairwise([0, *sorted(occurrence.values), self.rows + 1]))
        for column, row in sorted(mesh.shaded):
            (left, right), (low, high) = columns[column], rows[row]
            self.forbid(left, low, right, high)
        return self

    def points(
        self,
        *,
        marks: Mapping[int, Mark] = {},
        squares: Collection[int] = (),
        origins: Sequence[int | None] | None = None,
        attributes: Mapping[int, Mapping[str, str]] = {},
        hidden: Collection[int] = (),
    ) -> Plot:
        """Draw the entries. All arguments go by position.

        `squares` are records, such as ltr-minima. `origins` says which position each entry lights
        up with (by default its own). `attributes` makes points clickable or draggable. `hidden`
        points are left out of a plot that is small enough to show detail.
        """
        squares = set(squares)
        centres, everywhere = self.centres(), range(1, len(self.values) + 1)
        positions: Iterable[int] = [i for i in everywhere if i not in hidden]
        if len(self.values) > DETAIL_LIMIT:
            ties = origins or everywhere
            for record in (True, False):
                chosen = [i for i in range(len(centres)) if (i + 1 in squares) == record]
                points, tied = [centres[i] for i in chosen], [ties[i] for i in chosen]
                self._points.append(Dots(points, self.radius, "blue" if record else "ink", tied))
            positions = marks
        for position in positions:
            value = self.values[position - 1]
            tie = entry(position if origins is None else origins[position - 1])
            mark, given = marks.get(position), {**tie, **attributes.get(position, {})}
            if mark and mark.label and "aria-label" in given:
                # A button's name must hold all the text that it shows.
                given["aria-label"] = f"{value} {mark.label}: {given['aria-label']}"
            number = value if self.numbered else None
            shapes = point_shapes(number, self.radius, mark, position in squares)
            self._points.append(Group(shapes, *centres[position - 1], given))
        return self

    def drag_lattice(self) -> str:
        """Where a dragged point may go, for the `data-lattice` of the point or of its group."""
        x, y = self.at(0, 0)
        return f"{x:g} {y:g} {self.x_unit:g} {self.y_unit:g} {len(self.values)} {self.rows}"

    def draggable(self) -> dict[int, dict[str, str]]:
        """Point attributes that let a reader move each point, by pointer or by arrow key."""
        lattice = {"data-lattice": self.drag_lattice()}
        return {i: drag_handle(i, value) | lattice for i, value in enumerate(self.values, 1)}

    def scene(self, description: str = "") -> Scene:
        """The finished figure."""
        shapes = [*self.under, *self._points, *self.over]
        lattice = Lattice(*self.at(0, 0), self.x_unit, self.y_unit)
        return Scene(*self.extent, shapes, description or f"Plot of {spoken(self.values)}", lattice)


def drag_handle(position: int, value: int) -> dict[str, str]:
    """The attributes of a point that can be dragged."""
    return {
        "data-drag": f"{position} {value}",
        "tabindex": "0",
        "role": "button",
        "aria-label": f"Entry {value} at position {position}. Arrow keys move it.",
    }


def point_shapes(number: int | None, radius: float, mark: Mark | None, square: bool) -> list[Shape]:
    """The shapes of a point at the origin, with a number in it if it is given one."""
    radius = max(radius, 3) if mark else radius
    fill: Colour = mark.colour if mark else "blue" if square else "ink"
    hollow = number is not None and not (mark or square)
    style = Style("muted", "paper") if hollow else Style(fill=fill)
    shapes: list[Shape] = [_glyph(radius, style, square)]
    if number is not None:
        size = min(13, radius * (1.35 if number < 10 else 1.15))
        shapes.append(Text(0, 0, str(number), size, "ink" if hollow else "paper"))
    if mark:
        shapes.append(_glyph(radius + 2.5, Style(mark.colour, width=1.2), square))
        if mark.label:
            offset = radius + 7
            shapes.append(Text(offset, -offset, mark.label, 15, mark.colour, maths=True))
    return shapes


def _glyph(radius: float, style: Style, square: bool) -> Shape:
    if not square:
        return Circle(0, 0, radius, style)
    half = radius * 0.94
    return Rect(-half, -half, 2 * half, 2 * half, style, round(half / 4, 1))


def occurrence_scene(
    values: Sequence[int],
    occurrence: Occurrence,
    mesh: MeshPattern | None = None,
    *,
    size: float = 300,
    origins: Sequence[int] | None = None,
) -> Scene:
    """A plot with one occurrence joined up, and the empty regions of its mesh pattern hatched."""
    plot = Plot(values, size=size)
    if mesh:
        plot.shade_mesh(mesh, occurrence)
    plot.rule().join(occurrence.positions)
    plot.points(marks=dict.fromkeys(occurrence.positions, Mark()), origins=origins)
    return plot.scene(
        f"Plot of {spoken(values)}, in which {spoken(occurrence.values)} form {occurrence.pattern}"
    )


def rule_through(plot: Plot, points: list[tuple[int, int]]) -> None:
    """Draw a vertical and a horizontal line through each (position, value)."""
    strokes = [[plot.at(i, 0), plot.at(i, plot.rows + 1)] for i, _ in points]
    strokes += [[plot.at(0, j), plot.at(plot.columns + 1, j)] for _, j in points]
    plot.under.append(Lines(strokes, Style("muted")))


def numbered_plot(word: Sequence[int], *, size: float = 280, unit: float = 30) -> Plot:
    """A ruled plot with the positions written underneath."""
    plot = Plot(word, size=size, unit=unit, margins=(2, 2, 20, 2)).rule()
    for position in range(1, len(word) + 1):
        x, y = plot.at(position, 0)
        plot.over.append(Text(x, y + 11, str(position), 11, "muted"))
    return plot
