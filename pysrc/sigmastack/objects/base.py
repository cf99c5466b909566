"""What every combinatorial object shares: it is a validated tuple that reads and prints itself."""

from __future__ import annotations

import operator
from collections.abc import Iterable, Sequence
from typing import Any, ClassVar, Self, TypeVar

from sigmastack.errors import InputError, excerpt

Entry = TypeVar("Entry")

DEFAULT_LIMIT = 1_000_000


class Combinatorial(tuple[Entry, ...]):
    """An immutable sequence whose entries were checked when it was made."""

    __slots__ = ()
    formats: ClassVar[tuple[str, ...]] = ("text", "latex", "sage")

    def __new__(cls, entries: Iterable[Any] = ()) -> Self:
        if isinstance(entries, str):
            return cls.parse(entries)
        return tuple.__new__(cls, cls._validated(entries))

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
        from sigmastack.objects.notation.reader import read

        return read(cls, text, limit=limit).value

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
        from sigmastack.objects.notation.printer import write

        return write(self, style)

    def __str__(self) -> str:
        return self.format()

    def __repr__(self) -> str:
        return f"{type(self).__name__}({list(self)})"

    def _repr_svg_(self) -> str:
        # Imported on use, so that only notebooks pay for the drawing layer.
        from sigmastack.drawing.pictures import picture
        from sigmastack.drawing.svg import standalone_svg

        return standalone_svg(picture(self))


def quoted(entry: object) -> str:
    """Show an entry of any type and size in a message.

    >>> quoted(7), quoted(10**5000), quoted("x")
    ('7', 'a number of over 18 digits', '“x”')
    """
    if isinstance(entry, int):
        return str(entry) if abs(entry) < 10**18 else "a number of over 18 digits"
    return f"“{excerpt(str(entry))}”"


def as_tuple(entries: Iterable[Any]) -> tuple[Any, ...]:
    """Collect the entries, or say that there are none to collect.

    >>> as_tuple(2413)
    Traceback (most recent call last):
    sigmastack.errors.InputError: Expected a list of entries, or text, not 2413.
    """
    try:
        iter(entries)
    except TypeError:
        raise InputError(f"Expected a list of entries, or text, not {quoted(entries)}.") from None
    return tuple(entries)


def whole_numbers(entries: Iterable[Any]) -> tuple[int, ...]:
    """Return the entries as plain integers, or name the first that is not one.

    >>> whole_numbers([1, 2.5])
    Traceback (most recent call last):
    sigmastack.errors.InputError: Entry 2, “2.5”, is of type float, not a whole number.
    """
    entries = as_tuple(entries)
    try:
        return tuple(map(operator.index, entries))
    except TypeError:
        position = next(index for index, entry in enumerate(entries) if not _is_whole(entry))
    entry = entries[position]
    raise InputError(
        f"Entry {position + 1}, {quoted(entry)}, is of type {type(entry).__name__}, "
        "not a whole number."
    )


def _is_whole(entry: Any) -> bool:
    try:
        operator.index(entry)
    except TypeError:
        return False
    return True


def in_a_row(values: Sequence[int]) -> str:
    """Write numbers side by side, with spaces only if one of them is past 9.

    >>> in_a_row([2, 1, 2]), in_a_row([2, 10])
    ('212', '2 10')
    """
    return ("" if max(values, default=0) < 10 else " ").join(map(str, values))


def standardise(values: Iterable[int]) -> tuple[int, ...]:
    """Replace the i-th smallest value by i.

    >>> standardise([5, 9, 5, 2])
    (2, 3, 2, 1)
    """
    values = tuple(values)
    rank = {value: index for index, value in enumerate(sorted(set(values)), 1)}
    return tuple(map(rank.__getitem__, values))
