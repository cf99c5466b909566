"""The tree of R(1221) facing the tree of Dyck paths. They have one shape, and that is ψ."""

from collections.abc import Callable, Collection, Mapping, Sequence
from itertools import count

from sigmastack.bijections import domains
from sigmastack.bijections.psi import psi
from sigmastack.drawing.path import small_path
from sigmastack.drawing.scene import Curves, Group, Rect, Scene, Shape, Style, Text, entry
from sigmastack.families.trees import dyck_children, word_children
from sigmastack.objects.paths import DyckPath
from sigmastack.objects.word import RGF
from sigmastack_site.common.member_field import member_field
from sigmastack_site.toolkit.controls import clickable
from sigmastack_site.toolkit.display import diagram, row, sentence
from sigmastack_site.toolkit.figure import Figure, View
from sigmastack_site.toolkit.markup import h

#: The left edge and the width of a node on each level.
_COLUMNS = ((1, 42), (61, 52), (135, 60), (219, 70))
#: The same for a phone, where one tree holds each word beside its path.
_PAIRED_COLUMNS = ((1, 50), (61, 70), (141, 90), (243, 112))
_ROW = 30
LEVELS = len(_COLUMNS)


def sideways_tree_scene[Member: (RGF, DyckPath)](
    root: Member,
    children: Callable[[Member], Sequence[Member]],
    attributes: Callable[[Member], Mapping[str, str]],
    stressed: Collection[Member],
    *,
    leftwards: bool = False,
    paired: bool = False,
) -> Scene:
    """Return a tree whose nodes show their numbers of children. `stressed` holds one branch."""
    edges: list[Shape] = []
    nodes: list[Shape] = []
    leaves = count()
    columns = _PAIRED_COLUMNS if paired else _COLUMNS
    whole = sum(columns[-1]) + 1

    def across(x: float) -> float:
        return whole - x if leftwards else x

    def place(node: Member, level: int) -> float:
        left, width = columns[level]
        below = children(node)
        if level + 1 == LEVELS:
            y = (next(leaves) + 0.5) * _ROW
        else:
            heights = [place(child, level + 1) for child in below]
            y = (heights[0] + heights[-1]) / 2
            start, end = across(left + width), across(columns[level + 1][0])
            middle = (start + end) / 2
            for child, far in zip(below, heights, strict=True):
                style = Style("orange", width=2.6) if child in stressed else Style("muted")
                edges.append(Curves([((start, y), (middle, y), (middle, far), (end, far))], style))
        shapes = _node(_faces(node, width, paired), width, len(below), stressed=node in stressed)
        nodes.append(Group(shapes, across(left + width / 2), y, attributes(node)))
        return y

    place(root, 0)
    description = f"The first {LEVELS} levels of the tree that grows from {root}"
    return Scene(whole, next(leaves) * _ROW, [*edges, *nodes], description)


def _faces(node: RGF | DyckPath, width: float, paired: bool) -> list[Shape]:
    if isinstance(node, DyckPath):
        return [Group([small_path(node, 5.2)], -7, 4 + 1.6 * max(node.heights))]
    if not paired:
        return [Text(-7, 0, str(node), 13)]
    path = Group(_faces(psi(node), width, False), width / 2 - 10 - 5.2 * len(node), 0)
    return [Text(5 - width / 2, 0, str(node), 13, anchor="start"), path]


def _node(faces: list[Shape], width: float, children: int, *, stressed: bool) -> list[Shape]:
    style = Style("orange", "paper", 2.2) if stressed else Style("faint", "paper")
    label = Text(width / 2 - 9, 0, str(children), 11.5, "green", bold=True)
    return [Rect(-width / 2, -13.5, width, 27, style, 6), *faces, label]


def _choosing(word: RGF, shown: object) -> dict[str, str]:
    label = f"{shown}: {len(word_children(word))} children"
    # Read as a number, a word is an identifier for its node and its partner's.
    return {**clickable(label, {"p": word}), **entry(int(str(word)))}


class PsiTrees(Figure):
    p = member_field(domains.R_1221, "1231", "Word", limit=LEVELS)

    def view(self) -> View:
        word = self.p or RGF([1])
        path = psi(word)
        branch = [RGF(word[:length]) for length in range(1, len(word) + 1)]
        words, both = (
            sideways_tree_scene(
                RGF([1]), word_children, lambda node: _choosing(node, node), branch, paired=paired
            )
            for paired in (False, True)
        )
        paths = sideways_tree_scene(
            DyckPath("UD"),
            dyck_children,
            lambda node: _choosing(psi.inverse(node), node),
            [psi(prefix) for prefix in branch],
            leftwards=True,
        )
        told = (
            f"The word {word} has {len(word_children(word))} children. In its place among paths "
            f"stands {path}, with {len(dyck_children(path))}."
        )
        return View(
            h(
                "div.ss-when-wide",
                row(
                    diagram(words, "tree-of-words", title="Words avoiding 1221"),
                    diagram(paths, "tree-of-paths", title="Dyck paths"),
                ),
            ),
            h(
                "div.ss-when-narrow",
                diagram(both, "both-trees", title="One tree laid on the other"),
            ),
            sentence(told),
            announce=told,
            explore={"from": "rgf_1221", "p": word},
        )


FIGURE = PsiTrees
