"""`sigmastack count`: how many permutations of each length a machine sorts."""

from argparse import Namespace
from decimal import Decimal

from sigmastack.cli.terminal import Status, say, watched
from sigmastack.jobs import Progress, relayed
from sigmastack.sorting.counting.counts import counting_job


def run(options: Namespace) -> Status:
    """Print each count as soon as it is known, so that stopping early loses none."""
    row = '{{"length": {}, "count": {}}}' if options.json else "{} {}"
    printed = 0

    def print_new(report: Progress) -> Progress:
        nonlocal printed
        for count in report.partial[printed:]:
            # Decimal, because Python refuses to print an int of more than 4,300 digits.
            say(row.format(printed, Decimal(count)))
            printed += 1
        return report

    counts = watched(relayed(counting_job(options.machine.patterns, options.length), print_new))
    print_new(Progress("Finished", 1, counts))
    return Status.SUCCESS
