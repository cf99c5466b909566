"""The sets that the maps run between. Each can say why an object is not in it."""

from collections.abc import Callable, Iterable
from typing import Any

from sigmastack.errors import DomainError
from sigmastack.objects.partition import SetPartition
from sigmastack.objects.paths import DyckPath, MotzkinPath
from sigmastack.objects.patterns import find
from sigmastack.objects.patterns.scans import IN_RGFS
from sigmastack.objects.permutation import Permutation
from sigmastack.objects.subset import Subset
from sigmastack.objects.word import RGF
from sigmastack.objects.word_positions import repeated_maximum_positions
from sigmastack.occurrence import Occurrence, occurrence_at
from sigmastack.sorting.machine import MACHINE_132

Source = str | Iterable[Any]


class Domain[T]:
    """The objects of one kind that pass `check`, which raises `DomainError` for the others."""

    def __init__(self, name: str, kind: type[T], check: Callable[[T], None] | None = None) -> None:
        self.name = name
        self.kind: Any = kind
        self._check = check

    def admit(self, source: Source) -> T:
        """Return the object that `source` stands for, or say why it is not in this set."""
        candidate: T = self.kind.of(source)
        if self._check:
            self._check(candidate)
        return candidate

    def __repr__(self) -> str:
        return self.name


def _refusal(opening: str, found: Occurrence) -> DomainError:
    return DomainError(f"{opening}: it contains {found}.", found)


def _permutations_avoiding(pattern: str) -> Domain[Permutation]:
    name = f"Av({pattern})"

    def check(permutation: Permutation) -> None:
        if found := find(pattern, permutation):
            raise _refusal(f"The permutation is not in {name}", found)

    return Domain(name, Permutation, check)


def _words_avoiding(pattern: str) -> Domain[RGF]:
    name, scan = f"R({pattern})", IN_RGFS[tuple(map(int, pattern))]

    def check(word: RGF) -> None:
        if indices := scan(word):
            raise _refusal(f"The word is not in {name}", occurrence_at(pattern, word, indices))

    return Domain(name, RGF, check)


def _check_sortable(permutation: Permutation) -> None:
    if not MACHINE_132.sorts(permutation) and (witnesses := MACHINE_132.witnesses(permutation)):
        found = witnesses.input or witnesses.first_pass
        raise _refusal("The permutation is not 132-sortable", found)


def check_nonempty(word: RGF) -> None:
    """Refuse the empty word, for the maps that take away a word's opening 1."""
    if not word:
        raise DomainError("The word is empty, and this map needs one that starts with 1.")


def check_no_repeated_maximum(word: RGF) -> None:
    """Refuse a word in which a letter equals the largest letter before it."""
    if repeats := repeated_maximum_positions(word):
        index = repeats[0] - 1
        raise DomainError(
            f"The word has a repeated left-to-right maximum: {word[index]} at position "
            f"{index + 1}.",
            occurrence_at("11", word, (word.index(word[index]), index)),
        )


PERMUTATIONS = Domain("permutations", Permutation)
SORT_132 = Domain("Sort(132)", Permutation, _check_sortable)
AV_321 = _permutations_avoiding("321")
AV_312 = _permutations_avoiding("312")

WORDS = Domain("R", RGF)
NONEMPTY_WORDS = Domain("R without the empty word", RGF, check_nonempty)
R_12231 = _words_avoiding("12231")
R_12321 = _words_avoiding("12321")
R_12312 = _words_avoiding("12312")
R_1221 = _words_avoiding("1221")
R_1212 = _words_avoiding("1212")
R_12332 = _words_avoiding("12332")
R_12323 = _words_avoiding("12323")

PARTITIONS = Domain("set partitions", SetPartition)
SUBSETS = Domain("subsets of 2..n", Subset)
DYCK_PATHS = Domain("Dyck paths", DyckPath)
MOTZKIN_PATHS = Domain("labelled Motzkin paths", MotzkinPath)
