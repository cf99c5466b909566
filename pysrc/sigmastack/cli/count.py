"""`sigmastack count`: how many permutations of each length a machine sorts."""

from __future__ import annotations

from argparse import Namespace
from decimal import Decimal

from sigmastack.cli.terminal import ProgressLine, Status, say
from sigmastack.sorting.counting.counts import counts_by_length


def run(options: Namespace) -> Status:
    """Print each count as soon as it is known, so that stopping early loses none."""
    row = '{{"length": {}, "count": {}}}' if options.json else "{} {}"
    printed = 0
    with ProgressLine() as progress:
        for counts, fraction in counts_by_length(options.machine.patterns, options.length):
            for length, count in enumerate(counts[printed:], printed):
                progress.make_way()
                # Decimal, because Python refuses to print an int of more than 4,300 digits.
                say(row.format(length, Decimal(count)))
            printed = len(counts)
            if printed <= options.length:
                progress.update(f"length {printed} of {options.length}: {fraction:.0%}")
    return Status.SUCCESS
