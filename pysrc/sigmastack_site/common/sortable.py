"""A field for a 132-sortable permutation."""

from sigmastack.errors import InputError
from sigmastack.objects.permutation import Permutation
from sigmastack.sorting.grid import Grid
from sigmastack.sorting.growth import sortable_grid
from sigmastack_site.toolkit import fields
from sigmastack_site.toolkit.figure import Field, Figure


def sortable_field(default: str, *, limit: int, label: str = "Sortable permutation") -> Field[Grid]:
    """Return a field whose value is the grid of a 132-sortable permutation that is not empty."""

    def grid(permutation: Permutation, _: Figure) -> Grid:
        if not permutation:
            raise InputError("Enter a permutation with at least one entry.", suggestion="1")
        return sortable_grid(permutation)

    return fields.refined(fields.typed(Permutation, default, label, limit=limit), grid)
