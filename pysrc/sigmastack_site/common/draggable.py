"""The base of the figures in which a point of a permutation's plot can be dragged."""

from typing import Self

from sigmastack.objects.permutation import Permutation
from sigmastack_site.toolkit import fields
from sigmastack_site.toolkit.dragging import Drag, dragged
from sigmastack_site.toolkit.figure import Figure, edit


class DraggablePlot(Figure):
    """A subclass declares `p` again, with its own example."""

    p = fields.typed(Permutation, "1")

    @edit
    def drag(self, drag: Drag) -> Self:
        return self.replace(p=dragged(self.p, drag))
