"""Numbers plotted against a pair of axes, as lines or as bars."""

from collections.abc import Mapping, Sequence
from itertools import count

from sigmastack.drawing.palette import Colour
from sigmastack.drawing.scene import (
    Dots,
    Group,
    Lines,
    Point,
    Rect,
    Scene,
    Shape,
    Style,
    Text,
    hatching,
    line,
)

_BOTTOM = 24
_DIGIT = 6.2


def round_step(span: float, most: float) -> int:
    """Return the least of 1, 2, 5, 10, 20, … that cuts a span into at most so many steps.

    >>> round_step(10, 5), round_step(11, 5)
    (2, 5)
    """
    steps = (digit * 10**power for power in count() for digit in (1, 2, 5))
    return int(next(step for step in steps if span / step <= most))


def plain_label(number: float) -> list[Shape]:
    """A number on the upright axis."""
    return [Text(0, 0, f"{number:g}", 11, "muted", "end")]


def power_label(exponent: int, factor: str = "") -> list[Shape]:
    """A power of ten on the upright axis, after a `factor` such as "2×"."""
    if not exponent:
        return plain_label(1)
    text = str(exponent).replace("-", "−")
    x = -5.5 * len(text)
    return [Text(x, 0, f"{factor}10", 11, "muted", "end"), Text(x, -5, text, 9, "muted", "start")]


class Chart:
    """A chart being drawn. Add to `shapes`, in the coordinates that `at` gives.

    The horizontal axis runs from `start` to `end`, and the upright one over the keys of `levels`.
    """

    def __init__(
        self,
        name: str,
        end: float,
        ticks: Sequence[float],
        levels: Mapping[float, list[Shape]],
        *,
        size: Point = (296, 190),
        margin: float = 20,
        corner: Point = (42, 10),
        start: float = 0,
    ) -> None:
        """`margin` is the room on the right, and `corner` the room on the left and at the top."""
        self._size, self.low, self.high = size, min(levels), max(levels)
        self._start, self._end, (self._left, self._top) = start, end, corner
        self._right, self._floor = size[0] - margin, size[1] - _BOTTOM
        self.shapes: list[Shape] = [
            Text(self._right + 14, self._floor, name, 13, "muted", maths=True)
        ]
        for level, label in levels.items():
            x, y = self.at(start, level)
            style = Style("muted") if level == self.low else Style("faint", width=0.6)
            self.shapes += [line((x, y), (self._right, y), style), Group(label, x - 5, y)]
        for tick in ticks:
            x, y = self.at(tick, self.low)
            mark = line((x, y), (x, y + 4), Style("muted"))
            self.shapes += [mark, Text(x, y + 13, f"{tick:g}".replace("-", "−"), 11, "muted")]

    def at(self, across: float, height: float) -> Point:
        """Where two numbers lie in the scene."""
        rise = (height - self.low) / (self.high - self.low)
        run = (across - self._start) / (self._end - self._start)
        x = self._left + (self._right - self._left) * run
        return x, self._floor - (self._floor - self._top) * rise

    def trace(self, points: Sequence[Point], colour: Colour = "blue", *, dots: int = 1) -> None:
        """Join up some points, and mark the last `dots` of them."""
        if placed := [self.at(*point) for point in points]:
            marks = Dots(placed[max(0, len(placed) - dots) :], 2.8, colour)
            self.shapes.append(Group([Lines([placed], Style(colour, width=1.8)), marks]))

    def rule(self, start: Point, end: Point, colour: Colour = "muted") -> None:
        """Draw a dashed line."""
        self.shapes.append(line(self.at(*start), self.at(*end), Style(colour, dashed=True)))

    def scene(self, description: str) -> Scene:
        """The finished figure."""
        return Scene(*self._size, self.shapes, description)


def _count_label(number: int) -> list[Shape]:
    if number < 10**7:
        return [Text(0, 0, f"{number:,}", 11, "muted", "end")]
    exponent = len(str(number)) - 1
    return power_label(exponent, f"{number / 10**exponent:g}×")


def _bar(x: float, y: float, width: float, height: float, *, hatched: bool) -> list[Shape]:
    if not hatched:
        return [Rect(x, y, width, height, Style(fill="blue"))]
    box = Rect(x, y, width, height, Style("orange", "orangewash"))
    return [box, hatching(x, y, width, height, "orange")]


def bar_chart(
    name: str, series: Mapping[str, Mapping[int, int]], description: str, *, narrow: bool = False
) -> Scene:
    """Return bars for one or two series of counts, over an axis of whole numbers called `name`.

    Bars carry their counts if all of those fit. Two series get a key, and ≠ where they differ.
    """
    seen = [value for counts in series.values() for value in counts] or [0]
    values = range(min(seen), max(seen) + 1)
    groups = {value: [counts.get(value, 0) for counts in series.values()] for value in values}
    tallest = max(1, *map(max, groups.values()))
    step, width, is_pair = round_step(tallest, 4), 340 if narrow else 600, len(series) > 1
    levels: dict[float, list[Shape]] = {y: _count_label(y) for y in range(0, tallest + step, step)}
    left = 10 + _DIGIT * min(9, len(f"{max(levels):,}"))
    slot = (width - 20 - left) / len(values)
    every = round_step(26, slot)
    ticks = [value for value in values if not value % every]
    top = 48 if is_pair else 20
    size = width, top + 150 + _BOTTOM
    chart = Chart(
        name, values[-1] + 0.5, ticks, levels, size=size, corner=(left, top), start=values[0] - 0.5
    )
    bar = min(38, slot * 0.8 / len(series))
    is_numbered = slot * 0.9 / len(series) >= _DIGIT * len(f"{tallest:,}")
    for value, counts in groups.items():
        (middle, floor), differs = chart.at(value, 0), len(set(counts)) > 1
        for index, number in enumerate(counts):
            x, y = middle + bar * (index - len(counts) / 2), chart.at(value, number)[1]
            if number:
                chart.shapes += _bar(x, y, bar, floor - y, hatched=index > 0)
            if is_numbered and (differs or not index):
                centre = x + bar / 2 if differs else middle
                chart.shapes.append(Text(centre, y - 8, f"{number:,}", 11))
        if differs:
            y = chart.at(value, max(counts))[1] - (23 if is_numbered else 10)
            chart.shapes.append(Text(middle, y, "≠", min(16, max(8, slot)), "red", bold=True))
    x = left
    for index, label in enumerate(series if is_pair else ()):
        chart.shapes += _bar(x, 3, 14, 14, hatched=index > 0)
        chart.shapes.append(Text(x + 19, 10, label, 13, anchor="start"))
        x += 36 + 7 * len(label)
    return chart.scene(description)
