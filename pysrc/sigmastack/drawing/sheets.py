"""Several pictures with their captions, laid out as one."""

from collections.abc import Sequence
from textwrap import wrap

from sigmastack.drawing.scene import Group, Scene, Shape, Text

_WIDTH = 880
_GAP = 22
_LINE = 15
# No less than a character of a caption takes on average.
_CHARACTER = 6.4
_MOST_LINES = 5


def captioned(scene: Scene, title: str, caption: str = "", width: float = 0) -> Scene:
    """Return the picture between a title and a caption, at least so wide."""
    width = max(width, scene.width, len(title) * _CHARACTER * 1.15)
    lines = wrap(caption, int(width / _CHARACTER), max_lines=_MOST_LINES, placeholder=" …")
    top = 22 if title else 0
    shapes: list[Shape] = [Group(scene.shapes, 0, top)]
    if title:
        shapes.append(Text(2, 9, title, 12, anchor="start", bold=True))
    for index, line in enumerate(lines):
        shapes.append(Text(2, top + scene.height + _LINE * (index + 0.8), line, 12, anchor="start"))
    height = top + scene.height + _LINE * len(lines) + 6
    return Scene(width, height, shapes, f"{title} {caption}".strip())


def sheet(tiles: Sequence[Scene], description: str) -> Scene:
    """Return the tiles in rows, as text is set."""
    shapes = []
    x = y = width = height = 0.0
    for tile in tiles:
        if x and x + tile.width > _WIDTH:
            x, y = 0, height + _GAP
        shapes.append(Group(tile.shapes, x, y))
        width, height = max(width, x + tile.width), max(height, y + tile.height)
        x += tile.width + _GAP
    return Scene(max(1, width), max(1, height), shapes, description)
