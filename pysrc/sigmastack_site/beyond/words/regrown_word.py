"""A word taken apart for one pattern and built up for another, one letter a step."""

from sigmastack.bijections.regrow import regrow, stages
from sigmastack_site.beyond.words.gaps import (
    PATTERNS,
    AvoidingWord,
    gaps_scene,
    placement_text,
)
from sigmastack_site.toolkit import fields
from sigmastack_site.toolkit.controls import (
    controls,
    field,
    select,
    stepper,
)
from sigmastack_site.toolkit.display import diagram, row, sentence
from sigmastack_site.toolkit.figure import View
from sigmastack_site.toolkit.markup import Child, words_of


class RegrownWord(AvoidingWord):
    target = fields.choice("12213", "Regrown to avoid", PATTERNS)
    step = fields.step(
        lambda self: max(self.p) - 1, start=lambda self: max(self.p) - 1, restarts_with=("p",)
    )

    def view(self) -> View:
        source, target, word, step = self.pattern, self.target, self.p, self.step
        image, last = regrow(source, target)(word), max(word) - 1
        letter, read, old = list(stages(source, word))[step]
        _, written, new = list(stages(target, image))[step]
        text: list[Child] = [
            f"The placement of the {letter}s is ",
            placement_text(source, read),
            ". It becomes ",
            placement_text(target, written),
            f". Active gaps: {len(old.active)} and {len(new.active)}.",
            f" So {word} goes to {image}." if step == last else "",
        ]
        return View(
            controls(
                field(self, "p"),
                select(self, "pattern", action="avoid"),
                select(self, "target"),
            ),
            row(
                diagram(
                    gaps_scene(old, word, letter), "old", title=f"Avoiding {source}", subject=word
                ),
                diagram(
                    gaps_scene(new, word, letter), "new", title=f"Avoiding {target}", subject=image
                ),
            ),
            sentence(text),
            stepper(self),
            announce=words_of(text),
        )


FIGURE = RegrownWord
