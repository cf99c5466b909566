"""A statement about the grid: its region on the left, and what breaking it creates on the right."""

from collections.abc import Callable, Iterator
from functools import cached_property
from typing import NamedTuple, Self

from sigmastack.drawing.marked_grid import HALF, MarkedGrid, verdict_scene
from sigmastack.drawing.plot import Mark
from sigmastack.drawing.scene import Group, Scene, Shape, Style, hatching
from sigmastack.families.chain import SORTABLE
from sigmastack.sorting.grid import Grid
from sigmastack.sorting.narration import listed
from sigmastack_site.common.sortable import sortable_field
from sigmastack_site.paper.grid import regions
from sigmastack_site.paper.grid.regions import Instance
from sigmastack_site.toolkit import fields
from sigmastack_site.toolkit.controls import button, controls, field, option
from sigmastack_site.toolkit.display import diagram, row, sentence
from sigmastack_site.toolkit.figure import Figure, View, edit

_LIMIT = 12
_RANDOM_LENGTH = 9


class _Statement(NamedTuple):
    sites: Callable[[Grid], Iterator[Instance]]
    noun: str
    #: What a permutation must have for the statement to say anything.
    needs: str


_STATEMENTS = {
    "4.1": _Statement(regions.north_east, "entry", "entry with cells to its north-east"),
    "4.2": _Statement(regions.under_inversions, "inversion", "inversion inside a cell"),
    "4.3": _Statement(regions.around_rises, "pair", "increasing pair inside a cell"),
    "4.4": _Statement(regions.along_strips, "entry", "core entry in a strip of several cells"),
    "4.5": _Statement(regions.beyond_inversions, "inversion", "inversion in its core"),
}


def _scene(grid: Grid, key: str, sites: list[Instance], index: int, part: int) -> Scene:
    plot, site = MarkedGrid(grid, size=HALF), sites[index]
    if key == "4.4":
        plot.tint_strip(site.cell[0], "bluewash")
    elif key != "4.5":
        plot.under.append(plot.cell(*site.cell, Style(fill="bluewash")))
    plot.marks |= dict.fromkeys(site.anchors, Mark("orange"))
    for number, region in enumerate(site.regions, 1):
        if key == "4.2":
            plot.under.append(plot.box(*region, Style("green", "greenwash", dashed=True)))
            plot.marks |= dict.fromkeys(regions.entries_in(grid.permutation, region), Mark("green"))
            continue
        box = plot.box(*region, Style(fill="redwash"))
        label = f"Add an entry to hatched region {number}"
        press = option(label, {"region": number}, pressed=number == part + 1)
        shapes: list[Shape] = [box, hatching(box.x, box.y, box.width, box.height, "red")]
        plot.under.append(Group(shapes, attributes=press if len(site.regions) > 1 else {}))
    if key != "4.2":
        position, value = regions.middle(site.regions[part])
        plot.under.append(plot.disc(position - 0.5, value - 0.5, "red"))
    buttons = {}
    # Pressing a point goes on to the next site that it belongs to.
    for number in reversed([*range(index + 1, len(sites)), *range(index + 1)]):
        for anchor in sites[number].anchors:
            label = f"Choose the entry {grid.permutation[anchor - 1]}"
            buttons[anchor] = option(label, {"site": number + 1}, pressed=number == index)
    return plot.finish(_reason(grid, key, site), buttons)


def _reason(grid: Grid, key: str, site: Instance) -> str:
    values = listed([grid.permutation[anchor - 1] for anchor in site.anchors])
    if key == "4.2":
        return f"Something must come between {values} and lie below their strip."
    return f"Because of {values}, the hatching must stay empty."


class ForbiddenRegion(Figure):
    statement = fields.choice("4.1", "Statement", _STATEMENTS)
    p = sortable_field("4231", limit=_LIMIT)
    site = fields.picked(
        lambda self: range(1, len(self.sites) + 1), restarts_with=("p",), undone=False
    )
    region = fields.picked(range(1, 5), restarts_with=("p", "site"), undone=False)

    @cached_property
    def sites(self) -> list[Instance]:
        return list(_STATEMENTS[self.statement].sites(self.p))

    def page_name(self) -> str:
        return f"region-{self.statement.replace('.', '-')}"

    @edit
    def random(self) -> Self:
        """Take a random sortable permutation in which the statement has an instance."""
        while True:
            permutation = SORTABLE.random(_RANDOM_LENGTH)
            if any(_STATEMENTS[self.statement].sites(Grid(permutation))):
                return self.replace(p=permutation)

    def view(self) -> View:
        key, grid, sites, index = self.statement, self.p, self.sites, (self.site or 1) - 1
        statement = _STATEMENTS[key]
        onward = {"site": index + 2 if index + 1 < len(sites) else 1}
        if sites:
            site = sites[index]
            part = min(self.region or 1, len(site.regions)) - 1
            if key == "4.2":
                breach = regions.emptied(grid, site)
                title, change = "With the green box emptied", "Empty the box"
            else:
                breach = regions.with_entry_in(grid, site, site.regions[part])
                title, change = "With y added at +", "Add an entry at +"
            drawn = [
                diagram(_scene(grid, key, sites, index, part), "region", title="Sortable"),
                diagram(verdict_scene(*breach), "breach", title=title, subject=breach.permutation),
            ]
            found = breach.occurrence
            text = (
                f"{_reason(grid, key, site)} {change} and renumber: "
                f"now {listed(found.values)} form {found.pattern}."
            )
        else:
            drawn = [
                diagram(verdict_scene(grid.permutation, None, None), "region", title="Sortable")
            ]
            text = f"This permutation has no {statement.needs}, so there is no region to show."
        return View(
            controls(
                field(self, "p"),
                button(f"Next {statement.noun}", onward, disabled=len(sites) < 2),
                button("Random", action="random"),
            ),
            row(drawn),
            sentence(text),
            announce=text,
            explore={"p": grid.permutation},
        )


FIGURE = ForbiddenRegion
