"""Generating trees: the two that ψ matches, and a walk to any level of any tree."""

from collections.abc import Callable, Iterable, Iterator

from sigmastack.bijections.domains import R_1221, Source
from sigmastack.objects.paths import DyckPath
from sigmastack.objects.word import RGF


def descendants[T](root: T, children: Callable[[T], Iterable[T]], depth: int) -> Iterator[T]:
    """Yield the nodes `depth` levels below the root, from left to right.

    >>> [str(word) for word in descendants(RGF(), word_children, 3)]
    ['111', '112', '121', '122', '123']
    """
    branches = [iter([root])]
    while branches:
        if len(branches) > depth:
            yield from branches.pop()
            continue
        for node in branches[-1]:
            branches.append(iter(children(node)))
            break
        else:
            branches.pop()


def active_sites(word: Source) -> range:
    """The letters that may follow a word of R(1221), by Corollary 5.2.

    >>> list(active_sites("12342"))
    [2, 3, 4, 5]
    """
    largest, repeat = 0, 1
    for letter in R_1221.admit(word):
        if letter > largest:
            largest = letter
        else:
            repeat = letter
    return range(repeat, largest + 2)


def word_children(word: Source) -> tuple[RGF, ...]:
    """The children of a word in the tree of R(1221), by their last letter.

    >>> [str(child) for child in word_children("122")]
    ['1222', '1223']
    """
    word = RGF.of(word)
    return tuple(RGF._unchecked((*word, letter)) for letter in active_sites(word))


def dyck_children(path: Source) -> tuple[DyckPath, ...]:
    """The paths with one more peak, put on the last descent, in the order that ψ gives them.

    The peak starts one step down the descent and moves to its foot. The last child has it on top.

    >>> [str(child) for child in dyck_children("UUDD")]
    ['UUDUDD', 'UUDDUD', 'UUUDDD']
    """
    path = DyckPath.of(path)
    top = len("".join(path).rstrip("D"))
    cuts = (*range(top + 1, len(path) + 1), top)
    return tuple(DyckPath._unchecked((*path[:cut], "U", "D", *path[cut:])) for cut in cuts)
