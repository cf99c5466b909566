"""From R(1221) to Av(321), keeping the positions of the left-to-right maxima.

The j-th repeated letter r becomes r + j − 1, and the first occurrences take the unused values in
increasing order. This is the map of Section 5.3, on the set where it is a bijection.

>>> list(to_av321([1, 2, 1, 3, 1, 4, 2, 3, 4]))
[3, 5, 1, 7, 2, 9, 4, 6, 8]
>>> list(to_av321.inverse([3, 1, 4, 2]))
[1, 1, 2, 1]
"""

from collections.abc import Iterator

from sigmastack.bijections.bijection import Bijection, Direction, MapStep, carried
from sigmastack.bijections.domains import AV_321, R_1221
from sigmastack.objects.permutation import Permutation
from sigmastack.objects.word import RGF


def _repeat_values(word: RGF) -> dict[int, int]:
    """The value of each repeated letter, by its index."""
    values: dict[int, int] = {}
    largest = 0
    for index, letter in enumerate(word):
        if letter > largest:
            largest = letter
        else:
            values[index] = letter + len(values)
    return values


def _permutation(word: RGF) -> Permutation:
    repeats = _repeat_values(word)
    used = set(repeats.values())
    unused = (value for value in range(1, len(word) + 1) if value not in used)
    return Permutation._unchecked(repeats.get(index) or next(unused) for index in range(len(word)))


def _permutation_steps(word: RGF) -> Iterator[MapStep]:
    repeats, values = _repeat_values(word), _permutation(word)
    partial: list[int | None] = [None] * len(word)
    for index in sorted(range(len(word)), key=lambda index: index not in repeats):
        letter, value = word[index], values[index]
        partial[index] = value
        if index in repeats:
            rule, earlier = "repeat", value - letter
            sentence = f"Repeat number {earlier + 1} is {letter}: write {letter} + {earlier}"
            sentence += f" = {value}."
        else:
            rule, sentence = "first", f"The first {letter} takes the least unused value, {value}."
        yield MapStep(rule, sentence, tuple(partial), (index + 1,), (index + 1,))


def _word(permutation: Permutation) -> RGF:
    letters = []
    top = maxima = 0
    for index, value in enumerate(permutation):
        if value > top:
            top, maxima = value, maxima + 1
            letters.append(maxima)
        else:
            letters.append(value - (index - maxima))
    return RGF._unchecked(letters)


def _word_steps(permutation: Permutation) -> Iterator[MapStep]:
    word = _word(permutation)
    maxima = 0
    for position, (value, letter) in enumerate(zip(permutation, word, strict=True), 1):
        if letter > maxima:
            maxima, rule = letter, "first"
            sentence = f"{value} is a left-to-right maximum: write the new letter {letter}."
        else:
            rule, earlier = "repeat", value - letter
            sentence = f"Non-maximum number {earlier + 1} is {value}: write {value} − {earlier}"
            sentence += f" = {letter}."
        yield MapStep(rule, sentence, RGF._unchecked(word[:position]), (position,), (position,))


to_av321: Bijection[RGF, Permutation] = Bijection(
    "to_av321",
    "add offsets",
    "Section 5.3, with its domain repaired",
    Direction(R_1221, _permutation, _permutation_steps),
    Direction(AV_321, _word, _word_steps),
    carries=(carried((RGF, "maximum"), (Permutation, "ltr_maxima")),),
    about=__doc__,
)
"""From R(1221) to Av(321), keeping the positions of the left-to-right maxima."""
