"""`python -m sigmastack.sorting.counting` rewrites the published table."""

from argparse import ArgumentParser

from sigmastack.sorting.counting.regenerate import FORMULA_LENGTH, MERGING_LENGTHS, regenerate
from sigmastack.sorting.counting.table import TABLE_FILE

if __name__ == "__main__":
    parser = ArgumentParser(
        prog="python -m sigmastack.sorting.counting",
        description="Recompute the published table of counts. This takes a few minutes.",
    )
    parser.parse_args()
    regenerate(TABLE_FILE, FORMULA_LENGTH, MERGING_LENGTHS)
