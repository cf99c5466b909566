"""What every combinatorial object shares: it is a validated tuple that reads and prints itself."""

from __future__ import annotations

import operator
from collections.abc import Iterable
from typing import Any, ClassVar, Self, TypeVar

from sigmastack.errors import InputError

Entry = TypeVar("Entry")


class Combinatorial(tuple[Entry, ...]):
    """An immutable sequence whose entries were checked when it was made."""

    __slots__ = ()
    formats: ClassVar[tuple[str, ...]] = ("text", "latex", "sage")

    def __new__(cls, entries: Iterable[Any] = ()) -> Self:
        return tuple.__new__(cls, cls._validated(entries))

    @classmethod
    def _validated(cls, entries: Iterable[Any]) -> tuple[Entry, ...]:
        raise NotImplementedError

    @classmethod
    def _unchecked(cls, entries: Iterable[Entry]) -> Self:
        """Wrap entries that are valid by construction."""
        return tuple.__new__(cls, entries)

    @classmethod
    def parse(cls, text: str) -> Self:
        """Read the object from any usual notation."""
        from sigmastack.objects.notation.reader import read

        return read(cls, text).value

    @classmethod
    def of(cls, source: str | Iterable[Any]) -> Self:
        """Accept the object itself, its text or its entries."""
        if isinstance(source, cls):
            return source
        return cls.parse(source) if isinstance(source, str) else cls(source)

    def format(self, style: str = "text") -> str:
        """Write the object in one of its `formats`."""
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


def whole_numbers(entries: Iterable[Any]) -> tuple[int, ...]:
    """Return the entries as plain integers, or name the first that is not one."""
    numbers = []
    for entry in entries:
        try:
            numbers.append(operator.index(entry))
        except TypeError:
            raise InputError(f"{entry!r} is not a whole number.") from None
    return tuple(numbers)


def standardise(values: Iterable[int]) -> tuple[int, ...]:
    """Replace the i-th smallest value by i.

    >>> standardise([5, 9, 5, 2])
    (2, 3, 2, 1)
    """
    values = tuple(values)
    rank = {value: index for index, value in enumerate(sorted(set(values)), 1)}
    return tuple(map(rank.__getitem__, values))
