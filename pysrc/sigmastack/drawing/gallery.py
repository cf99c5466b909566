"""Many small pictures, laid out in rows as one figure."""

from __future__ import annotations

from collections.abc import Sequence

from sigmastack.drawing.scene import Group, Scene

_GAP = 8


def gallery_scene(tiles: Sequence[Scene], description: str, *, narrow: bool = False) -> Scene:
    """Put the tiles in equal cells, in rows as even as fit the text column or a phone."""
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
