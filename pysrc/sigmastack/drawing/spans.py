"""Plots in which runs of neighbouring entries are boxed: summands, layers and blocks."""

from __future__ import annotations

from collections.abc import Sequence

from sigmastack.drawing.palette import Colour
from sigmastack.drawing.plot import Plot
from sigmastack.drawing.scene import Style, Text

_TINTS: tuple[tuple[Colour, Colour], ...] = (("orange", "orangewash"), ("purple", "purplewash"))


def box_entries(
    plot: Plot, entries: Sequence[int], number: int, name: str = "", subscript: str = ""
) -> None:
    """Tint the least box around these entries, and name it above the plot. Tints alternate."""
    if not entries:
        return
    positions = [plot.values.index(entry) + 1 for entry in entries]
    left, right = min(positions) - 0.5, max(positions) + 0.5
    ink, wash = _TINTS[number % len(_TINTS)]
    box = plot.box(left, min(entries) - 0.5, right, max(entries) + 0.5, Style(ink, wash, 0.7))
    plot.under.append(box._replace(radius=5))
    if name:
        x, y = plot.at((left + right) / 2, plot.rows + 1)
        plot.over.append(Text(x, y - 12, name, 15, ink, maths=True, subscript=subscript))
