"""A permutation as a small captioned tile, for a gallery of all those of one length."""

from __future__ import annotations

from sigmastack.drawing.plot import Plot
from sigmastack.drawing.scene import Dots, Scene, Style, Text
from sigmastack.objects.patterns import MU, Occurrence
from sigmastack.objects.permutation import Permutation


def permutation_tile(permutation: Permutation, flaw: Occurrence | None, *, size: float) -> Scene:
    """A green tile with a tick, or a plain one with a cross and the flaw joined up in red."""
    plot = Plot(permutation, size=size, margins=(1, 1, 20, 1))
    edge = len(permutation) + 1
    if flaw and flaw.pattern == "μ":
        plot.shade_mesh(MU, flaw)
    frame = plot.box(0, 0, edge, edge, Style("faint") if flaw else Style("green", "greenwash"))
    plot.under.append(frame._replace(radius=4))
    plot.over.append(Dots([plot.at(*point) for point in enumerate(permutation, 1)], 2.8, "ink"))
    if flaw:
        plot.join(flaw.positions)
        points = zip(flaw.positions, flaw.values, strict=True)
        plot.over.append(Dots([plot.at(*point) for point in points], 3.6, "red"))
    x, y = plot.at(edge / 2, 0)
    caption = f"{'✗' if flaw else '✓'} {permutation}"
    plot.over.append(Text(x, y + 11, caption, 11.5, "red" if flaw else "green"))
    return plot.scene()
