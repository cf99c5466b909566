"""Either continued fraction of Section 5.2, cut off at a depth that the reader chooses."""

from collections.abc import Sequence

from sigmastack.drawing.path import PathLayout
from sigmastack.drawing.scene import (
    Dots,
    Lattice,
    Rect,
    Scene,
    Shape,
    Style,
    Text,
    hatching,
    line,
)
from sigmastack.numbers import catalan, continued_fraction, sortable_count
from sigmastack_site.toolkit import fields
from sigmastack_site.toolkit.controls import controls, slider
from sigmastack_site.toolkit.display import diagram, row, sentence
from sigmastack_site.toolkit.figure import Figure, View
from sigmastack_site.toolkit.markup import Child, h
from sigmastack_site.toolkit.tables import Cell, table

_MOST_DEPTH = 4
_POWERS = range(2 * _MOST_DEPTH + 1)
#: The labels on the axis and above it, and the sequence that the whole fraction gives.
_FRACTIONS = {
    "first": ((2, 3), "Sortable", [sortable_count(n + 1) for n in _POWERS]),
    "second": ((1, 2), "Catalan", [catalan(n) for n in _POWERS]),
}
_WIDTH, _HEIGHT = 296, 170


def fraction_scene(weights: Sequence[int]) -> Scene:
    """Return 1 / (1 − a₀x − x² / (1 − a₁x − …)), with one level for each weight."""
    indent, drop = 72, 34
    width = indent * len(weights) - 8
    left, top = (_WIDTH - width) / 2, (_HEIGHT - drop * len(weights)) / 2 + drop / 2
    shapes: list[Shape] = []
    terms = [f"1 − {'' if weight == 1 else weight}x" for weight in weights]
    for level, term in enumerate(terms):
        x, y, right = left + indent * level, top + drop * level - 8, left + width
        last = level + 1 == len(terms)
        shapes += [
            Text((x + right) / 2, y - 12, "x²" if level else "1", 17, maths=True),
            line((x, y), (right, y), Style("ink")),
            Text(
                x + 3,
                y + (14 if last else drop),
                term + " −" * (not last),
                17,
                "ink",
                "start",
                maths=True,
            ),
        ]
    written = " − x² / (".join(terms) + ")" * len(terms)
    return Scene(_WIDTH, _HEIGHT, shapes, f"The fraction 1 / ({written}")


def heights_scene(weights: Sequence[int]) -> Scene:
    """Return the heights that the levels stand for, and the shortest path that passes them."""
    depth, up, left, right = len(weights), 34, 16, 196
    across = (right - left) / (2 * _MOST_DEPTH)

    start = left + (_MOST_DEPTH - depth) * across
    path = PathLayout("U" * depth + "D" * depth, Lattice(start, _HEIGHT - 12, across, up))
    ceiling = path.at(0, depth - 0.5)[1]
    shapes: list[Shape] = [
        Rect(left, 4, right - left, ceiling - 4, Style(fill="redwash")),
        hatching(left, 4, right - left, ceiling - 4, "red"),
    ]
    for height, weight in enumerate(weights):
        y = path.at(0, height)[1]
        shapes += [
            Text(left - 6, y, str(height), 12, "muted", "end"),
            line((left, y), (right, y), Style("faint")),
            Text(right + 8, y, f"{weight} label{'s' * (weight > 1)}", 12, "ink", "start"),
        ]
    shapes += [path.outline(), Dots(path.points, 2.4, "ink")]
    description = f"Heights below {depth} are allowed. Climbing past them takes {2 * depth} steps."
    return Scene(right + 60, _HEIGHT, shapes, description)


class ContinuedFraction(Figure):
    fraction = fields.choice("first", "Fraction", _FRACTIONS)
    depth = fields.number(3, "Depth", 1, _MOST_DEPTH)

    def page_name(self) -> str:
        return f"{self.fraction}-fraction"

    def view(self) -> View:
        (on_axis, above), name, target = _FRACTIONS[self.fraction]
        depth = self.depth
        weights = [on_axis, *[above] * (depth - 1)]
        series = continued_fraction(weights, len(_POWERS), depth)
        wrong = [n for n in _POWERS if series[n] != target[n]]

        def show(line: int, column: int, cell: Cell) -> Child:
            return h("mark.ss-differs", cell) if not line and column - 1 in wrong else cell

        first = wrong[0]
        told = (
            f"At depth {depth} the first {first} coefficients are right. "
            f"The next is {series[first]}, not {target[first]}: "
            f"one path of length {first} reaches height {depth}."
        )
        return View(
            controls(slider(self, "depth", f"Depth {depth}")),
            row(
                diagram(fraction_scene(weights), "fraction", title="The fraction, cut off"),
                diagram(heights_scene(weights), "heights", title="The first path that it misses"),
            ),
            table(
                "coefficients",
                "The coefficient of xⁿ",
                ["n", *_POWERS],
                [["Fraction", *series], [name, *target]],
                show=show,
                sequences=[series, target],
            ),
            sentence(told),
            announce=told,
        )


FIGURE = ContinuedFraction
