"""α: delete a word's repeated left-to-right maxima, and remember where they were.

It is defined on every word. Deleting them neither makes nor breaks a 12321 or a 12312.

>>> alpha([1, 2, 1, 2, 2, 3, 3, 1])
Split(positions=Subset([4, 5, 7]), word=RGF([1, 2, 1, 3, 1]))
>>> list(alpha.inverse(([4, 5, 7], [1, 2, 1, 3, 1])))
[1, 2, 1, 2, 2, 3, 3, 1]
"""

from collections.abc import Iterator
from itertools import accumulate

from sigmastack.bijections.bijection import Bijection, Carried, Direction, MapStep
from sigmastack.bijections.domains import WORDS, Domain, check_no_repeated_maximum
from sigmastack.bijections.split import (
    DELETED,
    MAXIMUM_LEFT,
    Split,
    check_positions,
    deletion_steps,
    fill_gaps,
    insertion_steps,
)
from sigmastack.objects.statistics import STATISTICS
from sigmastack.objects.subset import Subset
from sigmastack.objects.word import RGF
from sigmastack.objects.word_positions import repeated_maximum_positions


def _delete(word: RGF) -> Split:
    repeats = repeated_maximum_positions(word)
    deleted = set(repeats)
    return Split(
        Subset._unchecked(repeats),
        RGF._unchecked(letter for i, letter in enumerate(word, 1) if i not in deleted),
    )


def _delete_steps(word: RGF) -> Iterator[MapStep]:
    def explain(letter: int, deleted: bool) -> str:
        if deleted:
            return f"{letter} repeats the largest letter so far: delete it."
        return f"{letter} does not repeat the largest letter so far: keep it."

    positions, rest = _delete(word)
    return deletion_steps(word, set(positions), rest, explain)


def _check(split: Split) -> None:
    check_no_repeated_maximum(split.word)
    check_positions(split.positions, len(split.word))


def _restore(split: Split) -> RGF:
    letters = fill_gaps(split.word, split.positions)
    maxima = accumulate(letters, max)
    return RGF._unchecked(letter or top for letter, top in zip(letters, maxima, strict=True))


def _restore_steps(split: Split) -> Iterator[MapStep]:
    def explain(position: int, letter: int, inserted: bool) -> str:
        if inserted:
            return f"{position} is in the subset: repeat the largest letter so far, {letter}."
        return f"{position} is not in the subset: copy the next letter, {letter}."

    return insertion_steps(_restore(split), set(split.positions), explain)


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
    about=__doc__,
)
"""From a word to the positions of its repeated left-to-right maxima and the word without them."""
