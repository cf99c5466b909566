"""The map from R(1221) to Av(321), with the reader choosing each value."""

from collections.abc import Collection, Mapping, Sequence

from sigmastack.bijections import domains
from sigmastack.bijections.av321 import to_av321
from sigmastack.bijections.bijection import MapStep
from sigmastack.drawing.plot import Plot, spoken
from sigmastack.drawing.scene import Circle, Group, Scene, Style, Text
from sigmastack.drawing.unfinished import unfinished_scene
from sigmastack.objects.word import RGF
from sigmastack.objects.word_positions import first_positions
from sigmastack_site.common.member_field import member_field
from sigmastack_site.toolkit import fields
from sigmastack_site.toolkit.controls import (
    button,
    chips,
    controls,
    field,
    json_of,
    stepper,
)
from sigmastack_site.toolkit.display import diagram, outcome, sentence
from sigmastack_site.toolkit.figure import Figure, Patch, View
from sigmastack_site.toolkit.markup import h

_EXAMPLES = ("121314234", "1121", "111111", "123123")


def board_scene(
    placed: Sequence[int | None],
    squares: Collection[int],
    column: int | None,
    choices: Mapping[int, Mapping[str, str]],
) -> Scene:
    """Return the values placed so far, and a disc with its attributes at each of `column`'s."""
    values = [value or 0 for value in placed]
    plot = Plot(values, size=272, unit=27, rows=len(placed))
    if column:
        band = plot.box(column - 0.5, 0, column + 0.5, len(placed) + 1, Style(fill="orangewash"))
        plot.under.append(band)
        for value, attributes in choices.items():
            disc = Circle(0, 0, plot.radius - 2, Style("orange", "paper", dashed=True))
            plot.over.append(
                Group(
                    [disc, Text(0, 0, str(value), 11, "muted")], *plot.at(column, value), attributes
                )
            )
    plot.rule()
    filled = [position for position, value in enumerate(values, 1) if value]
    plot.join([position for position in filled if position not in squares], "ink")
    plot.join([position for position in filled if position in squares], "blue")
    gaps = [position for position, value in enumerate(values, 1) if not value]
    plot.points(squares=squares, origins=[None] * len(values), hidden=gaps)
    return plot.scene(f"Plot of {spoken([value or 'blank' for value in values])}")


def _question(word: RGF, time: int, step: MapStep) -> str:
    letter = word[step.read[0] - 1]
    if step.rule == "repeat":
        return f"Repeat number {time + 1} is the letter {letter}. Which value does it take?"
    return f"Which value does the first {letter} take?"


def _objection(
    word: RGF, time: int, step: MapStep, placed: Sequence[int | None], value: int
) -> str:
    position = step.read[0]
    if value in placed:
        return f"{value} is already taken."
    if step.rule == "repeat":
        letter = word[position - 1]
        return f"Not {value}. Start from the letter, {letter}, and add the earlier repeats: {time}."
    return f"Not {value}. The first occurrences rise, so each takes the least free value."


def _choices(time: int, step: MapStep, length: int) -> Mapping[int, Patch]:
    right = step.partial[step.read[0] - 1]
    return {
        value: {"step": time + 1} if value == right else {"wrong": value}
        for value in range(1, length + 1)
    }


class Av321ByHand(Figure):
    p = member_field(domains.R_1221, _EXAMPLES[0], "Word avoiding 1221", limit=10)
    step = fields.step(lambda self: len(self.p), restarts_with=("p",))
    wrong = fields.picked(
        lambda self: range(1, len(self.p) + 1), restarts_with=("p", "step"), undone=False
    )

    def view(self) -> View:
        word, steps, time = self.p, list(to_av321.steps(self.p)), self.step
        placed = steps[time - 1].partial if time else (None,) * len(word)
        step = steps[time] if time < len(steps) else None
        choices = _choices(time, step, len(word)) if step else {}
        wrong = self.wrong
        asked = _question(word, time, step) if step else f"{word} becomes {to_av321(word)}."
        if step and wrong and "wrong" in choices[wrong]:
            told = _objection(word, time, step, placed, wrong)
            verdict = outcome("bad", told)
        else:
            told = steps[time - 1].sentence if time else "The repeats go first, from left to right."
            verdict = outcome("good" if time else "plain", told)
        # The buttons serve the keyboard, so the discs need only answer to a pointer.
        discs = {v: {"data-set": json_of(patch)} for v, patch in choices.items()}
        read = step.read if step else ()
        board = board_scene(placed, first_positions(word), read[0] if read else None, discs)
        buttons = [
            button(value, choices.get(value, {}), disabled=not step)
            for value in range(1, len(word) + 1)
        ]
        source = unfinished_scene(word, word, read, "orange")
        return View(
            controls(field(self, "p")),
            chips(self, {text: {"p": text} for text in _EXAMPLES}),
            h(
                "div.ss-cards",
                h("div.ss-card", diagram(source, "word", title="The word")),
                h("div.ss-card", diagram(board, "permutation", title="Your permutation")),
            ),
            h(
                "div.ss-answer",
                sentence(asked),
                h("div", buttons, role="group", aria_label="Values"),
            ),
            verdict,
            stepper(self),
            announce=f"{told} {asked}",
        )


FIGURE = Av321ByHand
