"""Trading low entries: a bijection from R(12331) to R(12332) that keeps the largest letter.

>>> list(trade([1, 2, 3, 3, 2]))
[1, 2, 3, 3, 1]
"""

from collections.abc import Iterator

from sigmastack.bijections.bijection import Bijection, Direction, MapStep, carried
from sigmastack.bijections.domains import R_12332, Domain
from sigmastack.errors import DomainError
from sigmastack.objects.word import RGF
from sigmastack.occurrence import occurrence_at


def _largest_repeats(word: RGF) -> Iterator[tuple[int, int]]:
    """Each letter, with the largest repeat before it, or 1 if there is none."""
    largest, repeat = 0, 1
    for letter in word:
        yield letter, repeat
        if letter <= largest:
            repeat = max(repeat, letter)
        largest = max(largest, letter)


def _check_12331(word: RGF) -> None:
    for index, (letter, repeat) in enumerate(_largest_repeats(word)):
        if letter < repeat - 1:
            firsts = [word.index(entry) for entry in (letter, letter + 1, repeat)]
            seen = occurrence_at("12331", word, (*firsts, word.index(repeat, firsts[2] + 1), index))
            raise DomainError(f"The word is not in R(12331): it contains {seen}.", seen)


def _trade(words: Domain[RGF], *, to_one: bool) -> Direction[RGF, RGF]:
    def apply(word: RGF) -> RGF:
        return RGF._unchecked(
            letter if letter >= repeat else 1 if to_one else repeat - 1
            for letter, repeat in _largest_repeats(word)
        )

    def steps(word: RGF) -> Iterator[MapStep]:
        image = apply(word)
        for position, (letter, repeat) in enumerate(_largest_repeats(word), 1):
            partial = RGF._unchecked(image[:position])
            rule, sentence = "copy", f"No repeat so far is above {letter}: copy it."
            if letter < repeat:
                rule = "trade"
                sentence = f"{letter} is below the repeat {repeat}: write {partial[-1]}."
            yield MapStep(rule, sentence, partial, (position,), (position,))

    return Direction(words, apply, steps)


trade: Bijection[RGF, RGF] = Bijection(
    "trade",
    "trade",
    "ours, for Remark 5.9",
    _trade(Domain("R(12331)", RGF, _check_12331), to_one=True),
    _trade(R_12332, to_one=False),
    carries=(carried((RGF, "maximum"), (RGF, "maximum")),),
)
"""From R(12331) to R(12332): each entry that is below an earlier repeat becomes a 1."""
