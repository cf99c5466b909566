"""Read restricted growth functions, with letters from 1 or from 0."""

from collections.abc import Sequence

from sigmastack.errors import InputError
from sigmastack.objects.notation import entries
from sigmastack.objects.notation.brackets import unwrap
from sigmastack.objects.rows import check_growth


def read_word(text: str, limit: int) -> tuple[Sequence[int], str]:
    """Return the word that cleaned text stands for, and a note on how it was read.

    >>> read_word("[0, 1, 0]", limit=10)
    ([1, 2, 1], 'The entries start at 0, so 1 was added to each.')
    """
    body = bare_word(text)
    letters = entries.sequence(body, limit)
    if entries.is_compact(body) and "10" in body.partition("9")[2]:
        raise InputError(
            "“10” could be one letter or two. "
            "Letters past 9 need separators, such as spaces or commas."
        )
    return from_letters(letters)


def bare_word(text: str) -> str:
    """Return the text without the label, call or brackets that a word may have around it."""
    return unwrap(text.removeprefix("word:").lstrip(), {"RGF", "Word"})


def from_letters(letters: Sequence[int]) -> tuple[Sequence[int], str]:
    """Check a word from 1 or from 0, and return it from 1 with a note."""
    from_zero = bool(letters) and letters[0] == 0
    check_growth(letters, start=1 - from_zero)
    return ([letter + 1 for letter in letters], entries.ZERO_BASED) if from_zero else (letters, "")
