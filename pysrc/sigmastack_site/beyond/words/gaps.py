"""A word that is being grown from below, with its gaps and the placement of its lowest letter."""

from collections.abc import Mapping
from typing import Self

from sigmastack.bijections.regrow import AVOIDERS, FORMS, PartialWord, cut_of, regrow
from sigmastack.drawing.palette import Colour
from sigmastack.drawing.plot import Mark, Plot, spoken
from sigmastack.drawing.scene import Group, Lines, Rect, Scene, Shape, Style, Text
from sigmastack.errors import InputError
from sigmastack.objects.word import RGF
from sigmastack_site.toolkit import fields
from sigmastack_site.toolkit.figure import Figure, edit
from sigmastack_site.toolkit.markup import Child, h

LONGEST = 11
PATTERNS = {
    pattern: f"{pattern} ({pattern[2:].translate(str.maketrans('123', 'LbH'))})"
    for pattern in FORMS
}


def _avoider(word: RGF, figure: AvoidingWord) -> RGF:
    if not word:
        raise InputError("Enter a word with at least one letter.", suggestion="1")
    return AVOIDERS[figure.pattern].admit(word)


class AvoidingWord(Figure):
    """A figure of a word that avoids one of the six patterns."""

    pattern = fields.choice("12231", "Avoiding", PATTERNS)
    p = fields.refined(fields.typed(RGF, "12133221", "Word", limit=LONGEST), _avoider)

    @edit
    def avoid(self, pattern: str) -> Self:
        """Choose another pattern, and regrow the word so that it avoids that one."""
        chosen = self.replace(pattern=pattern)
        if "p" in self.refusals():  # The word may have been typed for the pattern now chosen.
            return chosen
        return chosen.replace(p=regrow(self.pattern, chosen.pattern)(self.p))


def gaps_scene(
    stage: PartialWord, whole: RGF, fresh: int, presses: Mapping[int, Mapping[str, str]] = {}
) -> Scene:
    """A stage in the frame of the whole word. The repeats of the letter `fresh` are ringed."""
    letters, rows = stage.letters, max(*whole, 3)
    plot = Plot(letters, size=296, height=190, unit=32, columns=len(whole), rows=rows)
    plot.margins = (2, 2, 6, 2)
    for gap in range(len(letters) + 1):
        (x, top), (_, floor) = plot.at(gap + 0.5, rows + 0.7), plot.at(0, 0)
        colour: Colour = "green" if gap in stage.active else "red"
        shapes: list[Shape] = [Text(x, floor - 4, "✓" if colour == "green" else "✗", 12, colour)]
        if gap in presses:
            half = plot.x_unit / 2 - 1
            panel = Rect(x - half, floor - 16, 2 * half, 24, Style("green", "greenwash"), 5)
            shapes = [panel, Text(x, floor - 4, "+", 14, colour, bold=True)]
        if colour == "green":
            plot.under.append(Lines([[(x, top), (x, floor - 16)]], Style(colour, dashed=True)))
        plot.over.append(Group(shapes, attributes=presses.get(gap, {})))
    repeats = (i for i, letter in enumerate(letters, 1) if letter == fresh and i > 1)
    opening = [letters.index(letter) + 1 for letter in set(letters)]
    plot.points(
        marks=dict.fromkeys(repeats, Mark("orange")), squares=opening, origins=[None] * len(letters)
    )
    return plot.scene(f"The word {spoken(letters)}, whose active gaps are {spoken(stage.active)}")


def placement_text(pattern: str, placement: str) -> Child:
    """A placement, with its part y set off if it is not plain."""
    if cut := cut_of(pattern, placement):
        start, end = cut.span("y")
        parts = [placement[:start], "[", placement[start:end], "]", placement[end:]]
        return h("span.ss-symbol", [part if part in "[]" else h("i", part) for part in parts])
    return [h("span.ss-symbol", h("i", placement)) if placement else "empty", ", plain"]
