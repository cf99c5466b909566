"""An exercise that marks itself. The sheet of all the exercises is made of the same pieces."""

import re
from functools import lru_cache
from itertools import count
from typing import Any, ClassVar, Self

from sigmastack.drawing.scene import Group, Scene, Shape
from sigmastack.errors import InputError
from sigmastack.exercises import KINDS
from sigmastack.exercises.exercise import Exercise, Reason
from sigmastack.sorting.narration import spaced
from sigmastack_site.toolkit import fields as declare
from sigmastack_site.toolkit.controls import acting, button, controls, field
from sigmastack_site.toolkit.display import diagram, outcome
from sigmastack_site.toolkit.figure import Field, Figure, Noted, View, edit
from sigmastack_site.toolkit.markup import Child, Element, h, part

LAST_SEED = 999_999_999


@lru_cache(maxsize=64)
def instance(kind: str, seed: int) -> Exercise[Any]:
    """Return the exercise of this kind that a seed makes."""
    return KINDS[kind](seed)


def answer_fields(prefix: str, *question: str) -> dict[str, Field[Any]]:
    """Return an exercise's fields, which start afresh with the fields that set its `question`.

    None of them goes into a link, which must not pass on an answer.
    """
    answer, marked = f"{prefix}answer", f"{prefix}marked"

    def read(text: str, figure: Answering) -> Any:
        # A draft is not read, since even an error would tell the student something.
        if not figure.texts[marked]:
            return None
        return figure.exercise(prefix).read(text) if text else Noted(None, "Write an answer first.")

    made: dict[str, Field[Any]] = {
        answer: Field(read, "", "Answer", restarts_with=question, linked=False, shown=False),
        marked: declare.text(restarts_with=(*question, answer), linked=False),
        f"{prefix}solution": declare.text(restarts_with=question, linked=False),
    }
    for key, each in made.items():
        each.key = key
    return made


class Answering(Figure):
    """A figure that holds exercises. Each is known by the prefix of its fields' keys."""

    can_undo = False
    seed = declare.number(1, "Seed", 0, LAST_SEED)

    def kind_of(self, prefix: str) -> str:
        """Return the kind of an exercise."""
        raise NotImplementedError

    def exercise(self, prefix: str) -> Exercise[Any]:
        """Return an exercise."""
        return instance(self.kind_of(prefix), self.seed)

    @edit
    def press(self, argument: tuple[str, str]) -> Self:
        """Choose or unchoose the point at a position, or add a symbol. "" takes one back."""
        prefix, pressed = argument
        exercise, draft = self.exercise(prefix), self.texts[f"{prefix}answer"]
        if exercise.points:
            positions = set(exercise.chosen(draft)) ^ {int(pressed)}
            draft = spaced([exercise.points[position] for position in sorted(positions)])
        else:
            draft = draft + pressed if pressed else draft.rstrip()[:-1]
        return self.replace({f"{prefix}answer": draft})

    def marking(self, prefix: str) -> tuple[str | None, Reason | None]:
        """Return "right", "wrong" or None if there is no mark, and the reason for "wrong"."""
        try:
            answer = self.reading(f"{prefix}answer").value
        except InputError:
            return None, None
        if answer is None:
            return None, None
        fault = self.exercise(prefix).fault(answer)
        return "wrong" if fault else "right", fault

    def announcement(self, prefix: str) -> str:
        """Return the draft, the mark and any solution on show. The page reads out new lines."""
        exercise, (mark, fault) = self.exercise(prefix), self.marking(prefix)
        draft = self.texts[f"{prefix}answer"]
        lines = [draft, mark and f"{exercise.title}: {_verdict(fault)}"]
        if self.texts[f"{prefix}solution"]:
            answer, steps, _ = exercise.solution()
            lines.append(f"{' '.join(steps)} Answer: {answer}.")
        return "\n".join(filter(None, lines))

    def card(self, prefix: str, heading: str, extra: Child) -> Element:
        """Return an exercise as it stands, with an `extra` control beside that for its solution."""
        exercise, (mark, fault) = self.exercise(prefix), self.marking(prefix)
        kind, draft = exercise.kind, self.texts[f"{prefix}answer"]
        is_solved = bool(self.texts[f"{prefix}solution"])
        reveal = button("Worked solution", {f"{prefix}solution": "" if is_solved else "shown"})
        reveal.attributes["aria-expanded"] = str(is_solved).lower()
        work = h(
            "div.ss-exercise-work",
            self._answer_controls(prefix),
            mark and outcome("bad" if fault else "good", _unbroken(_verdict(fault))),
            h("div.ss-controls", reveal, extra, data_key="more"),
        )
        return h(
            "div.ss-exercise",
            h("p.ss-exercise-title", heading),
            h("p.ss-question", exercise.question),
            h("div.ss-exercise-body", _picture(kind, self.seed, prefix, draft, bool(fault)), work),
            is_solved and _solution(kind, self.seed),
            role="group",
            aria_label=heading,
            data_key=f"exercise-{kind}",
            data_exercise=kind,
            data_question=spaced(exercise.subject),
            data_mark=mark,
        )

    def _answer_controls(self, prefix: str) -> Child:
        exercise, key = self.exercise(prefix), f"{prefix}answer"
        marked = {f"{prefix}marked": "yes"}
        box = field(self, key, placeholder=exercise.form)
        keys = [button(each.capitalize(), {key: each} | marked) for each in exercise.choices]
        if exercise.symbols:
            labels = {each: each for each in exercise.symbols} | {"Take back": ""}
            keys = [button(k, action="press", argument=[prefix, v]) for k, v in labels.items()]
        if not keys and isinstance(control := box.children[1], Element):
            control.attributes["inputmode"] = "numeric"
        return [
            controls(box, button("Check", marked, primary=True)),
            keys and h("div.ss-controls.ss-exercise-keys", keys, data_key="keys"),
            bool(exercise.points) and h("p.ss-small", "Type them, or press their points."),
        ]


def _verdict(fault: Reason | None) -> str:
    return f"Not yet. {fault.text}" if fault else "Right."


def _unbroken(text: str) -> str:
    """Return a sentence in which no line can end inside a row of numbers or a sum."""
    return re.sub(r"(?<=[\d−=×→]) (?=[\dU−=×])", "\N{NO-BREAK SPACE}", text)


@part
def _picture(kind: str, seed: int, prefix: str, draft: str, is_wrong: bool) -> Child:
    exercise = instance(kind, seed)
    fault = exercise.fault(exercise.read(draft)) if is_wrong else None
    scene = fault.picture if fault else exercise.picture(draft)
    return diagram(_with_buttons(scene, exercise, prefix, draft), kind)


def _with_buttons(scene: Scene, exercise: Exercise[Any], prefix: str, draft: str) -> Scene:
    """Return the scene with a button made of each point that an answer can name."""
    chosen = exercise.chosen(draft)

    def pressable(shape: Shape) -> Shape:
        if not isinstance(shape, Group):
            return shape
        position = int(shape.attributes.get("data-entry", 0))
        if position not in exercise.points:
            return shape
        label = f"{exercise.subject[position - 1]} at position {position}"
        # The box does the same for a keyboard, so the points need no tab stops.
        state = {"aria-pressed": str(position in chosen).lower(), "tabindex": "-1"}
        action = acting(label, "press", [prefix, str(position)])
        return shape._replace(attributes={**shape.attributes, **action, **state})

    return scene._replace(shapes=[pressable(shape) for shape in scene.shapes])


@part
def _solution(kind: str, seed: int) -> Child:
    answer, steps, picture = instance(kind, seed).solution()
    items = [h("li", _unbroken(step)) for step in steps]
    words = h("div", h("ul", items), h("p", "Answer: ", h("b", answer)))
    return h("div.ss-exercise-body.ss-solution", diagram(picture, f"{kind}-solution"), words)


class OneExercise(Answering):
    kind = declare.choice("phi", "Kind", KINDS, linked=False)
    fields: ClassVar = Answering.fields | answer_fields("", "kind", "seed")

    def kind_of(self, prefix: str) -> str:
        return self.kind

    def page_name(self) -> str:
        return f"exercise-{self.kind}"

    def view(self) -> View:
        exercise = self.exercise("")
        later = (seed % (LAST_SEED + 1) for seed in count(self.seed + 1))
        other = next(
            seed for seed in later if instance(self.kind, seed).subject != exercise.subject
        )
        card = self.card("", f"Exercise: {exercise.title}", button("Another", {"seed": other}))
        return View(card, announce=f"{exercise.question}\n{self.announcement('')}")


FIGURE = OneExercise
