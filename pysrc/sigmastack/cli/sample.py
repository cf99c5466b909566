"""`sigmastack sample`: draw uniformly from a family."""

from __future__ import annotations

from argparse import Namespace

from sigmastack.cli.terminal import ProgressLine, Status, say, say_json
from sigmastack.families.chain import FAMILIES


def run(options: Namespace) -> Status:
    """Print independent samples, one to a line. The first is the library's for the same seed."""
    family = FAMILIES[options.family]
    with ProgressLine() as progress:
        for drawn in range(options.number):
            progress.update(f"{drawn:,} of {options.number:,} drawn")
            # Not seed + drawn, or the runs for seeds 1 and 2 would share their samples.
            seed = f"{options.seed}:{drawn}" if drawn and options.seed is not None else options.seed
            member = family.random(options.length, seed)
            progress.make_way()
            if options.json:
                say_json({options.family: member})
            else:
                say(str(member))
    return Status.SUCCESS
