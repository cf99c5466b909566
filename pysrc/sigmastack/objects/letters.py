"""Read the sequence that a pattern is looked for in: any whole numbers, repeated or not."""

import re
from collections.abc import Sequence
from typing import Any

from sigmastack.errors import InputError, LimitError, excerpt
from sigmastack.objects.base import DEFAULT_LIMIT, Combinatorial, NumberSequence
from sigmastack.objects.containers import entries_or_text, innermost
from sigmastack.objects.notation import entries
from sigmastack.objects.notation.cleaning import cleaned_within
from sigmastack.objects.notation.word_text import bare_word
from sigmastack.objects.permutation import Permutation
from sigmastack.objects.rows import is_arrangement, is_growth
from sigmastack.objects.word import RGF


def letters_of(source: Any) -> tuple[int, ...]:
    """A permutation or a restricted growth function, from 1; any other row as it stands.

    >>> letters_of("2231"), letters_of("10 2 10"), letters_of([1, 0])
    ((2, 2, 3, 1), (10, 2, 10), Permutation([2, 1]))
    """
    if isinstance(source, NumberSequence):
        return source
    if isinstance(source, Combinatorial):
        raise InputError(f"Expected a permutation or a word, not a {type(source).__name__}.")
    source = innermost(entries_or_text(source, f"{Permutation._keys}|{RGF._keys}"))
    if isinstance(source, str):
        source = _from_text(source)
    elif source and type(source[0]) is tuple:
        return Permutation(source)
    letters = entries.numbers_in(source)
    if 0 in letters and (is_arrangement(letters, 0) or is_growth(letters, 0)):
        kind = Permutation if is_arrangement(letters, 0) else RGF
        return kind._unchecked([letter + 1 for letter in letters])
    return letters


def _from_text(text: str) -> Sequence[int]:
    cleaned = cleaned_within(text, DEFAULT_LIMIT)
    # Only a permutation can be written as cycles, as another system's call, or on two lines.
    if re.search(r"[(\n]|Cycles|Perm", cleaned):
        try:
            return Permutation.parse(text)
        except InputError as error:
            # Round brackets without commas may be a cycle, which is not a row of letters.
            is_cycle = re.fullmatch(r"\((?:\d\d?|\d+(?: +\d+)+)\)", cleaned) and (
                len(set(cleaned[1:-1].split())) == len(cleaned.split())
            )
            if is_cycle or isinstance(error, LimitError):
                raise
    body = bare_word(cleaned)
    if re.fullmatch(r"-?[0-9]{1,18}(?:, *-?[0-9]{1,18})++", body):
        entries.check_size(body.count(",") + 1, DEFAULT_LIMIT)
        return list(map(int, body.split(",")))
    row = entries.sequence(body, DEFAULT_LIMIT)
    if _has_blocks(body, row):
        raise InputError(
            f"“{excerpt(body)}” looks like a set partition. Give a permutation or a word: "
            "to_partition.inverse returns a partition's word."
        )
    return row


def _has_blocks(text: str, row: Sequence[int]) -> bool:
    """Whether dashes, bars or slashes part groups of entries, as in 13–24 or 1 3 | 2 4."""
    parts = [part for part in re.split(r"[-–|/](?!>)", text) if part.strip(" ,")]
    if len(parts) < 2:
        return False
    digits = [int(digit) for digit in re.findall(r"\d", text[:100])]
    return any(len(each) > len(parts) and is_arrangement(each) for each in (row, digits))
