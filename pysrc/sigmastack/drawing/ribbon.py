"""A long permutation seen from its falling diagonal, which sortable ones keep close to."""

from sigmastack.drawing.scene import Dots, Lines, Point, Scene, Shape, Style, Text, line
from sigmastack.sorting.grid import Grid

_LEFT, _MARGIN = 40, 12


def ribbon_scene(grid: Grid, *, narrow: bool = False) -> Scene:
    """Each entry's height above that diagonal, with a thread back to its strip's ltr-minimum."""
    width, height = (345, 220) if narrow else (1000, 320)
    length = len(grid.permutation)
    offsets = [value + position - length - 1 for position, value in enumerate(grid.permutation, 1)]
    reach = max(map(abs, offsets), default=0) or 1
    middle, up = height / 2, (height / 2 - _MARGIN) / reach
    across = (width - _LEFT - _MARGIN) / max(length - 1, 1)
    points = [(_LEFT + index * across, middle - gap * up) for index, gap in enumerate(offsets)]
    minima = [points[position - 1] for position in grid.minima_positions]
    threads: list[tuple[Point, Point]] = [
        (minima[strip - 1], point)
        for point, strip in zip(points, grid.word, strict=True)
        if point != minima[strip - 1]
    ]
    radius = max(0.8, min(2.6, across * 1.7))
    shapes: list[Shape] = [
        line((_LEFT, middle), (width - _MARGIN, middle), Style("muted", width=0.6, dashed=True)),
        Lines(threads, Style("blue", width=min(0.6, max(0.08, across / 5)))),
        Dots(minima, radius, "blue"),
        Dots([point for _, point in threads], radius, "ink"),
        *(
            Text(_LEFT - 6, middle - gap * up, label, 11, "muted", "end")
            for gap, label in ((reach, f"+{reach}"), (0, "0"), (-reach, f"−{reach}"))
        ),
    ]
    description = f"How far each of the {length} entries lies from the diagonal: at most {reach}"
    return Scene(width, height, shapes, description)
