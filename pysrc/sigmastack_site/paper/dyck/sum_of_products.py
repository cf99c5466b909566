"""Every sortable permutation of one length, filed under its subset and its Dyck path."""

from collections.abc import Callable, Sequence
from functools import partial
from itertools import combinations

from sigmastack.bijections.atlas import permutation_from
from sigmastack.drawing.path import small_path
from sigmastack.drawing.scene import Group, Rect, Scene, Shape, Style, Text
from sigmastack.families.ranking import dyck_paths
from sigmastack.objects.paths import DyckPath
from sigmastack.objects.subset import Subset
from sigmastack_site.toolkit import fields
from sigmastack_site.toolkit.controls import clickable, controls, switch
from sigmastack_site.toolkit.display import both_widths, sentence
from sigmastack_site.toolkit.figure import Figure, View

_LENGTHS = {str(n): f"Length {n}" for n in (3, 4, 5)}
#: The cell of a subset and a path, centred on the origin.
DrawCell = Callable[[Subset, DyckPath], Group]
Term = tuple[Sequence[Subset], Sequence[DyckPath]]

_ACROSS, _DOWN, _HEADER, _GAP = 56, 28, 32, 10
_MOST_COLUMNS = 5


def product_tables_scene(terms: Sequence[Term], cell: DrawCell, *, narrow: bool = False) -> Scene:
    """Return a table for each term, in rows that wrap."""
    room = 345 if narrow else 610
    shapes: list[Shape] = []
    x = y = width = height = 0.0
    for table in (_table(subsets, paths, cell) for subsets, paths in terms):
        if x and x + table.width > room:
            x, y = 0, height + _GAP
        shapes.append(Group(table.shapes, x, y))
        width, height = max(width, x + table.width), max(height, y + table.height)
        x += table.width + _GAP
    sizes = ", ".join(f"{len(subsets)} by {len(paths)}" for subsets, paths in terms)
    return Scene(width, height, shapes, f"Tables of subsets by Dyck paths, of sizes {sizes}")


def _table(subsets: Sequence[Subset], paths: Sequence[DyckPath], cell: DrawCell) -> Scene:
    left = 24 + 14 * len(subsets[0])
    shapes: list[Shape] = [Text(8, 15, f"{len(subsets)} × {len(paths)}", 13, "ink", "start", True)]
    y = 18
    for start in range(0, len(paths), _MOST_COLUMNS):
        y += _HEADER
        columns = [
            (left + (index + 0.5) * _ACROSS, path)
            for index, path in enumerate(paths[start : start + _MOST_COLUMNS])
        ]
        shapes += [Group([small_path(path, 6)], x, y - 4) for x, path in columns]
        for subset in subsets:
            middle = y + _DOWN / 2
            shapes.append(Text(left - 2, middle, str(subset), 11.5, "purple", "end"))
            shapes += [cell(subset, path)._replace(x=x, y=middle) for x, path in columns]
            y += _DOWN
    width = left + min(len(paths), _MOST_COLUMNS) * _ACROSS + 4
    return Scene(width, y + 4, [Rect(0, 0, width, y + 4, Style(fill="wash"), 8), *shapes], "")


def cell_shapes(text: str, *, chosen: bool) -> list[Shape]:
    """Return a cell's box and text."""
    style = Style("orange", "orangewash", 2) if chosen else Style("faint", "paper")
    return [Rect(2 - _ACROSS / 2, -12, _ACROSS - 4, 24, style, 5), Text(0, 0, text, 13)]


class SumOfProducts(Figure):
    n = fields.choice("4", "Length", _LENGTHS)
    p = fields.text("2413")

    def view(self) -> View:
        n = int(self.n)
        terms = [
            (
                [Subset(chosen) for chosen in combinations(range(2, n + 1), n - 1 - k)],
                [*dyck_paths(k)],
            )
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
            shapes = cell_shapes(text, chosen=text == self.p)
            return Group(shapes, attributes=clickable(text, {"p": text}))

        products = " + ".join(f"{len(subsets)} × {len(paths)}" for subsets, paths in terms)
        told = f"{products} = {len(set(filed.values()))} sortable permutations of length {n}."
        explore = None
        for (subset, path), permutation in filed.items():
            if str(permutation) == self.p:
                named = f"the path {path}" if path else "the empty path"
                told += f" The cell of {subset} and {named} holds {permutation}."
                explore = {"p": permutation}
        return View(
            controls(switch(self, "n")),
            both_widths(partial(product_tables_scene, terms, cell), "sum-of-products"),
            sentence(told),
            announce=told,
            explore=explore,
        )


FIGURE = SumOfProducts
