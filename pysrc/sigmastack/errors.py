"""The errors that bad input raises, all `ValueError`s, and the warning for doubtful input."""

from sigmastack.occurrence import Occurrence


class InputError(ValueError):
    """The input is not what was asked for; `suggestion` is text that would be, if any.

    >>> import sigmastack as ss
    >>> try:
    ...     ss.Permutation.parse("2 5 3")
    ... except InputError as error:
    ...     print(error.suggestion)
    132
    """

    def __init__(self, message: str, *, suggestion: str | None = None) -> None:
        super().__init__(message)
        self.suggestion = suggestion


class DomainError(InputError):
    """A map was given an object outside its domain; `occurrence` is what puts it outside.

    >>> import sigmastack as ss
    >>> try:
    ...     ss.psi("1221")
    ... except DomainError as error:
    ...     print(error.occurrence.positions)
    (1, 2, 3, 4)
    """

    def __init__(self, message: str, occurrence: Occurrence | None = None) -> None:
        super().__init__(message)
        self.occurrence = occurrence


class LimitError(InputError):
    """The request is larger than a stated limit.

    >>> import sigmastack as ss
    >>> try:
    ...     ss.Permutation.parse("1 2 3", limit=2)
    ... except LimitError:
    ...     print("refused")
    refused
    """


class AmbiguityWarning(UserWarning):
    """The text could mean two things, and a rule decided. The message says how it was read.

    >>> import warnings, sigmastack as ss
    >>> with warnings.catch_warnings(record=True, action="always") as caught:
    ...     print(ss.Permutation("(1,3,2)"), caught[0].message)
    132 “(1,3,2)”: Read as one-line notation, not as a cycle.
    """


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
