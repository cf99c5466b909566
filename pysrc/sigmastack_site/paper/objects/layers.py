"""A layered or co-layered permutation, chosen by where its layers are cut."""

from functools import reduce
from itertools import pairwise

from sigmastack.claims.definitions import direct_sum, skew_sum
from sigmastack.drawing.plot import Plot
from sigmastack.drawing.scene import Group, Rect, Shape, Style, Text, line
from sigmastack.drawing.spans import box_entries
from sigmastack.objects.permutation import Permutation
from sigmastack.objects.subset import Subset
from sigmastack.sorting.narration import listed
from sigmastack_site.toolkit import fields
from sigmastack_site.toolkit.controls import clickable, controls, switch
from sigmastack_site.toolkit.display import diagram, sentence
from sigmastack_site.toolkit.figure import Figure, View

_LENGTH = 8
_KINDS = {"layered": "Layered", "co-layered": "Co-layered"}


def _gap_button(plot: Plot, gap: int, cuts: set[int]) -> Group:
    is_cut = gap in cuts
    x, y = plot.at(gap + 0.5, 0)
    if is_cut:
        plot.under.append(
            line((x, y + 8), plot.at(gap + 0.5, _LENGTH + 1), Style("ink", dashed=True))
        )
    label = f"{'Join' if is_cut else 'Cut'} after position {gap}"
    shapes: list[Shape] = [
        Rect(-16.5, -20, 33, 40, Style("muted", "ink" if is_cut else "wash"), 8),
        Text(0, 0, "|" if is_cut else "·", 14, "paper" if is_cut else "ink", bold=True),
    ]
    return Group(
        shapes, x, y + 27, clickable(label, {"cuts": Subset(sorted(cuts ^ {gap}))}), is_control=True
    )


class Layers(Figure):
    cuts = fields.typed(Subset, "{3, 4, 6}", "Cuts")
    kind = fields.choice("layered", "Kind", _KINDS)

    def view(self) -> View:
        kind = self.kind
        cuts = {gap for gap in self.cuts if gap < _LENGTH}
        spans = list(pairwise([0, *sorted(cuts), _LENGTH]))
        sizes = [end - start for start, end in spans]
        if kind == "layered":
            permutation = reduce(direct_sum, [range(n, 0, -1) for n in sizes], Permutation())
        else:
            permutation = reduce(skew_sum, [range(1, n + 1) for n in sizes], Permutation())
        plot = Plot(permutation, unit=35, margins=(2, 2, 50, 2)).rule()
        for start, end in spans:
            box_entries(plot, permutation[start:end])
        plot.over += [_gap_button(plot, gap, cuts) for gap in range(1, _LENGTH)]
        layers = "layers of sizes" if cuts else "one layer of size"
        words = f"{permutation} is {kind}, with {layers} {listed(sizes)}."
        return View(
            controls(switch(self, "kind")),
            diagram(plot.points().scene(), "layers", subject=permutation),
            sentence(words),
            announce=words,
            explore={"p": permutation},
        )


FIGURE = Layers
