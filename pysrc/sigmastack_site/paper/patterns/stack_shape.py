"""The 132-stack traced on the plot of its input: its shape, and its first mistake."""

from functools import cached_property

from sigmastack.drawing.plot import Mark, Plot, spoken
from sigmastack.drawing.scene import Scene, Style, Text
from sigmastack.objects.patterns import MU
from sigmastack.objects.permutation import Permutation
from sigmastack.occurrence import Occurrence
from sigmastack.sorting.grid import Grid
from sigmastack.sorting.narration import listed
from sigmastack.sorting.trace import Step
from sigmastack_site.common.first_stack import moment_scene, moments
from sigmastack_site.common.mistakes import Mistake, first_mistake
from sigmastack_site.toolkit import fields
from sigmastack_site.toolkit.controls import button, controls, field, stepper
from sigmastack_site.toolkit.display import diagram, row, sentence
from sigmastack_site.toolkit.figure import Figure, View


def _plot(grid: Grid, stack: tuple[int, ...], read: int, flaw: Occurrence | None) -> Scene:
    values = grid.permutation
    plot = Plot(values, size=280, margins=(20, 2, 2, 2))
    edge = len(values) + 1
    if read < len(values):
        unread = plot.box(read + 0.5, 0, edge, edge, Style(fill="wash"))
        plot.under += [unread, Text(unread.x + 2, unread.y - 10, "input", 12, "muted", "start")]
    if flaw and flaw.pattern == "μ":
        plot.shade_mesh(MU, flaw)
    held = [values.index(value) + 1 for value in stack]
    marks = {i: Mark("blue" if i in grid.minima_positions else "orange") for i in held}
    plot.rule()
    if flaw:
        plot.join(flaw.positions)
        marks = dict.fromkeys(flaw.positions, Mark())
    else:
        plot.join(held, "orange")
    plot.points(marks=marks, squares=grid.minima_positions)
    return plot.scene(f"Plot of {spoken(values)}. The stack holds {spoken(stack)}")


def _move_words(step: Step | None) -> str:
    if step is None:
        return "The stack is empty."
    if step.move == "push":
        return f"{step.value} is pushed: it makes no 132."
    if not step.blocker:
        return f"{step.value} is popped: the input is used up."
    incoming, upper, lower = step.blocker
    return (
        f"{step.value} is popped: {incoming}, {upper}, {lower} would be a 132, from the top down."
    )


def _mistake_words(mistake: Mistake) -> str:
    _, kind, x, y, found = mistake
    what = f"A wrong pop: {x} is popped while {y} is still in the input."
    if kind == "wrong push":
        what = f"A wrong push: {x} is pushed on top of {y}."
    return f"{what} In the input, {listed(found.values)} form {found.pattern}."


class StackShape(Figure):
    p = fields.typed(Permutation, "693781452", limit=12)
    step = fields.step(
        lambda self: 2 * len(self.p),
        start=lambda self: self.mistake.time if self.mistake else 0,
        restarts_with=("p",),
    )

    @cached_property
    def mistake(self) -> Mistake | None:
        return first_mistake(self.p)

    def view(self) -> View:
        permutation, run, mistake, time = self.p, list(moments(self.p)), self.mistake, self.step
        step, stack, read, _ = run[time - 1] if time else (None, (), 0, ())
        now = mistake if mistake and mistake.time == time else None
        words = _mistake_words(now) if now else _move_words(step)
        blocking = (now.smaller, now.larger) if now else step.blocker if step else ()
        machine = moment_scene(permutation, run, time, "first stack", "avoids 132", blocking)
        plot = _plot(Grid(permutation), stack, read, now.occurrence if now else None)
        jump = (
            button("Go to the first mistake", {"step": ""}, disabled=bool(now)) if mistake else None
        )
        return View(
            controls(field(self, "p"), jump),
            row(diagram(plot, "plot"), diagram(machine, "stack")),
            stepper(self),
            sentence(words),
            announce=words,
            explore={"p": permutation},
        )


FIGURE = StackShape
