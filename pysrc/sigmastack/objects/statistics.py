"""Named statistics for each kind of object.

>>> STATISTICS[Permutation]["ltr_minima"]([6, 3, 8, 1, 2, 4, 5, 7])
3
>>> STATISTICS[RGF]["maximum"].title
'largest letter'
"""

import sys
from bisect import bisect
from collections import Counter
from collections.abc import Callable, Iterable, Sequence
from itertools import accumulate, pairwise
from operator import eq, gt, lt
from typing import Any, NamedTuple

from sigmastack.objects.partition import SetPartition
from sigmastack.objects.paths import DyckPath, LatticePath, MotzkinPath
from sigmastack.objects.patterns import count_occurrences
from sigmastack.objects.permutation import Permutation
from sigmastack.objects.subset import Subset
from sigmastack.objects.word import RGF

Measure = Callable[[Any], int]

# Inserting into a sorted list takes quadratic time, but is quicker than a tree up to about here.
_LONGEST_TO_INSERT = 20_000


class Statistic(NamedTuple):
    """A whole number read off an object: call it on one.

    >>> STATISTICS[DyckPath]["peaks"](DyckPath("UUDUDD"))
    2
    """

    key: str
    title: str
    kind: Any
    measure: Measure

    def __call__(self, source: str | Iterable[Any]) -> int:
        return self.measure(self.kind.of(source))

    def __repr__(self) -> str:
        return f"<{self.kind.__name__} statistic {self.key}>"

    def __reduce__(self) -> tuple[Any, ...]:
        if self.kind in STATISTICS:  # most measures are lambdas, which cannot be pickled
            return _named, (self.kind, self.key)
        return Statistic, tuple(self)


def _named(kind: type, key: str) -> Statistic:
    return STATISTICS[kind][key]


def _records(values: Iterable[int]) -> int:
    """Count the positive entries that are larger than all before them."""
    records = largest = 0
    for value in values:
        if value > largest:
            records, largest = records + 1, value
    return records


def _low_records(values: Iterable[int]) -> int:
    """Count the entries that are smaller than all before them."""
    records, least = 0, sys.maxsize
    for value in values:
        if value < least:
            records, least = records + 1, value
    return records


def _ties_with_record(values: Sequence[int], better: Callable[[int, int], int]) -> int:
    """Count the entries that set or equal the record so far."""
    records = accumulate(values, better)
    return sum(value == record for value, record in zip(values, records, strict=True))


def _inversions(values: Sequence[int]) -> int:
    if len(values) > _LONGEST_TO_INSERT:
        return count_occurrences("21", values)
    seen: list[int] = []
    total = 0
    for value in values:
        place = bisect(seen, value)
        total += len(seen) - place
        seen.insert(place, value)
    return total


def _major_index(values: Sequence[int]) -> int:
    return sum(position for position, (a, b) in enumerate(pairwise(values), 1) if a > b)


def _usual_area(path: DyckPath) -> int:
    return (sum(path.heights) - len(path) // 2) // 2


def _maximum(word: RGF) -> int:
    return max(word, default=0)


def _singletons(word: RGF) -> int:
    return sum(times == 1 for letter, times in Counter(word).items() if letter > 1)


def _last_descent(path: DyckPath) -> int:
    return path[::-1].index("U") if path else 0


def _factors(first: str, second: str) -> Measure:
    return lambda path: sum(pair == (first, second) for pair in pairwise(path))


def _steps(*labels: str) -> Measure:
    return lambda path: sum(map(path.count, labels))


def _returns(path: LatticePath) -> int:
    return sum(pair == (1, 0) for pair in pairwise(path.heights))


_Row = tuple[str, str, Measure]

_OF_SEQUENCES: tuple[_Row, ...] = (
    ("descents", "descents", lambda s: sum(map(gt, s, s[1:], strict=False))),
    ("ascents", "ascents", lambda s: sum(map(lt, s, s[1:], strict=False))),
    ("inversions", "inversions", _inversions),
    ("last", "last entry", lambda s: s[-1] if s else 0),
    ("major_index", "major index", _major_index),
)
_OF_PATHS: tuple[_Row, ...] = (
    ("peaks", "peaks", _factors("U", "D")),
    ("double_rises", "double rises", _factors("U", "U")),
    ("returns", "returns to the axis", _returns),
    ("height", "height", lambda path: max(path.heights)),
    ("area", "area", lambda path: sum(path.heights)),
)
_ROWS: dict[type, tuple[_Row, ...]] = {
    Permutation: (
        ("ltr_minima", "left-to-right minima", _low_records),
        ("ltr_maxima", "left-to-right maxima", _records),
        ("rtl_minima", "right-to-left minima", lambda p: _low_records(reversed(p))),
        ("rtl_maxima", "right-to-left maxima", lambda p: _records(reversed(p))),
        (
            "fixed_points",
            "fixed points",
            lambda p: sum(map(eq, p, range(1, len(p) + 1), strict=False)),
        ),
        ("first", "first entry", lambda p: p[0] if p else 0),
        ("from_first", "entries no smaller than the first", lambda p: sum(v >= p[0] for v in p)),
        *_OF_SEQUENCES,
    ),
    RGF: (
        ("maximum", "largest letter", _maximum),
        (
            "repeated_maxima",
            "repeated left-to-right maxima",
            lambda w: _ties_with_record(w, max) - _maximum(w),
        ),
        ("ones", "occurrences of 1", lambda w: w.count(1)),
        ("singletons", "letters other than 1 that occur once", _singletons),
        (
            "weak_rtl_minima",
            "letters with nothing smaller after them",
            lambda w: _ties_with_record(w[::-1], min),
        ),
        *_OF_SEQUENCES,
    ),
    SetPartition: (
        ("blocks", "blocks", len),
        ("first_block", "size of the block of 1", lambda blocks: len(blocks[0]) if blocks else 0),
        (
            "singletons",
            "singletons other than {1}",
            lambda blocks: sum(len(block) == 1 for block in blocks[1:]),
        ),
    ),
    Subset: (("size", "size", len),),
    DyckPath: (
        *_OF_PATHS,
        ("last_descent", "length of the last descent", _last_descent),
        ("usual_area", "usual area", _usual_area),
    ),
    MotzkinPath: (
        ("up_or_l0_steps", "U and ℓ₀ steps", _steps("U", "l0")),
        ("up_steps", "U steps", _steps("U")),
        ("l0_steps", "ℓ₀ steps", _steps("l0")),
        ("l1_steps", "ℓ₁ steps", _steps("l1")),
        ("l2_steps", "ℓ₂ steps", _steps("l2")),
        *_OF_PATHS,
    ),
}

STATISTICS: dict[type, dict[str, Statistic]] = {
    kind: {key: Statistic(key, title, kind, measure) for key, title, measure in rows}
    for kind, rows in _ROWS.items()
}
"""The statistics of each kind of object, by key."""
