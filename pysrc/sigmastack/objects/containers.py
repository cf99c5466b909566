"""The entries or the text that a list, an array, a record or another library's object holds."""

import re
from collections.abc import Iterable, Mapping
from typing import Any

from sigmastack.errors import InputError
from sigmastack.objects.notation.entries import by_position, numbers_in
from sigmastack.objects.rows import as_tuple, quoted
from sigmastack.peers import is_unordered, unpacked

NO_ORDER = "A set has no order. Give the entries as a list, or as text."
_DEEPEST = 4


def entries_or_text(source: Any, keys: str, *, ordered: bool = True) -> tuple[Any, ...] | str:
    """Return a source's entries, or its text. `keys` is as for `contents`.

    >>> entries_or_text({2: 1, 1: 2}, "dyck"), entries_or_text('{"dyck": "UD"}', "dyck")
    ((2, 1), 'UD')
    """
    if type(source) not in (list, tuple):
        source = contents(source, keys, ordered=ordered)
        if isinstance(source, str):
            return source
    return in_order(source) if ordered else as_tuple(source)


def innermost(source: tuple[Any, ...] | str) -> tuple[Any, ...] | str:
    """The row in a table of one row, or the text in a list of one. A tuple there is a cycle.

    >>> innermost(([[2, 1]],)), innermost(("21",)), innermost(((2, 1),))
    ((2, 1), '21', ((2, 1),))
    """
    for _ in range(_DEEPEST):
        if isinstance(source, str) or len(source) != 1:
            break
        if type(only := unpacked(source[0])) is tuple or not isinstance(only, Iterable):
            break
        source = only if isinstance(only, str) else in_order(only)
    return source


def contents(source: Any, keys: str, *, ordered: bool = True) -> Any:
    """What a record holds, the entries of a mapping by position, or any other source unpacked.

    A record is one of the command's, and holds its object under a key that matches `keys`.

    >>> contents('{"av321": [2, 1], "note": ""}', "permutation|av321")
    [2, 1]
    """
    if isinstance(source, str):
        if source.lstrip()[:1] != "{" or '":' not in source:
            return source
        import json  # Imported on use, to shorten start-up.

        try:
            source = json.loads(source)
        except ValueError, RecursionError:
            return source
    if "permutation" in keys and hasattr(source, "_as_permutation"):
        return source._as_permutation()
    if not isinstance(source := unpacked(source), Mapping):
        return source
    names = [key for key in source if isinstance(key, str) and not key.isdigit()]
    for name in names:
        if re.fullmatch(keys, name):
            return source[name]
    if names:
        raise InputError(
            f"The mapping has the key {quoted(names[0])}. "
            f"Its keys must be positions, or include “{keys.partition('|')[0]}”."
        )
    if source and not ordered:
        raise InputError("Expected a set, not a mapping.")
    return by_position(numbers_in(source), list(source.values()))


def in_order(source: Any) -> tuple[Any, ...]:
    """Collect entries whose order matters.

    >>> in_order({2, 1})
    Traceback (most recent call last):
    sigmastack.errors.InputError: A set has no order. Give the entries as a list, or as text.
    """
    if is_unordered(source):
        raise InputError(NO_ORDER)
    return as_tuple(source)
