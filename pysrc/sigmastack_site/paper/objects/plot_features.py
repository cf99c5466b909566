"""The ltr-minima, ltr-maxima, descents and ascents of a permutation."""

from itertools import pairwise

from sigmastack.claims.definitions import ltr_maxima
from sigmastack.drawing.plot import Plot
from sigmastack.drawing.scene import Lines, Point, Style
from sigmastack.objects.permutation import Permutation
from sigmastack.sorting.grid import Grid
from sigmastack.sorting.narration import listed
from sigmastack_site.common.draggable import DraggablePlot
from sigmastack_site.toolkit import fields
from sigmastack_site.toolkit.controls import controls, field, switch
from sigmastack_site.toolkit.display import diagram, sentence
from sigmastack_site.toolkit.figure import View

_FEATURES = {
    "minima": "ltr-minima",
    "maxima": "ltr-maxima",
    "descents": "descents",
    "ascents": "ascents",
}
_BUTTONS = {feature: feature.capitalize() for feature in _FEATURES}


def _staircase(plot: Plot, records: list[int]) -> str:
    """Draw the record so far, from left to right, and return the records in words."""
    corners: list[Point] = []
    for start, end in pairwise([*records, plot.columns + 1]):
        corners += [plot.at(side, plot.values[start - 1]) for side in (start, end)]
    plot.under.append(Lines([corners] if corners else [], Style("blue", width=2)))
    return listed([plot.values[position - 1] for position in records] or ["none"])


def _neighbours(plot: Plot, direction: int) -> str:
    """Join the neighbours that fall (−1) or rise (1), and return them in words."""
    pairs = []
    for position, (left, right) in enumerate(pairwise(plot.values), 1):
        if (right - left) * direction > 0:
            consecutive = right - left == direction
            ends = [plot.at(position, left), plot.at(position + 1, right)]
            plot.under.append(Lines([ends], Style("orange", width=7 if consecutive else 2)))
            pairs.append(f"({left}, {right})" + ", which is consecutive" * consecutive)
    return "; ".join(pairs) or "none"


class PlotFeatures(DraggablePlot):
    p = fields.typed(Permutation, "58362714", limit=12)
    show = fields.choice("minima", "Show", _BUTTONS, undone=False)

    def view(self) -> View:
        permutation, feature = self.p, self.show
        plot = Plot(permutation).rule()
        records: list[int] = []
        if feature in ("minima", "maxima"):
            minima = list(Grid(permutation).minima_positions)
            records = minima if feature == "minima" else ltr_maxima(permutation)
            found = _staircase(plot, records)
        else:
            found = _neighbours(plot, -1 if feature == "descents" else 1)
        words = f"The {_FEATURES[feature]}: {found}."
        plot.points(squares=records, attributes=plot.draggable())
        return View(
            controls(field(self, "p"), switch(self, "show")),
            diagram(plot.scene(), "plot", subject=permutation),
            sentence(words),
            announce=words,
            explore={"p": permutation},
        )


FIGURE = PlotFeatures
