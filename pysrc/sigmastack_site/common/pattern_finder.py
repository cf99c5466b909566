"""Pick entries of a permutation or a word, and see which pattern they form."""

from typing import Any

from sigmastack.drawing.plot import Mark, Plot, spoken
from sigmastack.objects.patterns import occurrences
from sigmastack.objects.permutation import Permutation
from sigmastack.objects.rows import in_a_row, standardise
from sigmastack.objects.subset import Subset
from sigmastack.objects.word import RGF
from sigmastack.sorting.narration import listed
from sigmastack_site.common.occurrences import pattern_field
from sigmastack_site.toolkit import fields
from sigmastack_site.toolkit.controls import button, controls, field, option
from sigmastack_site.toolkit.display import diagram, row, sentence
from sigmastack_site.toolkit.figure import Field, Figure, Patch, View


def _read_picked(text: str, _: Figure) -> Subset | None:
    """Return the positions picked, or None for those of the first occurrence."""
    return None if text == "first" else Subset.parse(text)


def _pick(positions: set[int] | tuple[int, ...]) -> Patch:
    return {"picked": Subset(sorted(positions))}


class PatternFinder(Figure):
    kind = fields.choice("permutation", "Kind", ("permutation", "word"))
    p: Field[Any] = fields.typed(
        lambda self: RGF if self.kind == "word" else Permutation,
        "3614725",
        lambda self: self.kind.capitalize(),
        limit=11,
    )
    pattern = pattern_field("231")
    picked = Field(_read_picked, "first", restarts_with=("p", "pattern"))

    def view(self) -> View:
        of_words, values, pattern = self.kind == "word", self.p, self.pattern
        found = [occurrence.positions for occurrence in occurrences(pattern, values)]
        chosen = next(iter(found), ()) if self.picked is None else self.picked
        picked = tuple(i for i in chosen if i <= len(values))
        entries = [values[position - 1] for position in picked]
        formed = standardise(entries)
        mark = Mark("red" if picked in found else "orange")

        toggles = {
            i: option(f"Entry {value} at position {i}", _pick({*picked} ^ {i}), pressed=i in picked)
            for i, value in enumerate(values, 1)
        }
        plot, shape = Plot(values).rule(), Plot(formed, size=170, unit=28).rule()
        places = range(1, len(formed) + 1)
        plot.join(picked, mark.colour)
        shape.join(places, mark.colour)
        plot.points(marks=dict.fromkeys(picked, mark), attributes=toggles)
        shape.points(marks=dict.fromkeys(places, mark), origins=picked)

        name = str(pattern)
        times = {1: "once", 2: "twice"}.get(len(found), f"{len(found)} times")
        total = f"In all, {name} occurs {times}." if found else f"This {self.kind} avoids {name}."
        choice = "Press some points."
        if picked:
            verb = "form" if len(picked) > 1 else "forms"
            choice = f"{listed(entries)} {verb} the pattern {in_a_row(formed)}."
            if formed == pattern.letters and picked not in found:
                choice += f" Another entry is in the way, so they do not form {name}."
        following = next((later for later in found if later > picked), found[0] if found else ())
        return View(
            controls(
                field(self, "p"),
                field(self, "pattern", short=True),
            ),
            row(
                diagram(
                    plot.scene(f"Plot of {spoken(values)}, with {spoken(entries)} picked"), "plot"
                ),
                diagram(shape.scene(), "pattern", title="Renumbered") if picked else None,
            ),
            sentence(f"{choice} {total}"),
            row(
                controls(
                    button("Next occurrence", _pick(following), disabled=not found),
                    button("Clear", _pick(()), disabled=not picked),
                )
            ),
            announce=f"{choice} {total}",
            explore=None if of_words else {"p": values},
        )


FIGURE = PatternFinder
