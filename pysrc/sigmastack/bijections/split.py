"""A word taken apart into the positions of some deleted letters and the word that is left."""

import re
from collections.abc import Callable, Container, Iterable, Iterator, Sequence
from typing import NamedTuple, Self

from sigmastack.bijections.bijection import MapStep
from sigmastack.bijections.domains import Source
from sigmastack.errors import DomainError, InputError
from sigmastack.objects.containers import in_order
from sigmastack.objects.notation.brackets import split_outside, unwrap
from sigmastack.objects.statistics import Statistic
from sigmastack.objects.subset import Subset
from sigmastack.objects.word import RGF


class Split(NamedTuple):
    """The `positions` that were deleted from a word, and the `word` that is left.

    >>> Split.of(([3, 2], [1, 2]))
    Split(positions=Subset([2, 3]), word=RGF([1, 2]))
    """

    positions: Subset
    word: RGF

    @classmethod
    def of(cls, source: Source) -> Self:
        """Accept any pair of a subset and a word, each as itself, its text or its entries."""
        parts: Sequence[Source] = in_order(source) if isinstance(source, Iterable) else ()
        if isinstance(source, str):
            inside = unwrap(re.sub(r"\b(?:positions|word)=", "", source.strip()), {"Split"})
            parts = split_outside(inside, ",") if inside[:1] in "S{[(∅" else ()
        if len(parts) != 2 or not all(isinstance(part, Iterable) for part in parts):
            raise InputError("This map takes a pair: a set of positions, then a word.")
        return cls(Subset.of(parts[0]), RGF.of(parts[1]))


def check_positions(positions: Subset, others: int) -> None:
    """Refuse positions that do not lie in 2..n, where n counts them and `others` more."""
    length = len(positions) + others
    if positions and positions[0] == 1:
        raise DomainError("Position 1 cannot be in the subset: it holds the word's opening 1.")
    if positions and positions[-1] > length:
        raise DomainError(
            f"Position {positions[-1]} is past the end: with this subset, the whole has "
            f"length {length}."
        )


def fill_gaps(letters: Sequence[int], gaps: Subset) -> list[int]:
    """Lay the letters out in order, with a 0 at each position in `gaps`."""
    skipped = set(gaps)
    remaining = iter(letters)
    positions = range(1, len(letters) + len(gaps) + 1)
    return [0 if position in skipped else next(remaining) for position in positions]


def deletion_steps(
    word: RGF, deleted: Container[int], rest: RGF, explain: Callable[[int, bool], str]
) -> Iterator[MapStep]:
    """Go from `word` to `rest`. `explain` is given each letter and whether it is deleted."""
    kept = 0
    for position, letter in enumerate(word, 1):
        goes = position in deleted
        kept += not goes
        rule, written = ("delete", ()) if goes else ("keep", (kept,))
        yield MapStep(
            rule, explain(letter, goes), RGF._unchecked(rest[:kept]), (position,), written
        )


def insertion_steps(
    word: RGF, inserted: Container[int], explain: Callable[[int, int, bool], str]
) -> Iterator[MapStep]:
    """Build `word`. `explain` is given each position, its letter and whether it is inserted."""
    copied = 0
    for position, letter in enumerate(word, 1):
        is_new = position in inserted
        copied += not is_new
        rule, read = ("insert", ()) if is_new else ("copy", (copied,))
        partial = RGF._unchecked(word[:position])
        yield MapStep(rule, explain(position, letter, is_new), partial, read, (position,))


def _deleted(split: Split) -> int:
    return len(split.positions)


def _maximum_left(split: Split) -> int:
    return max(split.word, default=0)


DELETED = Statistic("deleted", "positions deleted", Split, _deleted)
MAXIMUM_LEFT = Statistic("maximum", "largest letter left", Split, _maximum_left)
