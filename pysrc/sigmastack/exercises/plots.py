"""The plot that most exercises show."""

from collections.abc import Iterable, Sequence

from sigmastack.drawing.palette import Colour
from sigmastack.drawing.plot import Mark, Plot, numbered_plot, spoken
from sigmastack.drawing.scene import Scene
from sigmastack.objects.word import RGF
from sigmastack.objects.word_positions import first_positions
from sigmastack.occurrence import Occurrence

SIZE = 240


def marked_plot(
    values: Sequence[int], marked: Iterable[int] = (), colour: Colour = "orange"
) -> Scene:
    """Return a plot with some positions marked. A word's has its positions written underneath."""
    marks = dict.fromkeys(marked, Mark(colour))
    if isinstance(values, RGF):
        plot = numbered_plot(values, size=320).points(marks=marks, squares=first_positions(values))
    else:
        plot = Plot(values, size=SIZE, unit=34).rule().points(marks=marks)
    remark = f", with positions {spoken(list(marks))} marked" if marks else ""
    return plot.scene(f"Plot of {spoken(values)}{remark}")


def word_occurrence(word: Sequence[int], found: Occurrence) -> Scene:
    """Return a word's plot with an occurrence joined up in red."""
    plot = numbered_plot(word, size=320).join(found.positions)
    plot.points(marks=dict.fromkeys(found.positions, Mark()), squares=first_positions(word))
    return plot.scene(f"Plot of {spoken(word)}, with {found}")
