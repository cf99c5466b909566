"""The published counts, as `python -m sigmastack.sorting.counting` last wrote them."""

import json
from pathlib import Path
from typing import NamedTuple

from sigmastack.objects.permutation import Permutation

TABLE_FILE = Path(__file__).with_name("table.json")


class Computation(NamedTuple):
    """One computation of the counts up to `length`, in a process of its own.

    The method is "formula", "recurrence" or "merging states".
    """

    method: str
    length: int
    cpu_seconds: float
    peak_megabytes: int


class Row(NamedTuple):
    """A machine's counts from length 0. The first run gave them, and any other confirms them."""

    patterns: tuple[Permutation, ...]
    counts: tuple[int, ...]
    runs: tuple[Computation, ...]

    @property
    def confirmed(self) -> int:
        """The length up to which a second method gave the same counts, or 0 if there is none.

        >>> row = load_table().rows["231"]
        >>> row.runs[0].method, row.confirmed == row.runs[1].length
        ('recurrence', True)
        """
        return min(self.runs[0].length, max((run.length for run in self.runs[1:]), default=0))


class Table(NamedTuple):
    """The rows, by names such as "132, 321", and the terms of A202062 from its own definition."""

    rows: dict[str, Row]
    ascent_counts: tuple[int, ...]
    hardware: str


def load_table(file: Path = TABLE_FILE) -> Table:
    """Read the published counts.

    >>> load_table().rows["231"].counts[:7]
    (1, 1, 2, 6, 23, 102, 496)
    """
    data = json.loads(file.read_text(encoding="utf-8"))
    rows = {
        name: Row(
            tuple(map(Permutation, row["patterns"])),
            tuple(row["counts"]),
            tuple(Computation(**run) for run in row["runs"]),
        )
        for name, row in data["rows"].items()
    }
    return Table(rows, tuple(data["ascent_counts"]), data["hardware"])
