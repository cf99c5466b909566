"""Choose a subset and a Dyck path, and see the sortable permutation and its term of the sum."""

from collections.abc import Sequence
from math import comb

from sigmastack.bijections.atlas import permutation_from
from sigmastack.drawing.path import PathLayout, path_scene
from sigmastack.drawing.plot import Plot, spoken
from sigmastack.drawing.scene import (
    Circle,
    Group,
    Lattice,
    Lines,
    Rect,
    Scene,
    Shape,
    Style,
    Text,
    entry,
)
from sigmastack.drawing.svg import inline_svg
from sigmastack.errors import InputError
from sigmastack.families.chain import DYCK
from sigmastack.numbers import catalan, sortable_summands
from sigmastack.objects.paths import DyckPath
from sigmastack.objects.permutation import Permutation
from sigmastack.objects.subset import Subset
from sigmastack.sorting.grid import Grid
from sigmastack_site.toolkit import fields
from sigmastack_site.toolkit.controls import button, option
from sigmastack_site.toolkit.display import diagram, joined, row, symbol
from sigmastack_site.toolkit.figure import Figure, Patch, View
from sigmastack_site.toolkit.markup import Child, Element, Markup, h

_LENGTHS = range(4, 9)
_COLUMN, _PATH_HEIGHT = 38, 96
_PATHS_SHOWN = 14


def _resized(path: DyckPath, k: int) -> DyckPath:
    """Return the path with k up steps, by dropping its last peaks or adding some on the axis."""
    steps = "".join(path)
    while len(steps) > 2 * k:
        steps = "".join(steps.rsplit("UD", 1))
    return DyckPath(list(steps + "UD" * (k - len(steps) // 2)))


def _state(n: int, subset: set[int], path: DyckPath) -> Patch:
    kept = Subset(sorted(position for position in subset if position <= n))
    return {"n": n, "subset": kept, "path": _resized(path, n - 1 - len(kept))}


def _path_in_columns(
    path: DyckPath, columns: Sequence[int], plot: Plot, base: float
) -> list[Shape]:
    """Return the path with each up step in its own column, and the down steps in between."""
    half = _COLUMN * 0.26
    points = PathLayout(path, Lattice(0, base, 0, _PATH_HEIGHT / max(3, *path.heights))).points
    starts = [index for index, step in enumerate(path) if step == "U"]
    ups = [
        [(x - half, points[i][1]), (x + half, points[i + 1][1])]
        for i, x in zip(starts, (plot.at(column, 0)[0] for column in columns), strict=True)
    ]
    outline = [point for up in ups for point in up] + [(plot.at(plot.columns + 1, 0)[0], base)]
    axis = [(plot.at(0, 0)[0], base), outline[-1]]
    return [
        Lines([outline], Style(fill="wash")),
        Lines([axis], Style("muted")),
        Lines([outline], Style("ink", width=1.2)),
        *(
            Group([Lines([up], Style("blue", width=4.5))], attributes=entry(column))
            for up, column in zip(ups, columns, strict=True)
        ),
    ]


def pair_scene(permutation: Permutation, subset: Subset, path: DyckPath) -> Scene:
    """Return the permutation, over a button for each position, over the path."""
    n = len(permutation)
    plot = Plot(permutation, size=_COLUMN * (n + 1), height=21 * (n + 1), unit=_COLUMN)
    foot = plot.at(0, 0)[1]
    base = foot + 50 + _PATH_HEIGHT
    toggles: list[Shape] = []
    for position in range(1, n + 1):
        x, inside = plot.at(position, 0)[0], position in subset
        if inside:
            plot.under.append(Rect(x - 17, 2, 34, base - 2, Style(fill="purplewash"), 6))
        style = Style(fill="purple") if inside else Style("blue", "bluewash", 1.8)
        disc: list[Shape] = [
            Circle(0, 0, 17, style if position > 1 else Style("faint", dashed=True)),
            Text(0, 0, str(position), 14, "paper" if inside else "ink", bold=position > 1),
        ]
        flipped = _state(n, {*subset} ^ {position}, path) if position > 1 else {}
        press = option(f"Position {position} in the subset", flipped, pressed=inside)
        toggles.append(Group(disc, x, foot + 26, {**entry(position), **(press if flipped else {})}))
    upper = plot.rule().points(squares=Grid(permutation).minima_positions).scene()
    columns = [position for position in range(2, n + 1) if position not in subset]
    shapes = [*upper.shapes, *_path_in_columns(path, columns, plot, base), *toggles]
    told = f"Plot of {spoken(permutation)}, with the subset {subset} and the path {path}"
    return Scene(upper.width, base + 4, shapes, told)


def _gallery(path: DyckPath) -> list[Child]:
    """Return the page of paths that holds this one."""
    k, rank = len(path) // 2, DYCK.rank(path)
    first, total = rank - rank % _PATHS_SHOWN, catalan(k)
    tiles = []
    for other in (DYCK.unrank(k, i) for i in range(first, min(total, first + _PATHS_SHOWN))):
        scene = path_scene(other, size=100, unit=9, rows=min(k, 4))
        tiles.append(button(Markup(inline_svg(scene)), {"path": other}, pressed=other == path))
    if total > _PATHS_SHOWN:
        onward = first + _PATHS_SHOWN if first + _PATHS_SHOWN < total else 0
        tiles.append(button("More", {"path": DYCK.unrank(k, onward)}))
    return [h("div.ss-path-choices", tiles, role="group", aria_label="Dyck paths")]


def _term(n: int, k: int) -> Element:
    def factor(name: str, number: int, *meaning: Child) -> Element:
        return h(f"span.ss-factor.ss-{name}", h("b", number), h("small", meaning))

    return h(
        "div.ss-term",
        factor("subsets", comb(n - 1, k), f"C({n - 1}, {k}) subsets"),
        "×",
        factor("paths", catalan(k), symbol("c", k), " paths"),
        "=",
        factor("product", comb(n - 1, k) * catalan(k), "with ", symbol("k"), f" = {k}"),
    )


def _within(subset: Subset, figure: PairBuilder) -> Subset:
    if not all(2 <= position <= figure.n for position in subset):
        raise InputError(f"The subset must lie among the positions 2 to {figure.n}.")
    return subset


class PairBuilder(Figure):
    n = fields.number(8, "Length", _LENGTHS[0], _LENGTHS[-1])
    subset = fields.refined(fields.typed(Subset, "{4,5,7}", "Subset", limit=_LENGTHS[-1]), _within)
    path = fields.typed(DyckPath, "UDUUDUDD", "Dyck path", limit=2 * _LENGTHS[-1])

    def view(self) -> View:
        n, subset = self.n, self.subset
        k = n - 1 - len(subset)
        path = _resized(self.path, k)
        permutation = permutation_from("dyck", path, subset)
        terms = list(sortable_summands(n))
        shown = [h("mark" if j == k else "span", term) for j, term in enumerate(terms)]
        lengths = [button(m, _state(m, {*subset}, path), pressed=m == n) for m in _LENGTHS]
        told = f"The subset {subset} and the path {path} give {permutation}."
        return View(
            h(
                "div.ss-chips",
                h("span", "Length ", symbol("n")),
                lengths,
                role="group",
                aria_label="Length",
            ),
            row(
                diagram(
                    pair_scene(permutation, subset, path),
                    "pair",
                    title=h("b", str(permutation)),
                    subject=permutation,
                ),
                h(
                    "div.ss-pair-count",
                    _gallery(path),
                    _term(n, k),
                    h(
                        "p.ss-terms",
                        "Over all ",
                        symbol("k"),
                        ": ",
                        joined(shown, " + "),
                        " = ",
                        h("b", sum(terms)),
                    ),
                ),
            ),
            announce=f"{told} It is one of {comb(n - 1, k)} times {catalan(k)}.",
            explore={"p": permutation},
        )


FIGURE = PairBuilder
