"""Lowering: take one from the first occurrence of every letter, then drop the first position.

It is ours: a bijection from the words of length n with no repeated left-to-right maximum to all
words of length n − 1. It turns avoiding 12321 into avoiding 1221, and 12312 into 1212.

>>> list(lower([1, 2, 1, 3, 1]))
[1, 1, 2, 1]
>>> list(lower.inverse([1, 1, 2, 1]))
[1, 2, 1, 3, 1]
"""

from collections.abc import Iterator, Sequence

from sigmastack.bijections.bijection import Bijection, Direction, MapStep, carried
from sigmastack.bijections.domains import WORDS, Domain, check_no_repeated_maximum, check_nonempty
from sigmastack.objects.word import RGF


def _shift_firsts(word: Sequence[int], shift: int) -> list[int]:
    letters = list(word)
    largest = 0
    for index, letter in enumerate(word):
        if letter > largest:
            largest = letter
            letters[index] += shift
    return letters


def _check(word: RGF) -> None:
    check_nonempty(word)
    check_no_repeated_maximum(word)


def _lower(word: RGF) -> RGF:
    return RGF._unchecked(_shift_firsts(word, -1)[1:])


def _raise(word: RGF) -> RGF:
    return RGF._unchecked([1, *_shift_firsts(word, 1)])


def _letter_step(rule: str, letter: int, result: RGF, read: int, written: int) -> MapStep:
    partial = RGF._unchecked(result[:written])
    if partial[-1] == letter:
        rule, sentence = "copy", f"{letter} has occurred before: copy it."
    else:
        sentence = f"This is the first {letter}: {rule} it to {partial[-1]}."
    return MapStep(rule, sentence, partial, (read,), (written,))


def _lower_steps(word: RGF) -> Iterator[MapStep]:
    lowered = _lower(word)
    yield MapStep("drop", "The opening 1 would become 0: drop it.", RGF(), (1,))
    for position, letter in enumerate(word[1:], 2):
        yield _letter_step("lower", letter, lowered, position, position - 1)


def _raise_steps(word: RGF) -> Iterator[MapStep]:
    raised = _raise(word)
    yield MapStep("start", "Start with 1.", RGF([1]), (), (1,))
    for position, letter in enumerate(word, 1):
        yield _letter_step("raise", letter, raised, position, position + 1)


lower: Bijection[RGF, RGF] = Bijection(
    "lower",
    "lower",
    "ours, to repair Proposition 5.11",
    Direction(Domain("R^n.r.", RGF, _check), _lower, _lower_steps),
    Direction(WORDS, _raise, _raise_steps),
    carries=(carried((RGF, "maximum"), (RGF, "maximum"), -1),),
    about=__doc__,
)
"""From words with no repeated left-to-right maximum to all words that are one letter shorter."""
