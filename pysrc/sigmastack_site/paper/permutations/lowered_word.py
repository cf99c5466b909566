"""A word beside its lowering: the one has a long pattern just when the other has a short one."""

from collections.abc import Sequence

from sigmastack.bijections.lowering import lower
from sigmastack.drawing.plot import Mark, Plot, spoken
from sigmastack.drawing.scene import Scene, arrow
from sigmastack.objects.patterns import find
from sigmastack.objects.word_positions import first_positions
from sigmastack_site.common.member_field import member_field
from sigmastack_site.toolkit import fields
from sigmastack_site.toolkit.controls import chips, controls, field
from sigmastack_site.toolkit.display import diagram, outcome
from sigmastack_site.toolkit.figure import Figure, View
from sigmastack_site.toolkit.markup import h

_LOWERED = {"12321": "1221", "12312": "1212"}
_EXAMPLES = ("121314253", "123242151", "12321", "12312")


def lowering_scenes(
    word: Sequence[int], lowered: Sequence[int], ringed: Sequence[Sequence[int]]
) -> tuple[Scene, Scene]:
    """Return a word with an arrow under each first occurrence, and its lowering."""
    before, after = (
        Plot(values, size=280, unit=30, rows=max(word)).rule() for values in (word, [0, *lowered])
    )
    for position in first_positions(word):
        x, y = before.at(position, word[position - 1])
        before.under.append(arrow((x, y), (x, y + before.y_unit), "blue", 1.6))
    for plot, shift, rings in zip((before, after), (0, 1), ringed, strict=True):
        marks = {position + shift: Mark() for position in rings}
        plot.points(marks=marks, squares=first_positions(word), hidden=[shift])
    return (
        before.scene(f"Plot of the word {spoken(word)}, whose first occurrences go down"),
        after.scene(f"Plot of the lowered word {spoken(lowered)}"),
    )


class LoweredWord(Figure):
    p = member_field(
        lower._direction.accepts, _EXAMPLES[0], "Word with no repeated ltr-maximum", limit=12
    )
    pattern = fields.choice("12321", "Pattern", _LOWERED)

    def page_name(self) -> str:
        return f"lowering-{self.pattern}"

    def view(self) -> View:
        pattern, word, lowered = self.pattern, self.p, lower(self.p)
        sides = [(word, pattern), (lowered, _LOWERED[pattern])]
        found = [find(sought, side) for side, sought in sides]
        scenes = lowering_scenes(word, lowered, [each.positions if each else () for each in found])
        told = [
            f"{side} {'contains' if each else 'avoids'} {sought}."
            for (side, sought), each in zip(sides, found, strict=True)
        ]
        cards = [
            h(
                "div.ss-card",
                diagram(scenes[i], name, title=title, subject=sides[i][0]),
                outcome("bad" if found[i] else "good", told[i]),
            )
            for i, (name, title) in enumerate([("word", "The word"), ("lowered", "Lowered")])
        ]
        return View(
            controls(field(self, "p")),
            chips(self, {text: {"p": text} for text in _EXAMPLES}),
            h("div.ss-cards", cards),
            announce=" ".join(told),
        )


FIGURE = LoweredWord
