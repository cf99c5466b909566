"""The real solutions of a machine's equation, and the partial sums that follow one of them."""

from functools import cache

from sigmastack.drawing.chart import Chart, plain_label
from sigmastack.drawing.scene import Dots, Point, Scene, Text
from sigmastack.sorting.counting.equations import EQUATIONS, growth_rate, real_roots
from sigmastack.sorting.counting.formulas import terms
from sigmastack.sorting.counting.recurrences import value_at
from sigmastack_site.beyond.series.colours import COLOURS
from sigmastack_site.toolkit import fields
from sigmastack_site.toolkit.controls import (
    controls,
    slider,
    switch,
)
from sigmastack_site.toolkit.display import diagram, sentence
from sigmastack_site.toolkit.figure import Figure, View

_MOST_TERMS = 200
_SPAN, _HIGHEST = 0.2, 1.6


@cache
def _solutions(sigma: str) -> list[Point]:
    xs = (_SPAN * i / 160 for i in range(1, 161))
    return [
        (x, root)
        for x in xs
        for root in real_roots([value_at(p, x) for p in EQUATIONS[sigma]], 1, _HIGHEST)
    ]


def _partial_sum(sigma: str, n: int) -> list[Point]:
    """The graph of the terms up to x^n, until it leaves the chart."""
    counts = [float(count) for count in terms(sigma, n)]
    end = _SPAN
    while value_at(counts, end) > _HIGHEST:
        end -= _SPAN / 2000
    return [(x, value_at(counts, x)) for x in (end * i / 150 for i in range(151))]


def curve_scene(sigma: str, n: int, *, narrow: bool) -> Scene:
    """The curve of the equation, the radius of convergence, and the sum up to x^n."""
    levels = {level: plain_label(level) for level in (1, 1.2, 1.4, _HIGHEST)}
    chart = Chart("x", _SPAN, (0.05, 0.1, 0.15, 0.2), levels, size=(330 if narrow else 560, 260))
    radius = 1 / growth_rate(sigma)
    chart.rule((radius, 1), (radius, _HIGHEST))
    x, y = chart.at(radius, 1)
    chart.shapes.append(Text(x + 5, y - 11, "ρ", 15, "ink", "start", maths=True))
    chart.trace(_partial_sum(sigma, n), COLOURS[sigma], dots=0)
    chart.shapes.append(Dots([chart.at(*point) for point in _solutions(sigma)], 1.1, "ink"))
    return chart.scene(f"The solutions of the equation for {sigma}, and the sum up to x^{n}")


class EquationCurve(Figure):
    sigma = fields.choice("231", "Machine", tuple(EQUATIONS))
    n = fields.number(12, "Length", 1, _MOST_TERMS)

    def view(self) -> View:
        sigma, n = self.sigma, self.n
        radius = 1 / growth_rate(sigma)
        text = (
            f"The series follows one branch of the curve, as far as ρ\u00a0=\u00a0{radius:.6f}. "
            f"So the counts for {sigma} grow at the rate 1/ρ\u00a0=\u00a0{1 / radius:.5f}."
        )
        wide, narrow = (curve_scene(sigma, n, narrow=narrow) for narrow in (False, True))
        return View(
            controls(
                switch(self, "sigma"),
                slider(self, "n", f"Sum up to length {n}"),
            ),
            diagram(wide, "curve", title="The value of A", narrow=narrow),
            sentence(text),
            announce=text,
        )


FIGURE = EquationCurve
