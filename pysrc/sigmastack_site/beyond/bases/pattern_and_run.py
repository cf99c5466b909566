"""A permutation's forbidden pattern, beside the step at which its run fails."""

from functools import cache, cached_property, partial
from itertools import chain, permutations
from typing import Self

from sigmastack.drawing.plot import Mark, Plot, spoken
from sigmastack.drawing.scene import Dots, Group, Lines, Rect, Scene, Shape, Style, Text
from sigmastack.objects.patterns import MeshPattern
from sigmastack.objects.permutation import Permutation
from sigmastack.objects.rows import standardise
from sigmastack.sorting.first_failure import PATTERN_231
from sigmastack.sorting.machine import Machine
from sigmastack.sorting.narration import step_sentence
from sigmastack.sorting.proved_bases import ForbiddenOccurrence, forbidden_occurrence, proved_basis
from sigmastack_site.common.run import machine_drawing, step_words
from sigmastack_site.toolkit import fields
from sigmastack_site.toolkit.controls import chips, controls, field, option, stepper
from sigmastack_site.toolkit.display import diagram, outcome, row, sentence
from sigmastack_site.toolkit.dragging import Drag, dragged
from sigmastack_site.toolkit.figure import Figure, View, edit

_LONGEST = 12
_TILE, _PITCH = 84, 106
_EXAMPLES_231 = {
    "First kind": "4637152",
    "Second kind, no c": "521436",
    "Second kind, c forced out": "64851327",
    "Sortable": "364251",
}


@cache
def _example(machine: Machine, mesh: MeshPattern) -> Permutation:
    """A shortest permutation in which this is the pattern found: if possible, its own."""
    longer = map(Permutation, permutations(range(1, len(mesh.pattern) + 2)))
    return next(
        p
        for p in chain([mesh.pattern], longer)
        if (found := forbidden_occurrence(machine, p)) and found.pattern == mesh
    )


def _tile(mesh: MeshPattern) -> list[Shape]:
    letters = mesh.pattern
    plot = Plot(letters, size=_TILE, margins=(6, 6, 6, 6))
    edge = len(letters) + 1
    for column, level in sorted(mesh.shaded):
        plot.forbid(column, level, column + 1, level + 1)
    strokes = [[plot.at(i, 0), plot.at(i, edge)] for i in range(1, edge)]
    strokes += [[plot.at(0, i), plot.at(edge, i)] for i in range(1, edge)]
    return [
        *plot.under,
        Lines(strokes, Style("muted", width=0.7)),
        Dots(plot.centres(), 3.6, "ink"),
    ]


def basis_scene(
    machine: Machine, basis: tuple[MeshPattern, ...], found: MeshPattern | None, *, narrow: bool
) -> Scene:
    """The patterns as buttons, each of which tries an example. `found` is framed."""
    across = len(basis) // 2 if narrow else len(basis)
    shapes: list[Shape] = []
    for index, mesh in enumerate(basis):
        is_found, name = mesh == found, f"{index + 1}: {mesh.pattern}"
        frame = Style("orange" if is_found else "faint", "paper", 2 if is_found else 1)
        tile = [
            Rect(0, 0, _TILE + 12, _TILE + 28, frame, 6),
            *_tile(mesh),
            Text(_TILE / 2 + 6, _TILE + 17, name, 12, "ink", bold=is_found),
        ]
        level, column = divmod(index, across)
        press = option(f"Try pattern {name}", {"p": _example(machine, mesh)}, pressed=is_found)
        shapes.append(Group(tile, 5 + column * _PITCH, 2 + level * (_TILE + 36), press))
    height = len(basis) // across * (_TILE + 36) - 4
    return Scene(across * _PITCH, height, shapes, f"The {len(basis)} forbidden patterns")


def marked_plot(p: Permutation, found: ForbiddenOccurrence | None) -> Scene:
    """The plot, with the occurrence joined up and lettered as in the proof."""
    plot, marks = Plot(p, size=252, unit=40, margins=(10, 14, 2, 2)), {}
    description = f"Plot of {spoken(p)}"
    if found:
        positions = found.occurrence.positions
        plot.shade_mesh(found.pattern, found.occurrence).join(positions)
        marks = {i: Mark("red", name) for i, name in zip(positions, found.letters, strict=True)}
        description += f", in which {spoken(found.occurrence.values)} form a forbidden pattern"
    return plot.rule().points(marks=marks, attributes=plot.draggable()).scene(description)


class PatternAndRun(Figure):
    sigma = fields.choice("213", "Machine", ("213", "312", "231"))
    p = fields.typed(Permutation, "1", limit=_LONGEST)
    step = fields.step(
        lambda self: 3 * len(self.p), start=lambda self: self.failure, restarts_with=("p", "sigma")
    )

    def page_name(self) -> str:
        return f"patterns-{self.sigma}"

    @cached_property
    def machine(self) -> Machine:
        return Machine(self.sigma)

    @cached_property
    def found(self) -> ForbiddenOccurrence | None:
        return forbidden_occurrence(self.machine, self.p)

    @cached_property
    def failure(self) -> int:
        """The step that pushes the first entry to fail, or the last step if none does."""
        trace = machine_drawing(self.machine, self.p).trace
        if not self.found:
            return len(trace)
        pushed = ("push", self.found.occurrence.values[-1])
        return next(time for time, step in enumerate(trace, 1) if step[:2] == pushed)

    @cached_property
    def out_of_order(self) -> tuple[int, ...]:
        """A 231 in the first pass that the failing entry has made certain."""
        prefix = self.p[: self.found.occurrence.positions[-1]] if self.found else ()
        witnesses = self.machine.witnesses(standardise(prefix))
        return (
            tuple(sorted(prefix)[v - 1] for v in witnesses.first_pass.values) if witnesses else ()
        )

    @edit
    def drag(self, drag: Drag) -> Self:
        return self.replace(p=dragged(self.p, drag))

    def view(self) -> View:
        found, drawing = self.found, machine_drawing(self.machine, self.p)
        proved = proved_basis(self.machine)
        basis = proved.patterns if proved else None
        verdict = f"It has no forbidden pattern, and the {self.sigma}-machine sorts it."
        if found:
            entries = ", ".join(map(str, found.occurrence.values))
            kind = "first" if found.pattern == PATTERN_231 else "second"
            name = f"pattern {basis.index(found.pattern) + 1}" if basis else f"the {kind} kind"
            verdict = f"Not sortable: {entries} form {'' if basis else 'a pattern of '}{name}."
        words, marked = step_words(drawing.trace, self.step), None
        if found and self.step == self.failure:
            marked = self.out_of_order
            words = (
                f"The run fails here, at the push of {found.occurrence.values[-1]}. The first pass "
                f"must now contain {spoken(marked)}, which is a 231."
            )
        if basis:
            tiles = partial(basis_scene, self.machine, basis, found.pattern if found else None)
            examples = diagram(tiles(narrow=False), "basis", narrow=tiles(narrow=True))
        else:
            examples = chips(self, {label: {"p": p} for label, p in _EXAMPLES_231.items()})
        run = drawing.scene(self.step, room=(348, 264), marked=marked)
        return View(
            controls(field(self, "p")),
            examples,
            row(
                diagram(marked_plot(self.p, found), "plot", title="The input", subject=self.p),
                diagram(run, "run", title=f"The {self.sigma}-machine"),
            ),
            stepper(self),
            sentence(words),
            outcome("bad" if found else "good", verdict),
            announce=verdict
            if self.step == self.failure
            else step_sentence(drawing.trace, self.step),
            explore={"p": self.p, "sigma": self.sigma, "step": self.step},
        )


FIGURE = PatternAndRun
