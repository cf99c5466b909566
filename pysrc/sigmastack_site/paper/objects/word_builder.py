"""A restricted growth function, written letter by letter, beside its set partition."""

from typing import Self

from sigmastack.bijections.blocks import to_partition
from sigmastack.drawing.arcs import arcs_scene
from sigmastack.drawing.pictures import word_scene
from sigmastack.objects.word import RGF
from sigmastack_site.toolkit import fields
from sigmastack_site.toolkit.controls import button, controls, field
from sigmastack_site.toolkit.display import diagram, row, sentence
from sigmastack_site.toolkit.figure import Figure, View, edit

_LONGEST = 11


class WordBuilder(Figure):
    word = fields.typed(RGF, "12132", "Word", limit=_LONGEST)

    @edit
    def append(self, letter: int) -> Self:
        return self.replace(word=RGF([*self.word, letter])) if len(self.word) < _LONGEST else self

    @edit
    def delete(self) -> Self:
        return self.replace(word=RGF(self.word[:-1]))

    def view(self) -> View:
        word = self.word
        partition, new = to_partition(word), max(word, default=0) + 1
        full = len(word) == _LONGEST
        letters = [
            button(f"{j} (new)" if j == new else str(j), action="append", argument=j, disabled=full)
            for j in range(1, new + 1)
        ]
        steps = [step.sentence for step in to_partition.steps(word)]
        words = steps[-1] if steps else "The empty word has no blocks. Its first letter must be 1."
        return View(
            controls(field(self, "word")),
            row(
                diagram(word_scene(word), "word", title=f"Word {word}", subject=word),
                diagram(
                    arcs_scene(partition, size=280),
                    "partition",
                    title=f"Partition {partition}",
                    subject=partition,
                ),
            ),
            sentence(words, " That is as long as this figure goes." if full else None),
            row(
                "Append",
                controls(letters, button("Delete last", action="delete", disabled=not word)),
            ),
            announce=f"{words} The partition is {partition}.",
        )


FIGURE = WordBuilder
