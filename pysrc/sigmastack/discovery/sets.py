"""A user's own set of permutations: a collection, its text, a peer's class or a test."""

import re
import sys
from collections import Counter
from collections.abc import Callable, Iterable, Iterator
from contextlib import suppress
from itertools import permutations
from typing import Any, NamedTuple

from sigmastack.errors import InputError, LimitError, excerpt
from sigmastack.objects.base import read
from sigmastack.objects.permutation import Permutation
from sigmastack.peers import is_peer

MOST_MEMBERS = 500_000
_MOST_CHARACTERS = 20_000_000
_GROUP = re.compile(r"[(\[{][^()\[\]{}]*[)\]}]")

Test = Callable[[Permutation], object]


class PermutationSet(NamedTuple):
    """Every member of each length that occurs, and how the text was read if that was inferred."""

    members: frozenset[Permutation]
    note: str = ""

    @property
    def counts(self) -> dict[int, int]:
        """The number of members of each length that occurs, shortest first."""
        return dict(sorted(Counter(map(len, self.members)).items()))


def collected(members: Iterable[Any]) -> PermutationSet:
    """Return the set of the permutations in a collection, each in any form that is read."""
    found = set()
    for place, member in enumerate(members, 1):
        if place > MOST_MEMBERS:
            raise LimitError(f"The limit is {MOST_MEMBERS:,} permutations.")
        try:
            found.add(Permutation.of(member))
        except InputError as error:
            raise type(error)(f"Item {place} of the collection: {error}") from None
    if not found:
        raise InputError("There are no permutations. Give every member up to some length.")
    return PermutationSet(frozenset(found))


def read_set(text: str) -> PermutationSet:
    """Read permutations from text: one to a line, or several with commas or spaces between them.

    >>> read_set("1, 12, 21").counts, read_set("[[1], [1, 2]]").counts, read_set("2 1 3").counts
    ({1: 1, 2: 2}, {1: 1, 2: 1}, {3: 1})
    """
    if len(text) > _MOST_CHARACTERS:
        raise LimitError(f"The limit is {_MOST_CHARACTERS:,} characters.")
    notes: dict[str, None] = {}

    def members() -> Iterator[Permutation]:
        for number, line in _lines(text):
            try:
                for member, note in _on_line(line):
                    notes[note] = None
                    yield member
            except InputError as error:
                raise type(error)(f"Line {number}, “{excerpt(line)}”: {error}") from None

    found = collected(members()).members
    return PermutationSet(found, " ".join(list(filter(None, notes))[:3]))


def _lines(text: str) -> Iterator[tuple[int, str]]:
    """The lines that hold permutations, joined where one in brackets runs over several."""
    text = re.sub(r"#.*|\ufeff|(?m:^ *Out ?\[\d+\][=:])", "", re.sub(r"\r\n?", "\n", text))
    if len(_GROUP.findall(text)) > 1:
        text = _GROUP.sub(lambda group: group[0].replace("\n", "\0"), text)
    number = 1
    for line in text.split("\n"):
        if re.search(r"\w", line) or _GROUP.search(line):
            yield number, line.replace("\0", " ").strip(" \t,;")
        number += 1 + line.count("\0")


def _on_line(line: str) -> list[tuple[Permutation, str]]:
    groups = _GROUP.findall(line)
    is_cycles = re.search(r"\) ?\(", line)
    if groups and not is_cycles and (len(groups) > 1 or not _is_balanced(line)):
        return [read(Permutation, f"[{each[1:-1].rstrip(', ')}]") for each in groups]
    try:
        return [read(Permutation, line)]
    except InputError:
        words = re.findall(r"""[^\s,;"'()\[\]{}]+""", line)
        # Single digits are the entries of one permutation, and the error is about that.
        if is_cycles or sum(len(word) == 1 and word.isdigit() for word in words) > 1:
            raise
        return [read(Permutation, word) for word in words]


def _is_balanced(line: str) -> bool:
    return sum(map(line.count, "([{")) == sum(map(line.count, ")]}"))


def _as_permuta(permutation: Permutation) -> Any:
    return sys.modules["permuta"].Perm(value - 1 for value in permutation)


def as_test_or_set(source: Any) -> Test | PermutationSet:
    """Return a test of membership or, for a finite collection, its members."""
    if isinstance(source, PermutationSet):
        return source
    if is_peer(source, "permuta", "Av"):
        return lambda permutation: _as_permuta(permutation) in source
    if is_peer(source, "sage", "Parent"):
        if source.is_finite():
            return collected(source)
        return lambda permutation: list(permutation) in source
    if callable(source):
        return _adapted(source)
    if isinstance(source, str | Permutation) or not isinstance(source, Iterable):
        raise InputError(
            'Expected a family such as sorted_by("132"), a Machine, a collection of permutations '
            f"or a function that tests one, not a {type(source).__name__}."
        )
    return collected(source)


def _adapted(test: Callable[[Any], object]) -> Test:
    """Sage's and Permuta's `in` reject our type, so a test that asks them is given theirs."""
    short = [Permutation(p) for n in range(5) for p in permutations(range(1, n + 1))]
    if not any(map(test, short)):
        forms: tuple[Callable[[Permutation], Any], ...] = list, _as_permuta
        for form in forms:
            with suppress(Exception):  # A test that was not written for that form may do anything.
                if any(test(form(each)) for each in short):
                    return lambda permutation: test(form(permutation))
    return test
