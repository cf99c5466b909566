"""The commands and their options."""

import re
import sys
from argparse import Action, ArgumentError, ArgumentParser, ArgumentTypeError, Namespace
from collections.abc import Callable
from pathlib import Path
from typing import Any, NoReturn

from sigmastack import __date__, __version__
from sigmastack.bijections.atlas import STARTING_KEYS
from sigmastack.cli.terminal import spelt, warn
from sigmastack.errors import InputError, excerpt
from sigmastack.objects.base import DEFAULT_LIMIT
from sigmastack.objects.notation.entries import is_digits
from sigmastack.objects.notation.notes import Doubt
from sigmastack.objects.patterns.reading import read_patterns
from sigmastack.sorting.machine import MACHINE_132, Machine

# Exact sampling works with numbers of about n digits, so its time grows as n².
_LONGEST_SAMPLE = 100_000
_LARGEST_NUMBER = 10**30
_LONGEST_GUESSED = 1000
_DEEPEST_SEARCH = 10
_LATEST_START = 10_000
_LONGEST_PATTERN = 6


class _Once(Action):
    """An option that takes one value. Given again, it is refused, so as not to lose the first."""

    def __call__(self, _: Any, options: Namespace, value: Any, flag: str | None = None) -> None:
        given = vars(options).setdefault("given", {})
        if given.setdefault(self.dest, value) != value:
            raise ArgumentError(self, "it is given twice, and takes only one value.")
        setattr(options, self.dest, value)


class _MorePatterns(Action):
    def __call__(self, _: Any, options: Namespace, value: Any, flag: str | None = None) -> None:
        earlier = () if options.machine is self.default else options.machine.patterns
        options.machine = Machine(*earlier, *value.patterns)


class _Parser(ArgumentParser):
    def __init__(self, **settings: Any) -> None:
        super().__init__(**settings)
        self.register("action", None, _Once)
        # Or argparse would take the terms -1,2,-4 for an option.
        self._negative_number_matcher = re.compile(r"-\d")

    def error(self, message: str) -> NoReturn:
        super().error(spelt(message, sys.stderr))


def parser() -> ArgumentParser:
    """Return the parser. Each command is carried out by `run` in the module of its name."""
    main = _Parser(
        prog="sigmastack",
        description="Sort with pattern-avoiding stacks, and follow the 132-machine's bijections.",
        epilog="Try: sigmastack explain 63812457",
        allow_abbrev=False,
    )
    version = f"sigmastack {__version__} ({__date__})"
    main.add_argument("--version", action="version", version=version)
    commands = main.add_subparsers(dest="command", metavar="COMMAND")

    def command(name: str, summary: str) -> ArgumentParser:
        added = commands.add_parser(name, help=summary, description=summary, allow_abbrev=False)
        added.add_argument("--json", action="store_true", help="print a line of JSON per result")
        return added

    _explain(command("explain", "Show a permutation's verdict, trace, grid and images."))
    _count(command("count", "Count the sortable permutations of each length."))
    _guess(command("guess", "Guess a basis and a formula: for a machine, a set or terms."))
    _sample(command("sample", "Draw 132-sortable permutations uniformly at random."))
    _check(command("check", "Test the paper's statements on every small case."))
    return main


def _explain(command: ArgumentParser) -> None:
    command.add_argument(
        "inputs",
        nargs="*",
        metavar="INPUT",
        help="a permutation, or a file with one to a line (default, or -: standard input)",
    )
    _add_sigma(command)
    command.add_argument("--brief", action="store_true", help="print only the verdicts")
    command.add_argument(
        "--html", type=Path, metavar="FILE", help="write the figures to one self-contained page"
    )


def _count(command: ArgumentParser) -> None:
    command.add_argument("length", type=_up_to(DEFAULT_LIMIT), help="the last length to count")
    _add_sigma(command)


def _guess(command: ArgumentParser) -> None:
    subject = command.add_mutually_exclusive_group()
    _add_sigma(subject)
    subject.add_argument(
        "--terms", help="guess a formula for these terms, or those in a file (-: standard input)"
    )
    subject.add_argument(
        "--set", help="guess from these permutations, or those in a file (-: standard input)"
    )
    command.add_argument(
        "--start", type=_up_to(_LATEST_START), metavar="N", help="the index of the first term"
    )
    for flag, default, limit, summary in (
        ("--length", 10, _LONGEST_GUESSED, "count at least to this length"),
        ("--search", 7, _DEEPEST_SEARCH, "search for a witness, and map the first pass, this far"),
        ("--pattern-length", 4, _LONGEST_PATTERN, "the longest pattern that a basis may have"),
    ):
        text = f"{summary} (default: {default})"
        command.add_argument(flag, type=_up_to(limit), default=default, metavar="N", help=text)


def _sample(command: ArgumentParser) -> None:
    command.add_argument("length", type=_up_to(_LONGEST_SAMPLE), help="the length of each sample")
    command.add_argument(
        "--number", type=_up_to(_LARGEST_NUMBER), default=1, help="how many to draw (default: 1)"
    )
    command.add_argument("--seed", type=_up_to(_LARGEST_NUMBER), help="make the draw repeatable")
    command.add_argument(
        "--family",
        choices=STARTING_KEYS,
        default="permutation",
        metavar="KEY",
        help=f"draw from another set of the chain: {', '.join(STARTING_KEYS[1:])}",
    )


def _check(command: ArgumentParser) -> None:
    command.add_argument(
        "statements", nargs="*", metavar="STATEMENT", help="a number, such as 4.9 (default: all)"
    )
    command.add_argument(
        "--length",
        type=_up_to(DEFAULT_LIMIT),
        help="check up to this length (default: a quick one)",
    )
    command.add_argument(
        "--printed", action="store_true", help="check the preprint's wording where it has a slip"
    )
    command.add_argument("--list", action="store_true", help="list the statements and stop")


def _add_sigma(command: Any) -> None:
    command.add_argument(
        "--sigma",
        dest="machine",
        action=_MorePatterns,
        type=_machine,
        default=MACHINE_132,
        metavar="PATTERNS",
        help="what the first stack avoids, such as 231, 1-23 or 132,321 (default: 132)",
    )


def _machine(text: str) -> Machine:
    try:
        patterns, note = read_patterns(text, "stack")
        machine = Machine(*patterns)
    except InputError as error:
        raise ArgumentTypeError(str(error)) from None
    if isinstance(note, Doubt):
        warn(f"--sigma {excerpt(text)}: {note}")
    return machine


def _up_to(limit: int) -> Callable[[str], int]:
    def whole_number(text: str) -> int:
        if not is_digits(text):
            raise ArgumentTypeError(f"“{excerpt(text)}” is not a whole number, 0 or more.")
        if len(text) > 100 or int(text) > limit:
            raise ArgumentTypeError(f"{excerpt(text)} is past the limit of {limit:,}.")
        return int(text)

    return whole_number
