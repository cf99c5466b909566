"""What one step of a proof shows, before it is drawn."""

import re
from collections.abc import Collection, Mapping, Sequence
from dataclasses import dataclass, field, replace
from itertools import pairwise
from typing import Any, Literal, NamedTuple

from sigmastack.objects.patterns import MU

#: Left, low, right and high, in positions and values.
Box = tuple[float, float, float, float]


def symbol_key(name: str) -> str:
    """Return the key that ties a symbol in a formula to its label in a picture.

    >>> symbol_key("C_{i,j}") == symbol_key("C_i,j") == "Cij"
    True
    """
    return re.sub(r"[_{},\s]", "", name)


class SketchPath(NamedTuple):
    """A lattice path. Its steps count from 1, and its points from 0."""

    steps: Sequence[str]
    stressed: Collection[int] = ()
    #: The symbol for the stressed steps.
    name: str = ""
    discs: Mapping[int, str] = {}
    cuts: Collection[int] = ()


@dataclass(frozen=True)
class Sketch:
    """A plot with some things named. Entries are always given by their positions."""

    values: Sequence[int]
    kind: Literal["plot", "grid", "word"] = "plot"
    #: What the step comes to in this example. `$x$` is a symbol, and `{x}` the entry so named.
    note: str = ""
    title: str = ""
    #: Symbols for entries, for positions, for heights and for regions.
    names: Mapping[str, int | tuple[int, ...]] = field(default_factory=dict)
    columns: Mapping[str, int | tuple[int, ...]] = field(default_factory=dict)
    levels: Mapping[str, int] = field(default_factory=dict)
    areas: Mapping[str, Box] = field(default_factory=dict)
    hatched: Sequence[Box] = ()
    #: Entries joined in red, for what is forbidden, and in green, for what works.
    red: Sequence[int] = ()
    green: Sequence[int] = ()
    #: The heights at which a new last entry is on offer.
    offers: Mapping[float, str] = field(default_factory=dict)
    #: How many entries have been read, and which of them are in the stack, from the bottom up.
    read: int | None = None
    stack: Sequence[int] | None = None
    #: Pairs of entries with a bar between them.
    bars: Sequence[tuple[int, int]] = ()
    #: A word written under the columns.
    letters: Sequence[int] = ()
    below: Sketch | SketchPath | None = None

    def then(self, note: str, names: Mapping[str, Any] = {}, **changes: Any) -> Sketch:
        """Return the next step, with the names so far. A name given as `None` is left out."""
        kept = {name: at for name, at in {**self.names, **names}.items() if at}
        return replace(self, note=note, names=kept, **changes)

    def value(self, name: str) -> int:
        """Return the entry with this name."""
        return self.values[each(self.names[name])[0] - 1]


def each(positions: int | tuple[int, ...]) -> tuple[int, ...]:
    """Return the one position, or several, that a name is given to."""
    return (positions,) if isinstance(positions, int) else positions


def mu_boxes(values: Sequence[int], a: int, c: int, b: int) -> list[Box]:
    """Return the regions that μ needs empty around a 132: that of condition 1, then those of 2.

    >>> mu_boxes([1, 3, 2], 1, 2, 3)
    [(0, 2, 1, 3), (2, 0, 3, 1), (2, 1, 3, 2)]
    """
    across = list(pairwise([0, a, c, b]))
    up = list(pairwise([0, values[a - 1], values[b - 1], values[c - 1]]))
    return [(across[i][0], up[j][0], across[i][1], up[j][1]) for i, j in sorted(MU.shaded)]
