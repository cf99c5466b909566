"""A plot to drag about, searched for 2314 and for μ and run through the 132-machine."""

from functools import cached_property

from sigmastack.drawing.plot import Mark, Plot, spoken
from sigmastack.objects.patterns import MU, MeshPattern, occurrences
from sigmastack.objects.permutation import Permutation
from sigmastack.occurrence import Occurrence
from sigmastack.sorting.machine import MACHINE_132
from sigmastack_site.common.draggable import DraggablePlot
from sigmastack_site.common.occurrences import next_occurrence
from sigmastack_site.toolkit import fields
from sigmastack_site.toolkit.controls import chips, controls, field
from sigmastack_site.toolkit.display import diagram, outcome, row
from sigmastack_site.toolkit.figure import View
from sigmastack_site.toolkit.markup import h

_EXAMPLES = ("4762315", "63812457", "3461275", "1234567")
_PATTERNS = (MeshPattern("2314"), MU)


class TwoPatterns(DraggablePlot):
    p = fields.typed(Permutation, _EXAMPLES[0], limit=12)
    step = fields.step(
        lambda self: max(1, *map(len, self.found.values())) - 1, restarts_with=("p",)
    )

    @cached_property
    def found(self) -> dict[MeshPattern, list[Occurrence]]:
        return {mesh: list(occurrences(mesh, self.p)) for mesh in _PATTERNS}

    def view(self) -> View:
        permutation, found, turn = self.p, self.found, self.step
        onward = next_occurrence(turn, max(map(len, found.values())))
        figures, titles = [], []
        for number, (mesh, among) in enumerate(found.items()):
            plot, title = Plot(permutation, size=280, unit=35), f"No {mesh}"
            positions: tuple[int, ...] = ()
            if among:
                index = turn % len(among)
                positions = among[index].positions
                plot.shade_mesh(mesh, among[index]).join(positions)
                title = f"{spoken(among[index].values)} is a {mesh} ({index + 1} of {len(among)})"
            plot.rule().points(marks=dict.fromkeys(positions, Mark()), attributes=plot.draggable())
            scene = plot.scene(f"Plot of {spoken(permutation)}. {title}")
            figures.append(
                diagram(scene, f"pattern-{number + 1}", title=title, subject=permutation)
            )
            titles.append(title)
        output = MACHINE_132.output(permutation)
        is_sorted = list(output) == sorted(output)
        words = f"The 132-machine’s output is {output}: {'sorted' if is_sorted else 'not sorted'}."
        return View(
            controls(field(self, "p"), onward),
            chips(self, {text: {"p": text} for text in _EXAMPLES}),
            row(figures),
            outcome(
                "good" if is_sorted else "bad",
                words,
                h("small.ss-when-narrow", ". ".join(titles), "."),
            ),
            announce=". ".join([*titles, words]),
            explore={"p": permutation},
        )


FIGURE = TwoPatterns
