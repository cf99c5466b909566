"""A run of the machine, to be stepped through: its picture and its sentences."""

from functools import lru_cache

from sigmastack.drawing.run import MachineDrawing
from sigmastack.objects.permutation import Permutation
from sigmastack.sorting.machine import Machine
from sigmastack.sorting.narration import step_in_pieces, step_sentence, verdict, wrong_step
from sigmastack.sorting.trace import Trace
from sigmastack_site.toolkit.display import outcome, tokens
from sigmastack_site.toolkit.markup import Child, Element, h

# Stepping redraws the same run many times.
machine_drawing = lru_cache(maxsize=4)(MachineDrawing)


def step_words(trace: Trace, time: int) -> Child:
    """What has just happened, with the entries that forced it marked."""
    if not time:
        return step_sentence(trace, time)
    before, blocker, after = step_in_pieces(trace[time - 1])
    marked = tokens(blocker, marked=range(1, len(blocker) + 1)) if blocker else None
    is_wrong = trace[time - 1].move == "output" and time == wrong_step(trace)
    return [before, marked, after, h("b", " It is out of turn.") if is_wrong else None]


def verdict_line(machine: Machine, permutation: Permutation) -> Element:
    """The verdict in one sentence."""
    line = outcome("good" if machine.sorts(permutation) else "bad", verdict(machine, permutation))
    line.attributes["data-verdict"] = "sortable" if machine.sorts(permutation) else "unsortable"
    return line
