"""What every combinatorial object shares: it is a validated tuple that reads and prints itself."""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from functools import cache
from typing import TYPE_CHECKING, Any, ClassVar, NamedTuple, Self

from sigmastack.errors import InputError, excerpt
from sigmastack.objects.containers import contents, entries_or_text, innermost
from sigmastack.objects.notation.cleaning import cleaned_within
from sigmastack.objects.notation.entries import numbers_in
from sigmastack.objects.notation.notes import warn_of
from sigmastack.objects.notation.printer import Writers
from sigmastack.occurrence import Occurrence
from sigmastack.peers import is_peer_permutation

if TYPE_CHECKING:
    from sigmastack.objects.patterns import Patterns


DEFAULT_LIMIT = 1_000_000
_NO_ENTRIES = ()


class Combinatorial[Entry](tuple[Entry, ...]):
    """An immutable sequence whose entries were checked when it was made."""

    __slots__ = ()
    formats: ClassVar[tuple[str, ...]] = ("text", "latex", "sage")
    _writers: ClassVar[Writers]
    _is_ordered: ClassVar[bool] = True
    _is_nested: ClassVar[bool] = False
    #: The keys under which a record may hold one, as a regular expression.
    _keys: ClassVar[str]

    def __new__(cls, entries: Iterable[Any] = _NO_ENTRIES) -> Self:
        if entries is _NO_ENTRIES:
            return tuple.__new__(cls)
        if isinstance(entries, Combinatorial):
            return cls._from_object(entries)
        is_plain = type(entries) in (list, tuple, str)
        if not is_plain and "permutation" not in cls._keys and is_peer_permutation(entries):
            raise InputError(f"Expected a {cls.__name__}, not a permutation.")
        source = entries_or_text(entries, cls._keys, ordered=cls._is_ordered)
        if not cls._is_nested:
            source = innermost(source)
        return cls.parse(source) if isinstance(source, str) else cls._from_entries(source)

    @classmethod
    def _from_object(cls, other: Combinatorial[Any]) -> Self:
        """Take another of our objects only if its entries are valid as they stand."""
        refusal = f"Expected a {cls.__name__}, not a {type(other).__name__}."
        if cls._is_ordered and not other._is_ordered:
            raise InputError(refusal)
        try:
            return cls._unchecked(cls._validated(other))
        except InputError as error:
            raise InputError(f"{refusal} {error}") from None

    @classmethod
    def _from_entries(cls, entries: tuple[Any, ...]) -> Self:
        """Make the object from entries as a caller may give them, such as floats, or from 0."""
        raise NotImplementedError

    @staticmethod
    def _reader(text: str, limit: int) -> tuple[Iterable[Any], str]:
        """The entries that cleaned text stands for, and a note on how they were read."""
        raise NotImplementedError

    @staticmethod
    def _from_digits(text: str) -> Iterable[Entry] | None:
        """The entries, if the text is plain digits that are the object as they stand."""
        return None

    @classmethod
    def _validated(cls, entries: Iterable[Any]) -> tuple[Entry, ...]:
        raise NotImplementedError

    @classmethod
    def _unchecked(cls, entries: Iterable[Entry]) -> Self:
        """Wrap entries that are valid by construction."""
        return tuple.__new__(cls, entries)

    @classmethod
    def parse(cls, text: str, *, limit: int = DEFAULT_LIMIT) -> Self:
        """Read the object from any usual notation, refusing more than `limit` entries.

        >>> from sigmastack import Permutation
        >>> Permutation.parse("(1 2)(3 4)")
        Permutation([2, 1, 4, 3])
        """
        if type(text) is str and len(text) <= limit and (plain := cls._from_digits(text)):
            return tuple.__new__(cls, plain)
        value, note = _read_notation(cls, text, limit)
        warn_of(note, text)
        return value

    @classmethod
    def of(cls, source: str | Iterable[Any]) -> Self:
        """Accept the object itself, its text or its entries.

        >>> from sigmastack import Permutation
        >>> Permutation.of("21") == Permutation.of([2, 1])
        True
        """
        return source if isinstance(source, cls) else cls(source)

    def format(self, style: str = "text") -> str:
        """Write the object in one of its `formats`.

        >>> from sigmastack import Permutation
        >>> Permutation([2, 1]).format("permuta")
        'Perm((1, 0))'
        """
        if style not in self.formats:
            raise InputError(
                f"{type(self).__name__} has no format “{excerpt(str(style))}”; "
                f"use one of {', '.join(self.formats)}."
            )
        return self._writers[style](self)

    def __str__(self) -> str:
        return self.format()

    def __repr__(self) -> str:
        return f"{type(self).__name__}({list(self)})"


class NumberSequence(Combinatorial[int]):
    """What permutations and words share: patterns can be looked for in them.

    >>> from sigmastack import RGF, Permutation
    >>> Permutation("231").avoids("11"), RGF("121").avoids("11")
    (True, False)
    """

    __slots__ = ()

    @classmethod
    def _numbers(cls, entries: tuple[Any, ...]) -> tuple[int, ...]:
        """The entries as integers. A lone 2413 is a spreadsheet's cell, and holds the digits."""
        numbers = numbers_in(entries)
        is_cell = len(numbers) == 1 and 9 < numbers[0] < 10**18
        return cls.parse(str(numbers[0])) if is_cell else numbers

    def avoids(self, *patterns: Patterns) -> bool:
        """Whether none of the patterns occurs in it.

        >>> from sigmastack import MU, Permutation
        >>> Permutation("2413").avoids("2314", MU)
        True
        """
        return bool(_patterns().avoids(self, *patterns))

    def contains(self, pattern: Patterns) -> bool:
        """Whether the pattern, or any of several, occurs in it.

        >>> from sigmastack import RGF
        >>> RGF("12132").contains("1212")
        True
        """
        return not _patterns().avoids(self, pattern)

    def occurrences(self, pattern: Patterns) -> Iterator[Occurrence]:
        """Yield every occurrence of the pattern, or of any of several, in order of positions.

        >>> from sigmastack import Permutation
        >>> [found.values for found in Permutation("1432").occurrences("132")]
        [(1, 4, 3), (1, 4, 2), (1, 3, 2)]
        """
        found: Iterator[Occurrence] = _patterns().occurrences(pattern, self)
        return found


@cache
def _patterns() -> Any:
    from sigmastack.objects import patterns  # Imported on use, since it is built on these classes.

    return patterns


class Reading[Kind: Combinatorial[Any]](NamedTuple):
    """What was read, and a note on how if that had to be inferred (otherwise "")."""

    value: Kind
    note: str


def read[Kind: Combinatorial[Any]](
    kind: type[Kind], text: str, *, limit: int = DEFAULT_LIMIT
) -> Reading[Kind]:
    """The one reader of notation, for the page, the URL, the command line and the library.

    It refuses a length (for a Dyck path, a semilength) above `limit`.

    >>> from sigmastack import Permutation
    >>> print(*read(Permutation, "Perm((1, 3, 0, 2))"), sep=". ")
    2413. The entries start at 0, so 1 was added to each.
    """
    if isinstance(text, str) and len(text) <= limit and (plain := kind._from_digits(text)):
        return Reading(kind._unchecked(plain), "")
    return _read_notation(kind, text, limit)


def _read_notation[Kind: Combinatorial[Any]](
    kind: type[Kind], text: str, limit: int
) -> Reading[Kind]:
    if isinstance(text, str):
        held = contents(text, kind._keys, ordered=kind._is_ordered)
        text = held if isinstance(held, str) else repr(held)
    entries, note = kind._reader(cleaned_within(text, limit), limit)
    return Reading(kind._unchecked(kind._validated(entries)), note)
