"""Every height at which a last entry could be added, each tried on the machine."""

from collections.abc import Mapping, Sequence

from sigmastack.drawing.marked_grid import HALF, MarkedGrid, verdict_scene
from sigmastack.drawing.palette import Colour
from sigmastack.drawing.plot import spoken
from sigmastack.drawing.scene import Group, Scene, Style, Text
from sigmastack.objects.permutation import appended
from sigmastack.sorting.grid import Grid
from sigmastack.sorting.machine import MACHINE_132
from sigmastack.sorting.narration import verdict
from sigmastack_site.common.sortable import sortable_field
from sigmastack_site.toolkit import fields
from sigmastack_site.toolkit.controls import button, controls, field, option
from sigmastack_site.toolkit.display import diagram, row, sentence
from sigmastack_site.toolkit.figure import Figure, View

_LIMIT = 9


def heights_scene(
    grid: Grid, sortable: Sequence[bool], chosen: int, buttons: Sequence[Mapping[str, str]]
) -> Scene:
    """Return the grid with a tick or cross at each value that a new last entry could take."""
    n = len(grid.permutation)
    plot = MarkedGrid(grid, size=HALF, spare_columns=1)
    for value, (good, attributes) in enumerate(zip(sortable, buttons, strict=True), 1):
        wash: Colour = "greenwash" if good else "redwash"
        style = Style("orange" if value == chosen else None, wash, 2)
        box = plot.box(n + 0.6, value - 0.96, n + 2, value - 0.04, style)._replace(radius=4)
        x, y = plot.at(n + 1.3, value - 0.5)
        sign = Text(x, y, "✓" if good else "✗", 13, "green" if good else "red", bold=True)
        plot.under.append(Group([box, sign], attributes=attributes))
    values = [value for value, good in enumerate(sortable, 1) if good]
    return plot.finish(f"It stays sortable if the new last entry is one of {spoken(values)}.")


class LastEntry(Figure):
    can_undo = True

    p = sortable_field("6375124", limit=_LIMIT)
    value = fields.picked(
        lambda self: range(1, len(self.p.permutation) + 2), restarts_with=("p",), undone=False
    )

    def view(self) -> View:
        grid = self.p
        values = range(1, len(grid.permutation) + 2)
        value = self.value or values[-1]
        sortable = [MACHINE_132.sorts(appended(grid.permutation, each)) for each in values]
        buttons = [
            option(
                f"Append {each}, which {'works' if good else 'fails'}",
                {"value": each},
                pressed=each == value,
            )
            for each, good in zip(values, sortable, strict=True)
        ]
        longer = appended(grid.permutation, value)
        witnesses = MACHINE_132.witnesses(longer)
        result = verdict_scene(longer, witnesses and witnesses.input, len(longer))
        text = verdict(MACHINE_132, longer)
        stuck = witnesses is not None or len(longer) > _LIMIT
        return View(
            controls(
                field(self, "p"),
                button("Keep this entry", {"p": longer}, disabled=stuck),
            ),
            row(
                diagram(
                    heights_scene(grid, sortable, value, buttons),
                    "heights",
                    title=f"{sum(sortable)} of the {len(values)} heights work",
                ),
                diagram(result, "result", title=f"With y = {value} appended", subject=longer),
            ),
            sentence(text),
            announce=text,
            explore={"p": longer},
        )


FIGURE = LastEntry
