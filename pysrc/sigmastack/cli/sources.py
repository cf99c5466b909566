"""Find the permutations that were asked for: in the arguments, in files or on standard input."""

import io
import os
import re
import sys
from collections.abc import Iterable, Iterator
from contextlib import nullcontext
from pathlib import Path
from typing import BinaryIO, NamedTuple, cast

from sigmastack.cli.terminal import warn
from sigmastack.errors import InputError, LimitError, excerpt
from sigmastack.objects.base import Reading, read
from sigmastack.objects.notation.brackets import layers, split_outside
from sigmastack.objects.notation.cleaning import uncommented
from sigmastack.objects.permutation import Permutation
from sigmastack.terms.decoding import decoded, encoding_of

_MOST_BYTES = 40_000_000
_NOTHING = re.compile(
    r"""[\s,;"\ufeff\u200b\x1a]*+  # blank, a spreadsheet's empty row, or DOS's end-of-file mark
    (?: \#(?!N/A|[A-Z/0]+[!?]).*   # a comment, but not a spreadsheet's #N/A or #VALUE!
      | sep=.                      # Excel's hint
      | ```\w*                     # a Markdown fence
    )?\s*""",
    re.VERBOSE,
)
_VERDICT = re.compile(r"\tThe .*-machine .*")  # as --brief prints it
_LIKE_A_FILE = re.compile(r".*[^\W\d]{2}.*/.*|[^=()$]*\.[A-Za-z]\w*")


class Input(NamedTuple):
    """A reading, or the reason there is none, and where it came from ("" needs no saying)."""

    place: str
    outcome: Reading[Permutation] | InputError


def read_inputs(arguments: list[str]) -> Iterator[Input]:
    """Read each argument as a permutation or, failing that, as a file; "-" is standard input.

    >>> [str(each.outcome.value) for each in read_inputs(["2", "1", "3"])]
    ['213']
    >>> [str(each.outcome.value) for each in read_inputs(["21", "132"])]
    ['21', '132']
    """
    if len(arguments) > 1 and not any(map(_names_a_file, arguments)):
        # The shell splits an unquoted 2 4 1 3 into four arguments.
        together = _attempt(" ".join(arguments))
        lone_digits = sum(bool(re.fullmatch(r"\W*\d\W*", argument)) for argument in arguments)
        if lone_digits > 1 or not isinstance(together, InputError):
            yield Input("", together)
            return
    for number, argument in enumerate(arguments, 1):
        if _names_a_file(argument):
            yield from _from_file(argument)
        else:
            yield from _held_in(argument, f"argument {number}" if len(arguments) > 1 else "")


def text_of(argument: str) -> str:
    """Return an option's own text, or that of the file which it names; "-" is standard input."""
    is_file = os.path.exists(argument) and not argument.isdigit()  # noqa: PTH110
    if not (
        argument == "-" or is_file or re.fullmatch(r"[^,;\n]*\.[A-Za-z]\w*|[~./]\S*/\S*", argument)
    ):
        return argument
    if argument == "-" and sys.stdin.isatty():
        warn("Reading standard input. End it with Ctrl-D, or on Windows Ctrl-Z.")
    try:
        with (
            nullcontext(sys.stdin.buffer) if argument == "-" else Path(argument).open("rb") as file
        ):
            data = file.read(_MOST_BYTES + 1)
    except OSError as error:
        raise InputError(f"{excerpt(argument, 200)}: {error.strerror}.") from None
    if len(data) > _MOST_BYTES:
        raise LimitError(f"The limit is {_MOST_BYTES:,} bytes.")
    return decoded(data)


def _held_in(text: str, place: str) -> Iterator[Input]:
    """One permutation or, failing that, each in a list of lists, strings or records."""
    outcome = _attempt(text)
    items: list[str] = []
    if isinstance(outcome, InputError):
        text = text.strip(" \n,;\ufeff")
        layer = next(layers(text, ()), None)
        items = split_outside(
            layer.inside if layer else text, r"""[,\s]+(?=[\w.]*[(\[{])|(?<=["']),\s*(?=["'])"""
        )
    if len(items) > 1 and all(item[-1] in ")]}\"'" for item in items):
        for number, item in enumerate(items, 1):
            yield Input(f"{place}, item {number}".removeprefix(", "), _attempt(item))
    elif len(items) == 1 and items[0].startswith('{"') and items[0] != text:
        yield Input(place, _attempt(items[0]))
    else:
        yield Input(place, outcome)


def _attempt(text: str) -> Reading[Permutation] | InputError:
    try:
        return read(Permutation, text)
    except InputError as error:
        return error


def _names_a_file(argument: str) -> bool:
    if argument == "-":
        return True
    # Unlike Path.exists, this does not raise on an argument too long to be a file's name.
    plausible = os.path.exists(argument) or _LIKE_A_FILE.fullmatch(argument[:300])  # noqa: PTH110
    return bool(plausible) and isinstance(_attempt(argument), InputError)


def _from_file(name: str) -> Iterator[Input]:
    try:
        if name == "-":
            yield from _from_stream(sys.stdin.buffer, "standard input")
        else:
            with Path(name).open("rb") as stream:
                yield from _from_stream(stream, name)
    except OSError as error:
        yield Input(name, InputError(f"{error.strerror}."))


def _from_stream(stream: BinaryIO, name: str) -> Iterator[Input]:
    try:
        encoding = encoding_of(cast(io.BufferedReader, stream).peek(8)[:200])
    except InputError as error:
        yield Input(name, error)
        return
    lines = io.TextIOWrapper(stream, encoding, errors="replace")
    found = False
    try:
        for number, line in _joined(lines):
            found = True
            place = f"{name}, line {number}"
            if "\ufffd" in line:
                cause = f"This line is not valid {encoding.upper()}. Save the file as UTF-8."
                yield Input(place, InputError(cause))
            else:
                yield from _held_in(line, place)
    finally:
        lines.detach()  # or it would close standard input
    if not found:
        yield Input(name, InputError("There are no permutations in it."))


def _joined(lines: Iterable[str]) -> Iterator[tuple[int, str]]:
    """Number the lines that say something, joining those over which a bracket stays open."""
    held: list[tuple[int, str]] = []
    depth = 0
    for number, line in enumerate(lines, 1):
        if _NOTHING.fullmatch(line):
            continue
        line = _VERDICT.sub("", uncommented(line)).strip("\n")
        held.append((number, line))
        depth += sum(map(line.count, "([{")) - sum(map(line.count, ")]}"))
        if depth <= 0:
            yield held[0][0], " ".join(text for _, text in held)
            held, depth = [], 0
    yield from held  # a bracket that never closes spoils only its own line
