"""What it means to drag a point of a permutation's plot."""

from collections.abc import Mapping, Sequence

from sigmastack.objects.permutation import Permutation

#: The position and value of a point before ("from") and after ("to") it has been moved.
Drag = Mapping[str, Sequence[int]]


def moved(permutation: Permutation, start: int, position: int, value: int) -> Permutation:
    """Take out the entry at position `start` and put it back elsewhere; the others make room.

    >>> print(moved(Permutation("1234"), 1, 3, 2))
    1324
    """
    old = permutation[start - 1]
    rest = [entry - (entry > old) for entry in permutation if entry != old]
    entries = [entry + (entry >= value) for entry in rest]
    entries.insert(position - 1, value)
    return Permutation._unchecked(entries)


def dragged(permutation: Permutation, drag: Drag) -> Permutation:
    """The permutation after a drag, as the page's script reports one."""
    numbers = drag["from"][0], *drag["to"]
    # The picture in hand may be of a longer permutation than the one just typed.
    is_inside = all(1 <= number <= len(permutation) for number in numbers)
    return moved(permutation, *numbers) if is_inside else permutation
