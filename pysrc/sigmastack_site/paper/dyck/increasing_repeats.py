"""Two words with their repeats joined up: the line falls exactly where there is a 1221."""

from itertools import pairwise

from sigmastack.drawing.plot import Mark, Plot
from sigmastack.objects.patterns import occurrences
from sigmastack.objects.word import RGF
from sigmastack.objects.word_positions import first_positions, repeat_positions
from sigmastack_site.toolkit import fields
from sigmastack_site.toolkit.controls import controls, field
from sigmastack_site.toolkit.display import diagram, outcome
from sigmastack_site.toolkit.figure import Figure, View
from sigmastack_site.toolkit.markup import Element, h


def _verdict(word: RGF, repeats: list[int], nesting: tuple[int, ...]) -> str:
    if len(repeats) < 2:
        return "A fall needs two repeats, so there is no 1221."
    listed = " ".join(str(word[position - 1]) for position in repeats)
    if not nesting:
        return f"The repeats {listed} never fall, and there is no 1221."
    ringed = " ".join(str(word[position - 1]) for position in nesting)
    return f"The repeats {listed} have a fall, and the ringed {ringed} is a 1221."


def _panel(figure: Figure, name: str, word: RGF) -> tuple[Element, str]:
    firsts, repeats = first_positions(word), repeat_positions(word)
    found = next(occurrences("1221", word), None)
    nesting = found.positions if found else ()
    plot = Plot(word, size=280, unit=28).rule()
    for left, right in pairwise(repeats):
        plot.join([left, right], "red" if word[left - 1] > word[right - 1] else "green")
    plot.points(marks=dict.fromkeys(nesting, Mark()), squares=firsts, origins=[None] * len(word))
    told = _verdict(word, repeats, nesting)
    return h(
        "div",
        controls(field(figure, name)),
        diagram(plot.scene(), f"repeats-{name}", subject=word),
        outcome("bad" if nesting else "good", told),
    ), told


class IncreasingRepeats(Figure):
    p = fields.typed(RGF, "123142354", "A word", limit=14)
    q = fields.typed(RGF, "123143254", "Another word", limit=14)

    def view(self) -> View:
        left, told_left = _panel(self, "p", self.p)
        right, told_right = _panel(self, "q", self.q)
        return View(h("div.ss-cards", left, right), announce=f"{told_left} {told_right}")


FIGURE = IncreasingRepeats
