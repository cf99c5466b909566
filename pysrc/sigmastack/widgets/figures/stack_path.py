"""The height of a stack during Stacksort, drawn as a Dyck path."""

from __future__ import annotations

from sigmastack.drawing.path import path_scene
from sigmastack.drawing.stacks import Stack, stacks_scene
from sigmastack.objects.paths import DyckPath
from sigmastack.objects.permutation import Permutation
from sigmastack.sorting.machine import Machine
from sigmastack.widgets.controls import chips, controls, field, stepper
from sigmastack.widgets.display import figure, row, sentence
from sigmastack.widgets.inputs import Inputs
from sigmastack.widgets.widget import View, Widget

_EXAMPLES = ("412365", "123456", "654321", "214365")


def render(inputs: Inputs) -> View:
    permutation = inputs.read(Permutation, "p", limit=10)
    # The first stack of the 21-machine runs Stacksort.
    moves = [step for step in Machine("21").trace(permutation) if step.move != "output"]
    path = DyckPath("U" if step.move == "push" else "D" for step in moves)
    time = inputs.step(len(path), default=len(path))
    entries = [step.value for step in moves[:time]]
    popped = [step.value for step in moves[:time] if step.move != "push"]
    read = time - len(popped)
    positions = {value: position for position, value in enumerate(permutation, 1)}
    machine = stacks_scene(
        permutation[read:],
        [Stack("stack", "", [value for value in permutation[:read] if value not in popped])],
        popped,
        depth=max(path.heights),
        positions=positions,
        moved=entries[-1] if time else None,
        narrow=True,
    )
    drawn = path_scene(
        path[:time],
        size=290,
        columns=len(path),
        rows=max(path.heights),
        labels=list(map(str, entries)),
        origins=[positions[value] for value in entries],
    )
    words = "The stack is empty, and the path starts on the axis."
    if time:
        move = "Pushing {} steps up" if path[time - 1] == "U" else "Popping {} steps down"
        words = f"{move.format(entries[-1])}. The path reads {''.join(path[:time])}."
    return View(
        controls(field(inputs, "p", "Permutation")),
        chips(inputs, {text: {"p": text} for text in _EXAMPLES}),
        row(figure(machine, "stack"), figure(drawn, "path")),
        stepper(time, len(path)),
        sentence(words),
        announce=words,
    )


WIDGET = Widget(render, defaults={"p": "412365", "step": ""})
