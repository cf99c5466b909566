"""A basis of mesh patterns to edit, and the smallest permutation on which Av(B) ≠ Sort(σ)."""

from collections.abc import Sequence
from functools import cached_property
from typing import Self

from sigmastack.drawing.mesh_board import mesh_board_scene
from sigmastack.effort import Meter
from sigmastack.errors import InputError
from sigmastack.families.comparing import Excess, excess_job, least_of
from sigmastack.jobs import Job, Progress, relayed
from sigmastack.objects.patterns import MU, MeshPattern, write_basis
from sigmastack_site.lab.common.families import (
    LONGEST_PATTERN,
    MOST_PATTERNS,
    ListedFamily,
    listed_family,
)
from sigmastack_site.lab.mesh.disagreement import reasons
from sigmastack_site.lab.mesh.suggestions import Basis, suggestions
from sigmastack_site.toolkit import fields
from sigmastack_site.toolkit.controls import (
    acting,
    button,
    chips,
    field,
    progress_slot,
    sigma_field,
    undo_buttons,
)
from sigmastack_site.toolkit.display import diagram, outcome
from sigmastack_site.toolkit.figure import Field, FieldError, Figure, Options, View, edit
from sigmastack_site.toolkit.markup import Child, h, part
from sigmastack_site.toolkit.tables import Cell, table

_OPENING = write_basis([MeshPattern("2314"), MU])
_EXAMPLES = {
    label: {"basis": basis, "sigma": sigma, "n": 7}
    for label, basis, sigma in [
        ("2314 and μ", _OPENING, "132"),
        ("No shading", "2314 132", "132"),
        ("A box too many", "2314 132-02-20-21-33", "132"),
        ("West’s two stacks", "2341 3241-14", "21"),
        ("The 321-machine", "123 132", "321"),
        ("Start on 312", "", "312"),
    ]
}


def _meshes(default: str, label: str, options: Options) -> Field[Basis]:
    typed = fields.patterns(
        "permutations", default, label, most=MOST_PATTERNS, longest=LONGEST_PATTERN, **options
    )
    return fields.refined(typed, lambda patterns, _: tuple(map(MeshPattern, patterns)))


@part
def _board(index: int, mesh: MeshPattern) -> Child:
    def box(column: int, row: int) -> dict[str, str]:
        label = f"Pattern {index + 1}, column {column}, row {row}"
        return acting(label, "shade", [index, column, row]) | {
            # A board is one Tab stop, and arrow keys reach its other boxes.
            "tabindex": "0" if (column, row) == (0, len(mesh)) else "-1",
            "data-square": f"{column} {row}",
            "aria-pressed": str((column, row) in mesh.shaded).lower(),
        }

    title: Child = [f"Pattern {index + 1}: ", h("b", "μ" if mesh == MU else str(mesh.pattern))]
    remove = button("Remove", action="remove", argument=index)
    remove.attributes["aria-label"] = f"Remove pattern {index + 1}"
    drawn = diagram(mesh_board_scene(mesh, box), f"pattern-{index + 1}", title=title)
    return h("div.ss-card", drawn, remove)


def _counts(excesses: Sequence[Sequence[Excess]], sort: str) -> Child:
    rows: list[list[Cell]] = [
        [n, av.size, sortable.size, av.extra, sortable.extra]
        for n, (av, sortable) in enumerate(excesses, 1)
    ]

    def show(_: int, column: int, cell: Cell) -> Child:
        return h("mark.ss-differs", cell) if column > 2 and cell else cell

    header = ["n", "Av(B)", sort, "Only Av", "Only Sort"]
    return table("counts", "Permutations of length n", header, rows, show=show) if rows else None


class MeshEditor(Figure):
    basis = _meshes(_OPENING, "Basis B", {})
    sigma = fields.machine(most=MOST_PATTERNS, longest=LONGEST_PATTERN)
    n = fields.number(
        7,
        lambda self: f"Up to length (at most {self.limit})",
        1,
        lambda self: self.limit,
        beyond=lambda self: "To go further, in Python: ss.smallest_disagreement({}, {}, n)".format(
            *(each.call for each in self.families)
        ),
    )
    new = _meshes("", "New pattern", {"linked": False, "undone": False, "shown": False})
    can_undo = False  # Its Undo and Redo are under the boards, not in the foot.

    @cached_property
    def families(self) -> tuple[ListedFamily, ListedFamily]:
        return listed_family("av", *self.basis), listed_family("sort", *self.sigma.patterns)

    @property
    def limit(self) -> int:
        return min(each.effort.browser_limit for each in self.families)

    @edit
    def shade(self, where: list[int]) -> Self:
        (index, column, row), basis = where, list(self.basis)
        # A press can arrive after an edit that has taken its box away.
        if index < len(basis) and max(column, row) <= len(mesh := basis[index]):
            basis[index] = MeshPattern(mesh.pattern, mesh.shaded ^ {(column, row)})
        return self.replace(basis=write_basis(basis))

    @edit
    def remove(self, index: int) -> Self:
        return self.replace(basis=write_basis([*self.basis[:index], *self.basis[index + 1 :]]))

    @edit
    def add(self) -> Self:
        if not self.new:
            raise FieldError("new", InputError("Type a pattern first, such as 231."))
        if len(self.basis) + len(self.new) > MOST_PATTERNS:
            raise FieldError("new", InputError(f"The limit here is {MOST_PATTERNS} patterns."))
        return self.replace(basis=write_basis([*self.basis, *self.new]), new="")

    def view(self) -> Job[View]:
        av, sortable = self.families
        sort, lengths = sortable.family.name, range(1, self.n + 1)
        meter = Meter(each.effort.costs[n] for each in self.families for n in lengths)
        excesses: list[list[Excess]] = []

        def report(progress: Progress) -> Progress:
            text = f"Comparing length {len(excesses) + 1} of {self.n}; the shorter ones agree"
            return Progress(
                text, progress.fraction, lambda: self._with(None, _counts(excesses, sort))
            )

        for n in lengths:
            pair = []
            for (family, _, effort), other in (av, sortable), (sortable, av):
                job = meter.part(excess_job(family, other.family, n, effort), effort.costs[n])
                pair.append((yield from relayed(job, report)))
            excesses.append(pair)
            if (least := least_of(*pair)) is not None:
                break
        else:
            text = f"Av(B) and {sort} hold the same permutations at every length up to {self.n}."
            return self._with(outcome("good", text), _counts(excesses, sort), announce=text)

        how = (
            "avoids B but is not sorted" if least in av.family else "is sorted but does not avoid B"
        )
        text = f"Av(B) and {sort} first disagree at length {len(least)}: {least} {how}."
        changes = suggestions(self.basis, least, sortable.family)
        offers = [
            button(label, {"basis": write_basis(basis)})
            for label, basis, _ in changes
            if len(basis) <= MOST_PATTERNS and all(len(each) <= LONGEST_PATTERN for each in basis)
        ]
        view = self._with(
            [outcome("bad", text), h("div.ss-suggestions", offers)],
            [reasons(self.basis, self.sigma, least, changes[0].near), _counts(excesses, sort)],
            announce=text,
        )
        view.explore = {"p": least, "sigma": self.texts["sigma"]}
        return view

    def _with(self, verdict: Child, details: Child, announce: str = "") -> View:
        boards = [_board(index, mesh) for index, mesh in enumerate(self.basis)]
        empty = h("p", "The basis is empty, so every permutation avoids it.")
        new = field(self, "new", short=True, placeholder="231")
        add = button("Add", action="add", primary=True)
        return View(
            chips(self, _EXAMPLES),
            h(
                "div.ss-controls.ss-lengths",
                field(self, "basis", placeholder="none"),
                sigma_field(self),
                field(self, "n"),
            ),
            # The verdict is pinned only within this box, so it never covers the fields.
            h(
                "div",
                h("div.ss-boards", boards or empty, data_key="boards"),
                h("div.ss-controls.ss-adding", new, add, h("div", undo_buttons())),
                h("div.ss-mesh-verdict", progress_slot(), verdict, data_pinned=True),
                data_key="editor",
            ),
            details,
            announce=announce,
        )


FIGURE = MeshEditor
