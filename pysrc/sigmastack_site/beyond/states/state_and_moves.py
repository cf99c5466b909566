"""Building an input one entry at a time, beside the stacks and the state that it leaves."""

from sigmastack.drawing.plot import spoken
from sigmastack.drawing.scene import Group, Lines, Rect, Scene, Shape, Style, Text
from sigmastack.errors import InputError
from sigmastack.objects.permutation import Permutation, appended
from sigmastack.objects.rows import standardise
from sigmastack.sorting.machine import Machine
from sigmastack.sorting.stopped import MODELS, Stopped, stopped, written
from sigmastack_site.beyond.states.state_scenes import (
    HEIGHT,
    MOST_ENTRIES,
    TOP,
    state_scene,
    token,
    wells_scene,
)
from sigmastack_site.toolkit import fields
from sigmastack_site.toolkit.controls import (
    button,
    clickable,
    controls,
    field,
)
from sigmastack_site.toolkit.display import diagram, row, sentence
from sigmastack_site.toolkit.figure import Figure, View

_PLOT, _PANEL = 164, 136
_FAILURES = {"a": "the 1 of a 231", "b": "the 3 of a 231", "c": "the 2 of a 231"}


def _gap(sigma: str, longer: Permutation, unit: float) -> Group:
    """A panel for one height of the newcomer: the state that it leads to, or how it fails."""
    after = stopped(Machine(sigma), longer)
    failed, height = after.failed_condition(), min(unit - 3, 26)
    box = Rect(0, -height / 2, _PANEL, height, Style(fill="redwash" if failed else "greenwash"), 6)
    x, y = _PLOT + 4, TOP + HEIGHT - unit * (longer[-1] - 0.5)
    if failed:
        reason = Text(7, 0, f"✗ ({failed}) {_FAILURES[failed]}", 12, "red", "start")
        return Group([box, reason], x, y)
    result = written(sigma, MODELS[sigma].state(after)) if sigma in MODELS else str(longer)
    short = result.replace(", ", ",")
    text, size = (f"+ {short}", 12) if len(short) < 19 else (short, 11)
    label = Text(7, 0, text, size, "green", "start", bold=True)
    press = clickable(f"Append {longer[-1]}, to get {result}", {"p": longer})
    return Group([box, label], x, y, press if len(longer) <= MOST_ENTRIES else {})


def input_scene(sigma: str, now: Stopped, p: Permutation) -> Scene:
    """The plot of the input, and a panel for each height at which one more entry could come."""
    unit, pitch = HEIGHT / (len(p) + 1), (_PLOT - 4) / len(p)
    levels = {value: TOP + HEIGHT - unit * value for value in p}
    rules = [[(0, y), (_PLOT + 4 + _PANEL, y)] for y in levels.values()]
    shapes: list[Shape] = [Lines(rules, Style("faint", width=0.6))]
    shapes += [token(now, p, v, 2 + pitch * (i + 0.5), levels[v]) for i, v in enumerate(p)]
    shapes += [_gap(sigma, appended(p, value), unit) for value in range(len(p) + 1, 0, -1)]
    for x, name in (_PLOT / 2, "so far"), (_PLOT + 4 + _PANEL / 2, "newcomer"):
        shapes.append(Text(x, TOP + HEIGHT + 12, name, 11, "muted"))
    description = f"Plot of {spoken(p)}, and what a newcomer does at each height"
    return Scene(_PLOT + 4 + _PANEL, TOP + HEIGHT + 20, shapes, description)


def _sortable(p: Permutation, figure: StateAndMoves) -> Permutation:
    if not p:
        raise InputError("Enter a permutation with at least one entry.", suggestion="1")
    if found := Machine(figure.sigma).witnesses(p):
        raise InputError(
            f"The {figure.sigma}-machine does not sort this: its first pass has {found.first_pass}."
        )
    return p


class StateAndMoves(Figure):
    can_undo = True

    sigma = fields.choice("231", "Machine", ("132", *MODELS))
    p = fields.refined(
        fields.typed(
            Permutation, "1", lambda self: f"{self.sigma}-sortable permutation", limit=MOST_ENTRIES
        ),
        _sortable,
    )

    def page_name(self) -> str:
        return f"moves-{self.sigma}"

    def view(self) -> View:
        sigma, machine, p = self.sigma, Machine(self.sigma), self.p
        now, parent = stopped(machine, p), Permutation(standardise(p[:-1]))
        good = sum(machine.sorts(appended(p, value)) for value in range(1, len(p) + 2))
        state = written(sigma, MODELS[sigma].state(now)) if sigma in MODELS else None
        text = f"After {p}, the {sigma}-machine has {good} moves."
        if state:
            text = (
                f"After {p}, the {sigma}-machine is in the state {state}, which has {good} moves."
            )
        if len(p) == MOST_ENTRIES:
            text += " The figure is now full."
        return View(
            controls(
                field(self, "p"),
                button("Remove the last entry", {"p": parent}, disabled=not parent),
                button("Start from 1", {"p": "1"}, disabled=not parent),
            ),
            row(
                diagram(input_scene(sigma, now, p), "input", title="The input", subject=p),
                row(
                    diagram(wells_scene(now, p), "stacks", title="Stacks"),
                    diagram(state_scene(sigma, now, p), "state", title=state or "The trees"),
                ),
            ),
            sentence(text),
            announce=text,
        )


FIGURE = StateAndMoves
