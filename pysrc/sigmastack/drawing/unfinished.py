"""An object on its way to a finished one, drawn in the finished one's frame."""

from collections.abc import Collection, Sequence
from typing import Any

from sigmastack.drawing.arcs import arcs_scene
from sigmastack.drawing.palette import Colour
from sigmastack.drawing.path import path_scene
from sigmastack.drawing.plot import Mark, Plot, spoken
from sigmastack.drawing.scene import Group, Scene
from sigmastack.objects.partition import SetPartition
from sigmastack.objects.paths import LatticePath
from sigmastack.objects.word import RGF
from sigmastack.objects.word_positions import first_positions


def unfinished_scene(
    entries: Sequence[Any],
    finished: Sequence[Any],
    marked: Collection[int] = (),
    colour: Colour = "green",
    *,
    size: float = 272,
    height: float | None = None,
) -> Scene:
    """Return the entries, which may be `None` in places, drawn as the same kind as `finished`.

    `marked` holds positions or, in a partition, the numbers of blocks.
    """
    if isinstance(finished, LatticePath):
        columns, rows = len(finished), max(finished.heights)
        return path_scene(
            entries,
            size=size,
            height=height,
            columns=columns,
            rows=rows,
            marked=marked,
            mark=colour,
        )
    if isinstance(finished, SetPartition):
        return _partition(entries, finished, marked, size)
    gaps = [position for position, value in enumerate(entries, 1) if value is None]
    values = [value or 0 for value in entries]
    rows = max(finished, default=0)
    plot = Plot(values, size=size, height=height, unit=26, columns=len(finished), rows=rows).rule()
    firsts = first_positions(values) if isinstance(finished, RGF) else []
    plot.points(
        marks=dict.fromkeys(marked, Mark(colour)),
        squares=firsts,
        origins=[None] * len(values),
        hidden=gaps,
    )
    return plot.scene(f"Plot of {spoken([value or 'blank' for value in values])}")


def _partition(
    blocks: Sequence[Sequence[int]], finished: SetPartition, marked: Collection[int], size: float
) -> Scene:
    frame = arcs_scene(finished, size=size)
    share = (sum(map(len, blocks)) + 1) / (sum(map(len, finished)) + 1)
    elements = [element for number in marked for element in blocks[number - 1]]
    scene = arcs_scene(blocks, size=frame.width * share, marked=elements)
    lowered = Group(scene.shapes, 0, frame.height - scene.height)
    return Scene(frame.width, frame.height, [lowered], scene.description)
