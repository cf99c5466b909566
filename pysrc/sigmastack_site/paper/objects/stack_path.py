"""The height of a stack during Stacksort, drawn as a Dyck path."""

from collections.abc import Mapping, Sequence

from sigmastack.drawing.path import PathLayout, path_heights
from sigmastack.drawing.plot import spoken
from sigmastack.drawing.scene import (
    Dots,
    Group,
    Lattice,
    Lines,
    Scene,
    Shape,
    Style,
    Text,
    entry,
)
from sigmastack.objects.permutation import Permutation
from sigmastack.sorting.machine import Machine
from sigmastack_site.common.first_stack import moment_scene, moments
from sigmastack_site.toolkit import fields
from sigmastack_site.toolkit.controls import chips, controls, field, stepper
from sigmastack_site.toolkit.display import diagram, row, sentence
from sigmastack_site.toolkit.figure import Figure, View

_EXAMPLES = ("412365", "123456", "654321", "214365")
# The first stack of the 21-machine runs Stacksort.
_STACKSORT = Machine("21")
_WIDTH, _MARGIN, _UP = 290, 8, 28


def stack_path_scene(moved: Sequence[int], time: int, positions: Mapping[int, int]) -> Scene:
    """Return the path, solid up to `time`. `moved` names each entry at its push and its pop."""
    steps = ["D" if value in moved[:index] else "U" for index, value in enumerate(moved)]
    heights = path_heights(steps)
    across = min(_UP, (_WIDTH - 2 * _MARGIN) / max(1, len(moved)))
    base = 2 * _MARGIN + max(heights) * _UP
    points = PathLayout(steps, Lattice(_MARGIN, base, across, _UP)).points
    shapes: list[Shape] = []
    for value in dict.fromkeys(moved):
        push, pop = (index for index, each in enumerate(moved) if each == value)
        corners = [*points[push : push + 2], *points[pop : pop + 2]]
        is_held = push < time <= pop
        label = Text((corners[0][0] + corners[3][0]) / 2, corners[0][1] - 9, str(value), 12)
        slab = Lines([corners], Style("faint", "bluewash" if is_held else "wash"))
        shapes.append(Group([slab, label._replace(bold=is_held)], 0, 0, entry(positions[value])))
    shapes += [
        Lines([points[time:]], Style("muted", dashed=True)),
        Lines([points[: time + 1]], Style("ink", width=2)),
        Dots(points[:time], 2.4, "ink"),
        Dots([points[time]], 4.5, "orange"),
    ]
    description = f"The heights of the stack so far: {spoken(heights[: time + 1])}"
    return Scene(points[-1][0] + _MARGIN, base + _MARGIN, shapes, description)


class StackPath(Figure):
    p = fields.typed(Permutation, _EXAMPLES[0], limit=9)
    step = fields.step(
        lambda self: 2 * len(self.p), start=lambda self: 2 * len(self.p), restarts_with=("p",)
    )

    def view(self) -> View:
        permutation = self.p
        run = list(moments(permutation, _STACKSORT))
        time = self.step
        step = run[time - 1].step if time else None
        positions = {value: position for position, value in enumerate(permutation, 1)}
        machine = moment_scene(permutation, run, time, "stack")
        drawn = stack_path_scene([moment.step.value for moment in run], time, positions)
        words = "The stack is empty, and the path starts on the axis."
        if step:
            move = "pushed: a step up" if step.move == "push" else "popped: a step down"
            path = "".join("U" if moment.step.move == "push" else "D" for moment in run[:time])
            words = f"{step.value} is {move}. The path reads {path}."
        return View(
            controls(field(self, "p")),
            chips(self, {text: {"p": text} for text in _EXAMPLES}),
            row(diagram(machine, "stack"), diagram(drawn, "path")),
            stepper(self),
            sentence(words),
            announce=words,
        )


FIGURE = StackPath
