"""The usual picture of each kind of object."""

from collections.abc import Sequence

from sigmastack.drawing.arcs import arcs_scene, subset_scene
from sigmastack.drawing.path import path_scene
from sigmastack.drawing.plot import Plot, spoken
from sigmastack.drawing.scene import Scene
from sigmastack.objects.partition import SetPartition
from sigmastack.objects.paths import DyckPath, MotzkinPath
from sigmastack.objects.permutation import Permutation
from sigmastack.objects.subset import Subset
from sigmastack.objects.word import RGF
from sigmastack.objects.word_positions import first_positions


def picture(
    subject: object, *, origins: Sequence[int | None] | None = None, length: int | None = None
) -> Scene:
    """Draw a permutation, word, set partition, subset or path.

    `origins` gives the position that each entry lights up with; `length` is a subset's range.
    """
    match subject:
        case Permutation():
            return Plot(subject, size=220, unit=24).rule().points(origins=origins).scene()
        case RGF():
            return word_scene(subject, origins=origins)
        case SetPartition():
            return arcs_scene(subject)
        case Subset():
            return subset_scene(subject, max(subject, default=0) if length is None else length)
        case DyckPath() | MotzkinPath():
            return path_scene(subject, origins=origins)
    raise TypeError(f"There is no picture of a {type(subject).__name__}.")


def word_scene(word: Sequence[int], *, origins: Sequence[int | None] | None = None) -> Scene:
    """The plot of a word, with the first occurrence of each letter as a square."""
    plot = Plot(word, size=330, height=190, unit=24).rule()
    plot.points(squares=first_positions(word), origins=origins)
    return plot.scene(f"Plot of the word {spoken(word)}")
