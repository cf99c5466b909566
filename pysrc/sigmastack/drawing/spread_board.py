"""A permutation being filled in, with one column open for a choice."""

from __future__ import annotations

from collections.abc import Collection, Mapping, Sequence

from sigmastack.drawing.plot import Plot, spoken
from sigmastack.drawing.scene import Circle, Group, Scene, Style, Text


def board_scene(
    placed: Sequence[int | None],
    squares: Collection[int],
    column: int | None,
    choices: Mapping[int, Mapping[str, str]],
) -> Scene:
    """The values placed so far, and a disc with these attributes at each value of `column`."""
    values = [value or 0 for value in placed]
    plot = Plot(values, size=272, unit=27, rows=len(placed))
    if column:
        band = plot.box(column - 0.5, 0, column + 0.5, len(placed) + 1, Style(fill="orangewash"))
        plot.under.append(band)
        for value, attributes in choices.items():
            disc = Circle(0, 0, plot.radius - 2, Style("orange", "paper", dashed=True))
            plot.over.append(
                Group(
                    [disc, Text(0, 0, str(value), 11, "muted")], *plot.at(column, value), attributes
                )
            )
    plot.rule()
    filled = [position for position, value in enumerate(values, 1) if value]
    plot.join([position for position in filled if position not in squares], "ink")
    plot.join([position for position in filled if position in squares], "blue")
    gaps = [position for position, value in enumerate(values, 1) if not value]
    plot.points(squares=squares, origins=[None] * len(values), hidden=gaps)
    return plot.scene(f"Plot of {spoken([value or 'blank' for value in values])}")
