"""A word under its running maximum: whether it has a 321 is read from the repeats beneath."""

from sigmastack.bijections.alpha import alpha
from sigmastack.objects.patterns import occurrences
from sigmastack.objects.word import RGF
from sigmastack.objects.word_positions import repeat_positions
from sigmastack_site.paper.permutations.maximum_staircase import staircase_scene
from sigmastack_site.toolkit import fields
from sigmastack_site.toolkit.controls import chips, controls, field
from sigmastack_site.toolkit.display import diagram, outcome
from sigmastack_site.toolkit.figure import Figure, View

_EXAMPLES = ("12213314243", "121311245246", "12134253", "12134352")


class RunningMaximum(Figure):
    p = fields.typed(RGF, _EXAMPLES[0], "Word", limit=14)

    def view(self) -> View:
        word = self.p
        repeated_maxima = alpha(word).positions
        beneath = [word[i - 1] for i in repeat_positions(word) if i not in repeated_maxima]
        listed = " ".join(map(str, beneath))
        # The leftmost 321 starts at a first occurrence, so its rings hide no repeated maximum.
        if found := next(occurrences("321", word), None):
            ringed = " ".join(map(str, found.values))
            told = (
                f"The repeats under the staircase, {listed}, fall. The red {ringed} ends a 12321."
            )
        elif beneath:
            told = f"The repeats under the staircase, {listed}, never fall. There is no 12321."
        else:
            told = "There is no repeat under the staircase, and no 12321."
        wide, narrow = (
            staircase_scene(word, repeated_maxima, found.positions if found else (), size=size)
            for size in (520, 340)
        )
        return View(
            controls(field(self, "p")),
            chips(self, {text: {"p": text} for text in _EXAMPLES}),
            diagram(wide, "word", narrow=narrow, subject=word),
            outcome("bad" if found else "good", told),
            announce=told,
        )


FIGURE = RunningMaximum
