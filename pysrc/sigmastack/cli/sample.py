"""`sigmastack sample`: draw uniformly from a family."""

from argparse import Namespace

from sigmastack.cli.terminal import Status, say, say_json, watched
from sigmastack.families.chain import FAMILIES
from sigmastack.jobs import Job, Progress


def run(options: Namespace) -> Status:
    """Print independent samples, one to a line. The first is the library's for the same seed."""
    watched(_sampling(options))
    return Status.SUCCESS


def _sampling(options: Namespace) -> Job[None]:
    family = FAMILIES[options.family]
    for drawn in range(options.number):
        yield Progress(f"Drawing {drawn + 1:,} of {options.number:,}", drawn / options.number)
        # Not seed + drawn, or the runs for seeds 1 and 2 would share their samples.
        seed = f"{options.seed}:{drawn}" if drawn and options.seed is not None else options.seed
        member = family.random(options.length, seed)
        if options.json:
            say_json({options.family: member})
        else:
            say(str(member))
