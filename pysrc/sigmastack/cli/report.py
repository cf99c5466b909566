"""Lay out one permutation's verdict, trace, grid and images as text."""

from collections.abc import Iterator
from typing import Any

from sigmastack.bijections.atlas import ATLAS
from sigmastack.cli.terminal import bold, table, width, wrapped
from sigmastack.objects.permutation import Permutation
from sigmastack.sorting.grid import Grid
from sigmastack.sorting.machine import Machine
from sigmastack.sorting.narration import describe_move, describe_step, spaced, verdict
from sigmastack.sorting.trace import Trace

_INDENT = "  "
# Past this length the stacks' contents crowd out the sentences, and take quadratic space.
_LONGEST_WITH_STACKS = 9


def report(
    machine: Machine, permutation: Permutation, note: str, images: dict[str, Any]
) -> Iterator[str]:
    """Yield the lines of the whole explanation."""
    yield from wrapped(verdict(machine, permutation), style=bold)
    yield from wrapped(note)
    yield ""
    yield from table(
        [
            ("Input", str(permutation)),
            ("First pass", str(machine.first_pass(permutation))),
            ("Output", str(machine.output(permutation))),
        ],
        indent=_INDENT,
    )
    if not permutation:
        return
    for heading, lines in (
        ("Trace", _trace(machine.trace(permutation), len(permutation))),
        ("Grid", _grid(Grid(permutation))),
        ("Images", _images(images)),
    ):
        yield ""
        yield bold(heading)
        yield from lines


def _trace(trace: Trace, length: int) -> Iterator[str]:
    sentences = ["", *((describe_step if step.blocker else describe_move)(step) for step in trace)]
    numbers = [str(step).rjust(len(str(len(trace)))) for step in range(len(sentences))]
    if length > _LONGEST_WITH_STACKS:
        yield from table(list(zip(numbers, sentences, strict=True))[1:], indent=_INDENT)
        return
    yield from wrapped(
        "Entries move from right to left. Each stack has its top on the right.", _INDENT
    )
    yield ""
    rows = [("", "output", "second", "first", "input", "")]
    for step, (number, sentence) in enumerate(zip(numbers, sentences, strict=True)):
        state = trace.state(step)
        output, second, first, waiting = ("".join(map(str, part)) or "." for part in state[::-1])
        rows.append((number, output, second, first, waiting, sentence))
    yield from table(rows, indent=_INDENT)


def _grid(grid: Grid) -> Iterator[str]:
    labels = [f"H{i}" for i in range(1, len(grid.minima) + 1)]
    # Every entry has a column to itself, so that the permutation can be read across the grid.
    columns = [
        [
            (f"({minimum})", j),
            *((str(value), grid.word[start + k]) for k, value in enumerate(block)),
        ]
        for j, (minimum, start, block) in enumerate(
            zip(grid.minima, grid.minima_positions, grid.blocks, strict=True), 1
        )
    ]
    widths = [sum(len(text) + 1 for text, _ in column) + 1 for column in columns]
    margin = _INDENT + " " * (len(labels[-1]) + 1)
    if len(margin) + sum(widths) + len(widths) + 1 > width():
        yield from _listed_cells(grid)
        return

    def rule(left: str, middle: str, right: str) -> str:
        return margin + left + middle.join("─" * size for size in widths) + right

    yield from wrapped("The left-to-right minima, in brackets, cut it into strips.", _INDENT)
    yield ""
    yield (margin + "".join(f"  B{j}".ljust(size + 1) for j, size in enumerate(widths, 1))).rstrip()
    for i, label in enumerate(labels, 1):
        yield rule("┌", "┬", "┐") if i == 1 else rule("├", "┼", "┤")
        cells = (
            " ".join(text if strip == i else " " * len(text) for text, strip in column)
            for column in columns
        )
        yield f"{(_INDENT + label).ljust(len(margin))}│ {' │ '.join(cells)} │"
    yield rule("└", "┴", "┘")


def _listed_cells(grid: Grid) -> Iterator[str]:
    cells = [(f"H{i}, B{j}", spaced(values)) for (i, j), values in grid.cells.items()]
    return table([("Minima", spaced(grid.minima)), *cells], indent=_INDENT)


def _images(images: dict[str, Any]) -> Iterator[str]:
    labels: dict[str | None, str] = {key: str(number) for number, key in enumerate(ATLAS)}
    labels["permutation"] = "π"
    rows = [("", "image", "from", "by", "")]
    for key, image in images.items():
        node = ATLAS[key]
        rows.append((labels[key].rjust(2), node.title, labels[node.parent], node.via, str(image)))
    yield from table(rows, indent=_INDENT)
    if len(images) == 1:
        yield ""
        yield from wrapped(
            "The other images need the 132-machine, and a permutation that it sorts.", _INDENT
        )
