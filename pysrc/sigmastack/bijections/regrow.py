"""Regrowing: a bijection between the avoiders of any two of six patterns of Remark 5.9.

A word is grown from its largest letter down. The repeats of each letter go in the active gaps of
the larger letters, and their *placement* is a string: `b` for a repeat, and `H` for the entries
between one active gap and the next. Regrowing rewrites each placement for the other pattern. Every
letter keeps its number of copies.

>>> list(regrow("12321", "12123")([1, 2, 3, 1, 2]))
[1, 1, 2, 2, 3]
"""

import re
from collections.abc import Iterator
from functools import cache
from typing import NamedTuple

from sigmastack.bijections.bijection import Bijection, Direction, MapStep, carried
from sigmastack.bijections.domains import R_12231, R_12312, R_12321, Domain
from sigmastack.errors import DomainError, InputError, excerpt
from sigmastack.objects.word import RGF
from sigmastack.occurrence import occurrence_at

FORMS = {
    "12321": "pqHby",
    "12312": "pHybq",
    "12132": "yHbpq",
    "12231": "qpbHy",
    "12213": "qbyHp",
    "12123": "ybHqp",
}
"""Each pattern's form of a placement that is not plain: p is a run of b, q of H, and y anything."""

_PARTS = {"p": "(?P<p>b*)", "q": "(?P<q>H*)", "y": "(?P<y>.*)"}


def cut_of(pattern: str, placement: str) -> re.Match[str] | None:
    """The parts p, q and y of a placement, or None if it is plain."""
    return re.fullmatch("".join(_PARTS.get(part, part) for part in FORMS[pattern]), placement)


def rewrite(source: str, target: str, placement: str) -> str:
    """The placement for `target` that has the same parts as this one has for `source`.

    >>> rewrite("12321", "12123", "bHHbbH"), rewrite("12321", "12123", "bbH")
    ('bHbHHb', 'Hbb')
    """
    form = FORMS[target]
    if cut := cut_of(source, placement):
        return "".join(cut[part] if part in _PARTS else part for part in form)
    return "".join(sorted(placement, key="bH".index, reverse=form.index("q") < form.index("p")))


class PartialWord(NamedTuple):
    """The letters of a word from some letter up, and its active gaps.

    Gap g is the one with g entries before it.
    """

    letters: tuple[int, ...] = ()
    active: tuple[int, ...] = (0,)

    def placement(self, word: RGF, letter: int) -> str:
        """Where `word` has the repeats of `letter`, which is the next letter down."""
        symbols, gap, active = [], 0, set(self.active)
        for entry in word[word.index(letter) + 1 :]:
            if entry == letter:
                symbols.append("b")
            elif entry > letter:
                gap += 1
                if gap in active:
                    symbols.append("H")
        return "".join(symbols)

    def grown(self, pattern: str, letter: int, placement: str) -> PartialWord:
        """Put the next letter down in front, and its repeats where the placement says."""
        letters, gaps, passed = [letter], [1], 0
        for symbol in placement:
            if symbol == "b":
                letters.append(letter)
            else:
                letters += self.letters[self.active[passed] : self.active[passed + 1]]
                passed += 1
            gaps.append(len(letters))
        if cut := cut_of(pattern, placement):
            del gaps[cut.start("y") : cut.end("y") + 1]
        return PartialWord((*letters, *self.letters[self.active[-1] :]), (0, *gaps))


def stages(pattern: str, word: RGF) -> Iterator[tuple[int, str, PartialWord]]:
    """Take apart a word that avoids the pattern: each letter, its placement, and the word so far.

    >>> [(letter, placement) for letter, placement, _ in stages("12321", RGF([1, 2, 2, 1]))]
    [(2, 'b'), (1, 'HHb')]
    """
    stage = PartialWord()
    for letter in range(max(word, default=0), 0, -1):
        placement = stage.placement(word, letter)
        stage = stage.grown(pattern, letter, placement)
        yield letter, placement, stage


def _regrown(source: str, target: str, word: RGF) -> Iterator[tuple[int, str, str, PartialWord]]:
    """For each letter from the largest down: it, its two placements, and the image so far."""
    image = PartialWord()
    for letter, read, _ in stages(source, word):
        written = rewrite(source, target, read)
        image = image.grown(target, letter, written)
        yield letter, read, written, image


def _avoiders(pattern: str) -> Domain[RGF]:
    name = f"R({pattern})"
    sides = [int(digit) - 2 for digit in pattern[2:]]  # −1 for L, 0 for b, 1 for H

    def check(word: RGF) -> None:
        for b in range(2, max(word, default=0)):
            found = [word.index(b)]
            for index in range(found[0] + 1, len(word)):
                if (word[index] > b) - (word[index] < b) == sides[len(found) - 1]:
                    found.append(index)
                    if len(found) == 4:
                        low = word.index(min(word[i] for i in found))
                        seen = occurrence_at(pattern, word, (low, *found))
                        raise DomainError(f"The word is not in {name}: it contains {seen}.", seen)

    return Domain(name, RGF, check)


AVOIDERS = {"12321": R_12321, "12312": R_12312, "12231": R_12231} | {
    pattern: _avoiders(pattern) for pattern in ("12132", "12213", "12123")
}
"""The words that avoid each of the six patterns."""


def _positions(letters: tuple[int, ...], letter: int) -> tuple[int, ...]:
    return tuple(position for position, entry in enumerate(letters, 1) if entry == letter)


def _direction(source: str, target: str) -> Direction[RGF, RGF]:
    def apply(word: RGF) -> RGF:
        image = PartialWord()
        for *_, stage in _regrown(source, target, word):
            image = stage
        return RGF._unchecked(image.letters)

    def steps(word: RGF) -> Iterator[MapStep]:
        for letter, read, written, stage in _regrown(source, target, word):
            if "b" not in read:
                rule, sentence = "single", f"Put the only {letter} in front."
            else:
                rule = "cut" if cut_of(source, read) else "plain"
                sentence = (
                    f"Put a {letter} in front. Its repeats were placed as {read}: "
                    f"place them as {written}."
                )
            partial = stage.letters if letter > 1 else RGF._unchecked(stage.letters)
            yield MapStep(
                rule, sentence, partial, _positions(word, letter), _positions(partial, letter)
            )

    return Direction(AVOIDERS[source], apply, steps)


@cache
def regrow(source: str, target: str) -> Bijection[RGF, RGF]:
    """The bijection from R(source) to R(target), for any two of the patterns in `FORMS`.

    >>> [step.partial for step in regrow("12321", "12123").steps([1, 2, 3, 1, 2])]
    [(3,), (2, 2, 3), RGF([1, 1, 2, 2, 3])]
    """
    for pattern in (source, target):
        if pattern not in FORMS:
            raise InputError(f"“{excerpt(str(pattern))}” is not one of {', '.join(FORMS)}.")
    return Bijection(
        f"regrow_{source}_{target}",
        f"regrow ({source} → {target})",
        "ours, for Remark 5.9",
        _direction(source, target),
        _direction(target, source),
        carries=tuple(carried((RGF, key), (RGF, key)) for key in ("maximum", "ones", "singletons")),
    )
