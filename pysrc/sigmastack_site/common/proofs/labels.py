"""Symbols as labels, each put where it hides least."""

from collections.abc import Iterable, Sequence
from math import hypot

from sigmastack.drawing.palette import Colour
from sigmastack.drawing.scene import Group, Point, Rect, Shape, Style, Text
from sigmastack_site.common.proofs.sketch import symbol_key

_EQUALS = 13
_ENOUGH_ROOM = 17


def tie(names: Iterable[str], colour: Colour) -> dict[str, str]:
    """Attributes that make a shape light up with these symbols in the text, and colour them."""
    return {"data-symbol": " ".join(map(symbol_key, names)), "data-colour": colour}


def _width(name: str) -> float:
    letters, _, subscript = name.partition("_")
    return sum(12 if c in "mMWH" else 9 for c in letters) + 6 * len(subscript) + 2 * bool(subscript)


def label_width(names: Sequence[str]) -> float:
    """How wide the label for one thing with these names is."""
    return sum(map(_width, names)) + _EQUALS * (len(names) - 1) + 4


def label(names: Sequence[str], colour: Colour, x: float, y: float) -> Group:
    """The names of one thing, with equals signs between them, centred on a point."""
    width = label_width(names)
    shapes: list[Shape] = [Rect(-width / 2, -8, width, 18, Style(fill="paper"), 5)]
    left = 2 - width / 2
    for index, name in enumerate(names):
        if index:
            shapes.append(Text(left + _EQUALS / 2, 0, "=", 12, colour))
            left += _EQUALS
        letters, _, subscript = name.replace("-", "−").replace("'", "′").partition("_")
        shapes.append(Text(left, -1, letters, 16, colour, "start", True, True, subscript))
        left += _width(name)
    return Group(shapes, x, y, tie(names, colour))


class Placer:
    """Remembers what is in the way: points, lines, and the labels placed so far."""

    def __init__(self, points: Iterable[Point], lines: Iterable[tuple[Point, Point]]) -> None:
        self._taken = [(point, 0.0) for point in points]
        # A label may come closer to a line than to a point.
        self._taken += [
            ((x + (far_x - x) * t / 12, y + (far_y - y) * t / 12), 8.0)
            for (x, y), (far_x, far_y) in lines
            for t in range(1, 12)
        ]

    def place(self, names: Sequence[str], colour: Colour, spots: Sequence[Point]) -> Group:
        """The label at the first spot with enough room, or else at the one with the most."""
        reach = max(0, label_width(names) / 2 - 8)

        def room(spot: Point) -> float:
            gaps = (
                hypot(max(0, abs(x - spot[0]) - reach), y - spot[1]) + slack
                for (x, y), slack in self._taken
            )
            return min(_ENOUGH_ROOM + 3, *gaps)

        x, y = max(spots, key=room)
        self._taken += [((x + offset, y), 0.0) for offset in (-reach, 0, reach)]
        return label(names, colour, x, y)
