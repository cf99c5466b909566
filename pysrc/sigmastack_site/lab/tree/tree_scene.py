"""The part of a generating tree that a reader has unfolded: across the page, or as an outline."""

from collections.abc import Mapping, Sequence
from typing import NamedTuple

from sigmastack.drawing.scene import Curves, Group, Lines, Point, Rect, Scene, Shape, Style, Text

GAP = 34
_HEIGHT, _PITCH, _INDENT = 36, 42, 22


class TreeNode(NamedTuple):
    """A node, known by the index of the child taken at each step from the root."""

    path: tuple[int, ...]
    name: str
    label: str
    #: A sign for what pressing it does.
    sign: str
    chosen: bool
    attributes: Mapping[str, str]


def node_width(name: str) -> float:
    """Room for a permutation's name, for its label and for the sign that it unfolds."""
    return 32 + 8.2 * len(name) - 4 * name.count(" ")


def _box(node: TreeNode, at: Point) -> Group:
    width = node_width(node.name)
    style = Style("orange", "orangewash", 2) if node.chosen else Style("faint", "wash")
    shapes: list[Shape] = [
        Rect(0, -_HEIGHT / 2, width, _HEIGHT, style, 7),
        # The space stops assistive software from running the two lines into one number.
        Text(8, -8, f"{node.name} ", 13, anchor="start"),
        Text(8, 8, node.label, 12, "blue", "start", bold=True),
        Text(width - 10, 0, node.sign, 14, "muted"),
    ]
    return Group(shapes, *at, {**node.attributes, "data-key": f"node-{node.name}"})


def _across(nodes: Sequence[TreeNode]) -> dict[tuple[int, ...], Point]:
    """Leaves get a row each, and a parent sits midway between its first and last child."""
    widths = {len(node.path): node_width(node.name) + GAP for node in nodes}
    parents = {node.path[:-1] for node in nodes[1:]}
    leaves = (node.path for node in nodes if node.path not in parents)
    heights = {path: (row + 0.5) * _PITCH for row, path in enumerate(leaves)}
    for node in reversed(nodes):
        if node.path in parents:
            below = [heights[each.path] for each in nodes[1:] if each.path[:-1] == node.path]
            heights[node.path] = (below[0] + below[-1]) / 2
    return {path: (2 + sum(widths[d] for d in range(len(path))), y) for path, y in heights.items()}


def tree_scene(nodes: Sequence[TreeNode], *, narrow: bool = False) -> Scene:
    """Draw nodes that are listed depth first, the root first."""
    if narrow:
        places = {
            node.path: (2.0 + _INDENT * len(node.path), (row + 0.5) * _PITCH)
            for row, node in enumerate(nodes)
        }
    else:
        places = _across(nodes)
    widths = {node.path: node_width(node.name) for node in nodes}
    edges: list[Shape] = []
    for node in nodes[1:]:
        (x, y), end = places[node.path[:-1]], places[node.path]
        if narrow:
            edges.append(Lines([[(x + 10, y), (x + 10, end[1]), end]], Style("muted")))
        else:
            bend = end[0] - GAP / 2
            curve = (x + widths[node.path[:-1]], y), (bend, y), (bend, end[1]), end
            edges.append(Curves([curve], Style("muted")))
    boxes = [_box(node, places[node.path]) for node in nodes]
    width = max(x + widths[path] for path, (x, _) in places.items()) + 2
    height = max(y for _, y in places.values()) + _PITCH / 2
    description = f"The generating tree from {nodes[0].name}, with {len(nodes)} nodes showing"
    return Scene(width, height, [*edges, *boxes], description)
