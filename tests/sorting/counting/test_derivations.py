"""The two steps of each derivation on the manual's page on counting, checked one at a time."""

from collections import Counter

import pytest

from sigmastack.sorting.counting.counts import counts_by_length
from sigmastack.sorting.counting.states import EMPTY, StateSpace


def trees(word):
    """The direct summands of a word."""
    cuts = [i for i in range(1, len(word)) if max(word[:i]) < min(word[i:])]
    return [word[a:b] for a, b in zip([0, *cuts], [*cuts, len(word)], strict=True) if word]


def child_counts(word):
    """For each node of the forest, from the top of the stack down."""
    return tuple(c for t in trees(word) for c in (len(trees(t[1:])), *child_counts(t[1:])))


def describe_231(first, second):
    is_open = [all(tree[0] < entry for entry in second) for tree in trees(first)]
    return sum(is_open), child_counts(first)


def moves_231(state):
    k, nodes = state
    yield from ((k - j + 1, (j, *nodes)) for j in range(k + 1))
    for i, children in enumerate(nodes):
        yield from ((children - j + 1, (j, *nodes[i + 1 :])) for j in range(1, children + 1))


def describe_213(first, second):
    lows = [entry for i, entry in enumerate(first) if entry == min(first[i:])]
    return tuple(sum(a < s < b for s in second) for a, b in zip([-1, *lows], lows, strict=False))


def moves_213(runs):
    if not runs:
        yield (0,)
        return
    for j, t in enumerate(runs):
        yield from ((a + (j > 0), t - a, *runs[j + 1 :]) for a in range(t + 1))
    if not any(runs[1:]):
        yield runs


def describe_312(first, second):
    """The last number never comes to the front, so it is left out, as merging states forgets it."""
    floors = [min(layer) for layer in trees(first)]
    bounds = zip([0, *floors], floors, strict=False)
    return tuple(sum(a <= entry < b for entry in first + second) for a, b in bounds)


def moves_312(numbers):
    if not numbers:
        yield (0,)
        return
    yield from ((a, numbers[0] - a + 1, *numbers[1:]) for a in range(numbers[0] + 1))
    for j in range(1, len(numbers)):
        yield (numbers[j - 1], numbers[j] + 1, *numbers[j + 1 :])
    yield numbers[-1:]


MODELS = {
    "213": (describe_213, moves_213),
    "231": (describe_231, moves_231),
    "312": (describe_312, moves_312),
}


def stacks(state):
    """The first stack from the top down, and the second."""
    first = list(state[:0:-1])
    return first, [rank for rank in range(state[0]) if rank not in first]


@pytest.mark.parametrize("sigma", MODELS)
def test_the_moves_described_are_those_of_the_machine(sigma):
    describe, moves = MODELS[sigma]
    space, level = StateSpace([list(map(int, sigma))]), {EMPTY}
    for _ in range(8 + 1):
        children = {state: list(space.children(state)) for state in level}
        for state, found in children.items():
            described = Counter(moves(describe(*stacks(state))))
            assert Counter(describe(*stacks(child)) for child in found) == described, stacks(state)
        level = {child for found in children.values() for child in found}


@pytest.mark.parametrize("sigma", MODELS)
def test_the_series_count_the_sequences_of_moves(sigma):
    describe, moves = MODELS[sigma]
    level = Counter({describe([], []): 1})
    totals = [1]
    for _ in range(12):
        following = Counter()
        for state, ways in level.items():
            for child in moves(state):
                following[child] += ways
        level = following
        totals.append(level.total())
    assert tuple(totals) == list(counts_by_length([sigma], 12))[-1].counts
