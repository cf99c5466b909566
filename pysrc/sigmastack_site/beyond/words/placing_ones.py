"""Putting repeats of the letter 1 into the active gaps of the higher letters."""

from sigmastack.bijections.regrow import PartialWord, stages
from sigmastack.objects.word import RGF
from sigmastack_site.beyond.words.gaps import (
    LONGEST,
    AvoidingWord,
    gaps_scene,
    placement_text,
)
from sigmastack_site.toolkit.controls import (
    button,
    clickable,
    controls,
    field,
    select,
)
from sigmastack_site.toolkit.display import diagram, row, sentence
from sigmastack_site.toolkit.figure import View
from sigmastack_site.toolkit.markup import words_of


def _with_repeat(word: RGF, gap: int) -> RGF:
    """One more 1, just after the first `gap` of the higher letters."""
    cut = [1, *(i for i, letter in enumerate(word, 1) if letter > 1)][gap]
    return RGF([*word[:cut], 1, *word[cut:]])


class PlacingOnes(AvoidingWord):
    def view(self) -> View:
        pattern, word = self.pattern, self.p
        *earlier, (_, placement, child) = stages(pattern, word)
        parent, is_full = earlier[-1][2] if earlier else PartialWord(), len(word) == LONGEST
        presses = {
            gap: clickable(f"Put a 1 in gap {gap}", {"p": _with_repeat(word, gap)})
            for gap in parent.active
            if not is_full
        }
        text = [
            "The placement of the 1s is ",
            placement_text(pattern, placement),
            f". Of the child’s {len(word) + 1} gaps, {len(child.active)} are active.",
            " The figure is now full." if is_full else "",
        ]
        cleared = RGF([1, *(letter for letter in word if letter > 1)])
        raised = RGF([1, *(letter + 1 for letter in word)])
        return View(
            controls(
                field(self, "p"),
                select(self, "pattern", action="avoid"),
                button("Clear the 1s", {"p": cleared}, disabled=cleared == word),
                button("Next letter", {"p": raised}, disabled=is_full),
            ),
            row(
                diagram(gaps_scene(parent, word, 1, presses), "parent", title="The parent, raised"),
                diagram(gaps_scene(child, word, 1), "child", title="The child", subject=word),
            ),
            sentence(text),
            announce=words_of(text),
        )


FIGURE = PlacingOnes
