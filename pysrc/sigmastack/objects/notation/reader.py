"""The one reader of notation, for the page, the URL, the command line and the library."""

from __future__ import annotations

import re
from collections.abc import Callable
from typing import Any, Generic, NamedTuple, TypeVar

from sigmastack.errors import InputError, LimitError
from sigmastack.objects.base import DEFAULT_LIMIT, Combinatorial
from sigmastack.objects.notation import entries
from sigmastack.objects.notation.brackets import unwrap
from sigmastack.objects.notation.cleaning import clean
from sigmastack.objects.notation.paths import read_dyck_path, read_motzkin_path
from sigmastack.objects.notation.permutations import read_permutation
from sigmastack.objects.notation.sets import read_partition, read_subset
from sigmastack.objects.notation.words import read_word
from sigmastack.objects.partition import SetPartition
from sigmastack.objects.paths import DyckPath, MotzkinPath
from sigmastack.objects.permutation import Permutation
from sigmastack.objects.subset import Subset
from sigmastack.objects.word import RGF

T = TypeVar("T", bound=Combinatorial[Any])

_READERS: dict[type, Callable[[str, int], tuple[Any, str]]] = {
    Permutation: read_permutation,
    RGF: read_word,
    SetPartition: read_partition,
    Subset: read_subset,
    DyckPath: read_dyck_path,
    MotzkinPath: read_motzkin_path,
}
# Room for the wordiest forms, such as "np.int64(1234), " or two steps in LaTeX.
_CHARACTERS_PER_ENTRY = 40
_CHARACTERS_AROUND = 1000


class Reading(NamedTuple, Generic[T]):
    """What was read, and a note on how if that had to be inferred (otherwise "")."""

    value: T
    note: str


def read(kind: type[T], text: str, *, limit: int = DEFAULT_LIMIT) -> Reading[T]:
    """Read an object of the given kind, of length (a Dyck path: semilength) at most `limit`.

    >>> reading = read(Permutation, "Perm((1, 3, 0, 2))")
    >>> print(reading.value, reading.note, sep=". ")
    2413. The entries start at 0, so 1 was added to each.
    """
    reader = next(_READERS[base] for base in kind.__mro__ if base in _READERS)
    value, note = reader(_cleaned(text, limit), limit)
    return Reading(value if type(value) is kind else kind._unchecked(value), note)


def read_patterns(text: str, *, limit: int = DEFAULT_LIMIT) -> tuple[Permutation, ...]:
    """Read one or more patterns, each of length at most `limit`.

    >>> [str(pattern) for pattern in read_patterns("132 and [3, 2, 1]")]
    ['132', '321']
    """
    body = unwrap(_cleaned(text, limit), {"Av", "Sort", "Machine", "Basis", "Set", "set"})
    pieces = [piece.strip(" ,") for piece in re.split(r"\band\b|[&;\n]", body)]
    patterns = [pattern for piece in pieces if piece for pattern in _patterns(piece, limit)]
    if not patterns or not all(patterns):
        raise InputError("A pattern needs at least one entry. Try 132.", suggestion="132")
    return tuple(dict.fromkeys(patterns))


def _cleaned(text: str, limit: int) -> str:
    if not isinstance(text, str):
        raise InputError(f"Expected text to read, not {type(text).__name__}.")
    if len(text) > _CHARACTERS_PER_ENTRY * limit + _CHARACTERS_AROUND:
        raise LimitError(
            f"The text has {len(text):,} characters, too many for the limit of {limit:,} entries."
        )
    return clean(text)


def _patterns(text: str, limit: int) -> list[Permutation]:
    """Read the text as one permutation if it is one, and otherwise as several."""
    try:
        return [read_permutation(text, limit)[0]]
    except InputError as error:
        parts = _parts(text)
        if len(parts) < 2:
            raise
        too_long = error if isinstance(error, LimitError) else None
    patterns = []
    for number, part in enumerate(parts, 1):
        try:
            patterns.append(read_permutation(part, limit)[0])
        except InputError as error:
            raise too_long or type(error)(f"Pattern {number}: {error}") from None
    return patterns


def _parts(text: str) -> list[str]:
    bracketed = r"[A-Za-z]*+[(\[{]++[^()\[\]{}]*+[)\]}]++"
    if re.search(r"[(\[{]", text):
        return re.findall(rf"{bracketed}|[^\s,]+", text)
    by_comma = [part.strip() for part in text.split(",") if part.strip()]
    runs = entries.split(text)
    if all(map(entries.is_compact, runs)):
        return runs
    if ", " not in text and " " in text and all("," in part for part in text.split()):
        return text.split()
    if any(" " in part for part in by_comma) and len(by_comma) > 1:
        return by_comma
    return runs if len(runs) < 10 and any(map(entries.is_compact, runs)) else [text]
