"""Where a word of R(1221), or a Dyck path, can grow."""

from __future__ import annotations

from collections.abc import Mapping
from typing import NamedTuple

from sigmastack.drawing.plot import Plot, spoken
from sigmastack.drawing.scene import Circle, Dots, Group, Lines, Scene, Shape, Style, Text
from sigmastack.objects.paths import DyckPath
from sigmastack.objects.word import RGF
from sigmastack.objects.word_positions import first_positions


class Site(NamedTuple):
    label: str
    attributes: Mapping[str, str]


def _disc(site: Site, x: float, y: float) -> Group:
    ring = Circle(0, 0, 12, Style("green", "greenwash", 1.8))
    return Group([ring, Text(0, 0, site.label, 13, "green", bold=True)], x, y, site.attributes)


def word_sites_scene(word: RGF, sites: Mapping[int, Site], *, size: float) -> Scene:
    """The word, and a further column with a disc for each letter that may come next."""
    least, most, column = min(sites), max(sites), len(word) + 1
    plot = Plot(word, size=size, columns=max(7, column), rows=max(5, most)).rule()
    if least > 1:
        plot.forbid(column - 0.5, 0.5, column + 0.5, least - 0.5)
    plot.points(squares=first_positions(word), origins=[None] * len(word))
    plot.over += [_disc(site, *plot.at(column, letter)) for letter, site in sites.items()]
    return plot.scene(f"The word {spoken(word)}, which any of {least} to {most} may follow")


def path_sites_scene(path: DyckPath, sites: Mapping[int, Site], *, size: float) -> Scene:
    """The path, with a disc at each height of its last descent."""
    columns, rows = max(12, len(path)), max(4, *path.heights)
    across = (size - 28) / columns
    up = max(across, 21)  # keeps the discs apart on a long path

    def at(index: float, height: float) -> tuple[float, float]:
        return 14 + index * across, 14 + (rows - height) * up

    points = [at(index, height) for index, height in enumerate(path.heights)]
    rules = [[at(0, height), at(columns, height)] for height in range(rows + 1)]
    shapes: list[Shape] = [
        Lines([points], Style(fill="wash")),
        Lines(rules, Style("faint", width=0.6)),
        Lines([points], Style("ink", width=2)),
        Dots(points, 2.4, "ink"),
    ]
    discs = [_disc(site, *at(len(path) - height, height)) for height, site in sites.items()]
    description = f"The path {path}, with {len(sites)} places for a peak on its last descent"
    return Scene(size, 28 + rows * up, [*shapes, *discs], description)
