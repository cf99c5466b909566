"""Why a permutation is in just one of Av(B) and Sort(σ), drawn and in words."""

from collections.abc import Sequence
from itertools import pairwise

from sigmastack.drawing.plot import Mark, Plot, occurrence_scene, rule_through, spoken
from sigmastack.drawing.scene import Scene, Style, Text
from sigmastack.objects.patterns import MeshPattern, find, intruders
from sigmastack.objects.permutation import Permutation
from sigmastack.occurrence import Occurrence
from sigmastack.sorting.machine import Machine
from sigmastack.sorting.narration import listed
from sigmastack_site.lab.mesh.suggestions import NearMiss
from sigmastack_site.toolkit.display import diagram
from sigmastack_site.toolkit.markup import Element, h

_SIZE = 240


def _with_mesh(
    permutation: Permutation, mesh: MeshPattern, found: Occurrence, text: str
) -> tuple[Scene, str]:
    """The plot under the shading of one occurrence, with entries in shaded boxes in green."""
    plot = Plot(permutation, size=_SIZE, margins=(2, 2, 18, 16)).shade_mesh(mesh, found)
    edge = len(permutation) + 1
    plot.under.append(plot.box(0, 0, edge, edge, Style("faint")))
    rule_through(plot, list(zip(found.positions, found.values, strict=True)))
    columns, rows = (pairwise([0, *sorted(each), edge]) for each in found[1:])
    for number, (column, row) in enumerate(zip(columns, rows, strict=True)):
        (x, low), (left, y) = plot.at(sum(column) / 2, 0), plot.at(0, sum(row) / 2)
        plot.over.append(Text(x, low + 10, str(number), 11, "muted"))
        plot.over.append(Text(left - 9, y, str(number), 11, "muted"))
    marks = dict.fromkeys(found.positions, Mark())
    marks |= dict.fromkeys(intruders(mesh, permutation, found), Mark("green"))
    return plot.points(marks=marks).scene(f"Plot of {spoken(permutation)}. {text}"), text


def _against_basis(
    basis: Sequence[MeshPattern], permutation: Permutation, near: NearMiss | None
) -> tuple[Scene, str]:
    for number, mesh in enumerate(basis, 1):
        if found := find(mesh, permutation):
            empty = ", and its shaded boxes are empty" if mesh.shaded else ""
            text = f"Pattern {number}, {mesh.pattern}, is formed by {listed(found.values)}{empty}."
            return _with_mesh(permutation, mesh, found, text)
    text = "No pattern of the basis occurs in it."
    if near is None:
        return Plot(permutation, size=_SIZE).rule().points().scene(), text
    index, found = near
    inside = [permutation[i - 1] for i in intruders(basis[index], permutation, found)]
    text += (
        f" Pattern {index + 1} comes close, at {listed(found.values)}, but its shaded "
        f"boxes hold {listed(inside)}."
    )
    return _with_mesh(permutation, basis[index], found, text)


def _against_machine(machine: Machine, permutation: Permutation) -> tuple[Scene, str]:
    first_pass = machine.first_pass(permutation)
    origins = [permutation.index(value) + 1 for value in first_pass]
    text = f"It leaves the first stack as {first_pass}, "
    if found := find("231", first_pass):
        text += f"where {listed(found.values)} form a 231. The second stack cannot sort that."
        return occurrence_scene(first_pass, found, size=_SIZE, origins=origins), text
    text += "which avoids 231. So the second stack sorts it."
    return Plot(first_pass, size=_SIZE).rule().points(origins=origins).scene(), text


def reasons(
    basis: Sequence[MeshPattern], machine: Machine, permutation: Permutation, near: NearMiss | None
) -> Element:
    """Two cards: the permutation against the basis, and its first pass against 231."""

    def card(name: str, title: str, scene: Scene, text: str) -> Element:
        return h("div.ss-card", diagram(scene, name, title=h("b", title)), h("p", text))

    return h(
        "div.ss-cards.ss-reasons",
        card(
            "disagreement",
            f"{permutation} and the basis",
            *_against_basis(basis, permutation, near),
        ),
        card("first-pass", "After the first stack", *_against_machine(machine, permutation)),
        data_key="reasons",
    )
