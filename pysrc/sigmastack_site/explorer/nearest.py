"""Sortable permutations close to one that is not."""

from collections.abc import Iterator, Sequence
from itertools import islice
from typing import NamedTuple

from sigmastack.bijections.phi import phi
from sigmastack.jobs import Job, Progress
from sigmastack.objects.patterns import find
from sigmastack.objects.permutation import Permutation
from sigmastack.sorting.machine import MACHINE_132, Machine
from sigmastack_site.toolkit.dragging import moved

#: Up to this length every slide that may help is tried.
#: Past it, only short ones of the entries at fault.
FULL_SEARCH = 15
_ENTRIES_TRIED = 6000
#: Past this length, a run with another σ may take long enough to need a progress bar.
QUICK_RUN = 40


def run_job(machine: Machine, permutation: Permutation) -> Job[None]:
    """Make a run that may be slow, after which the machine answers about it at once."""
    if len(permutation) > QUICK_RUN:
        yield from machine._trace_job(permutation)


class Slide(NamedTuple):
    """One entry moved along its row or its column, to stand at `position` in `result`."""

    result: Permutation
    position: int
    value: int
    direction: str
    distance: int


def _slides(permutation: Permutation, movers: Sequence[int]) -> Iterator[Slide]:
    length = len(permutation)
    ways = {"left": (-1, 0), "right": (1, 0), "up": (0, 1), "down": (0, -1)}
    for distance in range(1, length):
        for start in movers:
            value = permutation[start - 1]
            for direction, (across, up) in ways.items():
                position, height = start + across * distance, value + up * distance
                if 1 <= position <= length and 1 <= height <= length:
                    result = moved(permutation, start, position, height)
                    yield Slide(result, position, value, direction, distance)


def shortest_slides(
    machine: Machine, permutation: Permutation, at_fault: Sequence[int], most: int
) -> Job[list[Slide]]:
    """Up to `most` slides that give different sortable permutations, shortest first.

    >>> from sigmastack.jobs import finish
    >>> finish(shortest_slides(Machine("132"), Permutation("132"), [1, 2, 3], most=1))
    [Slide(result=Permutation([3, 1, 2]), position=2, value=1, direction='right', distance=1)]
    """
    length = len(permutation)
    if length <= FULL_SEARCH:
        # A 2314 stops the 132-machine until one of its own entries moves.
        forbidden = find("2314", permutation) if machine == MACHINE_132 else None
        tried = _slides(permutation, forbidden.positions if forbidden else range(1, length + 1))
    else:
        tried = islice(_slides(permutation, at_fault), _ENTRIES_TRIED // length)
    found: dict[Permutation, Slide] = {}
    for slide in tried:
        if len(found) == most:
            break
        yield Progress("Looking for sorted permutations near it")
        yield from run_job(machine, slide.result)
        if slide.result not in found and machine.sorts(slide.result):
            found[slide.result] = slide
    return list(found.values())


def rebuilt(permutation: Permutation) -> Permutation:
    """A 132-sortable permutation whose entries each keep their strip, or the nearest one allowed.

    >>> print(rebuilt(Permutation("42315")))
    52413
    """
    letters: list[int] = []
    # A repeated letter closes the strips above its own once a larger letter follows it.
    waiting: list[int] = []
    least = largest = 0
    for strip in phi(permutation):
        letter = max(strip, least)
        while waiting and waiting[-1] < letter:
            least = max(least, waiting.pop())
        if letter <= largest:
            waiting.append(letter)
        largest = max(largest, letter)
        letters.append(letter)
    return phi.inverse(letters)
