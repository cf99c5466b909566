"""The swaps of γ: one about to be made, and a word beside what they make of it."""

from collections.abc import Sequence

from sigmastack.drawing.gallery import plot_tile
from sigmastack.drawing.plot import Mark, numbered_plot, spoken
from sigmastack.drawing.scene import Circle, Group, Scene, Style, arrow
from sigmastack.objects.rows import in_a_row
from sigmastack.objects.word_positions import first_positions
from sigmastack.occurrence import Occurrence
from sigmastack_site.common.proofs.sketch import Box


def empty_regions(word: Sequence[int], triple: Occurrence) -> list[Box]:
    """Return where a letter would make a 321 further right, or a 231 further left."""
    (i, j, k), (a, b, c) = triple.positions, sorted(triple.values)
    regions = [(i + 0.5, b + 0.5, j - 0.5, max(word) + 1.0)]
    if triple.pattern == "321":
        regions += [(j + 0.5, a + 0.5, k - 0.5, c - 0.5), (k + 0.5, 0, len(word) + 1, b - 0.5)]
    else:
        regions.append((j + 0.5, 0, k - 0.5, b - 0.5))
    return [region for region in regions if region[0] < region[2]]


def swap_scene(
    word: Sequence[int], triple: Occurrence | None, *, hatched: bool, size: float = 315
) -> Scene:
    """Return a word with a triple ringed, and arrows to where its first two letters will go."""
    plot = numbered_plot(word, size=size, unit=36)
    told = f"Plot of the word {spoken(word)}"
    if triple is None:
        return plot.points(squares=first_positions(word)).scene(told)
    for region in empty_regions(word, triple) if hatched else ():
        plot.forbid(*region)
    plot.join(triple.positions)
    i, j, _ = triple.positions
    for start, end in ((i, j), (j, i)):
        (x, y), (far_x, _) = (plot.at(position, word[start - 1]) for position in (start, end))
        ghost = plot.radius * 0.6
        tip = far_x - ghost if end > start else far_x + ghost
        plot.under += [
            arrow((x, y), (tip, y), "green", 2),
            Circle(far_x, y, ghost, Style("green", "greenwash", 1.4)),
        ]
    plot.points(marks=dict.fromkeys(triple.positions, Mark()), squares=first_positions(word))
    return plot.scene(f"{told}, with the letters at positions {i} and {j} about to be swapped")


def pair_tile(
    left: tuple[Sequence[int], Occurrence], right: tuple[Sequence[int], Occurrence], rows: int
) -> Scene:
    """Return two small words, each with a triple joined up, and an arrow between them."""
    before, after = (
        plot_tile(word, 9 * (len(word) + 1), found=triple, rows=rows)
        for word, triple in (left, right)
    )
    middle = (before.height - 20) / 2
    shapes = [
        Group(before.shapes),
        arrow((before.width + 2, middle), (before.width + 15, middle)),
        Group(after.shapes, before.width + 17, 0),
    ]
    told = f"{in_a_row(left[0])} becomes {in_a_row(right[0])}"
    return Scene(2 * before.width + 34, before.height + 4, shapes, told)
