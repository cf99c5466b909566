"""The errors that bad input raises. All are `ValueError`s."""

from __future__ import annotations

from typing import TYPE_CHECKING

if TYPE_CHECKING:
    from sigmastack.objects.patterns import Occurrence


class InputError(ValueError):
    """The input is not what was asked for; `suggestion` is text that would be, if any."""

    def __init__(self, message: str, *, suggestion: str | None = None) -> None:
        super().__init__(message)
        self.suggestion = suggestion


class DomainError(InputError):
    """A map was given an object outside its domain; `occurrence` is what puts it outside."""

    def __init__(self, message: str, occurrence: Occurrence | None = None) -> None:
        super().__init__(message)
        self.occurrence = occurrence


class LimitError(InputError):
    """The request is larger than a stated limit."""


def excerpt(text: str, length: int = 24) -> str:
    r"""Shorten text for a message, spelling out any character that would not show.

    >>> print(excerpt("12\x00" + "3" * 100, length=6))
    12\x00333…
    """
    shown = "".join(
        character if character.isprintable() else ascii(character)[1:-1]
        for character in text[:length]
    )
    return shown + "…" if len(text) > length else shown
