"""A grid whose points can be dragged, added and removed."""

from collections.abc import Collection
from functools import lru_cache

from sigmastack.drawing.grid import GridPlot
from sigmastack.drawing.plot import DETAIL_LIMIT, Mark, drag_handle, point_shapes, spoken
from sigmastack.drawing.scene import CachedGroup, Group, Lines, Rect, Scene, Shape, Style, entry
from sigmastack.objects.permutation import Permutation
from sigmastack.sorting.grid import Grid
from sigmastack.sorting.proved_bases import ForbiddenOccurrence
from sigmastack_site.toolkit.controls import acting, action_menu
from sigmastack_site.toolkit.markup import Child, Drawn, h, part

_SIZE = 300
_MOST_TAB_STOPS = 20
#: Buttons in the picture that are smaller than this are offered in menus too.
_LEAST_PRESSABLE = 12


class EditableGrid(GridPlot):
    """Its lattice depends only on the length, so that it holds still during a drag."""

    def __init__(self, grid: Grid) -> None:
        length = len(grid.permutation)
        self._editable = length <= DETAIL_LIMIT
        spare = max(1, round(length / 10)) if self._editable else 0
        super().__init__(grid, size=_SIZE, unit=_SIZE / 6, spare_columns=spare)
        # The columns for new entries widen the plot, and take no room from the points.
        self.x_unit = self.y_unit
        self.fit_points()
        self.margins = (22, 28, 22, 2)
        #: After `finish`, the drop-downs that stand in for buttons too small to press.
        self.menus: Child = None

    def finish(self, found: ForbiddenOccurrence | None, *, growing: bool) -> Scene:
        """Return the scene, with a forbidden pattern marked or a + wherever an entry can go."""
        self.tint_cells(named=not found)
        additions: dict[str, int | None] = {}
        if found:
            self.shade_mesh(found.pattern, found.occurrence).join(found.occurrence.positions)
        elif growing and self._editable:
            additions = {f"Add an entry in strip {i}": i for i, _ in self.grid.active_cells}
            additions["Add a new minimum"] = None
        offers = [self._plus(label, strip) for label, strip in additions.items()]
        under = list(self.under)
        self.rule_strips()
        self._draw_points(found.occurrence.positions if found else ())
        # In layers, each point and button keeps its element when the cells change.
        self.under = [Group(under), Group(offers, is_control=True), Group(self.under[len(under) :])]
        self.over = [Group(self.over)]
        if self._editable and self.unit < _LEAST_PRESSABLE:
            removals = {f"Remove {v}, at position {i}": i for i, v in enumerate(self.values, 1)}
            adding = action_menu("Add an entry", "grow", additions) if additions else None
            self.menus = h(
                "div.ss-grid-menus", adding, action_menu("Remove one", "remove", removals)
            )
        remark = f". It contains {found.occurrence}" if found else ""
        minima = spoken(self.grid.minima)
        return self.scene(f"Grid of {spoken(self.values)}, cut at the ltr-minima {minima}{remark}")

    def _draw_points(self, marked: Collection[int]) -> None:
        minima, length = self.grid.minima_positions, len(self.values)
        if not self._editable:
            self.points(marks=dict.fromkeys(marked, Mark()), squares=minima)
            return
        points = [
            _handle(length, position, value, position in minima, position in marked)
            for position, value in enumerate(self.values, 1)
        ]
        lattice = {"data-lattice": self.drag_lattice(), "data-remove": ""}
        self._points = [Group(points, attributes=lattice)]

    def _plus(self, label: str, strip: int | None) -> Shape:
        _, low, _, high = self.cell_bounds(strip, strip) if strip else (0, 0, 0, 1)
        return _plus_button(len(self.values), low, high, label, strip)


@lru_cache(maxsize=4)
def _any_grid(length: int) -> EditableGrid:
    """A grid with the lattice that all of this length have."""
    return EditableGrid(Grid(Permutation(range(1, length + 1))))


@lru_cache(maxsize=512)
def _handle(length: int, position: int, value: int, is_minimum: bool, is_marked: bool) -> Shape:
    """A point that can be dragged. Most are where they have been before."""
    plot, mark = _any_grid(length), Mark() if is_marked else None
    shapes = point_shapes(value if plot.numbered else None, plot.radius, mark, is_minimum)
    attributes = entry(position) | drag_handle(position, value)
    if position > 1 and length > _MOST_TAB_STOPS:
        attributes["tabindex"] = "-1"
    return CachedGroup(shapes, *plot.at(position, value), attributes)


@lru_cache(maxsize=256)
def _plus_button(length: int, low: int, high: int, label: str, strip: int | None) -> Shape:
    plot = _any_grid(length)
    box = plot.box(length + 0.7, low, plot.columns + 1, high, Style(fill="greenwash"))
    shapes: list[Shape] = [box]
    if box.height >= _LEAST_PRESSABLE:
        x, y = box.x + box.width / 2, box.y + box.height / 2
        strokes = [[(x - 4, y), (x + 4, y)], [(x, y - 4), (x, y + 4)]]
        shapes.append(Lines(strokes, Style("green", width=1.8)))
    return CachedGroup(shapes, attributes=acting(label, "grow", strip))


@part
def crosses(length: int) -> Child:
    """A sheet to lay over a grid of this length, with a × under each entry that removes it."""
    plot = _any_grid(length)
    if not length or plot.unit < _LEAST_PRESSABLE:
        return None
    half = min(12, plot.unit / 2)
    shapes: list[Shape] = [
        Rect(-half, -9, 2 * half, 17, Style(fill="paper"), 5),
        Lines([[(-3, -3), (3, 3)], [(-3, 3), (3, -3)]], Style("muted", width=1.2)),
    ]
    buttons = []
    for position in range(1, length + 1):
        # The keyboard has Delete on the point itself.
        attributes = acting(f"Remove position {position}", "remove", position) | {"tabindex": "-1"}
        x, y = plot.at(position, 0)
        buttons.append(Group(shapes, x, y + 12, attributes, is_control=True))
    return h(
        "div.ss-sheet.ss-crosses",
        Drawn(Scene(*plot.extent, buttons, "Buttons that remove entries")),
    )
