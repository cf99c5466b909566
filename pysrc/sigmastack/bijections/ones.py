"""Delete a word's 1s and take one from every other letter, remembering where the later 1s were.

It is defined on every nonempty word. The word avoids 12332 exactly when what is left avoids 1221,
and 12323 exactly when what is left avoids 1212.

>>> delete_ones([1, 2, 2, 1, 1, 3, 1, 2])
Split(positions=Subset([4, 5, 7]), word=RGF([1, 1, 2, 1]))
>>> list(delete_ones.inverse(([4, 5, 7], [1, 1, 2, 1])))
[1, 2, 2, 1, 1, 3, 1, 2]
"""

from collections.abc import Iterator

from sigmastack.bijections.bijection import Bijection, Carried, Direction, MapStep
from sigmastack.bijections.domains import NONEMPTY_WORDS, Domain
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


def _delete(word: RGF) -> Split:
    return Split(
        Subset._unchecked(position for position, letter in enumerate(word[1:], 2) if letter == 1),
        RGF._unchecked(letter - 1 for letter in word if letter > 1),
    )


def _delete_steps(word: RGF) -> Iterator[MapStep]:
    def explain(letter: int, deleted: bool) -> str:
        return "Delete this 1." if deleted else f"Take one from {letter}: write {letter - 1}."

    positions, rest = _delete(word)
    return deletion_steps(word, {1, *positions}, rest, explain)


def _check(split: Split) -> None:
    check_positions(split.positions, len(split.word) + 1)


def _insert(split: Split) -> RGF:
    return RGF._unchecked(letter + 1 for letter in fill_gaps((0, *split.word), split.positions))


def _insert_steps(split: Split) -> Iterator[MapStep]:
    def explain(position: int, letter: int, inserted: bool) -> str:
        if not inserted:
            return f"Add one to the next letter, {letter - 1}: write {letter}."
        return f"{position} is in the subset: write 1." if position > 1 else "Start with 1."

    return insertion_steps(_insert(split), {1, *split.positions}, explain)


delete_ones: Bijection[RGF, Split] = Bijection(
    "delete_ones",
    "delete 1s",
    "Corollary 5.4 and Remark 5.8",
    Direction(NONEMPTY_WORDS, _delete, _delete_steps),
    Direction(Domain("subsets with words", Split, _check), _insert, _insert_steps),
    carries=(
        Carried(STATISTICS[RGF]["maximum"], MAXIMUM_LEFT, -1),
        Carried(STATISTICS[RGF]["ones"], DELETED, -1),
    ),
    about=__doc__,
)
"""From a word to the positions of its later 1s and the word of its other letters, less one."""
