"""The home page's figure: one run from its start, and below it what the paper makes of the row."""

from sigmastack.bijections.atlas import images, origins
from sigmastack.drawing.grid import grid_scene
from sigmastack.drawing.path import path_scene
from sigmastack.drawing.pictures import word_scene
from sigmastack.drawing.plot import occurrence_scene
from sigmastack.drawing.scene import Scene
from sigmastack.errors import LimitError
from sigmastack.objects.patterns import MU
from sigmastack.objects.permutation import Permutation
from sigmastack.sorting.grid import Grid
from sigmastack.sorting.machine import MACHINE_132
from sigmastack.sorting.narration import listed, step_sentence, wrong_step
from sigmastack_site.common.run import machine_drawing, step_words
from sigmastack_site.toolkit import fields
from sigmastack_site.toolkit.controls import button, chips, controls, field, stepper
from sigmastack_site.toolkit.display import diagram, outcome, sentence
from sigmastack_site.toolkit.figure import Figure, View
from sigmastack_site.toolkit.markup import Child, Element, h, part, words_of

_LONGEST = 15
_EXAMPLES = {text: {"p": text} for text in ("63812457", "2413", "2314", "132")}


def _short(permutation: Permutation, _: Figure) -> Permutation:
    if len(permutation) > _LONGEST:
        raise LimitError(
            f"This page shows up to {_LONGEST} numbers. The Explorer takes {fields.PAGE_LIMIT:,}."
        )
    return permutation


def _verdict(permutation: Permutation) -> Element:
    trace = machine_drawing(MACHINE_132, permutation).trace
    if not (wrong := wrong_step(trace)):
        return outcome("good", f"{permutation or 'The empty row'} comes out sorted.")
    due = len(trace.state(wrong).output)
    return outcome(
        "bad",
        f"{permutation} comes out as {MACHINE_132.output(permutation)}, not sorted. ",
        f"At step {wrong} the second stack has to let {trace[wrong - 1].value} out, ",
        f"although {due} is still to come. ",
        button(f"Show step {wrong}", {"step": wrong}),
    )


def _card(title: str, scene: Scene, name: str, text: str) -> Element:
    return h("div.ss-card", diagram(scene, name, title=h("b", title)), h("p", text))


@part
def _sequel(permutation: Permutation) -> Child:
    """Why the row fails or, if it does not, the steps from it to a Dyck path."""
    if (witnesses := MACHINE_132.witnesses(permutation)) and (found := witnesses.input):
        is_mesh = found.pattern == "μ"
        shape = "second, third, first and fourth by size: the pattern 2314"
        if is_mesh:
            shape = "low, high and middle, and the hatched regions are empty: the pattern μ"
        scene = occurrence_scene(permutation, found, MU if is_mesh else None, size=240)
        text = (
            f"Each number is drawn at its height. From left to right, {listed(found.values)} are "
            f"{shape}. The paper proves that a row fails exactly when it holds one of two patterns."
        )
        return [
            h("h2", "Why it fails"),
            h("div.ss-cards", _card("The row", scene, "witness", text)),
        ]
    made = images(permutation)
    path = path_scene(made["dyck"], size=270, height=170, origins=origins("dyck", made))
    cards = [
        _card(
            "A grid",
            grid_scene(Grid(permutation), size=200),
            "grid",
            "Draw each number at its height. Each new low, a blue square, starts a strip.",
        ),
        _card(
            "A word",
            word_scene(made["rgf_12231"]),
            "word",
            "Write down which strip each number lies in, from the top. That loses nothing.",
        ),
        _card(
            "A path",
            path,
            "dyck",
            "The word becomes a mountain path and a set of positions, and those can be counted.",
        ),
    ]
    return [h("h2", "What the paper makes of a sorted row"), h("div.ss-cards", cards)]


class FirstRun(Figure):
    p = fields.refined(fields.typed(Permutation, "63812457"), _short)
    step = fields.step(lambda self: 3 * len(self.p), restarts_with=("p",))

    def view(self) -> View:
        drawing, verdict = machine_drawing(MACHINE_132, self.p), _verdict(self.p)
        wide, narrow = (drawing.scene(self.step, room=room) for room in ((548, 290), (356, 216)))
        run = h(
            "div.ss-first-run",
            h("div", controls(field(self, "p")), chips(self, _EXAMPLES)),
            h("div", diagram(wide, "stacks", narrow=narrow), data_view="stacks"),
            h("div", stepper(self), sentence(step_words(drawing.trace, self.step))),
            h("div.ss-spoiler" if self.step < len(drawing.trace) else "div", verdict),
        )
        told = f"{words_of(verdict)}\n{step_sentence(drawing.trace, self.step)}"
        return View(run, _sequel(self.p), announce=told, explore={"p": self.p, "step": self.step})


FIGURE = FirstRun
