"""Counts taken straight from the definitions."""

from collections import Counter
from itertools import combinations, permutations


def shape(values):
    order = sorted(set(values))
    return tuple(order.index(value) + 1 for value in values)


def contains(values, pattern):
    return any(shape(part) == tuple(pattern) for part in combinations(values, len(pattern)))


def push(stack, entry, patterns):
    """Push on a stack listed top to bottom: return the new stack and the entries popped."""
    popped = ()
    while any(contains((entry, *stack), pattern) for pattern in patterns):
        popped, stack = (*popped, stack[0]), stack[1:]
    return (entry, *stack), popped


def one_pass(values, patterns):
    stack = output = ()
    for entry in values:
        stack, popped = push(stack, entry, patterns)
        output += popped
    return output + stack


def is_sorted(values):
    return list(values) == sorted(values)


def count_by_listing(patterns, n):
    """Run every permutation through both stacks."""
    return sum(
        is_sorted(one_pass(one_pass(values, patterns), [(2, 1)]))
        for values in permutations(range(n))
    )


def counts_by_plain_merging(patterns, n):
    """Merge inputs only when both stacks agree entry for entry, running the real stacks."""
    level = Counter({((), ()): 1})
    counts = [1]
    for _ in range(n):
        following = Counter()
        for (first, second), inputs in level.items():
            for gap in range(len(first) + len(second) + 1):
                if state := _plain_step(first, second, gap + 0.5, patterns):
                    following[state] += inputs
        level = following
        counts.append(level.total())
    return tuple(counts)


def _plain_step(first, second, entry, patterns):
    first, popped = push(first, entry, patterns)
    if not is_sorted(one_pass(second[::-1] + popped + first, [(2, 1)])):
        return None
    for moved in popped:
        second, _ = push(second, moved, [(2, 1)])
    ranks = shape(first + second)
    return ranks[: len(first)], ranks[len(first) :]


def ascent_sequences(n):
    """Each letter is at most one more than the number of ascents before it; the first is 0."""
    words = [()]
    for _ in range(n):
        words = [(*word, letter) for word in words for letter in range(_letters_after(word))]
    return words


def _letters_after(word):
    return sum(word[i - 1] < word[i] for i in range(1, len(word))) + 2 if word else 1
