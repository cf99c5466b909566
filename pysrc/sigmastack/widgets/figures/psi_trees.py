"""The tree of R(1221) facing the tree of Dyck paths. They have one shape, and that is ψ."""

from __future__ import annotations

from sigmastack.bijections.psi import psi
from sigmastack.drawing.scene import entry
from sigmastack.drawing.sideways_tree import LEVELS, sideways_tree_scene
from sigmastack.families.trees import dyck_children, word_children
from sigmastack.objects.paths import DyckPath
from sigmastack.objects.word import RGF
from sigmastack.widgets.controls import clickable
from sigmastack.widgets.display import figure, row, sentence
from sigmastack.widgets.inputs import Inputs
from sigmastack.widgets.widget import View, Widget


def _choosing(word: RGF, shown: object) -> dict[str, str]:
    label = f"{shown}: {len(word_children(word))} children"
    # Read as a number, a word is an identifier that its node and its partner's can share.
    return {**clickable(label, {"p": word}), **entry(int(str(word)))}


def render(inputs: Inputs) -> View:
    word = inputs.read(RGF, "p", limit=LEVELS) or RGF([1])
    path = psi(word)
    branch = [RGF(word[:length]) for length in range(1, len(word) + 1)]
    words = sideways_tree_scene(RGF([1]), word_children, lambda node: _choosing(node, node), branch)
    paths = sideways_tree_scene(
        DyckPath("UD"),
        dyck_children,
        lambda node: _choosing(psi.inverse(node), node),
        [psi(prefix) for prefix in branch],
        leftwards=True,
    )
    told = (
        f"The word {word} has {len(word_children(word))} children. In its place in the other tree "
        f"stands {path}, with {len(dyck_children(path))}."
    )
    return View(
        row(
            figure(words, "tree-of-words", title="Words avoiding 1221"),
            figure(paths, "tree-of-paths", title="Dyck paths"),
        ),
        sentence(told),
        announce=told,
        explore={"from": "rgf_1221", "p": word},
    )


WIDGET = Widget(render, defaults={"p": "1231"})
