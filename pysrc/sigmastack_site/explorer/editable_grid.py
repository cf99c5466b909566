"""A grid whose points can be dragged, added and removed."""

from __future__ import annotations

from sigmastack.drawing.grid import GridPlot
from sigmastack.drawing.plot import DETAIL_LIMIT, Mark, drag_handle, spoken
from sigmastack.drawing.scene import Group, Lines, Rect, Scene, Shape, Style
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
        handles: dict[int, dict[str, str]] = {}
        lattice = {}
        if self._editable and self.values:
            lattice = {"data-lattice": self.drag_lattice(), "data-remove": ""}
            many = len(self.values) > _MOST_TAB_STOPS
            handles = {
                position: drag_handle(position, value, is_tab_stop=position == 1 or not many)
                for position, value in enumerate(self.values, 1)
            }
        marks = dict.fromkeys(found.occurrence.positions if found else (), Mark())
        under = list(self.under)
        self.rule_strips().points(
            marks=marks, squares=self.grid.minima_positions, attributes=handles
        )
        # In layers, each point and button keeps its element when the cells change.
        self.under = [Group(under), Group(offers, is_control=True), Group(self.under[len(under) :])]
        self.over = [Group(self.over)]
        self._points = [Group(self._points, attributes=lattice)]
        if handles and self.unit < _LEAST_PRESSABLE:
            removals = {f"Remove {v}, at position {i}": i for i, v in enumerate(self.values, 1)}
            adding = action_menu("Add an entry", "grow", additions) if additions else None
            self.menus = h(
                "div.ss-grid-menus", adding, action_menu("Remove one", "remove", removals)
            )
        remark = f". It contains {found.occurrence}" if found else ""
        minima = spoken(self.grid.minima)
        return self.scene(f"Grid of {spoken(self.values)}, cut at the ltr-minima {minima}{remark}")

    def _plus(self, label: str, strip: int | None) -> Group:
        _, low, _, high = self.cell_bounds(strip, strip) if strip else (0, 0, 0, 1)
        box = self.box(len(self.values) + 0.7, low, self.columns + 1, high, Style(fill="greenwash"))
        shapes: list[Shape] = [box]
        if box.height >= _LEAST_PRESSABLE:
            x, y = box.x + box.width / 2, box.y + box.height / 2
            strokes = [[(x - 4, y), (x + 4, y)], [(x, y - 4), (x, y + 4)]]
            shapes.append(Lines(strokes, Style("green", width=1.8)))
        return Group(shapes, attributes=acting(label, "grow", strip))


@part
def crosses(length: int) -> Child:
    """A sheet to lay over a grid of this length, with a × under each entry that removes it."""
    plot = EditableGrid(Grid(Permutation(range(1, length + 1))))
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
