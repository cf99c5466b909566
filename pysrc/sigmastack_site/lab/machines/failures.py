"""The smallest permutations that a machine fails on, and the witness against a class."""

from collections.abc import Sequence

from sigmastack.drawing.plot import Mark, Plot, spoken
from sigmastack.objects.patterns import find
from sigmastack.objects.permutation import Permutation
from sigmastack.sorting.classes import ClassWitness
from sigmastack.sorting.machine import Machine
from sigmastack_site.lab.machines.input_buttons import input_buttons
from sigmastack_site.toolkit.display import diagram, row
from sigmastack_site.toolkit.markup import Child, h, part

_PLOT_SIZE = 160


@part
def minimal_section(minimal: Sequence[Permutation], searched: int) -> Child:
    """Return the minimal unsortable permutations up to the length searched."""
    if not minimal:
        return h("p", f"Every permutation up to length {searched} is sortable.")
    words = f"All the unsortable permutations, up to length {searched}, that contain no other:"
    return [h("p", words), input_buttons("minimal", "Minimal unsortable permutations", minimal)]


@part
def witness_section(machine: Machine, witness: ClassWitness) -> Child:
    """Return plots of the witness, of its unsortable pattern, and of that one's first pass."""
    sortable, position, unsortable = witness
    deleted, first_pass = sortable[position - 1], machine.first_pass(unsortable)
    occurrence = find("231", first_pass)
    assert occurrence, "The first pass of an unsortable permutation contains 231."

    # These are not the reader's permutation, so their entries do not light up with its own.
    def plot(values: Permutation, marks: dict[int, Mark]) -> Plot:
        untied = [None] * len(values)
        return Plot(values, size=_PLOT_SIZE, unit=50).rule().points(marks=marks, origins=untied)

    whole = plot(sortable, {position: Mark("orange")})
    failure = plot(first_pass, dict.fromkeys(occurrence.positions, Mark()))
    scenes = {
        "witness": (
            f"Sortable: {sortable}",
            whole.scene(f"Plot of {spoken(sortable)}, with {deleted} ringed"),
        ),
        "witness-pattern": (f"Unsortable: {unsortable}", plot(unsortable, {}).scene()),
        "witness-first-pass": (
            "Its first pass",
            failure.join(occurrence.positions).scene(
                f"Plot of {spoken(first_pass)}, in which {spoken(occurrence.values)} form 231"
            ),
        ),
    }
    words = (
        f"A shortest witness is {sortable}, which is sortable. Deleting its {deleted} leaves the "
        f"pattern {unsortable}, whose first pass {first_pass} contains 231."
    )
    figures = [diagram(scene, name, title=title) for name, (title, scene) in scenes.items()]
    return [h("p", words), row(figures)]
