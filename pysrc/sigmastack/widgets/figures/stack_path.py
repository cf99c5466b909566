"""The height of a stack during Stacksort, drawn as a Dyck path."""

from __future__ import annotations

from sigmastack.drawing.stacks import Stack, stacks_scene
from sigmastack.drawing.trail import trail_scene
from sigmastack.objects.permutation import Permutation
from sigmastack.sorting.machine import Machine
from sigmastack.sorting.mistakes import moments
from sigmastack.widgets.controls import chips, controls, field, stepper
from sigmastack.widgets.display import figure, row, sentence
from sigmastack.widgets.inputs import Inputs
from sigmastack.widgets.widget import View, Widget

_EXAMPLES = ("412365", "123456", "654321", "214365")
# The first stack of the 21-machine runs Stacksort.
_STACKSORT = Machine("21")


def render(inputs: Inputs) -> View:
    permutation = inputs.read(Permutation, "p", limit=9)
    run = list(moments(permutation, _STACKSORT))
    time = inputs.step(len(run), default=len(run))
    step, stack, read, popped = run[time - 1] if time else (None, (), 0, ())
    positions = {value: position for position, value in enumerate(permutation, 1)}
    machine = stacks_scene(
        permutation[read:],
        [Stack("stack", "", stack)],
        popped,
        depth=max((len(moment.stack) for moment in run), default=0),
        positions=positions,
        moved=step.value if step else None,
        narrow=True,
    )
    trail = trail_scene([moment.step.value for moment in run], time, positions)
    words = "The stack is empty, and the path starts on the axis."
    if step:
        move = "pushed: a step up" if step.move == "push" else "popped: a step down"
        path = "".join("U" if moment.step.move == "push" else "D" for moment in run[:time])
        words = f"{step.value} is {move}. The path reads {path}."
    return View(
        controls(field(inputs, "p", "Permutation")),
        chips(inputs, {text: {"p": text} for text in _EXAMPLES}),
        row(figure(machine, "stack"), figure(trail, "path")),
        stepper(time, len(run)),
        sentence(words),
        announce=words,
    )


WIDGET = Widget(render, defaults={"p": _EXAMPLES[0], "step": ""})
