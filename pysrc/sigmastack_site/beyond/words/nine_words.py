"""One labelled Motzkin path, and the word that stands for it under each of the nine patterns."""

from typing import Self

from sigmastack.bijections.to_motzkin import ROUTES, to_motzkin
from sigmastack.drawing.path import path_scene
from sigmastack.drawing.plot import Plot
from sigmastack.drawing.scene import Group, Scene, Shape, Style, Text
from sigmastack.families.chain import MOTZKIN
from sigmastack.objects.paths import MotzkinPath
from sigmastack.objects.word import RGF
from sigmastack.objects.word_positions import first_positions
from sigmastack_site.toolkit import fields
from sigmastack_site.toolkit.controls import (
    button,
    controls,
    field,
)
from sigmastack_site.toolkit.display import diagram, row, sentence
from sigmastack_site.toolkit.figure import Figure, View, edit

_LONGEST = 10
_PITCH, _SIZE = 110, 98


def words_scene(words: dict[str, RGF]) -> Scene:
    """The nine words in three rows, each under the pattern that it avoids."""
    shapes: list[Shape] = []
    for index, (pattern, word) in enumerate(words.items()):
        plot = Plot(word, size=_SIZE, height=62, unit=14, margins=(18, 0, 0, 2))
        edge = plot.box(0, 0, plot.columns + 1, plot.rows + 1, Style(fill="wash"))
        plot.under.append(edge._replace(radius=4))
        tile = plot.points(squares=first_positions(word), origins=[None] * len(word)).scene()
        name = Text(2, 8, f"avoids {pattern}", 11, "muted", "start")
        letters = Text(2, tile.height + 10, str(word), 12, "ink", "start", bold=True)
        height = tile.height + 28
        shapes.append(Group([name, *tile.shapes, letters], index % 3 * _PITCH, index // 3 * height))
    description = "; ".join(f"{word} avoids {pattern}" for pattern, word in words.items())
    return Scene(3 * _PITCH, 3 * height, shapes, description)


class NineWords(Figure):
    p = fields.typed(MotzkinPath, "U U l1 l0 l2 D l1 D", "Labelled Motzkin path", limit=_LONGEST)

    @edit
    def random(self) -> Self:
        return self.replace(p=MOTZKIN.random(8))

    def view(self) -> View:
        path = self.p
        words = {pattern: to_motzkin(pattern).inverse(path) for pattern in ROUTES}
        largest = {max(word) for word in words.values()}
        text = (
            f"Steps U and ℓ₀: {path.count('U') + path.count('l0')}. "
            f"The largest letter of the nine words: {', '.join(map(str, largest))}."
        )
        rising = [i for i, step in enumerate(path, 1) if step in ("U", "l0")]
        drawn = path_scene(path, size=290, marked=rising, mark="orange")
        return View(
            controls(field(self, "p"), button("Random", action="random")),
            row(
                diagram(drawn, "path", title="The path", subject=path),
                diagram(words_scene(words), "words", title="Its nine words"),
            ),
            sentence(text),
            announce=text,
        )


FIGURE = NineWords
