"""Plots of words that show their ceiling, their lowering and their loose letters."""

from __future__ import annotations

from collections.abc import Collection, Mapping, Sequence
from itertools import accumulate

from sigmastack.bijections.gamma import loose_positions
from sigmastack.drawing.plot import Mark, Plot, spoken
from sigmastack.drawing.scene import Lines, Scene, Style, Text, arrow
from sigmastack.objects.word_positions import first_positions, repeat_positions

_CARD = 280


def numbered_plot(
    word: Sequence[int], *, size: float = _CARD, unit: float = 30, rows: int | None = None
) -> Plot:
    """A ruled plot with the positions written underneath."""
    plot = Plot(word, size=size, unit=unit, rows=rows, margins=(2, 2, 20, 2)).rule()
    for position in range(1, len(word) + 1):
        x, y = plot.at(position, 0)
        plot.over.append(Text(x, y + 11, str(position), 11, "muted"))
    return plot


def ceiling_scene(
    word: Sequence[int],
    on_ceiling: Collection[int],
    ringed: Sequence[int],
    *,
    size: float = _CARD,
    origins: Sequence[int] | None = None,
    attributes: Mapping[int, Mapping[str, str]] = {},
) -> Scene:
    """The largest letter so far as a staircase, and the repeats beneath it joined by a line."""
    plot = numbered_plot(word, size=size, unit=34)
    stairs = [
        plot.at(position + side, top)
        for position, top in enumerate(accumulate(word, max), 1)
        for side in (0, 1)
    ]
    if word:
        under = [plot.at(1, 0), *stairs, plot.at(len(word) + 1, 0)]
        plot.under.insert(0, Lines([under], Style(fill="bluewash")))
        plot.under.append(Lines([stairs], Style("blue", width=1.6)))
    plot.join([i for i in repeat_positions(word) if i not in on_ceiling], "ink")
    marks = dict.fromkeys(on_ceiling, Mark("orange")) | dict.fromkeys(ringed, Mark())
    plot.points(marks=marks, squares=first_positions(word), origins=origins, attributes=attributes)
    return plot.scene(
        f"Plot of the word {spoken(word)} under its ceiling. "
        f"Positions of repeats on the ceiling: {spoken(sorted(on_ceiling))}"
    )


def lowering_scenes(
    word: Sequence[int], lowered: Sequence[int], ringed: Sequence[Sequence[int]]
) -> tuple[Scene, Scene]:
    """A word with an arrow under each first, and its lowering in the same frame."""
    before, after = (
        Plot(values, size=_CARD, unit=30, rows=max(word)).rule() for values in (word, [0, *lowered])
    )
    for position in first_positions(word):
        x, y = before.at(position, word[position - 1])
        before.under.append(arrow((x, y), (x, y + before.y_unit), "blue", 1.6))
    for plot, shift, rings in zip((before, after), (0, 1), ringed, strict=True):
        marks = {position + shift: Mark() for position in rings}
        plot.points(marks=marks, squares=first_positions(word), hidden=[shift])
    return (
        before.scene(f"Plot of the word {spoken(word)}, with an arrow down from each first"),
        after.scene(f"Plot of the lowered word {spoken(lowered)}"),
    )


def loose_scene(word: Sequence[int]) -> Scene:
    """The loose letters ringed and joined up, over the floor that the others make."""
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
    plot.join(loose, "purple")
    plot.points(marks=dict.fromkeys(loose, Mark("purple")))
    letters = spoken([word[position - 1] for position in loose])
    return plot.scene(f"Plot of the word {spoken(word)}, whose loose letters are {letters}")
