"""Counts taken straight from the definitions."""

from collections import Counter
from itertools import combinations, permutations

from tests.brute.machine import allowed, sorts
from tests.brute.patterns import contains, shape


def counts_by_listing(patterns, longest):
    """Run every permutation through both stacks."""
    return tuple(
        sum(sorts(patterns, values) for values in permutations(range(1, n + 1)))
        for n in range(longest + 1)
    )


def counts_by_plain_merging(patterns, longest):
    """Merge inputs only when both stacks agree entry for entry, and try every gap."""
    level = Counter({((), ()): 1})
    counts = [1]
    for _ in range(longest):
        following = Counter()
        for (first, second), inputs in level.items():
            for gap in range(len(first) + len(second) + 1):
                if state := _plain_step(patterns, list(first), list(second), gap + 0.5):
                    following[state] += inputs
        level = following
        counts.append(level.total())
    return tuple(counts)


def _plain_step(patterns, first, second, incoming):
    """Push an entry, or return None if emptying the stacks would then fail to sort."""
    still_to_sort = second[:]
    while not allowed(patterns, first, incoming):
        moved = first.pop()
        still_to_sort.append(moved)
        second = [entry for entry in second if entry > moved] + [moved]
    first.append(incoming)
    if any(c < a < b for a, b, c in combinations(still_to_sort + first[::-1], 3)):
        return None
    ranks = shape(first + second)
    return tuple(ranks[: len(first)]), tuple(ranks[len(first) :])


def ascent_sequences_avoiding_201(n):
    """Each letter is at most one more than the number of ascents before it; the first is 0."""
    words = [()]
    for _ in range(n):
        words = [(*word, letter) for word in words for letter in range(_letters_after(word))]
    return [word for word in words if not contains((3, 1, 2), word)]


def _letters_after(word):
    return sum(word[i - 1] < word[i] for i in range(1, len(word))) + 2 if word else 1
