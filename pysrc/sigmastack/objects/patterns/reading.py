"""The one reader of patterns, for the library, the command line and every field of the site."""

import re
from collections.abc import Iterable, Sequence
from functools import lru_cache
from typing import Any, Literal, NamedTuple

from sigmastack.errors import InputError, LimitError, excerpt
from sigmastack.objects.base import DEFAULT_LIMIT, Combinatorial
from sigmastack.objects.containers import NO_ORDER, contents
from sigmastack.objects.notation import entries
from sigmastack.objects.notation.notes import Doubt, together, warn_of
from sigmastack.objects.patterns.model import MU_PATTERN, Pattern, checked_letters
from sigmastack.objects.permutation import Permutation
from sigmastack.objects.rows import as_tuple, in_a_row, is_arrangement, quoted, standardise
from sigmastack.objects.word import RGF
from sigmastack.peers import is_peer, is_peer_permutation, is_unordered, unpacked

#: What the patterns are for. A spelling means the same in each, but not all are admitted: letters
#: may repeat in "words" and in a "search", which also takes any numbers for the order they are in.
Use = Literal["permutations", "stack", "words", "search"]

_DEEPEST = 6
_LONGEST_REMEMBERED = 100


class PatternReading(NamedTuple):
    """The patterns, and a note on how they were read if that had to be inferred."""

    patterns: tuple[Pattern, ...]
    note: str


def read_patterns(source: object, use: Use, *, limit: int = DEFAULT_LIMIT) -> PatternReading:
    """Read any number of patterns of at most `limit` entries, from text, lists or objects.

    >>> print(*read_patterns(["132, 1-23", [1, 0]], "permutations").patterns)
    132 1[23] 21
    """
    reader = _Reader(use, limit)
    patterns = tuple(reader.read(source))
    if isinstance(source, str) and "[" in source and re.fullmatch(r"\s*\[\d\d+\]\s*", source):
        reader.notes.append(Doubt("Read as adjacent entries, not as a list."))
    if use == "words" and (mesh := next((each for each in patterns if each.boxes), None)):
        raise InputError(
            f"{excerpt(str(mesh))} is a mesh pattern, which applies to permutations and not to "
            "words. Write a word's adjacent letters in brackets, as in [12][21]."
        )
    return PatternReading(patterns, together(*reader.notes))


def patterns_of(sources: Iterable[Any], use: Use) -> tuple[Pattern, ...]:
    """The patterns in a library call's arguments, with a warning where a rule had to decide."""
    found: tuple[Pattern, ...] = ()
    for source in sources:
        kind = type(source)
        if kind is str and len(source) <= _LONGEST_REMEMBERED:
            patterns, note = _remembered(source, use)
        elif kind is Permutation:
            patterns, note = (Pattern(source[:]),), ""
        elif use == "search" and type(form := getattr(source, "_form", source)) is Pattern:
            patterns, note = (form,), ""  # A search takes any pattern, so this needs no check.
        elif _is_short_row(source):
            patterns, note = _remembered(tuple(source) if kind is list else source, use)
        else:
            patterns, note = _distinct(source, use)
        if note:
            warn_of(note, source)
        found += patterns
    return found


def stack_patterns(sources: Iterable[object]) -> tuple[Pattern, ...]:
    """The patterns that a stack is to avoid, in order and without repeats.

    >>> print(*stack_patterns(["21", "[12]3, 21"]))
    21 [12]3
    """
    patterns = tuple(dict.fromkeys(patterns_of(sources, "stack")))
    if any(len(pattern.letters) < 2 for pattern in patterns):
        raise InputError(
            "A pattern needs at least two entries: with fewer, nothing could enter the stack."
        )
    return patterns


def _is_short_row(source: object) -> bool:
    if not (type(source) is list or isinstance(source, tuple)):
        return False
    return len(source) <= _LONGEST_REMEMBERED and set(map(type, source)) == {int}


def _distinct(source: object, use: Use) -> PatternReading:
    patterns, note = read_patterns(source, use)
    return PatternReading(tuple(dict.fromkeys(patterns)), note)


_remembered = lru_cache(maxsize=4096, typed=True)(_distinct)


class _Reader:
    def __init__(self, use: Use, limit: int) -> None:
        self.use, self.limit, self.repeats = use, limit, use in ("words", "search")
        self.notes: list[str] = []

    def read(self, source: Any, depth: int = 0) -> list[Pattern]:
        if depth > _DEEPEST:
            raise InputError("The lists are nested too deeply.")
        if isinstance(source, Permutation | RGF):
            return [self._classical(source)]
        if isinstance(source, Pattern):
            self._classical(source.letters)
            return [source]
        if type(source) not in (list, tuple):
            source = contents(source, "sigma")
            if isinstance(source, str):
                return self._from_text(source)
            if (patterns := self._from_object(source, depth)) is not None:
                return patterns
        items = [unpacked(item) for item in as_tuple(source, self.limit)]
        if items and _is_row(items):
            return self._from_row(items, unordered=is_unordered(source))
        if len(items) == 2 and not is_unordered(source) and _is_shading(items[1]):
            return [Pattern.shading(tuple(Permutation.of(items[0])), items[1])]
        if is_unordered(source):
            items.sort(key=str)
        return [pattern for item in items for pattern in self.read(item, depth + 1)]

    def _from_object(self, source: Any, depth: int) -> list[Pattern] | None:
        if hasattr(source, "_as_patterns"):  # a mesh pattern, a machine or a family
            if getattr(source, "_has_stack", False):
                self._note_stack()
            return [each for form in source._as_patterns() for each in self.read(form, depth)]
        if is_peer(source, "permuta", "MeshPatt"):
            return [Pattern.shading(tuple(Permutation(source.pattern)), source.shading)]
        if is_peer(source, "permuta", "Av"):
            return self.read(source.basis, depth + 1)
        if is_peer_permutation(source) or isinstance(source, Combinatorial):
            return [Pattern(tuple(Permutation(source)))]
        if not isinstance(source, Iterable):
            raise InputError(
                f"Expected a list of entries, or text, not {quoted(source)}. "
                'Write a pattern in quotes, as in "132".'
            )
        return None

    def _from_row(self, items: list[Any], *, unordered: bool = False) -> list[Pattern]:
        """Numbers are the entries of one pattern, unless each spells a pattern of its own."""
        row = entries.numbers_in(items)
        spelling = list(filter(_spells_a_pattern, row))
        if len(row) == 1 and spelling:
            raise InputError(f'Write the pattern in quotes, as "{row[0]}", or list its entries.')
        # 1, 10 and 11 are likelier to be entries, unless they stand beside a longer pattern.
        short = sum(map(row.count, (1, 10, 11))) if max(spelling, default=0) > 100 else 0
        if len(spelling) + short == len(row):
            if (short or max(row) < 100) and not unordered:
                self.notes.append(Doubt("Each number was read as a pattern."))
            return self._from_text(", ".join(map(str, sorted(row) if unordered else row)))
        if unordered:
            raise InputError(NO_ORDER)
        if self.use != "search":
            return [self._classical(row)]
        return [self._by_order(row, doubtful=2 * len(spelling) >= len(row) and max(spelling) > 100)]

    def _classical(self, row: Sequence[int]) -> Pattern:
        return Pattern(checked_letters(row, self.limit, self.notes, repeats=self.repeats))

    def _by_order(self, row: tuple[int, ...], *, doubtful: bool) -> Pattern:
        letters = standardise(row)
        if letters != row:
            note = f"Read as {excerpt(in_a_row(letters))}."
            self.notes.append(Doubt(note) if doubtful else note)
        return self._classical(letters)

    def _note_stack(self) -> None:
        if self.use != "stack":
            doubt = "Read as the patterns that the stack avoids, not as the set that it sorts."
            self.notes.append(Doubt(doubt))

    def _from_text(self, text: str) -> list[Pattern]:
        if text == "μ":
            return [MU_PATTERN]
        if len(text) < 10 and entries.is_digits(text) and is_arrangement(list(map(int, text))):
            return [self._classical(list(map(int, text)))]
        if re.fullmatch(r"\[-?(?:0|[1-9][0-9]{0,17})(?:, ?-?(?:0|[1-9][0-9]{0,17}))++\]", text):
            return self._from_row(list(map(int, text[1:-1].split(","))))
        # Imported on use, to shorten start-up.
        from sigmastack.objects.patterns.pattern_text import PatternText, plain_row

        if re.search(r"Sort|[Mm]achine", text):
            self._note_stack()
        try:
            return PatternText(self.limit, self.notes, repeats=self.repeats).read(text)
        except LimitError:
            raise
        except InputError:
            row = plain_row(text, self.limit) if self.use == "search" else None
            # Long numbers with a pattern among them are a list of patterns, one of them mistyped.
            if not row or (min(row) > 9 and any(n > 100 and _spells_a_pattern(n) for n in row)):
                raise
        return [self._by_order(row, doubtful=max(row) > 9)]


def _spells_a_pattern(number: int) -> bool:
    """Whether a number past 11 has the digits of a word from 1, or of a permutation from 0."""
    if not 11 < number < 10**9:
        return False
    digits = list(map(int, str(number)))
    return is_arrangement(sorted(set(digits))) or is_arrangement(digits, 0)


def _is_number(item: object) -> bool:
    return not hasattr(item, "__len__") and any(
        hasattr(item, a) for a in ("__index__", "__float__")
    )


def _is_row(items: list[Any]) -> bool:
    """Whether these are numbers, or numbers in quotes among which is a lone 0 or 2."""
    if all(isinstance(item, str) for item in items):
        return all(map(entries.is_digits, items)) and not {"0", "2"}.isdisjoint(items)
    return not any(isinstance(item, Iterable) for item in items) and any(map(_is_number, items))


def _is_shading(item: object) -> bool:
    if not isinstance(item, list | tuple | set | frozenset) or not item:
        return False
    return all(
        type(box) in (list, tuple) and len(box) == 2 and all(map(_is_number, box)) for box in item
    )
