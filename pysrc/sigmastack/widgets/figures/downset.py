"""All the patterns of a permutation, and which of them a machine sorts."""

from __future__ import annotations

from functools import partial

from sigmastack.claims.definitions import deletions
from sigmastack.drawing.downset import downset_scene
from sigmastack.objects.permutation import Permutation
from sigmastack.widgets.controls import chips, controls, field, sigma_field
from sigmastack.widgets.display import both_widths, outcome
from sigmastack.widgets.inputs import Inputs
from sigmastack.widgets.narration import machine_name
from sigmastack.widgets.widget import View, Widget

_EXAMPLES = {
    "123": "4132",
    "132": "2413",
    "213": "4132",
    "231": "361425",
    "312": "3142",
    "321": "45231",
}


def _patterns(permutation: Permutation) -> dict[Permutation, list[Permutation]]:
    """Each nonempty pattern, longest first, with those that are one entry shorter."""
    shorter: dict[Permutation, list[Permutation]] = {}
    level = {permutation} if permutation else set()
    while level:
        shorter |= {p: sorted(set(filter(None, deletions(p)))) for p in sorted(level)}
        level = {lower for upper in level for lower in shorter[upper]}
    return shorter


def render(inputs: Inputs) -> View:
    permutation, machine = inputs.read(Permutation, "p", limit=6), inputs.machine()
    shorter = _patterns(permutation)
    members = set(filter(machine.sorts, shorter))
    leaks = [(p, q) for p in shorter if p in members for q in shorter[p] if q not in members]
    name = machine_name(machine)
    words = f"Here, whatever lies below a permutation that the {name} sorts is sorted too."
    if leaks:
        upper, lower = leaks[0]
        words = f"The {name} sorts {upper} but not its pattern {lower}: it does not sort a class."
    examples = {f"σ = {s}": {"sigma": s, "p": p} for s, p in _EXAMPLES.items()}
    return View(
        controls(field(inputs, "p", "Permutation"), sigma_field(inputs)),
        chips(inputs, examples),
        both_widths(partial(downset_scene, shorter, members), "patterns"),
        outcome("bad" if leaks else "plain", words),
        announce=words,
        explore={"p": permutation, "sigma": inputs["sigma"]},
    )


WIDGET = Widget(render, defaults={"p": "2413", "sigma": "132"})
