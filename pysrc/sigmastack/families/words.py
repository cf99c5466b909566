"""R(Q) for any word patterns, grown a letter at a time without the bijections.

No word is ever searched for a pattern, and counting merges the words that have the same state.
"""

from collections import Counter
from collections.abc import Iterator

from sigmastack.families.family import Family
from sigmastack.families.trees import descendants
from sigmastack.objects.patterns import Patterns, avoids
from sigmastack.objects.patterns.model import Pattern
from sigmastack.objects.patterns.reading import patterns_of
from sigmastack.objects.patterns.word_states import VincularWordState, WordState, empty_word_state
from sigmastack.objects.word import RGF

# Pickles written by release 217957e look for these names.
_State, _VincularState = WordState, VincularWordState

_Prefix = tuple[tuple[int, ...], WordState]


def _longer(prefix: _Prefix) -> Iterator[_Prefix]:
    word, state = prefix
    return (((*word, letter), state.followed_by(letter)) for letter in state.allowed())


class _WordsAvoiding(Family[RGF]):
    def __init__(self, patterns: tuple[Pattern, ...]) -> None:
        names = map(str, patterns)
        super().__init__(f"R({', '.join(names)})" if patterns else "R", RGF)
        self._patterns = patterns
        self._start = empty_word_state(patterns)

    def _as_patterns(self) -> tuple[Pattern, ...]:
        return self._patterns

    def _has(self, candidate: RGF) -> bool:
        return avoids(candidate, *self._patterns)

    def _list(self, n: int) -> Iterator[RGF]:
        if () in self._start.begun:
            return
        if not n:
            yield RGF()
            return
        root: _Prefix = ((), self._start)
        for word, state in descendants(root, _longer, n - 1):
            yield from (RGF._unchecked((*word, letter)) for letter in state.allowed())

    def _count_in_parts(self, n: int) -> Iterator[int]:
        if not n or () in self._start.begun:
            yield from super()._count_in_parts(n)
            return
        level = Counter([self._start])
        for _ in range(n - 1):
            parents, level = level, Counter()
            for state, words in parents.items():
                for letter in state.allowed():
                    level[state.followed_by(letter)] += words
                yield 0
        yield from (words * len(state.allowed()) for state, words in level.items())


def words_avoiding(*patterns: Patterns) -> Family[RGF]:
    """R(Q): the restricted growth functions that avoid every pattern, in lexicographic order.

    >>> [words_avoiding("12134").count(n) for n in range(8)]
    [1, 1, 2, 5, 15, 51, 188, 731]
    >>> [str(word) for word in words_avoiding("111", "123").list(3)]
    ['112', '121', '122']
    """
    return _WordsAvoiding(patterns_of(patterns, "words"))
