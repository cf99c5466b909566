"""γ in one move: it sorts the loose letters, those with a smaller letter after them."""

from collections.abc import Sequence

from sigmastack.bijections import domains
from sigmastack.bijections.gamma import gamma, loose_positions
from sigmastack.drawing.plot import Mark, numbered_plot, spoken
from sigmastack.drawing.scene import Lines, Scene, Style
from sigmastack.objects.word_positions import first_positions
from sigmastack_site.common.member_field import member_field
from sigmastack_site.toolkit.controls import chips, controls, field
from sigmastack_site.toolkit.display import diagram, sentence
from sigmastack_site.toolkit.figure import Figure, View
from sigmastack_site.toolkit.markup import h

_EXAMPLES = ("1234521433", "123454321", "12133221")


def loose_scene(word: Sequence[int]) -> Scene:
    """Return the plot with the loose letters joined up, over the staircase of the others."""
    plot = numbered_plot(word)
    loose = loose_positions(word)
    floor = [
        plot.at(position + side, min(word[position - 1 :]))
        for position in range(1, len(word) + 1)
        for side in (-1, 0)
    ]
    if word:
        under = [plot.at(0, 0), *floor, plot.at(len(word), 0)]
        plot.under.insert(0, Lines([under], Style(fill="wash")))
        plot.under.append(Lines([floor], Style("muted", width=1.4, dashed=True)))
    plot.join(loose, "orange")
    plot.points(marks=dict.fromkeys(loose, Mark("orange")), squares=first_positions(word))
    letters = spoken([word[position - 1] for position in loose])
    return plot.scene(f"Plot of the word {spoken(word)}, whose loose letters are {letters}")


class GammaAsSort(Figure):
    p = member_field(domains.R_12231, _EXAMPLES[0], "Word avoiding 12231", limit=12)

    def view(self) -> View:
        word, image = self.p, gamma(self.p)
        before, after = (
            " ".join(str(side[position - 1]) for position in loose_positions(side))
            for side in (word, image)
        )
        if word != image:
            swaps = sum(1 for _ in gamma.steps(word))
            told = (
                f"The loose letters {before} become {after}. Swaps that this stands for: {swaps}."
            )
        else:
            told = "No loose letter is out of order, so γ changes nothing."
        cards = [
            h(
                "div.ss-card",
                diagram(loose_scene(side), name, title=f"{title} = {side}", subject=side),
            )
            for side, name, title in ((word, "word", "R"), (image, "sorted", "γ(R)"))
        ]
        return View(
            controls(field(self, "p")),
            chips(self, {text: {"p": text} for text in _EXAMPLES}),
            h("div.ss-cards", cards),
            sentence(told),
            announce=told,
            explore={"from": "rgf_12231", "p": word},
        )


FIGURE = GammaAsSort
