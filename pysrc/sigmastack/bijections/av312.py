"""From R(1212) to Av(312), keeping the positions of the left-to-right maxima.

The 1s take the smallest values, the 2s the next, and so on, each letter in decreasing order. The
preprint says only that such a map exists; this choice is ours.

>>> list(to_av312([1, 1, 2, 1]))
[3, 2, 4, 1]
>>> list(to_av312.inverse([3, 2, 4, 1]))
[1, 1, 2, 1]
"""

from bisect import bisect_left
from collections.abc import Iterator

from sigmastack.bijections.bijection import Bijection, Direction, MapStep, carried
from sigmastack.bijections.blocks import blocks_of
from sigmastack.bijections.domains import AV_312, R_1212
from sigmastack.objects.permutation import Permutation
from sigmastack.objects.word import RGF


def _permutation(word: RGF) -> Permutation:
    values = [0] * len(word)
    lowest_first = (position for block in blocks_of(word) for position in reversed(block))
    for value, position in enumerate(lowest_first, 1):
        values[position - 1] = value
    return Permutation._unchecked(values)


def _permutation_steps(word: RGF) -> Iterator[MapStep]:
    values = _permutation(word)
    partial: list[int | None] = [None] * len(word)
    for letter, block in enumerate(blocks_of(word), 1):
        for position in block:
            partial[position - 1] = values[position - 1]
        high, low = values[block[0] - 1], values[block[-1] - 1]
        if high == low:
            sentence = f"The only {letter} takes the next value, {low}."
        else:
            sentence = f"The {letter}s take the next {len(block)} values, {high} down to {low}."
        yield MapStep("letter", sentence, tuple(partial), block, block)


def _word(permutation: Permutation) -> RGF:
    maxima: list[int] = []
    letters = []
    for value in permutation:
        if not maxima or value > maxima[-1]:
            maxima.append(value)
        letters.append(bisect_left(maxima, value) + 1)
    return RGF._unchecked(letters)


def _word_steps(permutation: Permutation) -> Iterator[MapStep]:
    word = _word(permutation)
    maxima: dict[int, int] = {}
    for position, (value, letter) in enumerate(zip(permutation, word, strict=True), 1):
        if maxima.setdefault(letter, value) == value:
            rule, reason = "first", f"{value} is left-to-right maximum number {letter}"
        else:
            rule = "repeat"
            reason = f"The least maximum above {value} is {maxima[letter]}, number {letter}"
        partial = RGF._unchecked(word[:position])
        yield MapStep(rule, f"{reason}: write {letter}.", partial, (position,), (position,))


to_av312: Bijection[RGF, Permutation] = Bijection(
    "to_av312",
    "renumber",
    "ours, for Remark 5.14",
    Direction(R_1212, _permutation, _permutation_steps),
    Direction(AV_312, _word, _word_steps),
    carries=(
        carried((RGF, "maximum"), (Permutation, "ltr_maxima")),
        carried((RGF, "ones"), (Permutation, "first")),
        carried((RGF, "ascents"), (Permutation, "ascents")),
    ),
    about=__doc__,
)
"""From R(1212) to Av(312), keeping the positions of the left-to-right maxima."""
