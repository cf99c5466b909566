"""Two pictures of a stopped machine: its stacks as they stand, and its state by height."""

from collections.abc import Iterator
from itertools import pairwise

from sigmastack.drawing.palette import Colour
from sigmastack.drawing.plot import spoken
from sigmastack.drawing.scene import Circle, Group, Lines, Rect, Scene, Shape, Style, Text, entry
from sigmastack.objects.permutation import Permutation
from sigmastack.sorting.stopped import MODELS, Stopped, bands, forest, intervals, open_trees, trees

MOST_ENTRIES = 9
TOP, HEIGHT = 2, 270
_FLOOR = TOP + HEIGHT
_WIDTH, _STACK_WIDTH = 208, 132


def token(
    now: Stopped, p: Permutation, value: int, x: float, y: float, radius: float = 10
) -> Group:
    """An entry: a solid disc in the stack, a ring while it waits, and faint once it is output."""
    ink: Colour = "paper" if value in now.stack else "ink" if value in now.waiting else "muted"
    glyph = Circle(0, 0, radius, Style(fill="wash"))
    if value in now.stack:
        glyph = Circle(0, 0, radius, Style(fill="ink"))
    elif value in now.waiting:
        glyph = Circle(0, 0, radius - 1, Style("ink", "paper", 2))
    return Group([glyph, Text(0, 0, str(value), 12, ink)], x, y, entry(p.index(value) + 1))


def wells_scene(now: Stopped, p: Permutation) -> Scene:
    """The two stacks, with the first on the right as in every other figure."""
    shapes: list[Shape] = []
    lip = _FLOOR - 8 - 24 * MOST_ENTRIES
    for x, name, entries in (22, "second", now.waiting), (64, "first", now.stack):
        walls = [(x - 15, lip), (x - 15, _FLOOR), (x + 15, _FLOOR), (x + 15, lip)]
        shapes += [Lines([walls], Style("ink", width=1.5)), Text(x, _FLOOR + 12, name, 11, "muted")]
        for level, value in enumerate(reversed(entries)):
            shapes.append(token(now, p, value, x, _FLOOR - 15 - 24 * level))
    description = f"From the top, the first stack is {spoken(now.stack)}"
    return Scene(84, _FLOOR + 20, shapes, f"{description}, and the second {spoken(now.waiting)}")


def state_scene(sigma: str, now: Stopped, p: Permutation) -> Scene:
    """The stack on its side, top at the left, with every entry at the height of its value."""
    unit = HEIGHT / (len(p) + 1)
    pitch = min(34, (_STACK_WIDTH - 28) / max(1, len(now.stack) - 1))

    def y(height: float) -> float:
        return _FLOOR - unit * min(max(height, len(now.output) + 0.5), len(p) + 0.5)

    def band(low: float, high: float, width: float, fill: Colour) -> Rect:
        # An empty band at the very bottom still needs room for its name.
        return Rect(0, y(high) + 1, width, max(y(low) - y(high) - 2, 13), Style(fill=fill), 5)

    at = {value: (14 + pitch * depth, y(value)) for depth, value in enumerate(now.stack)}
    shapes: list[Shape] = []
    if sigma in ("213", "312"):
        heights = intervals(now.stack) if sigma == "213" else bands(now.stack)
        for j, (span, t) in enumerate(zip(heights, MODELS[sigma].state(now), strict=True)):
            box = band(*span, _WIDTH, "wash" if j % 2 else "bluewash")
            middle = box.y + box.height / 2
            name = Text(_WIDTH - 41, middle, "t", 14, "ink", "start", maths=True, subscript=str(j))
            shapes += [box, name, Text(_WIDTH - 5, middle, f"= {t}", 13, "ink", "end", bold=True)]
        edges = list(_layer_edges(now)) if sigma == "312" else []
    else:
        opened = open_trees(now) if sigma == "231" else []
        for tree in trees(now.stack):
            box = band(min(tree) - 0.5, tree[0] + 0.5, _WIDTH, "bluewash")
            name = Text(_WIDTH - 5, box.y + box.height / 2, "tree", 12, "muted", "end")
            if tree in opened:
                name = name._replace(text="open", colour="blue", bold=True)
            shapes += [box, name]
        edges = [(node, child) for node, kids in forest(now.stack).items() for child in kids]
    if edges:
        shapes.append(Lines([[at[a], at[b]] for a, b in edges], Style("blue", width=1.6)))
    shapes += [token(now, p, value, *point) for value, point in at.items()]
    shapes += [token(now, p, value, _STACK_WIDTH + 16, y(value)) for value in now.waiting]
    shapes += [
        Text(2, _FLOOR + 12, "stack, from the top", 11, "muted", "start"),
        Text(_STACK_WIDTH + 16, _FLOOR + 12, "waiting", 11, "muted"),
    ]
    parts = "; ".join(map(spoken, trees(now.stack)))
    return Scene(_WIDTH, _FLOOR + 20, shapes, f"Trees: {parts}. Waiting: {spoken(now.waiting)}.")


def _layer_edges(now: Stopped) -> Iterator[tuple[int, int]]:
    for layer in trees(now.stack):
        yield from pairwise(layer)
