"""Plain sentences about a run, shared by the pages and the command line."""

from collections.abc import Iterable, Iterator, Sequence
from typing import Any

from sigmastack.objects.patterns import MeshPattern
from sigmastack.objects.permutation import Permutation
from sigmastack.sorting.machine import Machine
from sigmastack.sorting.trace import Step, Trace

_BEFORE_START = "Every entry waits in the input. The leftmost one goes first."


def listed(values: Sequence[object]) -> str:
    """Values as a sentence lists them.

    >>> listed([3, 4, 1])
    '3, 4 and 1'
    """
    *most, last = map(str, values)
    return f"{', '.join(most)} and {last}" if most else last


def spaced(entries: Iterable[Any]) -> str:
    """An object's entries joined by spaces. A partition's entries are its blocks.

    >>> spaced([(1, 3), (2,)]), spaced(iter([2, 1]))
    ('1,3 2', '2 1')
    """
    entries = tuple(entries)
    if entries and isinstance(entries[0], tuple):
        return " ".join(",".join(map(str, block)) for block in entries)
    return " ".join(map(str, entries))


def machine_name(machine: Machine) -> str:
    """What to call a machine.

    >>> machine_name(Machine("132")), machine_name(Machine("132", "321"))
    ('132-machine', '{132, 321}-machine')
    """
    patterns = ", ".join(map(str, machine.patterns))
    return f"{{{patterns}}}-machine" if " " in patterns else f"{patterns}-machine"


def verdict(machine: Machine, permutation: Permutation) -> str:
    """Whether the machine sorts the permutation and, if not, why, in one sentence.

    >>> verdict(Machine("132"), Permutation([2, 3, 1, 4]))
    'The 132-machine does not sort 2314: its entries 2, 3, 1 and 4 form the pattern 2314.'
    """
    return verdict_on(name_in_sentence(permutation), machine, obstacle(machine, permutation))


def verdict_on(name: str, machine: Machine, reason: str | None) -> str:
    """The verdict, given what to call the permutation and its `obstacle`."""
    outcome = f"does not sort {name}: {reason}" if reason else f"sorts {name}"
    return f"The {machine_name(machine)} {outcome}."


def name_in_sentence(permutation: Permutation) -> str:
    """A short permutation written out, or else its length."""
    length = len(permutation)
    return str(permutation) if 0 < length < 10 else f"this permutation of length {length:,}"


def obstacle(machine: Machine, permutation: Permutation) -> str | None:
    """Why the machine does not sort the permutation, or None if it does."""
    witnesses = None if machine.sorts(permutation) else machine.witnesses(permutation)
    if witnesses is None:
        return None
    if found := witnesses.input:
        kind = "mesh pattern" if found.pattern == "μ" else "pattern"
        return f"its entries {listed(found.values)} form the {kind} {found.pattern}"
    return f"{listed(witnesses.first_pass.values)} leave the first stack as a 231"


def describe_move(step: Step) -> str:
    """What a step does.

    >>> describe_move(Step("push", 2))
    '2 enters the first stack'
    """
    return {
        "push": f"{step.value} enters the first stack",
        "transfer": f"{step.value} moves to the second stack",
        "output": f"{step.value} goes to the output",
    }[step.move]


def describe_step(step: Step) -> str:
    """What a step does, and why.

    >>> print(*describe_step(Machine("132").trace("2413")[2]).split(". "), sep="\\n")
    4 moves to the second stack
    With 1 on top, the first would have 1 4 2 from the top down: the pattern 132.
    """
    before, blocker, after = step_in_pieces(step)
    return before + " ".join(map(str, blocker)) + after


def step_in_pieces(step: Step) -> tuple[str, tuple[int, ...], str]:
    """The same sentence, split around the blocking entries so that a page can mark them."""
    move = describe_move(step)
    if not step.blocker:
        reason = {
            "push": "no forbidden pattern stands in its way",
            "transfer": "the input is used up",
            "output": "nothing is left to come",
        }[step.move]
        return f"{move}: {reason}.", (), ""
    stack = "first" if step.move == "transfer" else "second"
    before = f"{move}. With {step.blocker[0]} on top, the {stack} would have "
    return (
        before,
        step.blocker,
        f" from the top down: the pattern {step.pattern}{_extra_condition(step)}.",
    )


def _extra_condition(step: Step) -> str:
    """The clause that states a vincular or mesh pattern's extra condition, or else nothing."""
    if not isinstance(step.pattern, MeshPattern):
        return ""
    _, glued, boxes = step.pattern._form
    if boxes:
        return ", with no other entry in a shaded box"
    touching = [f"{step.blocker[i - 1]} directly on {step.blocker[i]}" for i in sorted(glued)]
    return f", with {' and '.join(touching)}"


def step_sentence(trace: Trace, time: int) -> str:
    """What has just happened after `time` steps."""
    return describe_step(trace[time - 1]) if time else _BEFORE_START


def wrong_step(trace: Trace) -> int | None:
    """The first step that outputs an entry while a smaller one is still to come.

    >>> wrong_step(Machine("132").trace("2314")), wrong_step(Machine("132").trace("2413"))
    (6, None)
    """
    outputs = ((time, step.value) for time, step in enumerate(trace, 1) if step.move == "output")
    return next((time for due, (time, value) in enumerate(outputs, 1) if value != due), None)


TRACE_COLUMNS = ("Step", "Move", "To avoid", "Output", "Second stack", "First stack", "Input")
_MOVES = {"push": "push", "transfer": "pass on", "output": "output"}


def trace_rows(trace: Trace, steps: range) -> Iterator[list[str]]:
    """Yield a row under `TRACE_COLUMNS` for each of these steps. Stacks are written bottom first.

    >>> next(trace_rows(Machine("132").trace("2413"), range(3, 4)))
    ['3', 'pass on 4', '1 4 2 ≃ 132', '', '4', '2', '1 3']
    """
    state = trace.state(steps.start - 1 if steps else 0)
    waiting, first, second, output = ([str(entry) for entry in part] for part in state)
    ends = {"push": (waiting, first), "transfer": (first, second), "output": (second, output)}
    for time in steps:
        step = trace[time - 1]
        source, target = ends[step.move]
        target.append(source.pop(0 if source is waiting else -1))
        reason = f"{' '.join(map(str, step.blocker))} ≃ {step.pattern}" if step.blocker else ""
        held = map(" ".join, (output, second, first, waiting))
        yield [str(time), f"{_MOVES[step.move]} {step.value}", reason, *held]
