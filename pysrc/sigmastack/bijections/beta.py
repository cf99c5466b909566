"""β: a labelled Motzkin path of length n spells a word of length n + 1.

The letters that will occur again wait in a store. With a stack the words are R(12323); with a
queue they are R(12332).

>>> path = MotzkinPath(["U", "U", "l2", "D", "l1", "D", "l0"])
>>> list(beta(path)), list(beta_queue(path))
([1, 2, 3, 3, 3, 1, 2, 4], [1, 2, 3, 2, 2, 1, 3, 4])
>>> beta.inverse(beta(path)) == path
True
"""

from collections import deque
from collections.abc import Iterator
from typing import NamedTuple

from sigmastack.bijections.bijection import Bijection, Direction, MapStep, carried
from sigmastack.bijections.domains import MOTZKIN_PATHS, R_12323, R_12332, Domain, check_nonempty
from sigmastack.objects.paths import MotzkinPath
from sigmastack.objects.word import RGF

_SPELLING = {
    "U": "U: write the new letter {letter} and put it in the {store}.",
    "l0": "ℓ₀: write the new letter {letter}, which will not occur again.",
    "l1": "ℓ₁: write 1.",
    "l2": "ℓ₂: write {letter}, the {end} of the {store}, and leave it there.",
    "D": "D: write {letter}, the {end} of the {store}, and take it out.",
}
_READING = {
    "U": "This is the first of several {letter}s: step U.",
    "l0": "This is the only {letter}: step ℓ₀.",
    "l1": "The letter is 1: step ℓ₁.",
    "l2": "This is neither the first {letter} nor the last: step ℓ₂.",
    "D": "This is the last of several {letter}s: step D.",
}


class _Store(NamedTuple):
    """Where open letters wait: each joins at the right and is read at index `exit`."""

    name: str
    end: str
    exit: int

    def _spell(self, path: MotzkinPath, waiting: deque[int]) -> Iterator[int]:
        """Yield the letter of each step, keeping `waiting` up to date."""
        take = waiting.pop if self.exit else waiting.popleft
        largest = 1
        for step in path:
            if step == "l1":
                yield 1
            elif step == "l2":
                yield waiting[self.exit]
            elif step == "D":
                yield take()
            else:
                largest += 1
                if step == "U":
                    waiting.append(largest)
                yield largest

    def word(self, path: MotzkinPath) -> RGF:
        return RGF._unchecked([1, *self._spell(path, deque())])

    def word_steps(self, path: MotzkinPath) -> Iterator[MapStep]:
        letters = [1]
        yield MapStep("start", f"Start with 1 and an empty {self.name}.", RGF(letters), (), (1,))
        waiting: deque[int] = deque()
        for position, letter in enumerate(self._spell(path, waiting), 1):
            letters.append(letter)
            step = path[position - 1]
            sentence = _SPELLING[step].format(letter=letter, store=self.name, end=self.end)
            partial = RGF._unchecked(letters)
            yield MapStep(step, sentence, partial, (position,), (position + 1,), tuple(waiting))

    def path_steps(self, word: RGF) -> Iterator[MapStep]:
        path = _path(word)
        yield MapStep("start", "The opening 1 has no step.", (), (1,))
        waiting: deque[int] = deque()
        for position, letter in enumerate(self._spell(path, waiting), 1):
            step, partial = path[position - 1], path[:position]
            sentence = _READING[step].format(letter=letter)
            yield MapStep(step, sentence, partial, (position + 1,), (position,), tuple(waiting))


def _path(word: RGF) -> MotzkinPath:
    last_index = [0] * (max(word) + 1)
    for index, letter in enumerate(word):
        last_index[letter] = index
    steps = []
    largest = 1
    for index, letter in enumerate(word[1:], 1):
        is_last = last_index[letter] == index
        if letter > largest:
            largest = letter
            steps.append("l0" if is_last else "U")
        elif letter == 1:
            steps.append("l1")
        else:
            steps.append("D" if is_last else "l2")
    return MotzkinPath._unchecked(steps)


def _beta(
    name: str, symbol: str, source: str, store: _Store, words: Domain[RGF]
) -> Bijection[MotzkinPath, RGF]:
    nonempty_words = Domain(words.name, RGF, lambda word: check_nonempty(words.admit(word)))
    return Bijection(
        name,
        symbol,
        source,
        Direction(MOTZKIN_PATHS, store.word, store.word_steps),
        Direction(nonempty_words, _path, store.path_steps),
        carries=(
            carried((MotzkinPath, "up_or_l0_steps"), (RGF, "maximum"), 1),
            carried((MotzkinPath, "l0_steps"), (RGF, "singletons")),
            carried((MotzkinPath, "l1_steps"), (RGF, "ones"), 1),
        ),
        about=__doc__,
    )


beta = _beta("beta", "β", "Theorem 5.6", _Store("stack", "top", -1), R_12323)
"""From labelled Motzkin paths to R(12323), with a stack."""

beta_queue = _beta("beta_queue", "β (queue)", "Remark 5.7", _Store("queue", "front", 0), R_12332)
"""From labelled Motzkin paths to R(12332), with a queue."""
