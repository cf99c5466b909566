"""How a sequence grows: its terms on a logarithmic scale, and their ratios."""

from collections.abc import Callable, Mapping
from math import ceil, lgamma, log, log10

from sigmastack.drawing.chart import Chart, plain_label, power_label, round_step
from sigmastack.drawing.scene import Lines, Scene, Shape, Style, Text

#: The term at each n.
Counts = Mapping[int, int]

_MOST_DOTS = 40
_LARGEST_RATIO = 10**9


def ratios(counts: Counts) -> dict[int, float]:
    """Return each term over the one before, where that is a number of a size that can be plotted.

    >>> ratios({1: 1, 2: 2, 3: 5, 4: 0, 5: 0})
    {2: 2.0, 3: 2.5, 4: 0.0}
    """
    before = {n: counts.get(n - 1, 0) for n in counts}
    return {
        n: term / before[n]
        for n, term in counts.items()
        if abs(term) < _LARGEST_RATIO * abs(before[n])
    }


def log_scene(counts: Counts, longest: int) -> Scene:
    """Return a plot of the positive terms and of n!, with room up to `longest`."""
    factorials = [(n, lgamma(n + 1) / log(10)) for n in range(1, longest + 1)]
    points = [(n, log10(term)) for n, term in counts.items() if term > 0]
    axes = _axes(longest, max(y for _, y in factorials + points), power_label)
    curve = [axes.at(*point) for point in factorials]
    axes.shapes += [
        Lines([curve], Style("muted", dashed=True)),
        Text(curve[-1][0] + 4, curve[-1][1], "n!", 13, "muted", "start", maths=True),
    ]
    axes.trace(points, dots=_dots(longest))
    return axes.scene(f"The terms up to n = {max(counts, default=0)} and n!, on a log scale")


def ratio_scene(counts: Counts, longest: int) -> Scene:
    """Return a plot of each term over the one before, with room up to `longest`."""
    points = list(ratios(counts).items())
    axes = _axes(longest, max((ratio for _, ratio in points), default=1), plain_label)
    axes.trace(points, dots=_dots(longest))
    last = f", which is {points[-1][1]:.3f} at n = {points[-1][0]}" if points else ""
    return axes.scene(f"The ratio of each term to the one before{last}")


def _axes(longest: int, highest: float, label: Callable[[int], list[Shape]]) -> Chart:
    rise, run = round_step(highest, 5), round_step(longest, 6)
    levels = range(0, rise * max(1, ceil(highest / rise)) + 1, rise)
    return Chart("n", longest, range(run, longest + 1, run), {y: label(y) for y in levels})


def _dots(longest: int) -> int:
    return longest if longest <= _MOST_DOTS else 1
