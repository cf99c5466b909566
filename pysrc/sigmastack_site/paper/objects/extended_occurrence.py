"""Lemma 2.1: an occurrence in a restricted growth function extends to the left."""

from functools import cached_property

from sigmastack.drawing.plot import Mark, Plot, spoken
from sigmastack.objects.patterns import occurrences
from sigmastack.objects.rows import in_a_row, standardise
from sigmastack.objects.word import RGF
from sigmastack.objects.word_positions import first_positions
from sigmastack.occurrence import Occurrence
from sigmastack.sorting.narration import listed
from sigmastack_site.common.occurrences import classical_letters, next_occurrence, pattern_field
from sigmastack_site.toolkit import fields
from sigmastack_site.toolkit.controls import chips, controls, field
from sigmastack_site.toolkit.display import diagram, row, sentence
from sigmastack_site.toolkit.figure import Figure, View

_EXAMPLES = ("2231", "321", "221", "3312")


class ExtendedOccurrence(Figure):
    word = fields.typed(RGF, "1123343142", "Word", limit=11)
    pattern = fields.refined(pattern_field("2231"), classical_letters)
    step = fields.step(lambda self: max(0, len(self.found) - 1), restarts_with=("word", "pattern"))

    @cached_property
    def found(self) -> list[Occurrence]:
        return list(occurrences(self.pattern, self.word))

    def view(self) -> View:
        word, pattern, found, index = self.word, self.pattern, self.found, self.step
        first = first_positions(word)
        plot, marks = Plot(word).rule(), {}
        name, longer = in_a_row(pattern), in_a_row((*range(1, pattern[0]), *pattern))
        words = f"{word} avoids {name}" + (f", so it avoids {longer}." if pattern[0] > 1 else ".")
        if found:
            _, positions, letters = found[index]
            smaller = sorted({letter for letter in letters if letter < letters[0]})
            extra = [first[letter - 1] for letter in smaller]
            plot.join([*extra, positions[0]], "green").join(positions)
            marks = dict.fromkeys(extra, Mark("green")) | dict.fromkeys(positions, Mark())
            words = f"Occurrence {index + 1} of {len(found)}: {spoken(letters)} is a {name}. "
            if smaller:
                extended = in_a_row(standardise([*smaller, *letters]))
                added = listed([f"the first {letter}" for letter in smaller])
                words += f"With {added} in front, it is a {extended}."
            else:
                words += "It starts with its smallest letter, so there is nothing to add."
        plot.points(marks=marks, squares=first)
        return View(
            controls(field(self, "word"), field(self, "pattern", short=True)),
            chips(self, {text: {"pattern": text} for text in _EXAMPLES}),
            diagram(plot.scene(f"Plot of the word {spoken(word)}. {words}"), "word", subject=word),
            sentence(words),
            row(controls(next_occurrence(index, len(found)))),
            announce=words,
        )


FIGURE = ExtendedOccurrence
