"""φ: a permutation becomes the word of the horizontal strips that its entries lie in.

It is defined on every permutation, and is a bijection from Sort(132) to R(12231).

>>> list(phi([6, 3, 8, 1, 2, 4, 5, 7]))
[1, 2, 1, 3, 3, 2, 2, 1]
>>> list(phi.inverse([1, 2, 1, 3, 3, 2, 2, 1]))
[6, 3, 8, 1, 2, 4, 5, 7]
"""

from collections.abc import Iterator, Sequence

from sigmastack.bijections.bijection import Bijection, Direction, MapStep, carried
from sigmastack.bijections.domains import PERMUTATIONS, R_12231
from sigmastack.objects.permutation import Permutation
from sigmastack.objects.word import RGF
from sigmastack.sorting.grid import strip_word

NEW_MINIMUM, MIN, CONS = "new minimum", "min", "cons"


def _word_steps(permutation: Permutation) -> Iterator[MapStep]:
    word = strip_word(permutation)
    minima: list[int] = []
    for position, (value, strip) in enumerate(zip(permutation, word, strict=True), 1):
        if strip > len(minima):
            minima.append(value)
            rule, reason = NEW_MINIMUM, "a left-to-right minimum and opens"
        elif strip == 1:
            rule, reason = "strip", f"above the minimum {minima[0]}, in"
        else:
            low, high = minima[strip - 1], minima[strip - 2]
            rule, reason = "strip", f"between the minima {low} and {high}, in"
        sentence = f"{value} is {reason} strip {strip}: write {strip}."
        yield MapStep(rule, sentence, RGF._unchecked(word[:position]), (position,), (position,))


def _insertions(word: Sequence[int]) -> Iterator[str]:
    """Name the one insertion that keeps the permutation sortable, for each letter."""
    block_of_last_entry = [0] * (len(word) + 1)  # by strip; its minimum does not count
    block = previous = 0
    for strip in word:
        if strip > block:
            block = strip
            yield NEW_MINIMUM
        else:
            yield CONS if block_of_last_entry[strip] == block and previous <= strip else MIN
            block_of_last_entry[strip] = block
        previous = strip


def _permutation(word: Sequence[int]) -> Permutation:
    # Above its minimum, a strip is a series of rising runs, each below the one before. With the
    # sizes of the strips and runs known, each entry gets its final value: nothing is rescaled.
    rules = list(_insertions(word))
    strip_size, run_start, run_size, ceiling, latest = ([0] * (len(word) + 1) for _ in range(5))
    for index, (strip, rule) in enumerate(zip(word, rules, strict=True)):
        strip_size[strip] += 1
        if rule != CONS:
            run_start[strip] = index
        run_size[run_start[strip]] += 1
    values = []
    minimum = len(word) + 1
    for index, (strip, rule) in enumerate(zip(word, rules, strict=True)):
        if rule == NEW_MINIMUM:
            ceiling[strip] = minimum
            latest[strip] = minimum = minimum - strip_size[strip]
        elif rule == MIN:
            latest[strip] = ceiling[strip] = ceiling[strip] - run_size[index]
        else:
            latest[strip] += 1
        values.append(latest[strip])
    return Permutation._unchecked(values)


def _permutation_steps(word: RGF) -> Iterator[MapStep]:
    block = 0
    filled: set[int] = set()  # the strips with an entry in the last block
    for position, (strip, rule) in enumerate(zip(word, _insertions(word), strict=True), 1):
        cell = f"Cell ({strip}, {block})"
        if rule == NEW_MINIMUM:
            block, filled = strip, set()
            sentence = f"The letter {strip} is new: append a new minimum, opening strip {strip}."
        elif rule == CONS:
            sentence = (
                f"{cell} has an entry and the last entry is in no lower strip: "
                "append one just above the cell's last entry."
            )
        else:
            reason = "The last entry is in a lower strip" if strip in filled else f"{cell} is empty"
            sentence = f"{reason}: append one just above the minimum of strip {strip}."
        if rule != NEW_MINIMUM:
            filled.add(strip)
        yield MapStep(rule, sentence, _permutation(word[:position]), (position,), (position,))


phi: Bijection[Permutation, RGF] = Bijection(
    "phi",
    "φ",
    "Theorem 4.9",
    Direction(PERMUTATIONS, strip_word, _word_steps),
    Direction(R_12231, _permutation, _permutation_steps),
    carries=(
        carried((Permutation, "ltr_minima"), (RGF, "maximum")),
        carried((Permutation, "from_first"), (RGF, "ones")),
    ),
    about=__doc__,
)
"""From any permutation to the word of its strips; a bijection from Sort(132) to R(12231)."""
