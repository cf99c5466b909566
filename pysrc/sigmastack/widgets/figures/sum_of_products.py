"""Every sortable permutation of one length, filed under its subset and its Dyck path."""

from __future__ import annotations

from functools import partial
from itertools import combinations

from sigmastack.bijections.atlas import permutation_from
from sigmastack.drawing.product_tables import cell_shapes, product_tables_scene
from sigmastack.drawing.scene import Group
from sigmastack.families.ranking import dyck_paths
from sigmastack.objects.paths import DyckPath
from sigmastack.objects.subset import Subset
from sigmastack.widgets.controls import clickable, controls, switch
from sigmastack.widgets.display import both_widths, sentence
from sigmastack.widgets.inputs import Inputs
from sigmastack.widgets.widget import View, Widget

_LENGTHS = {str(n): f"Length {n}" for n in (3, 4, 5)}


def render(inputs: Inputs) -> View:
    n = int(inputs.choice("n", _LENGTHS))
    terms = [
        ([Subset(chosen) for chosen in combinations(range(2, n + 1), n - 1 - k)], [*dyck_paths(k)])
        for k in range(n)
    ]
    filed = {
        (subset, path): permutation_from("dyck", path, subset)
        for subsets, paths in terms
        for subset in subsets
        for path in paths
    }

    def cell(subset: Subset, path: DyckPath) -> Group:
        text = str(filed[subset, path])
        shapes = cell_shapes(text, chosen=text == inputs["p"])
        return Group(shapes, attributes=clickable(text, {"p": text}))

    products = " + ".join(f"{len(subsets)} × {len(paths)}" for subsets, paths in terms)
    told = f"{products} = {len(set(filed.values()))} sortable permutations of length {n}."
    explore = None
    for (subset, path), permutation in filed.items():
        if str(permutation) == inputs["p"]:
            named = f"the path {path}" if path else "the empty path"
            told += f" The cell of {subset} and {named} holds {permutation}."
            explore = {"p": permutation}
    return View(
        controls(switch(inputs, "n", "Length", _LENGTHS)),
        both_widths(partial(product_tables_scene, terms, cell), "sum-of-products"),
        sentence(told),
        announce=told,
        explore=explore,
    )


WIDGET = Widget(render, defaults={"n": "4", "p": "2413"})
