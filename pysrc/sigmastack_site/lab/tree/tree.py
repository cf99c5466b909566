"""The generating tree of Sort(132), unfolded by pressing its nodes.

A node is written as its path from the root: a for the first child, b for the second, and so on.
"""

from collections.abc import Iterable, Iterator
from functools import partial
from string import ascii_lowercase

from sigmastack.errors import InputError, LimitError
from sigmastack.objects.permutation import Permutation
from sigmastack.objects.rows import in_a_row, standardise
from sigmastack.sorting.grid import strip_word
from sigmastack.sorting.growth import children
from sigmastack.sorting.narration import listed
from sigmastack.sorting.succession import child_labels, label
from sigmastack_site.common.sortable import sortable_field
from sigmastack_site.lab.tree.tree_scene import GAP, TreeNode, node_width, tree_scene
from sigmastack_site.toolkit import fields
from sigmastack_site.toolkit.controls import button, clickable, controls, field
from sigmastack_site.toolkit.display import both_widths, sentence
from sigmastack_site.toolkit.figure import Field, Figure, Patch, View

_LONGEST_ROOT = 14
_MOST_UNFOLDED = 40
_WIDTH = 650
_SIGNS = {"Unfold": "+", "Fold": "−", "Go on from": "›"}


def _depth(length: int) -> int:
    """How many levels fit on the page below a root of this length."""
    depth, used = -1, -float(GAP)
    while (used := used + GAP + node_width(in_a_row(range(1, length + depth + 2)))) <= _WIDTH:
        depth += 1
    return depth


def _read_paths(text: str, _: Figure) -> set[str]:
    paths = set(filter(None, text.split("-")))
    if any(path.strip(ascii_lowercase) for path in paths):
        raise InputError("The unfolded nodes are written in letters, as in a-b-ba.")
    if len(paths) > _MOST_UNFOLDED:
        raise LimitError(f"At most {_MOST_UNFOLDED} nodes can be unfolded at once.")
    return paths


def _visible(root: Permutation, paths: set[str], depth: int) -> Iterator[tuple[str, Permutation]]:
    waiting = [("", root)]
    while waiting:
        path, permutation = waiting.pop()
        yield path, permutation
        if not path or (path in paths and len(path) < depth):
            below = zip(ascii_lowercase, children(permutation), strict=False)
            waiting += reversed([(path + letter, child.permutation) for letter, child in below])


def _unfolded(paths: Iterable[str], at: str) -> Patch:
    return {"open": "-".join(sorted(paths)), "at": at}


def _press(path: str, permutation: Permutation, paths: set[str], depth: int) -> tuple[str, Patch]:
    """What pressing a node does, in a verb and as a change of state."""
    if not path:
        return "Choose", {"at": ""}
    if path in paths and len(path) < depth:
        return "Fold", _unfolded((each for each in paths if not each.startswith(path)), path)
    if len(path) < depth and len(paths) < _MOST_UNFOLDED:
        return "Unfold", _unfolded({*paths, path}, path)
    if len(permutation) <= _LONGEST_ROOT:
        return "Go on from", {"p": permutation}
    return "Choose", {"at": path}


class GeneratingTree(Figure):
    p = fields.refined(
        sortable_field("1", limit=_LONGEST_ROOT, label="Root"), lambda grid, _: grid.permutation
    )
    open = Field(_read_paths, "", restarts_with=("p",))
    at = fields.text(restarts_with=("p",), undone=False)
    can_undo = True

    def view(self) -> View:
        depth = _depth(len(self.p))
        visible = dict(_visible(self.p, self.open, depth))
        at = self.at if self.at in visible else ""
        nodes = []
        for path, permutation in visible.items():
            verb, patch = _press(path, permutation, self.open, depth)
            name, bits, sign = str(permutation), label(permutation), _SIGNS.get(verb, "")
            press = clickable(f"{verb} {name}: {bits}", patch)
            indices = tuple(map(ascii_lowercase.index, path))
            nodes.append(TreeNode(indices, name, bits, sign, path == at, press))
        bits = label(visible[at])
        text = (
            f"{visible[at]} has the word {strip_word(visible[at])} and the label {bits}. "
            f"By the rule, its children have the labels {listed(child_labels(bits))}."
        )
        parent = Permutation(standardise(self.p[:-1]))
        return View(
            controls(
                field(self, "p"),
                button("Up a level", {"p": parent}, disabled=not parent),
                button("Start from 1", {"p": "1"}),
            ),
            sentence(text),
            both_widths(partial(tree_scene, nodes), "tree"),
            announce=text,
            explore={"p": visible[at]},
        )


FIGURE = GeneratingTree
