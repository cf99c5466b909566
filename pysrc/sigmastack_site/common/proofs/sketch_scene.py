"""Drawing a sketch. Every step gets the same canvas, so that nothing jumps between steps."""

from collections import defaultdict
from collections.abc import Mapping, Sequence
from itertools import pairwise

from sigmastack.drawing.grid import GridPlot
from sigmastack.drawing.palette import Colour
from sigmastack.drawing.path import PathLayout, path_heights
from sigmastack.drawing.plot import Mark, Plot, spoken
from sigmastack.drawing.scene import (
    Circle,
    Group,
    Lattice,
    Lines,
    Rect,
    Scene,
    Shape,
    Style,
    Text,
    line,
)
from sigmastack.objects.word_positions import first_positions
from sigmastack.sorting.grid import Grid
from sigmastack_site.common.proofs.labels import Placer, label, label_width, tie
from sigmastack_site.common.proofs.sketch import Sketch, SketchPath, each

WIDTH, HEIGHT = 360, 290
_STACK_WIDTH = 100


def sketch_scene(sketch: Sketch, description: str) -> Scene:
    """Return the sketch's picture, with whatever goes below it or beside it."""
    width = WIDTH - (0 if sketch.stack is None else _STACK_WIDTH)
    height = HEIGHT / 2 + 10 * isinstance(sketch.below, SketchPath) if sketch.below else HEIGHT
    plot = _plot(sketch, width, height)
    upper = plot.scene()
    left = (width - upper.width) / 2
    shapes: list[Shape] = [Group(upper.shapes, left, (height - upper.height) / 2)]
    if isinstance(sketch.below, Sketch):
        lower = _plot(sketch.below, width, height).scene()
        shapes.append(Group(lower.shapes, left, height + (height - lower.height) / 2))
    elif sketch.below and len(sketch.below.steps) == len(sketch.values) - 1:
        # A step for each entry after the first: each goes under its entry.
        start = left + plot.at(1.5, 0)[0]
        shapes += _path_shapes(sketch.below, start, plot.x_unit, height)
    elif sketch.below:
        across = min(26, (width - 40) / len(sketch.below.steps))
        shapes += _path_shapes(
            sketch.below, (width - across * len(sketch.below.steps)) / 2, across, height
        )
    if sketch.stack is not None:
        shapes.append(Group(_stack(sketch, sketch.stack), width + 12, HEIGHT - 34))
    return Scene(WIDTH, HEIGHT, shapes, f"Plot of {spoken(sketch.values)}. {description}")


def _squares(sketch: Sketch) -> Sequence[int]:
    if sketch.kind == "word":
        return first_positions(sketch.values)
    return Grid(sketch.values).minima_positions


def _colour(sketch: Sketch, position: int) -> Colour:
    if position in sketch.red:
        return "red"
    if position in sketch.green:
        return "green"
    return "blue" if position in _squares(sketch) else "orange"


def _by_place(names: Mapping[str, int | tuple[int, ...]]) -> dict[int, list[str]]:
    found = defaultdict(list)
    for name, positions in names.items():
        for position in each(positions):
            found[position].append(name)
    return dict(found)


def _frame(sketch: Sketch, width: float, height: float) -> Plot:
    spare = 1 if sketch.offers else 0
    foot = 24 * bool(sketch.letters) + 20 * bool(sketch.columns)
    if sketch.kind == "grid":
        size = height - 34 - (44 if sketch.letters else 0)
        grid = GridPlot(Grid(sketch.values), size=size, unit=44, spare_columns=spare)
        grid.margins = (24, 32, 48 if sketch.letters else 6, 14)
        return grid
    side = 10 if sketch.stack is not None else 44 if sketch.title or sketch.levels else 24
    if isinstance(sketch.below, Sketch) or sketch.title:
        foot = 20
    top = 4 if sketch.below or sketch.title else 20
    return Plot(
        sketch.values,
        size=width - side - 20,
        height=height - top - foot - 4,
        unit=36,
        columns=len(sketch.values) + spare,
        rows=int(max([*sketch.values, *sketch.offers])),
        margins=(top, 14, foot + 2, side + 6),
    )


def _backdrop(plot: Plot, sketch: Sketch) -> None:
    if sketch.read is not None and sketch.read < len(sketch.values):
        unread = plot.box(sketch.read + 0.5, 0, plot.columns + 1, plot.rows + 1, Style(fill="wash"))
        edge = line((unread.x, unread.y), (unread.x, unread.y + unread.height), Style("muted"))
        plot.under += [unread, edge]
        if sketch.kind == "plot":
            plot.under.append(Text(unread.x + 2, unread.y - 9, "input", 12, "muted", "start"))
    for name, box in sketch.areas.items():
        area = plot.box(*box, Style("blue", "bluewash", 0.8))
        plot.under.append(Group([area], attributes=tie([name], "blue")))
    for box in sketch.hatched:
        plot.forbid(*box)
    if isinstance(plot, GridPlot):
        plot.rule_strips()
    else:
        plot.rule()
    for pair in sketch.bars:
        ends = [plot.at(position, sketch.values[position - 1]) for position in pair]
        plot.under.append(Lines([ends], Style("blue", width=4)))
    plot.join(sketch.red).join(sketch.green, "green")


def _plot(sketch: Sketch, width: float, height: float) -> Plot:
    plot, named = _frame(sketch, width, height), _by_place(sketch.names)
    _backdrop(plot, sketch)
    colours = {at: _colour(sketch, at) for at in (*named, *sketch.red, *sketch.green)}
    attributes = {at: tie(names, colours[at]) for at, names in named.items()}
    if sketch.kind == "plot" and sketch.stack is not None:
        for gone in set(range(1, (sketch.read or 0) + 1)) - {*sketch.stack, *sketch.red}:
            attributes[gone] = {**attributes.get(gone, {}), "opacity": "0.45"}
    marks = {at: Mark(colour) for at, colour in colours.items()}
    plot.points(marks=marks, squares=_squares(sketch), attributes=attributes)
    for value, text in sketch.offers.items():
        plot.over.append(_disc(text, *plot.at(plot.columns, value)))
    _name_inside(plot, sketch, named, colours)
    _name_the_margins(plot, sketch)
    return plot


def _name_inside(
    plot: Plot, sketch: Sketch, named: Mapping[int, list[str]], colours: Mapping[int, Colour]
) -> None:
    points = [plot.at(*point) for point in enumerate(sketch.values, 1)]
    joins = (*pairwise(sketch.red), *pairwise(sketch.green), *sketch.bars)
    offers = [plot.at(plot.columns, value) for value in sketch.offers]
    placer = Placer([*points, *offers], [(points[a - 1], points[b - 1]) for a, b in joins])
    for position, names in named.items():
        (x, y), half = points[position - 1], label_width(names) / 2
        near, far = plot.radius + 4, plot.radius + 12
        spots = [(x - near - half, y), (x + near + half, y), (x, y - far), (x, y + far)]
        spots += [(x + dx * (near + half - 4), y + dy * near) for dx in (-1, 1) for dy in (-1, 1)]
        inside = [spot for spot in spots if spot[0] > half - 4 and spot[1] > 6]
        plot.over.append(placer.place(names, colours[position], inside))
    for name, box in sketch.areas.items():
        area, half = plot.box(*box, Style()), label_width([name]) / 2
        across = (area.x + half + 2, area.x + area.width - half - 2, area.x + area.width / 2)
        down = (area.y + 11, area.y + area.height - 12, area.y + area.height / 2)
        spots = [(x, y) for y in down for x in across]
        spots += [(x, y) for y in (area.y - 10, area.y + area.height + 10) for x in across]
        plot.over.append(placer.place([name], "blue", spots))


def _name_the_margins(plot: Plot, sketch: Sketch) -> None:
    for position, letter in enumerate(sketch.letters, 1):
        x, y = plot.at(position, 0)
        ringed = position in _by_place(sketch.columns)
        style = Style("orange", "orangewash", 1.5) if ringed else Style(fill="wash")
        tile: list[Shape] = [Rect(-9, -10, 18, 20, style, 4), Text(0, 0, str(letter), 13)]
        plot.over.append(Group(tile, x, y + 14))
    for position, names in _by_place(sketch.columns).items():
        x, y = plot.at(position, 0)
        plot.over.append(label(names, "orange", x, y + (35 if sketch.letters else 11)))
    for value, names in _by_place(sketch.levels).items():
        (x, y), end = plot.at(0, value), plot.at(plot.columns + 1, value)
        plot.under.append(line((x, y), end, Style("orange", dashed=True)))
        plot.over.append(label(names, "orange", x - 3 - label_width(names) / 2, y))
    if sketch.title:
        x, y = plot.at(0, (plot.rows + 1) / 2)
        plot.over.append(label([sketch.title], "ink", x - 4 - label_width([sketch.title]) / 2, y))


def _disc(text: str, x: float, y: float) -> Group:
    if not text:
        return Group([Circle(0, 0, 4.5, Style(fill="green"))], x, y)
    ring = Circle(0, 0, 8.5, Style("green", "greenwash", 1.5))
    return Group([ring, Text(0, 0, text, 12, "green", bold=True)], x, y)


def _stack(sketch: Sketch, held: Sequence[int]) -> list[Shape]:
    """Return the stack, standing on the origin."""
    named, pitch = _by_place(sketch.names), 22
    top = -pitch * max(5, len(held)) - 8
    shapes: list[Shape] = [
        Lines([[(0, top), (0, 0), (34, 0), (34, top)]], Style("ink", width=1.6)),
        Text(17, 13, "stack", 12, "muted"),
    ]
    for level, position in enumerate(held):
        names, y = named.get(position, []), -pitch * (level + 0.5) - 2
        colour = _colour(sketch, position)
        solid = bool(names) or colour != "orange"
        box = Rect(-13, -10, 26, 20, Style(fill=colour) if solid else Style("muted", "paper"), 4)
        text = Text(0, 0, str(sketch.values[position - 1]), 13, "paper" if solid else "ink")
        shapes.append(Group([box, text], 17, y, tie(names, colour) if names else {}))
        if names:
            shapes.append(label(names, colour, 38 + label_width(names) / 2, y))
    return shapes


def _path_shapes(path: SketchPath, left: float, across: float, top: float) -> list[Shape]:
    heights = path_heights(path.steps)
    low, high = min(heights), max(heights)
    up = min(24, (HEIGHT - top - 34) / max(1, high - low))
    base = HEIGHT - 22 + low * up
    layout = PathLayout(path.steps, Lattice(left, base, across, up))
    points, right = layout.points, layout.points[-1][0]
    cuts = [[layout.at(at, high), (points[at][0], HEIGHT - 20)] for at in path.cuts]
    shapes: list[Shape] = [
        layout.rules(range(low, high + 1), len(path.steps)),
        line((left, base), (right, base), Style("muted")),
        Lines(cuts, Style("orange", width=1.4, dashed=True)),
        layout.outline(),
    ]
    stressed = [points[step - 1 : step + 1] for step in path.stressed]
    ties = tie([path.name], "orange") if path.name else {}
    shapes.append(Group([Lines(stressed, Style("orange", width=4.5))], attributes=ties))
    for number, step in enumerate(path.steps, 1):
        x = left + (number - 0.5) * across
        colour: Colour = "orange" if number in path.stressed else "muted"
        letter = "ℓ" if step[1:] else step
        shapes.append(Text(x, HEIGHT - 7, letter, 12, colour, subscript=step[1:]))
    if path.name:
        x, y = points[min(path.stressed) - 1]
        shapes.append(label([path.name], "orange", (x + right) / 2 + 22, (y + base) / 2 - 10))
    return shapes + [_disc(text, *points[at]) for at, text in path.discs.items()]
