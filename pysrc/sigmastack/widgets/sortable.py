"""What the figures about sortable grids share."""

from __future__ import annotations

from sigmastack.errors import InputError
from sigmastack.objects.permutation import Permutation
from sigmastack.sorting.grid import Cell, Grid
from sigmastack.sorting.growth import sortable_grid
from sigmastack.widgets.controls import clickable
from sigmastack.widgets.display import symbol
from sigmastack.widgets.inputs import Inputs
from sigmastack.widgets.markup import Child, Element, h
from sigmastack.widgets.widget import Patch


def read_sortable(inputs: Inputs, *, limit: int) -> Grid:
    """The grid of the field "p", which must hold a 132-sortable permutation that is not empty."""
    permutation = inputs.read(Permutation, "p", limit=limit)
    with inputs.blame("p"):
        if not permutation:
            raise InputError("Enter a permutation with at least one entry.", suggestion="1")
        return sortable_grid(permutation)


def chosen(inputs: Inputs, name: str, most: int) -> int | None:
    """A choice from 1 to `most` made in a picture. One left over from another picture is None."""
    return next((number for number in range(1, most + 1) if inputs[name] == str(number)), None)


def option(label: str, patch: Patch, *, pressed: bool) -> dict[str, str]:
    """Attributes that make a shape one of several choices in a picture."""
    return {**clickable(label, patch), "aria-pressed": str(pressed).lower()}


def cell_name(cell: Cell) -> Element:
    """The symbol of a cell."""
    return symbol("C", f"{cell[0]},{cell[1]}")


def words_of(child: Child) -> str:
    """The text of some markup, to be announced."""
    nodes = h("p", child).children
    return "".join(words_of(n.children) if isinstance(n, Element) else str(n) for n in nodes)
