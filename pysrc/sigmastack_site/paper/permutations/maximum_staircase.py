"""The plot of a word under the staircase of its running maximum."""

from collections.abc import Collection, Mapping, Sequence
from itertools import accumulate

from sigmastack.drawing.plot import Mark, numbered_plot, spoken
from sigmastack.drawing.scene import Lines, Scene, Style
from sigmastack.objects.word_positions import first_positions, repeat_positions


def staircase_scene(
    word: Sequence[int],
    repeated_maxima: Collection[int],
    ringed: Sequence[int],
    *,
    size: float = 280,
    origins: Sequence[int] | None = None,
    attributes: Mapping[int, Mapping[str, str]] = {},
) -> Scene:
    """Return the plot, with the repeats that lie beneath the staircase joined by a line."""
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
    plot.join([i for i in repeat_positions(word) if i not in repeated_maxima], "ink")
    marks = dict.fromkeys(repeated_maxima, Mark("purple")) | dict.fromkeys(ringed, Mark())
    plot.points(marks=marks, squares=first_positions(word), origins=origins, attributes=attributes)
    return plot.scene(
        f"Plot of the word {spoken(word)} under its running maximum. "
        f"Positions of repeated ltr-maxima: {spoken(sorted(repeated_maxima))}"
    )
