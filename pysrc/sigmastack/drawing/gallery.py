"""Many small pictures, laid out in rows as one figure."""

from collections.abc import Collection, Sequence

from sigmastack.drawing.palette import Colour
from sigmastack.drawing.plot import Plot
from sigmastack.drawing.scene import Dots, Group, Rect, Scene, Style, Text
from sigmastack.objects.patterns import MU
from sigmastack.objects.rows import in_a_row
from sigmastack.occurrence import Occurrence

_GAP = 8
_FRAME = Style("faint", "paper")


def plot_tile(
    values: Sequence[int],
    size: float,
    *,
    found: Occurrence | None = None,
    squares: Collection[int] = (),
    rows: int | None = None,
    frame: Style = _FRAME,
    sign: str = "",
    colour: Colour = "ink",
) -> Scene:
    """Return a small plot over a `sign` and its entries, with an occurrence joined up in red."""
    plot = Plot(values, size=size, unit=size, rows=rows, margins=(1, 1, 20, 1))
    plot.under.append(plot.box(0, 0, plot.columns + 1, plot.rows + 1, frame)._replace(radius=4))
    centres = dict(enumerate(plot.centres(), 1))
    plot.over.append(Dots([at for i, at in centres.items() if i not in squares], 2.6, "ink"))
    for x, y in map(centres.__getitem__, squares):
        plot.over.append(Rect(x - 4, y - 4, 8, 8, Style(fill="blue"), 1))
    if found:
        if found.pattern == str(MU):
            plot.shade_mesh(MU, found)
        plot.join(found.positions)
        plot.over.append(Dots([centres[i] for i in found.positions], 3.6, "red"))
    x, y = plot.at((plot.columns + 1) / 2, 0)
    plot.over.append(Text(x, y + 11, sign + in_a_row(values), 12, colour))
    return plot.scene()


def verdict_tile(permutation: Sequence[int], found: Occurrence | None, size: float) -> Scene:
    """Return a tile with a cross and the occurrence that stops it, or a green one with a tick."""
    if found:
        return plot_tile(permutation, size, found=found, sign="✗ ", colour="red")
    green = Style("green", "greenwash")
    return plot_tile(permutation, size, frame=green, sign="✓ ", colour="green")


def gallery_scene(tiles: Sequence[Scene], description: str, *, narrow: bool = False) -> Scene:
    """Return the tiles in equal cells, in rows as even as fit the text column or a phone."""
    across = max((tile.width for tile in tiles), default=0) + _GAP
    down = max((tile.height for tile in tiles), default=0) + _GAP
    most = max(1, int(((345 if narrow else 610) + _GAP) // across))
    rows = max(1, -(-len(tiles) // most))
    columns = max(1, -(-len(tiles) // rows))
    shapes = [
        Group(tile.shapes, index % columns * across, index // columns * down)
        for index, tile in enumerate(tiles)
    ]
    return Scene(max(1, columns * across - _GAP), max(1, rows * down - _GAP), shapes, description)
