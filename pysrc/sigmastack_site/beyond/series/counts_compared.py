"""The three machines against each other, as far as the length at which 312 overtakes 213."""

from functools import partial
from math import log10

from sigmastack.drawing.chart import Chart, power_label
from sigmastack.drawing.scene import Dots, Scene, Text
from sigmastack.sorting.counting.formulas import terms
from sigmastack_site.beyond.series.colours import COLOURS
from sigmastack_site.toolkit import fields
from sigmastack_site.toolkit.controls import (
    chips,
    controls,
    slider,
)
from sigmastack_site.toolkit.display import both_widths, sentence
from sigmastack_site.toolkit.figure import Figure, View

_LONGEST = 120


def _quotients(sigma: str) -> list[float]:
    pairs = zip(terms(sigma, _LONGEST), terms("213", _LONGEST), strict=True)
    return [count / base for count, base in pairs]


def quotients_scene(n: int, *, narrow: bool) -> Scene:
    """Each count over that of 213, on a logarithmic scale, with a mark at one length."""
    levels = {float(exponent): power_label(exponent) for exponent in range(-1, 5)}
    size = (330 if narrow else 560, 270)
    chart = Chart("n", _LONGEST, range(20, _LONGEST + 1, 20), levels, size=size, margin=34)
    chart.rule((n, chart.low), (n, chart.high))
    for sigma, colour in reversed(COLOURS.items()):
        points = list(enumerate(map(log10, _quotients(sigma))))
        chart.trace(points, colour, dots=0)
        x, y = chart.at(*points[-1])
        name = Text(x + 6, y, sigma, 12, colour, "start", bold=True)
        chart.shapes += [name, Dots([chart.at(*points[n])], 4, colour)]
    return chart.scene("The counts of the three machines, each divided by that of 213")


class CountsCompared(Figure):
    n = fields.number(96, "Length", 1, _LONGEST)

    def view(self) -> View:
        n = self.n
        first, second = _quotients("231")[n], _quotients("312")[n]
        amount = "more than" if second > 1 else "fewer than" if second < 1 else "as many as"
        text = (
            f"At length {n}, the 312-machine sorts {amount} the 213-machine: {second:.3f} times as "
            f"many. The 231-machine sorts {first:,.2f} times as many."
        )
        return View(
            controls(slider(self, "n", f"Length {n}")),
            chips(self, {str(length): {"n": length} for length in (4, 30, 96, 97)}),
            both_widths(partial(quotients_scene, n), "counts", title="Each count over that of 213"),
            sentence(text),
            announce=text,
        )


FIGURE = CountsCompared
