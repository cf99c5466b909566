"""Objects drawn small and bare, to be seen thirteen at a time, each above its value as text."""

from collections.abc import Collection, Sequence
from functools import lru_cache
from itertools import compress, pairwise
from typing import Any

from sigmastack.drawing.arcs import arc_curves
from sigmastack.drawing.path import STROKES, PathLayout
from sigmastack.drawing.plot import Plot
from sigmastack.drawing.scene import Curves, Dots, Lattice, Lines, Rect, Scene, Shape, Style
from sigmastack.objects.partition import SetPartition
from sigmastack.objects.paths import DyckPath, LatticePath
from sigmastack.objects.subset import Subset

WIDTH, HEIGHT = 150, 58
_MARGIN = 5
_FRAME = Rect(2, 2, WIDTH - 4, HEIGHT - 4, Style(fill="wash"))
_STEPS_BY_STROKE = {each: {s for s in STROKES if STROKES[s] == each} for each in STROKES.values()}


def miniature(image: Any, ties: Sequence[int], length: int) -> Scene:
    """`ties` has the position that each entry stands for, in a permutation of this length."""
    if isinstance(image, LatticePath):
        return _path(image, ties)
    if isinstance(image, SetPartition | Subset):
        return _positions(image, length)
    return dot_plot(image, ties)


def small_plot(values: Sequence[int]) -> Plot:
    """Return a plot in the middle of a frame that is the same for all, and so is never redrawn."""
    plot = Plot(values, size=WIDTH - 4, height=HEIGHT - 4, unit=15)
    across = (WIDTH - plot.x_unit * (plot.columns + 1)) / 2
    up = (HEIGHT - plot.y_unit * (plot.rows + 1)) / 2
    plot.margins = (up, across, up, across)
    return plot


@lru_cache(maxsize=64)
def _ruling(columns: int, rows: int) -> tuple[list[float], list[float], float]:
    """The x of each position and the y of each value in a small plot, and a dot's radius."""
    plot = small_plot([rows] * columns)
    across = [x for x, _ in plot.centres()]
    up = [plot.at(0, value)[1] for value in range(rows + 1)]
    return across, up, max(0.6, min(3, plot.x_unit * 0.36))


def dot_plot(values: Sequence[int], ties: Sequence[int], marked: Collection[int] = ()) -> Scene:
    """A dot for each entry, and a green ring round those at the `marked` positions."""
    across, up, radius = _ruling(len(values), max(values, default=0))
    points = list(zip(across, map(up.__getitem__, values), strict=True))
    rings = [Dots([points[position - 1]], radius + 3, "green") for position in marked]
    shapes: list[Shape] = [_FRAME, *rings, Dots(points, radius, "ink", ties)]
    return Scene(WIDTH, HEIGHT, shapes, "")


def _path(path: LatticePath, ties: Sequence[int]) -> Scene:
    width = 2.3 * WIDTH if isinstance(path, DyckPath) else WIDTH
    heights = path.heights
    across = min(22, (width - 2 * _MARGIN) / max(1, len(path)))
    up = min(max(across, 14), (HEIGHT - 2 * _MARGIN) / max(1, *heights))
    left, base = (width - across * len(path)) / 2, (HEIGHT + up * max(heights)) / 2
    layout = PathLayout(path, Lattice(left, base, across, up))
    points = layout.points
    shapes: list[Shape] = [layout.area()]
    thinning = min(1, max(0.3, across / 8))
    for style, steps in _STEPS_BY_STROKE.items():
        chosen = list(map(steps.__contains__, path))
        thinner = Style(style.stroke, None, style.width * thinning, style.dashed)
        if all(chosen) and path:
            shapes.append(Lines([points], thinner, ties))
        elif any(chosen):
            segments = [*compress(pairwise(points), chosen)]
            shapes.append(Lines(segments, thinner, [*compress(ties, chosen)]))
    return Scene(width, HEIGHT, shapes, "")


def _positions(image: SetPartition | Subset, length: int) -> Scene:
    unit = min(15, WIDTH / (length + 1))
    radius = max(0.6, unit * 0.3)
    shapes: list[Shape] = []
    base, chosen = 8.0, set(image) if isinstance(image, Subset) else set()
    if isinstance(image, SetPartition):
        base = HEIGHT - 14
        pairs = [pair for block in image for pair in pairwise(block)]
        curves = arc_curves(pairs, unit, base, base - 8)
        shapes.append(Curves(curves, Style("blue", width=min(1.5, 0.3 + unit / 8))))
    others = [i for i in range(1, length + 1) if i not in chosen]
    shapes += [
        Dots([(i * unit, base) for i in others], radius * 0.7, "muted", others),
        Dots([(i * unit, base) for i in sorted(chosen)], radius * 1.4, "purple", sorted(chosen)),
    ]
    return Scene((length + 1) * unit, base + 8, shapes, "")
