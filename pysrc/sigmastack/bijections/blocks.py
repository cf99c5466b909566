"""A word becomes the set partition whose j-th block holds the positions of the letter j.

>>> list(to_partition([1, 2, 1, 3, 2]))
[(1, 3), (2, 5), (4,)]
>>> list(to_partition.inverse([[1, 3], [2, 5], [4]]))
[1, 2, 1, 3, 2]
"""

from collections.abc import Iterator, Sequence

from sigmastack.bijections.bijection import Bijection, Direction, MapStep, carried
from sigmastack.bijections.domains import PARTITIONS, R_12231, WORDS, Domain
from sigmastack.objects.partition import SetPartition
from sigmastack.objects.word import RGF


def blocks_of(word: Sequence[int]) -> SetPartition:
    """Group the positions of a restricted growth function by letter."""
    blocks: list[list[int]] = [[] for _ in range(max(word, default=0))]
    for position, letter in enumerate(word, 1):
        blocks[letter - 1].append(position)
    return SetPartition._unchecked(map(tuple, blocks))


def _partition_steps(word: RGF) -> Iterator[MapStep]:
    for position, letter in enumerate(word, 1):
        partial = blocks_of(word[:position])
        rule = "opens" if len(partial[letter - 1]) == 1 else "joins"
        sentence = f"Position {position} holds {letter}, so {position} {rule} block {letter}."
        yield MapStep(rule, sentence, partial, (position,), (letter,))


def _word(partition: SetPartition) -> RGF:
    letters = [0] * sum(map(len, partition))
    for letter, block in enumerate(partition, 1):
        for position in block:
            letters[position - 1] = letter
    return RGF._unchecked(letters)


def _word_steps(partition: SetPartition) -> Iterator[MapStep]:
    word = _word(partition)
    for position, letter in enumerate(word, 1):
        sentence = f"{position} is in block {letter}: write {letter}."
        yield MapStep("block", sentence, RGF._unchecked(word[:position]), (letter,), (position,))


def _check_12231(partition: SetPartition) -> None:
    R_12231.admit(_word(partition))


PARTITIONS_12231 = Domain("partitions avoiding 12231", SetPartition, _check_12231)

to_partition: Bijection[RGF, SetPartition] = Bijection(
    "to_partition",
    "blocks",
    "Section 2",
    Direction(WORDS, blocks_of, _partition_steps),
    Direction(PARTITIONS, _word, _word_steps),
    carries=(
        carried((RGF, "maximum"), (SetPartition, "blocks")),
        carried((RGF, "ones"), (SetPartition, "first_block")),
        carried((RGF, "singletons"), (SetPartition, "singletons")),
    ),
    about=__doc__,
)
"""From restricted growth functions to set partitions."""
