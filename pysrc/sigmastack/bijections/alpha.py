"""α: delete a word's repeated left-to-right maxima, and remember where they were.

It is defined on every word. Deleting them neither makes nor breaks a 12321 or a 12312.

>>> alpha([1, 2, 1, 2, 2, 3, 3, 1])
Split(positions=Subset([4, 5, 7]), word=RGF([1, 2, 1, 3, 1]))
>>> list(alpha.inverse(([4, 5, 7], [1, 2, 1, 3, 1])))
[1, 2, 1, 2, 2, 3, 3, 1]
"""

from __future__ import annotations

from collections.abc import Iterator
from itertools import accumulate

from sigmastack.bijections.bijection import Bijection, Carried, Direction, MapStep
from sigmastack.bijections.domains import WORDS, Domain, check_no_repeated_maximum
from sigmastack.bijections.obstructions import repeated_maxima
from sigmastack.bijections.split import DELETED, MAXIMUM_LEFT, Split, check_positions, spread
from sigmastack.objects.statistics import STATISTICS
from sigmastack.objects.subset import Subset
from sigmastack.objects.word import RGF


def _delete(word: RGF) -> Split:
    repeats = repeated_maxima(word)
    deleted = set(repeats)
    return Split(
        Subset._unchecked(index + 1 for index in repeats),
        RGF._unchecked(letter for index, letter in enumerate(word) if index not in deleted),
    )


def _delete_steps(word: RGF) -> Iterator[MapStep]:
    positions, rest = _delete(word)
    deleted = set(positions)
    kept = 0
    for position, letter in enumerate(word, 1):
        if position in deleted:
            sentence = f"{letter} repeats the largest letter so far: delete position {position}."
            yield MapStep("delete", sentence, RGF._unchecked(rest[:kept]), (position,))
        else:
            kept += 1
            sentence = f"{letter} does not repeat the largest letter so far: keep it."
            yield MapStep("keep", sentence, RGF._unchecked(rest[:kept]), (position,), (kept,))


def _check(split: Split) -> None:
    check_no_repeated_maximum(split.word)
    check_positions(split.positions, len(split.word))


def _restore(split: Split) -> RGF:
    letters = spread(split.word, split.positions)
    maxima = accumulate(letters, max)
    return RGF._unchecked(letter or top for letter, top in zip(letters, maxima, strict=True))


def _restore_steps(split: Split) -> Iterator[MapStep]:
    word = _restore(split)
    gaps = set(split.positions)
    copied = 0
    for position, letter in enumerate(word, 1):
        partial = RGF._unchecked(word[:position])
        if position in gaps:
            sentence = f"{position} is in the subset: repeat the largest letter so far, {letter}."
            yield MapStep("repeat", sentence, partial, (), (position,))
        else:
            copied += 1
            sentence = f"{position} is not in the subset: copy the next letter, {letter}."
            yield MapStep("copy", sentence, partial, (copied,), (position,))


alpha: Bijection[RGF, Split] = Bijection(
    "alpha",
    "α",
    "Theorem 5.12",
    Direction(WORDS, _delete, _delete_steps),
    Direction(Domain("subsets with words of R^n.r.", Split, _check), _restore, _restore_steps),
    carries=(
        Carried(STATISTICS[RGF]["maximum"], MAXIMUM_LEFT),
        Carried(STATISTICS[RGF]["repeated_maxima"], DELETED),
    ),
)
"""From a word to the positions of its repeated left-to-right maxima and the word without them."""
