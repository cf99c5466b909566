"""Stacks in series with no rule at all, by trying every sequence of moves."""

from functools import cache


def start(permutation, stacks):
    return (tuple(reversed(permutation)), *[()] * (stacks + 1))


def after(places, move):
    lists = list(map(list, places))
    lists[move + 1].append(lists[move].pop())
    return tuple(map(tuple, lists))


@cache
def can_finish(places):
    """Whether some moves lead to an increasing output. The input is listed back to front."""
    *inside, output = places
    if output != tuple(range(1, len(output) + 1)):
        return False
    moves = [move for move, place in enumerate(inside) if place]
    return not moves or any(can_finish(after(places, move)) for move in moves)
