"""The one reader of terms, for the library, the command and the page."""

import operator
import warnings
from collections.abc import Iterable, Mapping
from contextlib import suppress
from io import IOBase
from os import PathLike
from typing import Any, NamedTuple, cast

from sigmastack.errors import AmbiguityWarning, InputError, LimitError, excerpt
from sigmastack.peers import is_peer, is_unordered, unpacked
from sigmastack.terms.decoding import decoded
from sigmastack.terms.term_text import MOST_TERMS, first_index, terms_in

MOST_DIGITS = 10_000_000
LATEST_START = 10_000
_LARGEST_EXACT_FLOAT = 2**53


class Terms(NamedTuple):
    """The terms from n = `start`, and how anything doubtful was read (otherwise "")."""

    values: tuple[int, ...]
    start: int = 0
    note: str = ""

    @property
    def from_zero(self) -> list[int]:
        """The terms from n = 0, with zeros before `start`."""
        return [0] * self.start + list(self.values)

    def warn(self, depth: int = 1) -> None:
        """If there is a note, warn at the user's line, which is `depth` calls above the caller."""
        if self.note:
            warnings.warn(self.note, AmbiguityWarning, stacklevel=2 + depth)


def read_terms(source: Any, start: int | None = None, *, whole: bool = True) -> Terms:
    r"""Read text, a file, a mapping from n, pairs (n, term), or terms in order.

    `start` is the index of the first term. By default it is the source's own, or else 0. Unless
    the terms must be `whole`, a container may hold any numbers.

    >>> read_terms("# A000079\n1 2\n2 4\n3 8")
    Terms(values=(2, 4, 8), start=1, note='')
    >>> read_terms("{512, 1,024, ...}", start=9)
    Terms(values=(512, 1024), start=9, note='“1,024” was read as one term, 1024.')
    """
    doubts: list[str] = []
    text = _text_of(source)
    values, offset = _held(source, whole) if text is None else terms_in(text, doubts)
    if len(values) > MOST_TERMS:
        raise LimitError(f"The limit is {MOST_TERMS:,} terms.")
    try:
        start = (offset or 0) if start is None else operator.index(start)
    except TypeError:
        raise InputError(
            f"The start must be a whole number, not “{excerpt(str(start))}”."
        ) from None
    if not 0 <= start <= LATEST_START:
        raise (InputError if start < 0 else LimitError)(
            f"The first term must have an index from 0 to {LATEST_START:,}. Give another start."
        )
    return Terms(tuple(values), start, " ".join(doubts))


def _text_of(source: Any) -> str | None:
    most = 4 * MOST_DIGITS
    if isinstance(source, PathLike):
        with open(source, "rb") as file:  # noqa: PTH123 (pathlib is slow to import)
            source = file.read(most + 1)
    elif isinstance(source, IOBase):
        source = cast(Any, source).read(most + 1)
    if not isinstance(source, str | bytes):
        return None
    text = decoded(source) if isinstance(source, bytes) else source
    if len(source) > most or len(text) > MOST_DIGITS:
        raise LimitError(f"The limit is {MOST_DIGITS:,} characters. Give the first terms only.")
    return text


def _held(source: Any, whole: bool) -> tuple[list[Any], int | None]:
    """The terms in a container, and the index of the first if it has indices."""
    if is_peer(source, "pandas", "Series") and source.index.dtype.kind == "i":
        source = source.items()
    source = unpacked(source)
    if isinstance(source, Mapping):
        try:
            source = sorted((operator.index(n), term) for n, term in source.items())
        except TypeError:
            raise InputError("The mapping's keys must be the indices n of its terms.") from None
    elif isinstance(source, type({}.items())):
        source = list(source)
    if is_unordered(source) or not isinstance(source, Iterable):
        raise InputError(
            f"The terms must come in order, as in a list, not a {type(source).__name__}."
        )
    indices, values, bits = list[int](), list[Any](), 0
    for place, item in enumerate(map(unpacked, source), 1):
        if isinstance(item, list | tuple) and len(item) == 2 and len(indices) == len(values):
            indices.append(_exact(unpacked(item[0]), place, whole=True))
            item = unpacked(item[1])
        elif indices:
            raise InputError(f"Item {place} is not a pair of an index and a term.")
        values.append(term := _exact(item, place, whole))
        bits += term.bit_length() if isinstance(term, int) else 0
        if place > MOST_TERMS or bits > MOST_DIGITS * 10 // 3:
            raise LimitError(
                f"The limit is {MOST_TERMS:,} terms, of {MOST_DIGITS:,} digits in all."
            )
    return values, first_index(indices) if indices else None


def _exact(term: Any, place: int, whole: bool) -> Any:
    if isinstance(term, str):
        with suppress(ValueError):
            (term,), _ = terms_in(term, [])
    try:
        return operator.index(term)
    except TypeError, ValueError:
        pass
    try:
        is_whole = not isinstance(term, str) and term == int(term)
    except TypeError, ValueError, OverflowError:
        is_whole = False
    if is_whole:
        if not hasattr(term, "denominator") and abs(term) > _LARGEST_EXACT_FLOAT:
            raise InputError(f"Term {place} is a float too large to be exact. Use integers.")
        return int(term)
    if whole or isinstance(term, Iterable) or term is None:
        raise InputError(f"Term {place}, “{excerpt(str(term))}”, is not a whole number.")
    return term
