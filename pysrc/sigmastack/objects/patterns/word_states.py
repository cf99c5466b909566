"""Word patterns matched a letter at a time, as a restricted growth function is written.

A word's future depends only on its largest letter and on the occurrences that it has begun.
"""

import sys
from collections.abc import Sequence
from functools import lru_cache
from typing import NamedTuple

from sigmastack.objects.patterns.model import Pattern

# What a begun occurrence still needs: each remaining pattern letter, with the least and the
# greatest letter of the word that could play it, and whether it must come next.
_Needs = tuple[tuple[int, int, int, bool], ...]


@lru_cache(maxsize=1 << 14)
def _after(needs: _Needs, letter: int) -> _Needs:
    """What is needed once `letter` plays the next role; `needs` itself if that leads nowhere."""
    (role, low, high, _), *later = needs
    if not low <= letter <= high:
        return needs
    narrowed = []
    for other, low, high, glued in later:
        if other >= role:
            low = max(low, letter + (other > role))
        if other <= role:
            high = min(high, letter - (other < role))
        if low > high:
            return needs
        narrowed.append((other, low, high, glued))
    return tuple(narrowed)


class WordState(NamedTuple):
    """A word's largest letter, and what each occurrence that it has begun still needs."""

    largest: int
    begun: frozenset[_Needs]

    def allowed(self) -> list[int]:
        """The letters that complete no occurrence."""
        letters = set(range(1, self.largest + 2))
        for needs in self.begun:
            if len(needs) == 1:
                _, low, high, _ = needs[0]
                letters.difference_update(range(low, min(high, self.largest + 1) + 1))
        return sorted(letters)

    def followed_by(self, letter: int) -> WordState:
        """The state after one more letter."""
        advanced = [_after(needs, letter) for needs in self.begun]
        return WordState(max(self.largest, letter), self.begun.union(advanced))


class VincularWordState(WordState):
    """The same, where some letters must be adjacent."""

    def followed_by(self, letter: int) -> WordState:
        """An occurrence that needed this very letter either takes it or is over."""
        advanced = [after for needs in self.begun if (after := _after(needs, letter)) != needs]
        waiting = [needs for needs in self.begun if not needs[0][3]]
        return VincularWordState(max(self.largest, letter), frozenset(waiting + advanced))


def empty_word_state(patterns: Sequence[Pattern]) -> WordState:
    """The state of the empty word, for a word that must avoid these patterns.

    >>> empty_word_state([Pattern((1, 1))]).followed_by(1).allowed()
    [2]
    """
    whole = frozenset(
        tuple((role, 1, sys.maxsize, i in glued) for i, role in enumerate(letters))
        for letters, glued, _ in patterns
    )
    return (VincularWordState if any(each.glued for each in patterns) else WordState)(0, whole)
