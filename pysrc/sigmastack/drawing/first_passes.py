"""One input after the first stack of several machines, side by side."""

from __future__ import annotations

from collections.abc import Mapping

from sigmastack.drawing.gallery import gallery_scene
from sigmastack.drawing.palette import Colour
from sigmastack.drawing.plot import Mark, Plot, spoken
from sigmastack.drawing.scene import Scene, Text
from sigmastack.objects.patterns import find
from sigmastack.objects.permutation import Permutation


def first_passes_scene(
    permutation: Permutation, passes: Mapping[str, Permutation], *, narrow: bool = False
) -> Scene:
    """A plot of each machine's first pass, with a 231 joined up where it has one."""
    positions = {value: position for position, value in enumerate(permutation, 1)}
    tiles = []
    for name, first_pass in passes.items():
        plot = Plot(first_pass, size=160 if narrow else 186, unit=80, margins=(26, 2, 4, 2)).rule()
        occurrence = find("231", first_pass)
        culprits = occurrence.positions if occurrence else ()
        plot.join(culprits)
        origins = [positions[value] for value in first_pass]
        plot.points(marks=dict.fromkeys(culprits, Mark()), origins=origins)
        verdict = "does not sort it" if occurrence else "sorts it"
        colour: Colour = "red" if occurrence else "green"
        right, _ = plot.at(plot.columns + 1, 0)
        plot.over += [
            Text(2, 14, name, 14, anchor="start", bold=True),
            Text(right, 14, verdict, 13, colour, "end"),
        ]
        tiles.append(plot.scene(f"{name} gives {spoken(first_pass)} and {verdict}"))
    return gallery_scene(tiles, ". ".join(tile.description for tile in tiles), narrow=narrow)
