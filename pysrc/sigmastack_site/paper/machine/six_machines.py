"""Every permutation of one length, six times over: filled where that machine sorts it."""

from collections.abc import Sequence
from functools import cache
from itertools import permutations
from math import factorial

from sigmastack.drawing.scene import Group, Lines, Point, Rect, Scene, Shape, Style
from sigmastack.errors import InputError
from sigmastack.objects.permutation import Permutation
from sigmastack.sorting.machine import Machine
from sigmastack.sorting.narration import listed
from sigmastack_site.toolkit import fields
from sigmastack_site.toolkit.controls import button, clickable, controls, field
from sigmastack_site.toolkit.display import diagram, sentence
from sigmastack_site.toolkit.figure import Figure, View
from sigmastack_site.toolkit.markup import h

_SIGMAS = ["".join(digits) for digits in permutations("123")]
_WIDTH = 180
#: For each length, the squares in a row, and the example that its button chooses.
_LAYOUTS = {3: (3, "132"), 4: (6, "2413"), 5: (12, "31524"), 6: (30, "361425")}


@cache
def _verdicts(sigma: str, n: int) -> dict[Permutation, bool]:
    machine = Machine(sigma)
    return {p: machine.sorts(p) for p in map(Permutation, permutations(range(1, n + 1)))}


def verdicts_scene(sigma: str, chosen: Permutation) -> Scene:
    """Return a square for each permutation, in dictionary order, with the chosen one ringed."""
    verdicts, columns = _verdicts(sigma, len(chosen)), _LAYOUTS[len(chosen)][0]
    unit = _WIDTH / columns
    side = unit * 0.9
    tiles: dict[bool, list[Sequence[Point]]] = {True: [], False: []}
    shapes: list[Shape] = []
    ring: list[Shape] = []
    for index, (p, is_sorted) in enumerate(verdicts.items()):
        x, y = index % columns * unit, index // columns * unit
        if len(chosen) <= 4:
            square = Rect(x, y, side, side, _style(is_sorted), 3)
            # No Tab stop, or there would be 144 of them: the keyboard has the field.
            press = {**clickable(str(p), {"p": p}), "tabindex": "-1"}
            shapes.append(Group([square], attributes=press))
        else:
            tiles[is_sorted].append([(x, y), (x + side, y), (x + side, y + side), (x, y + side)])
        if p == chosen:
            ring = [Rect(x - 1, y - 1, side + 2, side + 2, Style("orange", width=3), 3)]
    shapes += [Lines(squares, _style(is_sorted)) for is_sorted, squares in tiles.items() if squares]
    told = f"The {sigma}-machine sorts {sum(verdicts.values())} of {len(verdicts)} permutations"
    return Scene(_WIDTH, len(verdicts) // columns * unit, [*shapes, *ring], told)


def _style(is_sorted: bool) -> Style:
    return Style(fill="green" if is_sorted else "faint")


def _long_enough(permutation: Permutation, _: Figure) -> Permutation:
    if len(permutation) not in _LAYOUTS:
        raise InputError("Enter a permutation with at least three entries.")
    return permutation


class SixMachines(Figure):
    p = fields.refined(fields.typed(Permutation, "2413", limit=max(_LAYOUTS)), _long_enough)

    def view(self) -> View:
        chosen, n = self.p, len(self.p)
        panels = [
            diagram(
                verdicts_scene(sigma, chosen),
                f"machine-{sigma}",
                title=[h("b", f"σ = {sigma}"), f": {sum(_verdicts(sigma, n).values())} sorted"],
            )
            for sigma in _SIGMAS
        ]
        lengths = [
            button(f"Length {k}" if k == 3 else k, {"p": p}, pressed=k == n)
            for k, (_, p) in _LAYOUTS.items()
        ]
        sorters = [sigma for sigma in _SIGMAS if _verdicts(sigma, n)[chosen]]
        verdict = (
            f"It is sortable for σ = {listed(sorters)}." if sorters else "No machine sorts it."
        )
        told = f"Of the {factorial(n)} permutations, {chosen} is ringed. {verdict}"
        return View(
            controls(
                field(self, "p"),
                h("div.ss-switch", lengths, role="group", aria_label="Length"),
            ),
            h("div.ss-six-machines", panels),
            sentence(told),
            announce=told,
        )


FIGURE = SixMachines
