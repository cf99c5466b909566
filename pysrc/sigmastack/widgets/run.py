"""A run of the machine, to be stepped through: its picture, its sentences and its table."""

from __future__ import annotations

from collections.abc import Sequence
from functools import lru_cache, partial

from sigmastack.drawing.machine import MachineDrawing
from sigmastack.objects.permutation import Permutation
from sigmastack.sorting.machine import Machine
from sigmastack.sorting.trace import Step, Trace
from sigmastack.widgets.controls import stepper
from sigmastack.widgets.display import both_widths, sentence, tokens
from sigmastack.widgets.markup import Child, Element, h
from sigmastack.widgets.narration import describe_step, step_in_pieces
from sigmastack.widgets.tables import scrolling_table

_BEFORE_START = "Every entry waits in the input. The leftmost one goes first."
_MOVES = {"push": "push", "transfer": "pass on", "output": "output"}

# Stepping redraws the same run many times.
machine_drawing = lru_cache(maxsize=4)(MachineDrawing)


def step_sentence(trace: Trace, time: int) -> str:
    """What has just happened after `time` steps."""
    return describe_step(trace[time - 1]) if time else _BEFORE_START


def run_player(machine: Machine, permutation: Permutation, time: int) -> Child:
    """The machine after `time` steps, with the stepper and that step's sentence."""
    drawing = machine_drawing(machine, permutation)
    words: Child = _BEFORE_START
    if time:
        before, blocker, after = step_in_pieces(drawing.trace[time - 1])
        marked = tokens(blocker, marked=range(1, len(blocker) + 1)) if blocker else None
        words = [before, marked, after]
    return [
        both_widths(partial(drawing.scene, time), "machine"),
        stepper(time, len(drawing.trace)),
        sentence(words),
    ]


def trace_table(trace: Trace, steps: range) -> Element:
    """One row for each of these steps, with what every part of the machine then holds."""
    waiting, first, second, output = map(list, trace.state(steps.start - 1 if steps else 0))
    rows = []
    for time in steps:
        step = trace[time - 1]
        source, target = {
            "push": (waiting, first),
            "transfer": (first, second),
            "output": (second, output),
        }[step.move]
        target.append(source.pop(0 if source is waiting else -1))
        cells = [
            f"{_MOVES[step.move]} {step.value}",
            _reason(step),
            _tail(output),
            _tail(second),
            _tail(first),
            " ".join(map(str, waiting[:8])) + (" …" if len(waiting) > 8 else ""),
        ]
        rows.append(
            h("tr", h("th", time, scope="row"), [h("td", cell) for cell in cells], data_step=time)
        )
    header = ["Step", "Move", "To avoid", "Output", "Second stack", "First stack", "Input"]
    return scrolling_table("Trace", header, rows)


def _reason(step: Step) -> str:
    return f"{' '.join(map(str, step.blocker))} ≃ {step.pattern}" if step.blocker else ""


def _tail(entries: Sequence[int]) -> str:
    return ("… " if len(entries) > 8 else "") + " ".join(map(str, entries[-8:]))
