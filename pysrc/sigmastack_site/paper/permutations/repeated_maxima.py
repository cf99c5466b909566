"""Repeated left-to-right maxima put in and taken out by hand, beside the word without them."""

from sigmastack.bijections.alpha import alpha
from sigmastack.objects.patterns import occurrences
from sigmastack.objects.word import RGF
from sigmastack_site.paper.permutations.maximum_staircase import staircase_scene
from sigmastack_site.toolkit import fields
from sigmastack_site.toolkit.controls import chips, clickable, controls, field
from sigmastack_site.toolkit.display import diagram, outcome, sentence
from sigmastack_site.toolkit.figure import Figure, View
from sigmastack_site.toolkit.markup import Element, h

_LONGEST = 12
_EXAMPLES = ("12122331", "11232321", "12345", "11111")


def _moves(word: RGF) -> dict[int, dict[str, str]]:
    repeated_maxima = alpha(word).positions
    moves = {}
    for i in range(1, len(word) + 1):
        if i in repeated_maxima:
            shorter = RGF([*word[: i - 1], *word[i:]])
            moves[i] = clickable(f"Delete the {word[i - 1]} at position {i}", {"p": shorter})
        elif len(word) < _LONGEST:
            longer = RGF([*word[:i], max(word[:i]), *word[i:]])
            moves[i] = clickable(
                f"Repeat the maximum after the {word[i - 1]} at position {i}", {"p": longer}
            )
    return moves


def _card(
    word: RGF, name: str, title: str, origins: list[int], moves: dict[int, dict[str, str]]
) -> tuple[Element, str]:
    found = next(occurrences("321", word), None)
    ringed = found.positions if found else ()
    scene = staircase_scene(word, alpha(word).positions, ringed, origins=origins, attributes=moves)
    told = f"{word} {'contains' if found else 'avoids'} 12321."
    verdict = outcome("bad" if found else "good", told)
    return h("div.ss-card", diagram(scene, name, title=title, subject=word), verdict), told


class RepeatedMaxima(Figure):
    can_undo = True

    p = fields.typed(RGF, _EXAMPLES[0], "Word", limit=_LONGEST)

    def view(self) -> View:
        word = self.p
        subset, rest = alpha(word)
        positions = list(range(1, len(word) + 1))
        long, told_long = _card(word, "word", "The word R", positions, _moves(word))
        kept = [position for position in positions if position not in subset]
        short, told_short = _card(rest, "alpha", "What is left, α(R)", kept, {})
        told = f"Positions of the repeated ltr-maxima: {subset}."
        if len(word) == _LONGEST:
            told += " The figure has no room for more."
        return View(
            controls(field(self, "p")),
            chips(self, {text: {"p": text} for text in _EXAMPLES}),
            h("div.ss-cards", long, short),
            sentence(told),
            announce=f"{told} {told_long} {told_short}",
        )


FIGURE = RepeatedMaxima
