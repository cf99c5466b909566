"""A machine stopped just after its last push, and the states of the 231-, 213- and 312-machines.

The words used here are defined, and the moves are proved, in docs/beyond/states.md.
"""

from collections.abc import Callable, Iterator, Sequence
from itertools import combinations, pairwise
from math import inf
from typing import Literal, NamedTuple

from sigmastack.objects.permutation import Permutation
from sigmastack.sorting.machine import Machine

Entries = tuple[int, ...]
MachineState = tuple[int, ...]


class Stopped(NamedTuple):
    """The first stack and the second, each from the top down, and the output."""

    stack: Entries
    waiting: Entries
    output: Entries

    def waiting_between(self, low: float, high: float) -> int:
        """How many waiting entries lie strictly between two heights."""
        return sum(low < entry < high for entry in self.waiting)

    def failed_condition(self) -> Literal["a", "b", "c"] | None:
        """The first condition that the entry on top fails, if the input was sortable without it.

        >>> stopped(Machine("132"), Permutation([1, 3, 2])).failed_condition()
        'c'
        """
        newcomer, *rest = self.stack
        if any(newcomer < entry for entry in self.output):
            return "a"
        if any(self.waiting_between(entry, newcomer) for entry in rest):
            return "b"
        if any(low < newcomer < high for high, low in combinations(rest, 2)):
            return "c"
        return None


def stopped(machine: Machine, permutation: Permutation) -> Stopped:
    """Run the machine until its input is empty.

    >>> stopped(Machine("132"), Permutation([2, 4, 1, 3]))
    Stopped(stack=(3, 1, 2), waiting=(4,), output=())
    """
    trace = machine.trace(permutation)
    steps = max((i for i, step in enumerate(trace, 1) if step.move == "push"), default=0)
    _, first, second, output = trace.state(steps)
    return Stopped(first[::-1], second[::-1], output)


def trees(stack: Entries) -> list[Entries]:
    """Cut a stack wherever everything above the cut is smaller than everything beneath it.

    >>> trees((3, 1, 2, 5))
    [(3, 1, 2), (5,)]
    """
    cuts = [i for i in range(1, len(stack)) if max(stack[:i]) < min(stack[i:])]
    return [stack[a:b] for a, b in pairwise([0, *cuts, len(stack)]) if a < b]


def forest(stack: Entries) -> dict[int, list[int]]:
    """The children of each node of a stack that avoids 231, from the top down.

    >>> forest((3, 1, 2, 5))
    {3: [1, 2], 1: [], 2: [], 5: []}
    """
    children = {}
    for root, *rest in trees(stack):
        children[root] = [tree[0] for tree in trees(tuple(rest))]
        children |= forest(tuple(rest))
    return children


def open_trees(now: Stopped) -> list[Entries]:
    """The trees that are smaller than every waiting entry."""
    return [tree for tree in trees(now.stack) if not now.waiting_between(-inf, tree[0])]


def intervals(stack: Entries) -> list[tuple[float, float]]:
    """The heights between which each interval of a 213-stack lies."""
    return list(pairwise([-inf, *(entry for entry in stack if entry <= stack[-1])]))


def bands(stack: Entries) -> list[tuple[float, float]]:
    """The heights between which lie the entries that each number of a 312-state counts."""
    return list(pairwise([-inf, *(min(layer) - 0.5 for layer in trees(stack)), inf]))


def _state_231(now: Stopped) -> MachineState:
    return len(open_trees(now)), *map(len, forest(now.stack).values())


def _accepts_231(now: Stopped, height: float) -> bool:
    in_a_range = any(min(tree) < height < max(tree) for tree in trees(now.stack))
    return in_a_range or not now.waiting_between(-inf, height)


def _moves_231(state: MachineState) -> Iterator[MachineState]:
    """Become the parent of j open trees, or pop down to a node and take its first j children."""
    k, *degrees = state
    for j in range(k + 1):
        yield k - j + 1, j, *degrees
    for i, degree in enumerate(degrees):
        for j in range(1, degree + 1):
            yield degree - j + 1, j, *degrees[i + 1 :]


def _state_213(now: Stopped) -> MachineState:
    return tuple(now.waiting_between(*each) for each in intervals(now.stack))


def _accepts_213(now: Stopped, height: float) -> bool:
    if not now.stack or height < now.stack[-1]:
        return True
    return height > max(now.stack) and not now.waiting_between(min(now.stack), height)


def _moves_213(state: MachineState) -> Iterator[MachineState]:
    """Split a number and delete those before it, or stay if only zeros follow the first."""
    for j, t in enumerate(state):
        for a in range(t + 1):
            yield a + (j > 0), t - a, *state[j + 1 :]
    if not any(state[1:]):
        yield state or (0,)  # The empty machine has the empty list.


def _state_312(now: Stopped) -> MachineState:
    held = now.stack + now.waiting
    return tuple(sum(low < entry < high for entry in held) for low, high in bands(now.stack))


def _accepts_312(now: Stopped, height: float) -> bool:
    if all(height < entry for entry in now.stack):
        return True
    just_under = max(entry for entry in now.stack + now.waiting if entry < height)
    return any(just_under == max(layer) for layer in trees(now.stack))


def _moves_312(state: MachineState) -> Iterator[MachineState]:
    """Split the first number, or raise another and delete all but one of those before it."""
    for a in range(state[0] + 1):
        yield a, state[0] - a + 1, *state[1:]
    for j in range(1, len(state)):
        yield state[j - 1], state[j] + 1, *state[j + 1 :]


class Model(NamedTuple):
    """How one machine is summarised after a sortable input.

    `accepts` is the test for a newcomer that exceeds the output, at a height between two values.
    `moves` yields one state for each gap that passes it.

    >>> list(MODELS["312"].moves((1, 2)))
    [(0, 2, 2), (1, 1, 2), (1, 3)]
    """

    state: Callable[[Stopped], MachineState]
    accepts: Callable[[Stopped, float], bool]
    moves: Callable[[MachineState], Iterator[MachineState]]


MODELS = {
    "231": Model(_state_231, _accepts_231, _moves_231),
    "213": Model(_state_213, _accepts_213, _moves_213),
    "312": Model(_state_312, _accepts_312, _moves_312),
}


def written(sigma: str, state: Sequence[int]) -> str:
    """A state as the proofs write it.

    >>> written("231", (2, 1, 0, 0)), written("312", (0, 2))
    ('(2; 1, 0, 0)', '(0, 2)')
    """
    text = ", ".join(map(str, state))
    return f"({text.replace(',', ';', 1) if sigma == '231' else text})"
