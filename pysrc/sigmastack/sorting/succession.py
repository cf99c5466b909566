"""A succession rule for the generating tree of Sort(132). It is ours: the preprint leaves it open.

A label is a binary word with one bit for each active cell, from the top down. The bit is 1 when
the cell is not empty and no entry of a lower strip has come since its last entry.
"""

from collections import Counter
from collections.abc import Iterator

from sigmastack.errors import InputError, excerpt
from sigmastack.objects.patterns import Letters
from sigmastack.sorting.growth import sortable_grid


def label(permutation: Letters) -> str:
    """The label of a 132-sortable permutation.

    >>> label("1"), label("21"), label("312")
    ('0', '00', '01')
    """
    grid = sortable_grid(permutation)
    unbeaten = set()  # the strips with a core entry that no entry of a lower strip follows
    lowest_later = 0
    for position in reversed(range(1, len(grid.word) + 1)):
        strip = grid.word[position - 1]
        if strip >= lowest_later and position != grid.minima_positions[strip - 1]:
            unbeaten.add(strip)
        lowest_later = max(lowest_later, strip)
    return "".join("1" if row in unbeaten else "0" for row, _ in grid.active_cells)


def child_labels(parent: str) -> tuple[str, ...]:
    """The labels of the children, in the order of `growth.children`.

    >>> child_labels("010")
    ('110', '010', '01', '000')
    """
    if not isinstance(parent, str) or parent.strip("01"):
        raise InputError(f"A label is a word of 0s and 1s, and “{excerpt(str(parent))}” is not.")
    labels = []
    last_one = 0
    for index, bit in enumerate(parent):
        labels.append("0" * (index - last_one) + "1" + parent[index + 1 :])
        if bit == "1":
            last_one = index
    return (*labels, "0" * (len(parent) - last_one + 1))


def levels() -> Iterator[Counter[str]]:
    """For each length from 0, how many sortable permutations have each label, by the rule alone.

    >>> from itertools import islice
    >>> [level.total() for level in islice(levels(), 7)]
    [1, 1, 2, 5, 15, 51, 188]
    """
    level = Counter({"": 1})
    while True:
        yield level.copy()
        parents, level = level, Counter()
        for parent, count in parents.items():
            for child in child_labels(parent):
                level[child] += count


def shape(label: str) -> tuple[int, ...]:
    """The lengths of the pieces of a label that is cut before each 1 but a leading one.

    They are all that matters of the label once child 0 is forbidden.

    >>> shape("0010"), shape("011"), shape("100")
    ((2, 2), (1, 1, 1), (3,))
    """
    return tuple(len(zeros) + 1 for zeros in label[1:].split("1"))


def child_shapes(parent: tuple[int, ...]) -> list[tuple[int, ...]]:
    """The shapes of children 1, 2, …, of which the last adds a minimum.

    >>> child_shapes((2, 2))
    [(1, 1, 2), (2, 2), (1, 1), (3,)]
    """
    cuts = [
        tuple(filter(None, (u, size - u, *parent[s + 1 :])))
        for s, size in enumerate(parent)
        for u in range(1, size + 1)
    ]
    return [*cuts[:-1], (parent[-1] + 1,)]
