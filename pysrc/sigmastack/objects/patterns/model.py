"""The one model that every spelling of a pattern is read into."""

from bisect import bisect_left
from collections.abc import Iterable, Sequence
from functools import lru_cache
from typing import Any, NamedTuple

from sigmastack.errors import InputError, excerpt
from sigmastack.objects.notation import entries
from sigmastack.objects.rows import in_a_row, is_arrangement, standardise, whole_numbers

Box = tuple[int, int]


class Pattern(NamedTuple):
    """A classical, word, vincular or mesh pattern.

    The `letters` use each of 1 to their largest. Each i in `glued` makes entries i and i + 1
    neighbours, which is to shade the whole of column i. The `boxes` are the other shaded ones.

    >>> print(Pattern((1, 2, 3), frozenset({2})), Pattern.shading((2, 1), [(0, 2)]))
    1[23] (21, {(0,2)})
    """

    letters: tuple[int, ...]
    glued: frozenset[int] = frozenset()
    boxes: frozenset[Box] = frozenset()

    @classmethod
    def shading(cls, letters: tuple[int, ...], shaded: Iterable[Any]) -> Pattern:
        """Check the boxes, and recognise the columns that they fill."""
        size = len(letters)
        boxes = {_box(box, size) for box in shaded}
        glued = frozenset(
            column
            for column in range(1, size)
            if all((column, row) in boxes for row in range(size + 1))
        )
        return cls(letters, glued, frozenset(box for box in boxes if box[0] not in glued))

    @property
    def shaded(self) -> frozenset[Box]:
        """Every shaded box."""
        rows = range(len(self.letters) + 1)
        return self.boxes.union((column, row) for column in self.glued for row in rows)

    @property
    def is_classical(self) -> bool:
        """Whether only the order of the entries matters."""
        return not (self.glued or self.boxes)

    @property
    def direction(self) -> int:
        """1 if the letters increase, −1 if they decrease, and otherwise 0."""
        rising = tuple(range(1, len(self.letters) + 1))
        return 1 if self.letters == rising else -(self.letters[::-1] == rising)

    def __str__(self) -> str:
        row = in_a_row(self.letters) or "ε"
        if self.is_classical:
            return row
        if self == MU_PATTERN:
            return "μ"
        # In one pair of brackets, entries with spaces between them would read as a plain list.
        if self.boxes or (" " in row and len(self.glued) == len(self.letters) - 1):
            boxes = ", ".join(f"({column},{row})" for column, row in sorted(self.shaded))
            return f"({row}, {{{boxes}}})"
        return (" " if " " in row else "").join(
            "[" * (i in self.glued and i - 1 not in self.glued)
            + str(letter)
            + "]" * (i - 1 in self.glued and i not in self.glued)
            for i, letter in enumerate(self.letters, 1)
        )


name_of = lru_cache(maxsize=256)(Pattern.__str__)


@lru_cache(maxsize=256)
def bounds(letters: tuple[int, ...]) -> tuple[tuple[int, int, int, int], ...]:
    """For each entry: (its floor, how far above that it is, its ceiling, how far below that).

    The floor and the ceiling are the indices of the earlier entries nearest in value, and both
    are that of an equal one. −2 stands for a 0, and −1 for a letter above them all.

    >>> bounds((1, 3, 2))
    ((-2, 1, -1, 3), (0, 2, -1, 1), (0, 1, 1, 1))
    """
    seen = [0, max(letters, default=0) + 1]
    first_at, found = {seen[0]: -2, seen[1]: -1}, []
    for index, letter in enumerate(letters):
        place = bisect_left(seen, letter)
        low = high = seen[place]
        if high != letter:
            low, first_at[letter] = seen[place - 1], index
            seen.insert(place, letter)
        found.append((first_at[low], letter - low, first_at[high], high - letter))
    return tuple(found)


def checked_letters(
    values: Sequence[int], limit: int, notes: list[str], *, repeats: bool
) -> tuple[int, ...]:
    """Check a pattern's entries, and return them from 1. If they start at 0, `notes` says so.

    >>> checked_letters([0, 1, 0], 9, [], repeats=True)
    (1, 2, 1)
    """
    entries.check_size(len(values), limit)
    if 0 in values:
        notes.append(entries.ZERO_BASED)
    if not repeats or len(set(values)) == len(values):
        return tuple(entries.from_one(values)[0])
    if not is_arrangement(sorted(set(values)), 0 if 0 in values else 1):
        raise InputError(
            "A word pattern uses each letter from 1 up to its largest.",
            suggestion=in_a_row(standardise(values)),
        )
    return standardise(values)


def _box(source: Any, size: int) -> Box:
    ordered = isinstance(source, Iterable) and not isinstance(source, set | frozenset | dict)
    box = whole_numbers(source) if ordered else ()
    if len(box) != 2 or not all(0 <= coordinate <= size for coordinate in box):
        raise InputError(
            f"{excerpt(repr(source))} is not a box of this pattern: "
            f"give a column and a row, each from 0 to {size}."
        )
    return box[0], box[1]


MU_PATTERN = Pattern((1, 3, 2), boxes=frozenset({(0, 2), (2, 0), (2, 1)}))
