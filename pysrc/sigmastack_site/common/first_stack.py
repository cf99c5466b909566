"""The first stack on its own: its pushes and pops, and its picture."""

from collections.abc import Collection, Iterator, Sequence
from typing import NamedTuple

from sigmastack.drawing.scene import Scene
from sigmastack.drawing.stacks import Stack, stacks_scene
from sigmastack.objects.permutation import Permutation
from sigmastack.sorting.machine import MACHINE_132, Machine
from sigmastack.sorting.trace import Step


class Moment(NamedTuple):
    """Just after a step: the stack from the bottom, the number pushed, the entries popped."""

    step: Step
    stack: tuple[int, ...]
    read: int
    popped: tuple[int, ...]


def moments(permutation: Permutation, machine: Machine = MACHINE_132) -> Iterator[Moment]:
    """Yield the state after each of the 2n pushes and pops of the first stack.

    >>> [moment.stack for moment in moments(Permutation("231"))][:4]
    [(2,), (2, 3), (2,), (2, 1)]
    """
    stack: tuple[int, ...] = ()
    popped: tuple[int, ...] = ()
    for step in machine.trace(permutation):
        if step.move == "push":
            stack = (*stack, step.value)
        elif step.move == "transfer":
            stack, popped = stack[:-1], (*popped, step.value)
        else:
            continue
        yield Moment(step, stack, len(stack) + len(popped), popped)


def moment_scene(
    permutation: Permutation,
    run: Sequence[Moment],
    time: int,
    name: str,
    rule: str = "",
    blocking: Collection[int] = (),
) -> Scene:
    """Return the picture of the first stack alone, after `time` of its moves."""
    step, stack, read, popped = run[time - 1] if time else (None, (), 0, ())
    return stacks_scene(
        permutation[read:],
        [Stack(name, rule, stack)],
        popped,
        depth=max((len(moment.stack) for moment in run), default=0),
        positions={value: position for position, value in enumerate(permutation, 1)},
        moved=step.value if step else None,
        blocking=blocking,
        narrow=True,
    )
