"""`sigmastack explain`: run permutations through a machine."""

import sys
from argparse import Namespace
from pathlib import Path
from typing import Any

from sigmastack.bijections.atlas import images
from sigmastack.bijections.phi import phi
from sigmastack.cli import sources
from sigmastack.cli.report import report
from sigmastack.cli.terminal import Status, say, say_json, warn, watched, width
from sigmastack.errors import InputError
from sigmastack.jobs import Job, Progress
from sigmastack.objects.base import Reading
from sigmastack.objects.permutation import Permutation
from sigmastack.occurrence import Occurrence
from sigmastack.sorting.grid import Grid
from sigmastack.sorting.machine import MACHINE_132, Machine
from sigmastack.sorting.narration import verdict


def run(options: Namespace) -> Status:
    """Explain every permutation that can be read, and report every one that cannot."""
    if not options.inputs and sys.stdin.isatty():
        raise InputError("Give a permutation or a file, as in: sigmastack explain 63812457")
    if options.html:
        _check_destination(options.html)
    return watched(_explaining(options))


def _explaining(options: Namespace) -> Job[Status]:
    status = Status.SUCCESS
    explained = 0
    for_page: list[Reading[Permutation]] = []
    for place, outcome in sources.read_inputs(options.inputs or ["-"]):
        if isinstance(outcome, InputError):
            warn(f"{place}: {outcome}" if place else str(outcome))
            status = Status.BAD_INPUT
            continue
        if options.html:
            for_page.append(outcome)
        yield Progress(f"Explaining permutation {explained + 1:,}")
        if options.machine != MACHINE_132:  # The machine keeps the run, which is the slow part.
            yield from options.machine._trace_job(outcome.value)
        _print(options, *outcome, first=not explained)
        explained += 1
    if for_page:
        _write_page(options.html, for_page, options.machine)
    return status


def _print(options: Namespace, permutation: Permutation, note: str, *, first: bool) -> None:
    machine = options.machine
    if options.json:
        say_json(_record(machine, permutation, note))
    elif options.brief or options.html:
        say(f"{permutation}\t{verdict(machine, permutation)} {note}".rstrip())
    else:
        if not first:
            say(f"\n{'─' * width()}\n")
        say("\n".join(report(machine, permutation, note, _images(machine, permutation))))


def _images(machine: Machine, permutation: Permutation) -> dict[str, Any]:
    if machine == MACHINE_132 and machine.sorts(permutation):
        return images(permutation)
    return {"rgf_12231": phi(permutation)}


def _record(machine: Machine, permutation: Permutation, note: str) -> dict[str, object]:
    grid = Grid(permutation)
    witnesses = machine.witnesses(permutation)
    return {
        "permutation": permutation,
        "note": note,
        "sigma": machine.patterns,
        "sortable": witnesses is None,
        "verdict": verdict(machine, permutation),
        "first_pass": machine.first_pass(permutation),
        "output": machine.output(permutation),
        "witnesses": witnesses
        and {"first_pass": _fields(witnesses.first_pass), "input": _fields(witnesses.input)},
        "trace": [step._asdict() for step in machine.trace(permutation)],
        "grid": {
            "minima": grid.minima,
            "cells": [
                {"strip": i, "block": j, "values": values} for (i, j), values in grid.cells.items()
            ],
        },
        "images": _images(machine, permutation),
    }


def _fields(occurrence: Occurrence | None) -> dict[str, object] | None:
    return None if occurrence is None else occurrence._asdict()


def _check_destination(page: Path) -> None:
    """Fail before the work, and never write over a list of permutations."""
    if page.suffix.lower() not in (".html", ".htm"):
        raise InputError(f"The page's name must end in .html, and “{page}” does not.")
    if not page.parent.is_dir():
        raise InputError(f"There is no folder “{page.parent}” to write the page in.")


def _write_page(page: Path, readings: list[Reading[Permutation]], machine: Machine) -> None:
    # Imported on use, to shorten start-up.
    from sigmastack.cli.html_page import html_page

    permutations, notes = zip(*readings, strict=True)
    page.write_text(html_page(permutations, machine, notes), encoding="utf-8")
    warn(f"Wrote {page}")
