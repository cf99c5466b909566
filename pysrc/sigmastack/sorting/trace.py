"""The run of a σ-machine, move by move."""

from collections.abc import Iterable, Iterator, Sequence
from typing import Literal, NamedTuple, overload

from sigmastack.errors import InputError
from sigmastack.jobs import Job, Progress
from sigmastack.objects.patterns import MeshPattern, public_form
from sigmastack.objects.patterns.guards import AllOf, Blocker
from sigmastack.objects.patterns.model import Pattern
from sigmastack.objects.patterns.reading import stack_patterns
from sigmastack.objects.patterns.search import guard_for
from sigmastack.objects.permutation import Permutation
from sigmastack.objects.rows import whole_numbers

_STEPS_BETWEEN_REPORTS = 8
_SECOND_STACK_PATTERN = Permutation((2, 1))


class Step(NamedTuple):
    """One move: "push" on to the first stack, "transfer" to the second, or "output".

    A forced move has a `blocker`: the values that would have formed `pattern` in the stack that
    it pops, read from top to bottom, with the incoming entry first.

    >>> from sigmastack import Machine
    >>> Machine("132").trace("2413")[2]
    Step(move='transfer', value=4, blocker=(1, 4, 2), pattern=Permutation([1, 3, 2]))
    """

    move: Literal["push", "transfer", "output"]
    value: int
    blocker: tuple[int, ...] = ()
    pattern: Permutation | MeshPattern | None = None


class State(NamedTuple):
    """Where every entry is. The stacks are listed from bottom to top.

    >>> from sigmastack import Machine
    >>> Machine("132").trace("2413").state(4)
    State(input=(3,), first=(2, 1), second=(4,), output=())
    """

    input: tuple[int, ...]
    first: tuple[int, ...]
    second: tuple[int, ...]
    output: tuple[int, ...]


def _steps(patterns: tuple[Pattern, ...], permutation: Permutation) -> Iterator[Step]:
    guard, shown = guard_for(patterns, permutation), list(map(public_form, patterns))
    first: list[int] = []
    second: list[int] = []

    def transfer(blocker: Blocker) -> Iterator[Step]:
        value = first.pop()
        guard.pop()
        while second and second[-1] < value:
            top = second.pop()
            yield Step("output", top, (value, top), _SECOND_STACK_PATTERN)
        second.append(value)
        pattern = shown[guard.last_blocking if isinstance(guard, AllOf) else 0]
        yield Step("transfer", value, blocker, pattern if blocker else None)

    for incoming in permutation:
        while blocker := guard.blocker(incoming):
            yield from transfer(blocker)
        guard.push(incoming)
        first.append(incoming)
        yield Step("push", incoming)
    while first:
        yield from transfer(())
    for value in reversed(second):
        yield Step("output", value)


class Trace(Sequence[Step]):
    """The 3n steps of a run, in which the rightmost possible move is always the one made.

    >>> from sigmastack import Machine
    >>> [step.move for step in Machine("132").trace("21")]
    ['push', 'push', 'transfer', 'output', 'transfer', 'output']
    """

    __slots__ = ("_patterns", "_permutation", "_steps")

    def __init__(self, patterns: Iterable[object], permutation: Permutation) -> None:
        self._patterns, self._permutation = stack_patterns(patterns), permutation
        self._steps = tuple(_steps(self._patterns, permutation))

    def __len__(self) -> int:
        return len(self._steps)

    def __iter__(self) -> Iterator[Step]:
        return iter(self._steps)

    @overload
    def __getitem__(self, index: int) -> Step: ...
    @overload
    def __getitem__(self, index: slice) -> tuple[Step, ...]: ...
    def __getitem__(self, index: int | slice) -> Step | tuple[Step, ...]:
        return self._steps[index]

    def __repr__(self) -> str:
        return f"<Trace of {self._permutation}: {len(self)} steps>"

    def state(self, steps: int) -> State:
        """Where every entry is after this many steps.

        >>> from sigmastack import Machine
        >>> Machine("132").trace("2413").state(12).output
        (1, 2, 3, 4)
        """
        (steps,) = whole_numbers([steps])
        if not 0 <= steps <= len(self):
            raise InputError(f"There is no step {steps}: this run goes from 0 to {len(self)}.")
        first: list[int] = []
        second: list[int] = []
        output: list[int] = []
        for move, value, _, _ in self._steps[:steps]:
            if move == "push":
                first.append(value)
            elif move == "transfer":
                second.append(first.pop())
            else:
                output.append(second.pop())
        read = len(first) + len(second) + len(output)
        return State(self._permutation[read:], tuple(first), tuple(second), tuple(output))


def trace_job(patterns: tuple[Pattern, ...], permutation: Permutation) -> Job[Trace]:
    """Run a machine, reporting the part of the input that it has read, and return the trace."""
    steps, read = [], 0
    for step in _steps(patterns, permutation):
        steps.append(step)
        read += step.move == "push"
        if not len(steps) % _STEPS_BETWEEN_REPORTS:
            yield Progress("Running the machine", read / len(permutation))
    trace = object.__new__(Trace)
    trace._patterns, trace._permutation, trace._steps = patterns, permutation, tuple(steps)
    return trace
