"""Output for any terminal: wrapped to its width, with ASCII for what it cannot encode."""

import json
import os
import shutil
import sys
import textwrap
import unicodedata
from collections.abc import Callable, Iterator, Sequence
from enum import IntEnum
from time import monotonic
from typing import TextIO

from sigmastack.jobs import Job, Progress, finish, relayed, throttled

_ASCII = {
    character: plain
    for plain, characters in {
        "-": "–—−─",
        "|": "│",
        "+": "┌┬┐├┼┤└┴┘",
        '"': "“”",
        "'": "‘’",
        "...": "…",
        "l": "ℓ",
        "{}": "∅",
        "->": "→",
        "<-": "←",
        "<=": "≤",
        ">=": "≥",
        "^-": "⁻",
    }.items()
    for character in characters
}
_NARROWEST_COLUMN = 24
_BAR_COLUMNS = 20
# Quick work ends without showing progress, and a log file gets only an occasional line.
_SECONDS_BEFORE_PROGRESS = 0.5
_SECONDS_BETWEEN_UPDATES = 0.1
_SECONDS_BETWEEN_LOG_LINES = 5.0


class Status(IntEnum):
    """The exit codes. The last three are a shell's for SIGINT, SIGPIPE and SIGTERM."""

    SUCCESS = 0
    CLAIM_FAILED = 1
    BAD_INPUT = 2
    INTERRUPTED = 130
    BROKEN_PIPE = 141
    TERMINATED = 143


def spelt(text: str, stream: TextIO) -> str:
    """Replace each character that the stream cannot encode with one that it can, or its name.

    >>> import io
    >>> spelt("φ(π): U ℓ2 D", io.TextIOWrapper(io.BytesIO(), "ascii"))
    'phi(pi): U l2 D'
    """
    if text.isascii():
        return text
    encoding = stream.encoding or "utf-8"
    missing = [character for character in set(text) if not character.encode(encoding, "ignore")]
    return text.translate({ord(character): _in_ascii(character) for character in missing})


def _in_ascii(character: str) -> str:
    name = unicodedata.name(character, "")
    if name.startswith("GREEK SMALL LETTER"):
        return name.split()[-1].lower()
    plain = unicodedata.normalize("NFKD", character).encode("ascii", "ignore").decode()
    return _ASCII.get(character) or plain or ascii(character)[1:-1]


def say(text: str = "") -> None:
    """Print a result at once, so that it survives an interruption and keeps its place in a pipe."""
    if _BAR.columns and sys.stdout.isatty():
        _BAR.clear()
    print(spelt(text, sys.stdout), flush=True)


def say_json(record: dict[str, object]) -> None:
    """Print a record as one line of JSON. A vincular or mesh pattern is written as its text."""
    limit = sys.get_int_max_str_digits()
    sys.set_int_max_str_digits(0)  # A term may have more digits than Python prints unasked.
    try:
        say(json.dumps(record, default=str))
    finally:
        sys.set_int_max_str_digits(limit)


def warn(text: str) -> None:
    """Print a message that is not a result."""
    _BAR.clear()
    print(spelt(f"sigmastack: {text}", sys.stderr), file=sys.stderr, flush=True)


def bold(text: str) -> str:
    """Embolden the text if it is going to a terminal that wants that."""
    plain = os.environ.get("NO_COLOR") or os.environ.get("TERM", "dumb") == "dumb"
    return f"\x1b[1m{text}\x1b[0m" if sys.stdout.isatty() and not plain else text


def width() -> int:
    """Return the number of columns to lay results out in."""
    return max(40, shutil.get_terminal_size((100, 24)).columns)


def wrapped(text: str, indent: str = "", style: Callable[[str], str] = str) -> Iterator[str]:
    """Break text into lines that fit."""
    return (indent + style(line) for line in _lines(text, width() - len(indent)))


def table(rows: Sequence[Sequence[str]], indent: str = "") -> Iterator[str]:
    """Align rows in columns, wrapping the last.

    >>> print(*table([("n", "count"), ("10", "51822")]), sep="\\n")
    n   count
    10  51822
    """
    cells = [[spelt(cell, sys.stdout) for cell in row[:-1]] for row in rows]
    sizes = [max(map(len, column)) + 2 for column in zip(*cells, strict=True)]
    room = max(_NARROWEST_COLUMN, width() - len(indent) - sum(sizes))
    for start, row in zip(cells, rows, strict=True):
        margin = "".join(map(str.ljust, start, sizes, strict=False))
        for line in _lines(row[-1], room) or [""]:
            yield (indent + margin + line).rstrip()
            margin = " " * len(margin)


def _lines(text: str, room: int) -> list[str]:
    # A long word or path stays whole, so that it can be copied.
    text = spelt(text, sys.stdout)
    return textwrap.wrap(text, room, break_long_words=False, break_on_hyphens=False)


class _ProgressBar:
    """The last line of a terminal, on standard error. It is cleared before anything is printed."""

    columns = 0

    def show(self, report: Progress) -> None:
        text = report.text
        if report.fraction is not None:
            bar = "#" * round(report.fraction * _BAR_COLUMNS)
            text = f"[{bar:<{_BAR_COLUMNS}}] {report.fraction:4.0%} {text}"
        text = spelt(text, sys.stderr)[: width() - 1]
        print("\r" + text.ljust(self.columns), end="", file=sys.stderr, flush=True)
        self.columns = max(self.columns, len(text))

    def clear(self) -> None:
        if self.columns:
            print("\r" + " " * self.columns, end="\r", file=sys.stderr, flush=True)
            self.columns = 0


_BAR = _ProgressBar()


def watched[T](job: Job[T]) -> T:
    """Run a job and return its result, showing its progress on standard error if it is slow.

    A job that is cut short says where it stood. A log that was told of a job is told of its end.
    """
    on_screen, start = sys.stderr.isatty(), monotonic()
    latest, logged = None, False

    def once_slow(report: Progress) -> Progress | None:
        nonlocal latest
        latest = report
        return report if monotonic() - start >= _SECONDS_BEFORE_PROGRESS else None

    def log(report: Progress) -> None:
        nonlocal logged
        logged = True
        warn(report.text + ("" if report.fraction is None else f": {report.fraction:.0%}"))

    seconds = _SECONDS_BETWEEN_UPDATES if on_screen else _SECONDS_BETWEEN_LOG_LINES
    reports = throttled(relayed(job, once_slow), seconds)
    try:
        result = finish(relayed(reports, _BAR.show if on_screen else log))
    except BaseException as cause:
        if latest and not isinstance(cause, BrokenPipeError):
            warn(f"Not finished: {latest.text}.")
        raise
    finally:
        _BAR.clear()
    if logged:
        warn(f"Finished in {monotonic() - start:.0f} s.")
    return result
