"""Build a labelled Motzkin path step by step, and see what it spells with a stack or a queue."""

from collections.abc import Sequence
from functools import partial

from sigmastack.bijections.beta import beta, beta_queue
from sigmastack.errors import LimitError
from sigmastack.objects.paths import RISE, MotzkinPath
from sigmastack_site.paper.motzkin.path_and_word import MOST_STEPS, Spelling, spelling_scene
from sigmastack_site.toolkit import fields
from sigmastack_site.toolkit.controls import button, chips, controls, switch
from sigmastack_site.toolkit.display import both_widths, sentence
from sigmastack_site.toolkit.figure import Field, Figure, View

_SPELLERS = {"stack": beta, "queue": beta_queue}
_STORES = {"stack": "Stack", "queue": "Queue", "both": "Both"}
_BUTTONS = {"U": "U", "D": "D", "l0": "ℓ₀", "l1": "ℓ₁", "l2": "ℓ₂"}
_EXAMPLES = {
    "Two open letters": {"path": "U U D D"},
    "Three open letters": {"path": "U U U l2 D l1 D D"},
    "The paper’s example": {"path": "l0 l1 U U D l2 l0 D l0 l0"},
}


def _height(steps: Sequence[str]) -> int:
    return steps.count("U") - steps.count("D")


def _closed(steps: Sequence[str]) -> MotzkinPath:
    """Return the shortest whole path that begins with these steps."""
    if len(steps) + max(0, _height(steps)) > MOST_STEPS:
        raise LimitError(f"A path here has at most {MOST_STEPS} steps.")
    return MotzkinPath(MotzkinPath._validated([*steps, *"D" * _height(steps)]))


def _may_follow(steps: Sequence[str], step: str) -> bool:
    height = _height(steps)
    fits = len(steps) + 1 + height + RISE[step] <= MOST_STEPS
    return fits and (height > 0 or step not in ("D", "l2"))


def _advice(steps: Sequence[str]) -> str:
    height, room = _height(steps), MOST_STEPS - len(steps)
    if not room:
        return "The figure is full."
    if room == 1:
        return "There is room for one more step."
    if room - height < 2:
        return f"The path must be back on the axis by step {MOST_STEPS}."
    return "" if height else "On the axis nothing is waiting, so D and ℓ₂ have no letter to write."


class MotzkinBuilder(Figure):
    can_undo = True

    path = Field(lambda text, _: _closed(text.split()), "U l1 U l2 l0")
    store = fields.choice("stack", "Where letters wait", _STORES, undone=False)

    def view(self) -> View:
        store, path, steps = self.store, self.path, self.texts["path"].split()
        moments = {
            name: list(spell.steps(path))[len(steps)]
            for name, spell in _SPELLERS.items()
            if store in (name, "both")
        }
        spellings = [
            Spelling(name, moment.partial, moment.held) for name, moment in moments.items()
        ]
        if store == "both":
            by_stack, by_queue = (moment.partial for moment in moments.values())
            told = f"The stack spells {by_stack}, and the queue {by_queue}."
        else:
            told = moments[store].sentence
        told = f"{told} {_advice(steps)}".strip()
        adding = [
            button(label, {"path": " ".join([*steps, step])}, disabled=not _may_follow(steps, step))
            for step, label in _BUTTONS.items()
        ]
        return View(
            controls(
                adding,
                button("Clear", {"path": ""}, disabled=not steps),
                switch(self, "store"),
            ),
            chips(self, _EXAMPLES),
            both_widths(partial(spelling_scene, steps, spellings), "spelling"),
            sentence(told),
            announce=told,
            explore={"from": "motzkin", "p": path},
        )


FIGURE = MotzkinBuilder
