"""The kinds of field that a figure can declare.

Where a setting is `Given`, it may be a function of the figure, and so of its other fields.
"""

from collections.abc import Callable, Collection, Mapping
from typing import Any, Unpack

from sigmastack.errors import InputError, LimitError, excerpt
from sigmastack.objects.base import Combinatorial, read
from sigmastack.objects.patterns.model import Pattern
from sigmastack.objects.patterns.reading import Use, read_patterns
from sigmastack.objects.permutation import Permutation
from sigmastack.sorting.machine import Machine
from sigmastack_site.toolkit.figure import Field, Figure, Noted, Options, given
from sigmastack_site.toolkit.half_typed import still_missing

type Given[T] = T | Callable[[Any], T]

#: The most entries that a page accepts.
PAGE_LIMIT = 2000
_MOST_NAMED = 20


def typed[Kind: Combinatorial[Any]](
    kind: type[Kind] | Callable[[Any], type[Kind]],
    default: str,
    label: Given[str] = "Permutation",
    *,
    limit: Given[int] = PAGE_LIMIT,
    **options: Unpack[Options],
) -> Field[Kind]:
    """A permutation, word, set partition, subset or path of at most `limit` entries."""

    def kind_in(figure: Figure) -> type[Kind]:
        return kind if isinstance(kind, type) else kind(figure)

    def reader(text: str, figure: Figure) -> Noted[Kind]:
        return Noted(*read(kind_in(figure), text, limit=given(limit, figure)))

    field: Field[Kind] = Field(reader, default, label, **options)
    field.hint = lambda text, figure: still_missing(text) if kind_in(figure) is Permutation else ""
    return field


def refined[T, U](field: Field[T], change: Callable[[T, Any], U]) -> Field[U]:
    """The same field with the value `change(value, figure)`, which may raise `InputError`."""
    inner = field.read

    def reader(text: str, figure: Figure) -> Noted[U]:
        found = inner(text, figure)
        value, note = found if isinstance(found, Noted) else (found, "")
        return Noted(change(value, figure), note)

    return _read_by(field, reader)


def optional[T](field: Field[T]) -> Field[T | None]:
    """The same field, with the value None while it is blank."""
    inner = field.read
    return _read_by(field, lambda text, figure: inner(text, figure) if text.strip() else None)


def _read_by(field: Field[Any], reader: Callable[[str, Any], Any]) -> Field[Any]:
    field.read = reader
    return field


def text(default: str = "", label: Given[str] = "", **options: Unpack[Options]) -> Field[str]:
    """Any text."""
    return Field(lambda typed, figure: typed, default, label, **options)


def patterns(
    use: Given[Use],
    default: str,
    label: Given[str],
    *,
    most: int = PAGE_LIMIT,
    longest: int = PAGE_LIMIT,
    **options: Unpack[Options],
) -> Field[tuple[Pattern, ...]]:
    """At most `most` patterns, of at most `longest` entries. A blank field has none."""

    def reader(text: str, figure: Figure) -> Noted[tuple[Pattern, ...]]:
        if not text.strip():
            return Noted((), "")
        found, note = read_patterns(text, given(use, figure), limit=PAGE_LIMIT)
        if len(found) > most:
            raise LimitError(f"That is {len(found):,} patterns, and the limit here is {most}.")
        for pattern in found:
            if not pattern.letters:
                raise InputError("A pattern here needs at least one entry.")
            if len(pattern.letters) > longest:
                shown = excerpt(str(pattern))
                raise LimitError(f"“{shown}” is too long: the limit here is length {longest}.")
        return Noted(found, note)

    return Field(reader, default, label, **options)


def machine(
    default: str = "132",
    *,
    most: int = PAGE_LIMIT,
    longest: int = PAGE_LIMIT,
    **options: Unpack[Options],
) -> Field[Machine]:
    """The machine whose first stack avoids the patterns typed."""
    field = patterns("stack", default, "Pattern σ", most=most, longest=longest, **options)
    field.hint = lambda text, figure: still_missing(text)
    return refined(field, lambda found, figure: Machine(*found))


def number(
    default: int | Callable[[Any], int],
    label: Given[str],
    least: Given[int],
    most: Given[int],
    *,
    beyond: Given[str] = "",
    **options: Unpack[Options],
) -> Field[int]:
    """A whole number from `least` to `most`. `beyond` says what to do about a larger one.

    A fixed bound refuses. One that depends on other fields gives way, with a note.
    """

    def bounds(figure: Figure) -> tuple[int, int]:
        return given(least, figure), given(most, figure)

    def reader(text: str, figure: Figure) -> Noted[int]:
        low, high = bounds(figure)
        value = default(figure) if callable(default) and not text else _natural(text)
        if value is None or (value < low and not callable(least)):
            raise InputError(f"Enter a whole number from {low:,} to {high:,}.")
        if value <= high:
            return Noted(max(value, low), "" if value >= low else f"Raised to {low:,}, the least.")
        advice = given(beyond, figure)
        if callable(most):
            return Noted(high, f"Lowered to {high:,}, the limit here. {advice}".strip())
        raise LimitError(f"The limit here is {high:,}. {advice}".strip(), suggestion=str(high))

    field: Field[int] = Field(reader, "" if callable(default) else str(default), label, **options)
    field.bounds = bounds
    return field


def choice(
    default: str,
    label: Given[str],
    among: Given[Collection[str]],
    *,
    blank: Callable[[Any], str] | None = None,
    **options: Unpack[Options],
) -> Field[str]:
    """One of a few words. A mapping gives each its label.

    If the choices depend on other fields, one that is no longer offered gives way to the first.
    `blank` gives the value of an empty text.
    """

    def labels(figure: Figure) -> Mapping[str, str]:
        offered = given(among, figure)
        return offered if isinstance(offered, Mapping) else {word: word for word in offered}

    def reader(text: str, figure: Figure) -> str:
        offered = given(among, figure)
        if blank and not text:
            return blank(figure)
        if text in offered:
            return text
        if callable(among):
            return next(iter(offered), "")
        named = [word for word in offered if word]
        more = f" and {len(named) - _MOST_NAMED} more" if len(named) > _MOST_NAMED else ""
        raise InputError(
            f"“{excerpt(text)}” is not one of: {', '.join(named[:_MOST_NAMED])}{more}."
        )

    field: Field[str] = Field(reader, default, label, **options)
    field.options = labels
    return field


def step(
    last: Given[int], *, restarts_with: tuple[str, ...], start: Given[int] = 0, label: str = "Step"
) -> Field[int]:
    """Where a run stands, from 0 to `last`. Blank is `start`, and a later step is the end."""

    def reader(text: str, figure: Figure) -> int:
        end = given(last, figure)
        value = _natural(text) if text else given(start, figure)
        if value is None:
            raise InputError(f"The step must be a whole number from 0 to {end}.", suggestion="0")
        return min(value, end)

    field: Field[int] = Field(reader, "", label, restarts_with=restarts_with, undone=False)
    field.bounds = lambda figure: (0, given(last, figure))
    return field


def picked(among: Given[Collection[int]], **options: Unpack[Options]) -> Field[int | None]:
    """A number chosen by pressing something in a picture, or None if that is no longer there."""

    def reader(text: str, figure: Figure) -> int | None:
        value = _natural(text)
        return value if value is not None and value in given(among, figure) else None

    return Field(reader, "", **options)


def _natural(text: str) -> int | None:
    digits = text.strip()
    # Twenty digits exceed every limit, and Python refuses to convert thousands of them.
    return int(digits.lstrip("0")[:20] or "0") if digits.isdecimal() else None
