"""An occurrence of a pattern. It is outside `objects` because `errors` imports it."""

from collections.abc import Sequence
from typing import NamedTuple


class Occurrence(NamedTuple):
    """Where a pattern occurs: its printed name, and the positions and values of its entries.

    >>> from sigmastack import find
    >>> print(find("231", [2, 4, 1, 3]))
    231 formed by 2, 4, 1 at positions 1, 2, 3
    """

    pattern: str
    positions: tuple[int, ...]
    values: tuple[int, ...]

    def __str__(self) -> str:
        if not self.positions:
            return "the empty pattern"
        values, positions = (", ".join(map(str, part)) for part in (self.values, self.positions))
        plural = "s" if len(self.positions) > 1 else ""
        return f"{self.pattern} formed by {values} at position{plural} {positions}"


def occurrence_at(pattern: str, values: Sequence[int], indices: Sequence[int]) -> Occurrence:
    """Return the entries at some 0-based indices as an occurrence of `pattern`."""
    return Occurrence(pattern, tuple([i + 1 for i in indices]), tuple([values[i] for i in indices]))
