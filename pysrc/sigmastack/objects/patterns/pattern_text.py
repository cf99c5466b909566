"""Read text that holds any number of patterns."""

import re
from collections.abc import Callable, Iterable, Iterator, Sequence
from contextlib import suppress
from functools import partial
from itertools import chain

from sigmastack.errors import InputError, LimitError, excerpt
from sigmastack.objects.notation import entries
from sigmastack.objects.notation.brackets import Layer, layers, split_outside, unwrap
from sigmastack.objects.notation.cleaning import check_text, clean
from sigmastack.objects.notation.notes import Doubt
from sigmastack.objects.notation.permutation_text import NOT_A_CYCLE, read_permutation
from sigmastack.objects.notation.word_text import bare_word
from sigmastack.objects.patterns import marks
from sigmastack.objects.patterns.model import MU_PATTERN, Pattern, checked_letters
from sigmastack.objects.rows import is_arrangement

_LISTS = {"Av", "Sort", "R", "Machine", "Basis", "MeshBasis", "Set", "set", "frozenset"}
_MESHES = {"MeshPattern", "MeshPatt"}
_BY_LINES = {"VincularPatt", "CovincularPatt", "BivincularPatt"}
_NO_PATTERNS = {"", "∅", "S", "R"}
_NAMES_OF_MU = {"μ", "mu", "MU", "ss.MU", "sigmastack.MU", "\\mu"}
# What only names the list: a family's repr, a machine's name, Av_n, and Permuta's mesh basis.
_NAMING = (
    (r"^<Family (.*)>$", r"\1"),
    (r"^(?:[Tt]he )?(.*)-(?:machine|stack)$", r"\1"),
    (r"^\\?(Av|Sort|R)(?:_\{?\w+\}?|[ₙn])?(?= *\()", r"\1"),
    (r"<class +[\w.]+\.(\w+) +>", r"\1"),
)
# From the one that binds least.
_BETWEEN_PATTERNS = (r"\band\b|[&;\n]", r"[|/]|(?<=\d)_(?=\d)", ",", r"\s")
_DEEPEST = 12


class _NumberedError(InputError):
    """An error that already says which pattern of a list it concerns."""


class PatternText:
    """Reads patterns, adding to `notes`. Letters may repeat only if `repeats` is set.

    >>> print(*PatternText(9, [], repeats=False).read("Av(2314, 1-23 and 021-02-20-21)"))
    2314 1[23] μ
    """

    def __init__(self, limit: int, notes: list[str], *, repeats: bool) -> None:
        self.limit, self.notes, self.repeats = limit, notes, repeats
        self._two_line = False

    def read(self, text: str) -> list[Pattern]:
        """Every pattern in the text, in order."""
        check_text(text, self.limit)
        self._two_line = "\\begin" in text
        body = marks.with_plain_dashes(clean(marks.marked(text)))
        for naming, kept in _NAMING:
            body = re.sub(naming, kept, body)
        if not body:
            self.notes.append(Doubt("Read as no patterns. The empty pattern is ε."))
        return self._any(body, 0)

    def _letters(self, values: Sequence[int]) -> tuple[int, ...]:
        return checked_letters(values, self.limit, self.notes, repeats=self.repeats)

    def _any(self, text: str, depth: int) -> list[Pattern]:
        """Choose by the text's form between brackets, one pattern and a list."""
        text = text.strip(" \n,;")
        if depth > _DEEPEST:
            raise InputError("The brackets are nested too deeply.")
        if text in _NO_PATTERNS:
            return []
        if layer := next(layers(text, _LISTS | _MESHES | _BY_LINES), None):
            return self._enclosed(text, layer, depth + 1)
        is_mixed = _has_mixed_separators(text)
        is_one = self._two_line if is_mixed else _is_one_row(text)
        lists = () if is_one else _possible_lists(text)
        several = (partial(self._several, text, parts, depth + 1) for parts in lists)
        if is_mixed and (readings := list(several)):
            # As in 1 2, 2 1, one kind of separator is likely to part the patterns.
            return self._first_of([*readings, lambda: [self._permutation(text)]])
        return self._first_of(chain([lambda: [self._one(text)]], several))

    def _first_of(self, readings: Iterable[Callable[[], list[Pattern]]]) -> list[Pattern]:
        """Where the form allows several readings, the first that gives patterns."""
        noted, errors = len(self.notes), []
        for reading in readings:
            try:
                return reading()
            except InputError as error:
                del self.notes[noted:]
                errors.append(error)
        raise next((e for e in errors if isinstance(e, _NumberedError | LimitError)), errors[0])

    def _enclosed(self, text: str, layer: Layer, depth: int) -> list[Pattern]:
        name, bracket, inside = layer
        if name not in _LISTS and (mesh := self._mesh(name, inside, depth)):
            return [mesh]
        if name or bracket != "(" or not re.fullmatch(r"[\d\s,]+", inside):
            return self._any(inside, depth)
        return self._in_round_brackets(text, inside, depth)

    def _in_round_brackets(self, text: str, inside: str, depth: int) -> list[Pattern]:
        """Decide between one row of entries, several patterns, and a cycle."""
        numbers, has_commas = entries.split(inside), "," in inside
        lone_digit = any(len(number) == 1 for number in numbers)
        if not has_commas and ("0" in numbers or (lone_digit and max(map(len, numbers)) > 2)):
            return [self._permutation(text)]
        noted = len(self.notes)
        try:
            patterns = self._any(inside, depth)
        except InputError:
            del self.notes[noted:]
            if not re.search(r"\d{3}", inside):
                with suppress(InputError):
                    return [self._permutation(text)]
            raise
        if len(patterns) > 1 and not has_commas:
            if lone_digit:
                del self.notes[noted:]
                return [self._permutation(text)]
            self.notes.append(Doubt("Read as several patterns, not as a cycle."))
        elif (
            len(patterns) == 1
            and not re.fullmatch(r"\d{3,}", inside)
            and (depth == 1 or ", " not in inside)
        ):
            self.notes.append(NOT_A_CYCLE)
        return patterns

    def _mesh(self, name: str, inside: str, depth: int) -> Pattern | None:
        """A pattern followed by its shading, in one pair of brackets."""
        parts = split_outside(inside, ",")
        if name in _BY_LINES and parts:
            letters = self._permutation(parts[0]).letters
            return Pattern.shading(letters, marks.lines_shaded(name, parts[1:], len(letters)))
        shaded = marks.boxes(parts[1]) if len(parts) == 2 else None
        if shaded is None:
            if name in _MESHES and len(parts) > 1:
                raise InputError("Give a mesh pattern's boxes as pairs, as in [(0, 2), (2, 0)].")
            return None
        under = self._any(parts[0], depth) or [Pattern(())]
        letters = under[0].letters
        if len(under) > 1 or not is_arrangement(letters):
            raise InputError("Shaded boxes belong to one permutation, with no repeated entry.")
        return Pattern.shading(letters, [*under[0].shaded, *shaded])

    def _several(self, text: str, parts: list[str], depth: int) -> list[Pattern]:
        patterns = []
        for number, part in enumerate(parts, 1):
            try:
                patterns += self._any(part, depth)
            except _NumberedError, LimitError:
                raise
            except InputError as error:
                raise _NumberedError(f"Pattern {number}: {error}") from None
        if len(patterns) == 2 and re.fullmatch(r"[01][ ,][\d ,]+\n[\d ,]+", text):
            self.notes.append(Doubt("Read as two patterns, not as two-line notation."))
        return patterns

    def _one(self, text: str) -> Pattern:
        if text in _NAMES_OF_MU:
            return MU_PATTERN
        if re.search(r"^[-–]|[-–]$", text):
            raise InputError("A dash goes between entries, as in 1-23.")
        if re.fullmatch(r"[0-9]++(?:-[0-9]{2})++", text):
            return self._boxes_or_dashes(text)
        if _starts_like_a_mesh(text):
            raise InputError(
                f"“{excerpt(text)}” is not a pattern. After each hyphen, write a shaded box's "
                "column and row, as in 132-02-20-21, or count a vincular pattern from 1."
            )
        try:
            return self._permutation(text)
        except InputError as error:
            if pattern := self._vincular(text):
                return pattern
            if re.search(r"\d\(\d+\)|\(\d+\)\d", text) and len(re.findall(r"\d", text)) < 10:
                raise InputError("Put adjacent entries in square brackets, as in 1[23].") from None
            if not self.repeats or isinstance(error, LimitError):
                raise
        return Pattern(self._letters(entries.sequence(bare_word(text), self.limit)))

    def _permutation(self, text: str) -> Pattern:
        values, note = read_permutation(text, self.limit)
        self.notes.append(note)
        return Pattern(tuple(values))

    def _vincular(self, text: str) -> Pattern | None:
        found = marks.vincular(text)
        if not found:
            return None
        # Pieces that could each be a pattern, with spaces between, are several and not one word.
        if (
            " " in text
            and len(set(found[0])) < len(found[0])
            and not (self.repeats and min(map(len, text.split())) == 1)
        ):
            return None
        pattern = Pattern(self._letters(found[0]), found[1])
        if re.fullmatch(r"\d\d+(-\d\d+)+", text) and not is_arrangement(pattern.letters):
            self.notes.append(Doubt(f"Read as the one pattern {excerpt(str(pattern))}."))
        elif "-" in text and pattern.glued:
            self.notes.append(f"Read as {excerpt(str(pattern))}.")
        return pattern

    def _boxes_or_dashes(self, text: str) -> Pattern:
        """Boxes if they fit. Their digits repeat an entry, so no permutation's dashes do."""
        head, *tail = text.split("-")
        shaded = [(int(column), int(row)) for column, row in map(tuple, tail)]
        try:
            return Pattern.shading(self._permutation(head).letters, shaded)
        except InputError as error:
            with suppress(InputError):
                if not _starts_like_a_mesh(text) and (pattern := self._vincular(text)):
                    return pattern
            raise InputError(f"In “{excerpt(text)}”: {error}") from None


def _starts_like_a_mesh(text: str) -> bool:
    """After three or more entries from 1, a 0 is more likely a box's than a vincular entry."""
    found = re.fullmatch(r"([0-9]{3,9})-[0-9-]*", text)
    return bool(found and "0" in text and is_arrangement(list(map(int, found[1]))))


def _has_mixed_separators(text: str) -> bool:
    separators = (each.strip(" ") for each in re.findall(r"(?<=\d)[\s,;&|/]++(?=\d)", text))
    return len({each.strip() or each[:1] for each in separators}) > 1


def _is_one_row(text: str) -> bool:
    """Whether these are plain numbers with a lone digit from 2 up, which is no pattern."""
    return bool(re.fullmatch(r"[\d\s,;]+", text) and re.search(r"\b[2-9]\b", text))


def _possible_lists(text: str) -> Iterator[list[str]]:
    """Yield the text split at its weakest separator. Commas and spaces may each be the weaker."""
    for separator in _BETWEEN_PATTERNS:
        if re.search(separator, text) and len(parts := split_outside(text, separator)) > 1:
            yield parts
            if separator != ",":
                return


def plain_row(text: str, limit: int) -> tuple[int, ...] | None:
    """Numbers with one separator between them, and no mark or bracket that could mean more.

    >>> plain_row("30 10 20", 9), plain_row("1-23", 9)
    ((30, 10, 20), None)
    """
    if marks.marked(text) != text or re.fullmatch(r"\([^,]*\)", body := clean(text)):
        return None
    body = unwrap(body, ())
    if not re.fullmatch(r"[0-9]++(?:([ ,]++)[0-9]++(?:\1[0-9]++)*+)?", body):
        return None
    return tuple(entries.sequence(body, limit))
