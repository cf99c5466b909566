"""The ratios of consecutive counts, beside the three growth rates."""

from functools import partial

from sigmastack.drawing.chart import Chart, plain_label
from sigmastack.drawing.scene import Scene, Text
from sigmastack.sorting.counting.equations import growth_rate
from sigmastack.sorting.counting.formulas import terms
from sigmastack_site.beyond.series.colours import COLOURS
from sigmastack_site.toolkit import fields
from sigmastack_site.toolkit.controls import (
    controls,
    slider,
)
from sigmastack_site.toolkit.display import both_widths
from sigmastack_site.toolkit.figure import Figure, View
from sigmastack_site.toolkit.tables import Cell, table

_SHORTEST, _LONGEST = 20, 400


def _ratios(sigma: str, longest: int) -> list[tuple[int, float]]:
    counts = terms(sigma, longest)
    return [(n, counts[n] / counts[n - 1]) for n in range(1, longest + 1)]


def ratios_scene(longest: int, *, narrow: bool) -> Scene:
    """Each machine's ratios up to a length, under a dashed line at its growth rate."""
    levels = {level: plain_label(level) for level in (5.5, 6, 6.5, 7, 7.5)}
    size = (330 if narrow else 560, 290)
    chart = Chart("n", _LONGEST, range(100, _LONGEST + 1, 100), levels, size=size, margin=34)
    for sigma, colour in COLOURS.items():
        rate = growth_rate(sigma)
        chart.rule((0, rate), (_LONGEST, rate), colour)
        x, y = chart.at(_LONGEST, rate)
        chart.shapes.append(Text(x + 5, y, sigma, 12, colour, "start", bold=True))
        chart.trace([point for point in _ratios(sigma, longest) if point[1] >= chart.low], colour)
    return chart.scene(f"The ratios up to length {longest}, each tending to its growth rate")


class CountRatios(Figure):
    n = fields.number(300, "Length", _SHORTEST, _LONGEST)

    def view(self) -> View:
        n = self.n
        rows: list[list[Cell]] = []
        for sigma in COLOURS:
            ratio, rate = _ratios(sigma, n)[-1][1], growth_rate(sigma)
            exponent = f"{n * (ratio / rate - 1):.3f}".replace("-", "−")
            rows.append([sigma, f"{ratio:.5f}", f"{rate:.5f}", exponent])
        header = ["σ", "Ratio", "Growth rate", "Estimate of α"]
        return View(
            controls(slider(self, "n", f"Length {n}")),
            both_widths(partial(ratios_scene, n), "ratios", title="Each count over the one before"),
            table("rates", f"At length {n}", header, rows, sequences=[]),
            announce=" ".join(f"For {row[0]}, the ratio is {row[1]}." for row in rows),
        )


FIGURE = CountRatios
