"""A guard finds the occurrence of a pattern that a push on to a stack would complete.

It is told of every push and pop, so it never has to read the whole stack. These are for the
classical patterns of length 2 or 3, and each operation takes O(log n) time or less.
"""

from bisect import bisect_left
from collections.abc import Callable
from typing import Protocol

Blocker = tuple[int, ...]


class Guard(Protocol):
    """Watches a stack for one pattern."""

    def blocker(self, incoming: int) -> Blocker:
        """An occurrence that a push would complete, top to bottom, or ()."""

    def push(self, value: int) -> None:
        """Note a push. Only a guard of length 3 may be told of one that `blocker` refused."""

    def pop(self) -> object:
        """Note a pop."""


class _Guard21:
    def __init__(self, _length: int) -> None:
        self._entries: list[int] = []

    def blocker(self, incoming: int) -> Blocker:
        entries = self._entries
        return (incoming, entries[-1]) if entries and entries[-1] < incoming else ()

    def push(self, value: int) -> None:
        self._entries.append(value)

    def pop(self) -> None:
        self._entries.pop()


class _Guard123:
    """Keeps, for each height, the largest entry that lies above a larger one."""

    def __init__(self, _length: int) -> None:
        self._heights = [(0, 0, 0)]  # that entry, the larger one, and the maximum

    def blocker(self, incoming: int) -> Blocker:
        two, three, _ = self._heights[-1]
        return (incoming, two, three) if incoming < two else ()

    def push(self, value: int) -> None:
        two, three, largest = self._heights[-1]
        self._heights.append(
            (value, largest, largest)
            if two < value < largest
            else (two, three, max(value, largest))
        )

    def pop(self) -> None:
        self._heights.pop()


class _Peaks:
    """The entries with no larger one above them. They decrease from bottom to top."""

    def __init__(self, length: int) -> None:
        self._negated = [0] * (length + 1)
        self._size = 0
        # A push overwrites one slot and leaves the rest in place, so a pop can undo it at once.
        self._undo: list[tuple[int, int]] = []

    def topmost_above(self, value: int) -> int:
        """The topmost entry larger than the value, or 0."""
        index = bisect_left(self._negated, -value, 0, self._size)
        return -self._negated[index - 1] if index else 0

    def push(self, value: int) -> int:
        """Return the largest peak that the value covers, or 0."""
        negated, size = self._negated, self._size
        index = bisect_left(negated, -value, 0, size)
        overwritten = negated[index]
        self._undo.append((size, overwritten))
        negated[index], self._size = -value, index + 1
        return -overwritten if index < size else 0

    def pop(self) -> None:
        index = self._size - 1
        self._size, self._negated[index] = self._undo.pop()


class _Guard132:
    """Keeps, for each height, the largest entry that lies beneath a larger one."""

    def __init__(self, length: int) -> None:
        self._peaks = _Peaks(length)
        self._heights = [(0, 0)]  # the larger one, and that entry

    def blocker(self, incoming: int) -> Blocker:
        three, two = self._heights[-1]
        return (incoming, three, two) if incoming < two else ()

    def push(self, value: int) -> None:
        covered = self._peaks.push(value)
        before = self._heights[-1]
        self._heights.append((value, covered) if covered > before[1] else before)

    def pop(self) -> None:
        self._peaks.pop()
        self._heights.pop()


class _Guard231:
    """Tries only the topmost larger entry as the 3, since it has the most beneath it."""

    def __init__(self, length: int) -> None:
        self._peaks = _Peaks(length)
        self._least = [length + 1]  # at each height
        self._least_beneath = [length + 1] * (length + 1)  # for each value

    def blocker(self, incoming: int) -> Blocker:
        three = self._peaks.topmost_above(incoming)
        one = self._least_beneath[three]
        return (incoming, three, one) if one < incoming else ()

    def push(self, value: int) -> None:
        self._peaks.push(value)
        least = self._least_beneath[value] = self._least[-1]
        self._least.append(min(least, value))

    def pop(self) -> None:
        self._peaks.pop()
        self._least.pop()


class _Complemented:
    """Guards the complement of another guard's pattern."""

    def __init__(self, guard: Guard, length: int) -> None:
        self._guard, self._mirror = guard, length + 1

    def blocker(self, incoming: int) -> Blocker:
        found = self._guard.blocker(self._mirror - incoming)
        return found and tuple([self._mirror - value for value in found])

    def push(self, value: int) -> None:
        self._guard.push(self._mirror - value)

    def pop(self) -> None:
        self._guard.pop()


SHORT_GUARDS: dict[tuple[int, ...], Callable[[int], Guard]] = {
    (2, 1): _Guard21,
    (1, 2): lambda length: _Complemented(_Guard21(length), length),
    (1, 2, 3): _Guard123,
    (3, 2, 1): lambda length: _Complemented(_Guard123(length), length),
    (1, 3, 2): _Guard132,
    (3, 1, 2): lambda length: _Complemented(_Guard132(length), length),
    (2, 3, 1): _Guard231,
    (2, 1, 3): lambda length: _Complemented(_Guard231(length), length),
}


class AllOf:
    """Guards several patterns; the first one listed that would be formed gives the blocker."""

    def __init__(self, guards: list[Guard]) -> None:
        self._guards = guards
        #: The index of the guard that gave the last blocker.
        self.last_blocking = 0

    def blocker(self, incoming: int) -> Blocker:
        for guard in self._guards:
            if found := guard.blocker(incoming):
                self.last_blocking = self._guards.index(guard)
                return found
        return ()

    def push(self, value: int) -> None:
        for guard in self._guards:
            guard.push(value)

    def pop(self) -> None:
        for guard in self._guards:
            guard.pop()
