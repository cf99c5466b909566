"""A permutation above all of its patterns, each joined to those that are one entry shorter."""

from __future__ import annotations

from collections.abc import Collection, Mapping, Sequence

from sigmastack.drawing.scene import Group, Lines, Point, Rect, Scene, Shape, Style, Text
from sigmastack.objects.permutation import Permutation

_LEVEL = 54
_HALF_HEIGHT = 12


def downset_scene(
    shorter: Mapping[Permutation, Sequence[Permutation]],
    members: Collection[Permutation],
    *,
    narrow: bool = False,
) -> Scene:
    """Draw the keys of `shorter` by length. A link from a member down to an outsider is red."""
    width = 345 if narrow else 560
    centres: dict[Permutation, Point] = {}
    y = _HALF_HEIGHT + 2
    for length in sorted({len(pattern) for pattern in shorter}, reverse=True):
        level = sorted(pattern for pattern in shorter if len(pattern) == length)
        lines = -(-len(level) // (width // (_box_width(level[0]) + 3)))
        for line in range(lines):
            part = level[line::lines]
            pitch = min(width / len(part), 90)
            for index, pattern in enumerate(part):
                centres[pattern] = (width / 2 + (index - (len(part) - 1) / 2) * pitch, y)
            y += _LEVEL if line == lines - 1 else 2 * _HALF_HEIGHT + 6

    links: dict[bool, list[list[Point]]] = {False: [], True: []}
    for upper, lowers in shorter.items():
        for lower in lowers:
            (x, top), (far_x, bottom) = centres[upper], centres[lower]
            leaks = upper in members and lower not in members
            links[leaks].append([(x, top + _HALF_HEIGHT), (far_x, bottom - _HALF_HEIGHT)])
    shapes: list[Shape] = [
        Lines(links[False], Style("faint")),
        Lines(links[True], Style("red", width=3)),
        *(Group(_box(pattern, pattern in members), *at) for pattern, at in centres.items()),
    ]
    listed = ", ".join(f"{p} {'sorted' if p in members else 'not sorted'}" for p in centres)
    return Scene(width, max(1, y - _LEVEL + _HALF_HEIGHT + 2), shapes, f"Patterns: {listed}")


def _box_width(pattern: Permutation) -> int:
    return 8 * len(pattern) + 24


def _box(pattern: Permutation, member: bool) -> list[Shape]:
    width = _box_width(pattern)
    style = Style("green", "greenwash") if member else Style("red", "redwash")
    return [
        Rect(-width / 2, -_HALF_HEIGHT, width, 2 * _HALF_HEIGHT, style, 6),
        Text(0, 0, f"{'✓' if member else '✗'} {pattern}", 12),
    ]
