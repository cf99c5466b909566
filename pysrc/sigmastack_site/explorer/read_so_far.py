"""Marks on a plot for the entries that the machine has read, and the one that has just moved."""

from typing import NamedTuple

from sigmastack.drawing.plot import Plot
from sigmastack.drawing.run import MachineDrawing
from sigmastack.drawing.scene import Circle, Scene, Shape, Style, line


class ReadSoFar(NamedTuple):
    """How many entries the machine has read, and the position of the one that last moved."""

    read: int
    moving: int | None


def reading_at(drawing: MachineDrawing, time: int) -> ReadSoFar:
    read = sum(step.move == "push" for step in drawing.trace[:time])
    return ReadSoFar(read, drawing.positions[drawing.trace[time - 1].value] if time else None)


def marks_of(plot: Plot, reading: ReadSoFar) -> Scene | None:
    """Return a scene of the plot's size to lay over it, so that a step does not redraw the plot."""
    if not reading.moving:
        return None
    edge, top = reading.read + 0.5, plot.rows + 1
    centre = plot.at(reading.moving, plot.values[reading.moving - 1])
    shapes: list[Shape] = [
        line(plot.at(0, 0), plot.at(edge, 0), Style("orange", width=3)),
        line(plot.at(edge, 0), plot.at(edge, top), Style("orange", width=1.2)),
        Circle(*centre, plot.radius + 4.5, Style("orange", width=2)),
    ]
    return Scene(*plot.extent, shapes, f"Entries read: {reading.read}")
