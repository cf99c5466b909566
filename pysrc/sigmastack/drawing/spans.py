"""Plots in which runs of neighbouring entries are boxed: summands, layers and blocks."""

from collections.abc import Sequence

from sigmastack.drawing.plot import Plot
from sigmastack.drawing.scene import Style, Text


def box_entries(plot: Plot, entries: Sequence[int], name: str = "", subscript: str = "") -> None:
    """Tint the least box around these entries, and name it above the plot."""
    if not entries:
        return
    positions = [plot.values.index(entry) + 1 for entry in entries]
    left, right = min(positions) - 0.5, max(positions) + 0.5
    box = plot.box(
        left, min(entries) - 0.5, right, max(entries) + 0.5, Style("blue", "bluewash", 0.7)
    )
    plot.under.append(box._replace(radius=5))
    if name:
        x, y = plot.at((left + right) / 2, plot.rows + 1)
        plot.over.append(Text(x, y - 12, name, 15, "blue", maths=True, subscript=subscript))
